using Beachmark.Growth;

namespace Beachmark.Planar.Fronts;

/// <summary>The levels of <see cref="Resolution"/>, and the error that a difference between two implies.</summary>
/// <param name="problem">Its fronts must fit within the node limit.</param>
/// <param name="runs">The runs of growth so far. They show how many nodes it takes, and how fast it converges.</param>
internal sealed class FrontLadder(FrontProblem problem, IEnumerable<FrontRun> runs) : ILadder
{
    // Both sets were fitted to runs at up to eight levels on made-up outlines. The benchmark "outlines" checks them.
    // A smooth run's error falls by about 3.6 a level, but unevenly. At a threshold the speed has kinks, and the
    // error falls by only 1.6 to 2.5, so that it is more than the difference.
    private static readonly Convergence Smooth = new(FirstPair: 1.2, LaterPairs: 1, FastestFall: 3.6, Floor: 3);
    private static readonly Convergence Kinked = new(FirstPair: 2, LaterPairs: 1.5, FastestFall: 2.5, Floor: 6);

    // An earlier error of more than this many differences was that of a level too coarse to count.
    private const double MostEarlierError = 30;

    private double lastError = double.PositiveInfinity;
    private int lastLevel;

    public string Limit { get; private set; } =
        Invariant($"a finer run would need more than {Resolution.MaxNodes} nodes");

    /// <summary>Whether the first levels are so dear that a run at the usual one should go before them.</summary>
    public bool WantsTrial => problem.FirstLevel > Resolution.UsualLevel + 1;

    private Convergence Rule => runs.Any(run => run.MetThreshold) ? Kinked : Smooth;

    /// <summary>The problem's first level, or a quick one if the tolerance is likely to be out of reach.</summary>
    public int FirstLevel()
    {
        int level = problem.FirstLevel;
        if (!WantsTrial)
            return level;
        LevelForecast forecast = ForecastFor(level);
        double usualError = Rule.Floor * new Resolution(Resolution.UsualLevel).LeastError;
        if (forecast.BestError(usualError, Resolution.UsualLevel) <= problem.Tolerance)
            return level;
        while (level >= Resolution.UsualLevel && !forecast.IsQuick(level + 1))
            level--;
        return level;
    }

    /// <summary>Whether the level is within the node limit, and is quick or may lead to the tolerance.</summary>
    public bool Fits(int level)
    {
        if (!problem.Initial.Fits(new Resolution(level)))
            return false;
        if (lastError > Resolution.UsualTolerance)
            return true;
        LevelForecast forecast = ForecastFor(level);
        double best = forecast.BestError(lastError, lastLevel);
        if (best <= problem.Tolerance || forecast.IsQuick(level))
            return true;
        Limit = "meeting it would take more nodes or steps than the solver allows, so it was not tried";
        if (RoundUpToOneDigit(best) < lastError)
            Limit += Invariant($"; a tolerance of {RoundUpToOneDigit(best):G1} may be reached, but can take minutes");
        return false;
    }

    /// <summary>
    /// Whether a drift of K in that run is worth a finer one. A cluster's drift covers only the growth since its last
    /// link-up, whose notches may still be closing, while a finer run would repeat the whole life.
    /// </summary>
    public bool RefinesForDrift(FrontRun run)
    {
        int finer = run.Resolution.Level + 1;
        return problem.Initial.Defects.Count == 1 || ForecastFor(finer).IsQuick(finer);
    }

    public double Estimate(double change, int level, double before)
    {
        lastError = change == 0 ? 0 : ErrorOf(change, level, before);
        lastLevel = level;
        return lastError;
    }

    private static double RoundUpToOneDigit(double value)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return Math.Ceiling(value / unit) * unit;
    }

    private double ErrorOf(double change, int level, double before)
    {
        // Two levels can agree by chance, so each estimate has a floor that does not depend on their difference.
        Convergence rule = Rule;
        double typical = rule.Floor * new Resolution(level).LeastError;
        if (!double.IsFinite(before))
            return Math.Max(rule.FirstPair * change, typical);
        double earlier = Math.Min(before, Math.Max(MostEarlierError * change, rule.FastestFall * typical));
        return Math.Max(rule.LaterPairs * change, earlier / rule.FastestFall);
    }

    // Only the runs below it count, since the level itself may or may not have been solved ahead on another thread.
    private LevelForecast ForecastFor(int level) =>
        new(problem.Initial, runs.Where(run => run.Resolution.Level < level).MaxBy(run => run.Resolution.Level));

    /// <summary>How a run's error follows from its difference from the level before.</summary>
    /// <param name="FirstPair">The error per unit of the first difference, which has shown no convergence yet.</param>
    /// <param name="LaterPairs">The error per unit of a later difference.</param>
    /// <param name="FastestFall">The most by which the estimate may fall from one level to the next.</param>
    /// <param name="Floor">The least first estimate, in units of <see cref="Resolution.LeastError"/>.</param>
    private sealed record Convergence(double FirstPair, double LaterPairs, double FastestFall, double Floor);
}
