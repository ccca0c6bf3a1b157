namespace Beachmark.Planar.Fronts;

/// <summary>What finer levels are likely to cost and to reach.</summary>
/// <param name="initial">The initial fronts.</param>
/// <param name="run">The finest run of growth so far, if there is one.</param>
internal sealed class LevelForecast(InitialFronts initial, FrontRun? run)
{
    // A run within both of these takes a second or two. The effort is that of FrontRun.
    private const int QuickNodes = 512;
    private const double QuickEffort = 4e7;

    // A run of this effort takes some minutes. A smooth one meets the limit of nodes first.
    private const double MostEffort = 1.5e9;

    // No tolerance needs a level beyond this.
    private const int HighestLevel = 24;

    // The factors by which the error falls, and the effort grows, from one level to the next, as measured. A threshold,
    // a corner or a link-up leaves an error of low order, and takes more steps.
    private const double SmoothFall = 3.6;
    private const double RoughFall = 2;
    private const double SmoothEffortGrowth = 2.2;
    private const double RoughEffortGrowth = 2.7;

    private readonly bool isRough = run is not null && (run.MetThreshold || run.HeldCorner || run.LinkUps.Count > 0);

    public bool IsQuick(int level) => Nodes(level) <= QuickNodes && Effort(level) <= QuickEffort;

    /// <summary>What an error at that level falls to by the finest level within the limits.</summary>
    public double BestError(double error, int level)
    {
        for (int finer = level + 1; finer < HighestLevel && IsWithinLimits(finer); finer++)
            error /= isRough ? RoughFall : SmoothFall;
        return error;
    }

    private bool IsWithinLimits(int level) => Nodes(level) <= Resolution.MaxNodes && Effort(level) <= MostEffort;

    private double Nodes(int level)
    {
        var resolution = new Resolution(level);
        double inGrowth = run is null ? 0 : run.MostNodes * resolution.Density / run.Resolution.Density;
        return Math.Max(initial.NodesNeeded(resolution), inGrowth);
    }

    private double Effort(int level)
    {
        double growth = isRough ? RoughEffortGrowth : SmoothEffortGrowth;
        return run is null ? 0 : run.Effort * Math.Pow(growth, level - run.Resolution.Level);
    }
}
