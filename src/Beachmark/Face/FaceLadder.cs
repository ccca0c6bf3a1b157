using Beachmark.Face.Life;
using Beachmark.Growth;

namespace Beachmark.Face;

/// <summary>The levels of resolution, and how the difference between two of them becomes an error estimate.</summary>
internal sealed class FaceLadder(FaceCase given, bool forIntensity, double usualWork = FaceLadder.UsualWork) : ILadder
{
    /// <summary>The tolerance that this method is meant for, and that its first two levels usually meet.</summary>
    public const double UsualTolerance = 5e-3;

    /// <summary>
    /// A life is refined no further once a run has filled this many matrix entries at the usual tolerance, which takes
    /// some seconds. The next would take four times as long. A finer tolerance is given more in proportion.
    /// </summary>
    public const double UsualWork = 2e8;

    // The error falls by about this much from one level to the next.
    private const double Convergence = 2;

    // Two levels can agree by chance, so the usual level is never trusted to be better than this.
    private const double LeastUsualError = 2e-3;

    // Where in a step a ligament is cut is a matter of chance. Up to the usual level, that can double the error.
    private const double LeastErrorWithCuts = 2;

    // A rate that jumps along the front converges at first order, so the error is this many times the difference.
    private const double SlowConvergence = 2.5;

    // An earlier error counts for no more than this many times the last change.
    private const double MostFall = 30;

    // K's error may be this many times its change between two levels, so a verdict nearer its limit is in doubt.
    private const double DoubtfulChanges = 3;

    private const double NearFracture = 0.9;

    // From one level to the next, as measured on simple cracks and on those with link-ups.
    private const double UnknownsGrowth = 1.7;
    private const double WorkGrowth = 3.8;

    // A life that would start this many levels above the usual one is first run at that, for a twentieth more.
    private const int LevelsForPilot = 2;

    // Unless the lives are still so far apart that there is no answer to give.
    private const double WorstUsefulChange = 0.05;

    private bool isOutOfWork;
    private int lastLevel = FaceResolution.FinestLevel;

    // The least error that this case allows, if a pilot has shown that the tolerance is below it.
    private double? leastReachable;

    public string Limit
    {
        get
        {
            if (leastReachable is { } least)
            {
                return Invariant($"the least that can be reached on this case is about {least:G1}, ")
                    + "so the run was kept short; give that as method.tolerance to spend the time";
            }

            return isOutOfWork
                ? "finer runs converge too slowly; a smaller method.tolerance allows them more time"
                : Invariant($"a finer run would need more than {UnknownLimitException.Limit} unknowns, or more digits");
        }
    }

    /// <summary>
    /// For a fine tolerance, foresees from a pilot run at the usual level how fine a run could be. If that cannot meet
    /// the tolerance, no run is made that would take long.
    /// </summary>
    public void Plan(Func<FaceRun> runPilot, double tolerance)
    {
        if (tolerance >= LeastError(FaceResolution.UsualLevel + LevelsForPilot - 1) || !Fits(FaceResolution.UsualLevel))
            return;
        try
        {
            Plan(runPilot(), tolerance);
        }
        catch (Exception error) when (error is SolverException or LevelException)
        {
            // A finer run may succeed where this one did not.
        }
    }

    /// <summary>The coarser of the first two levels to try.</summary>
    public int FirstLevel(double tolerance)
    {
        // The usual level serves tolerances from its least error up to twice the usual one. K itself needs one more.
        int finer = tolerance >= 2 * UsualTolerance ? FaceResolution.UsualLevel - 1 : FaceResolution.UsualLevel;
        while (LeastError(finer) > tolerance && finer < FaceResolution.FinestLevel)
            finer++;
        if (forIntensity)
            finer = Math.Clamp(finer, FaceResolution.UsualLevel + 1, FaceResolution.FinestLevel);
        while (finer > 1 && !Fits(finer))
            finer--;
        return finer - 1;
    }

    public bool Fits(int level) =>
        !isOutOfWork && level <= lastLevel && given.Fits(new FaceResolution(level) { ForIntensity = forIntensity });

    // The finer run's error is about the difference, and falls no faster than the method can converge.
    public double Estimate(double change, int level, double before)
    {
        if (change == 0)
            return 0;
        double sinceBefore = double.IsFinite(before)
            ? Math.Min(before, MostFall * change) / Math.Pow(Convergence, 3)
            : 0;
        return Math.Max(Math.Max(change, sinceBefore), LeastError(level));
    }

    /// <summary>The largest difference in K, at nodes and between them, as a share of the highest K.</summary>
    public static double Difference(FaceState coarse, FaceState fine)
    {
        double highest = Math.Max(double.Epsilon, Math.Max(fine.KMax, -fine.KMin));
        double along = coarse
            .Fronts.Zip(fine.Fronts, (rough, exact) =>
                exact.Points(2).Max(p => Math.Abs(rough.Nearest(new Point(p.X, p.Y)).K - p.K))
            )
            .Max();
        return Math.Max(along, Math.Abs(coarse.KMax - fine.KMax)) / highest;
    }

    /// <summary>The relative difference in the life, or in the size if the count is not what the run finds.</summary>
    public double Difference(FaceRun coarse, FaceRun fine)
    {
        double change = Change(coarse, fine);
        isOutOfWork = change < WorstUsefulChange && fine.Work > usualWork * UsualTolerance / given.Job.Case.Tolerance;
        return change;
    }

    private void Plan(FaceRun pilot, double tolerance)
    {
        double Grown(double value, double growth, int level) => value * Math.Pow(growth, level - pilot.Level);
        while (
            lastLevel > pilot.Level
            && Grown(pilot.MostUnknowns, UnknownsGrowth, lastLevel) > UnknownLimitException.Limit
        )
        {
            lastLevel--;
        }
        if (LeastError(lastLevel) <= tolerance)
            return;
        leastReachable = RoundedUp(LeastError(lastLevel));
        while (lastLevel > pilot.Level + 1 && Grown(pilot.Work, WorkGrowth, lastLevel) > usualWork)
            lastLevel--;
    }

    private double Change(FaceRun coarse, FaceRun fine)
    {
        if (coarse.Stop == fine.Stop && coarse.Cycles == 0 && fine.Cycles == 0)
        {
            // Nothing grew, so the verdict is exact unless K is so near its limit that its own error could turn it.
            double change = Math.Abs(Nearness(coarse) - Nearness(fine));
            return Math.Abs(Nearness(fine) - 1) <= DoubtfulChanges * change ? change : 0;
        }

        if (coarse.Stop == StopReason.Arrest != (fine.Stop == StopReason.Arrest))
            return double.PositiveInfinity;
        if (coarse.Stop == fine.Stop && fine.Stop is StopReason.Arrest or StopReason.Cycles)
            return Math.Abs((LastRadius(coarse) / LastRadius(fine)) - 1);
        double inLife = Math.Abs(coarse.Cycles - fine.Cycles) / Math.Max(coarse.Cycles, fine.Cycles);
        if (fine.HasSteppedRate)
            inLife *= SlowConvergence;
        if (fine.Events.Count > 0 && fine.Level <= FaceResolution.UsualLevel)
            inLife = Math.Max(inLife, LeastErrorWithCuts * LeastError(fine.Level));
        if (
            fine.Stop is not (StopReason.Fracture or StopReason.Assessment)
            || coarse.Stop != fine.Stop
            || Nearness(fine) is < NearFracture or >= 1
        )
        {
            return inLife;
        }

        // A crack that starts near fracture magnifies the error of K, so two lives that agree are not enough.
        double inK = Math.Abs(Nearness(coarse) - Nearness(fine));
        return Math.Max(inLife, Math.Min(1, inK / (1 - Nearness(fine))));
    }

    private static double LeastError(int level) =>
        LeastUsualError * Math.Pow(Convergence, FaceResolution.UsualLevel - level);

    // To one digit, so that it can be given back as a tolerance.
    private static double RoundedUp(double error)
    {
        const double Slack = 1e-9;
        double unit = Math.Pow(10, Math.Floor(Math.Log10(error)));
        return unit * Math.Ceiling((error / unit) - Slack);
    }

    // The first K over the limit that ended the run.
    private static double Nearness(FaceRun run) =>
        run.Rule?.Utilisation(run.First) ?? run.First.Points.Max(tip => run.Law.Rates.ThresholdRatio(tip));

    private double LastRadius(FaceRun run) => given.Loading(run.History[^1].Cracks).Extent.AreaRadius;
}
