using System.Collections.Concurrent;
using Beachmark.Growth;
using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>Solves a part at higher and higher levels, until two in a row agree to the tolerance.</summary>
internal sealed class PartSolver(Job job, PartCrack crack) : ILadder
{
    // Beyond this, rounding in the smallest elements outweighs what refinement gains.
    private const int LastLevel = 6;

    // Each level cuts the error to a third or less, so the finer result's error is at most half of the difference.
    private const double ErrorPerDifference = 0.5;

    // From this level on the error of the path is the largest. It goes as the square of the step, and so falls only
    // about 2.5 times a level.
    private const int LevelOfPathError = 4;
    private const double PathErrorPerDifference = 0.8;

    // The steps of level 0 are too long for that to hold, so an estimate that rests on them is doubled.
    private const double DoubtOfLongestSteps = 2;

    // Two levels can agree by chance, as when the errors of the mesh and of the steps cancel. So the estimate has a
    // floor: a typical error in K at that level, times the result's sensitivity to K.
    private const double KErrorAtLevelZero = 1.1e-3;
    private const double KErrorPerLevel = 0.25;

    // Interpolating K over the solver's own long steps adds about half as much again.
    private const double KErrorOverChosenSteps = 1.5;

    // Levels 0 and 1 meet this tolerance, and each further level is expected to meet one this many times tighter.
    // It lies just below 1e-3, so that rounding cannot change the first level for a round tolerance.
    private const double ToleranceOfFirstPair = 0.999e-3;
    private const double TighteningPerLevel = 8;

    // A life goes as about the cube of K, so K alone is solved to this share of the tolerance.
    private const double KTolerance = 0.3;

    // Where K is nearly zero, a change in it is judged against this share of T sqrt(a) instead.
    private const double LeastKPerTStress = 1e-2;

    private readonly Elasticity elasticity = Elasticity.Of(crack.Body, job.Case.Material);

    public string Limit =>
        Invariant($"a finer run would need more than {BoundarySystem.MostUnknowns} unknowns, ")
        + "or elements of a higher order than there is";

    // Chosen steps start a level higher, because the path needs shorter ones than the life does.
    private int ExtraLevelsForGrowth => crack.Increment is null ? 1 : 0;

    public bool Fits(int level) => level <= LastLevel && BoundarySystem.Fits(crack.Body, level, crack.Start);

    // What this solver gives to the refinement as a change is an estimate of the error already. If that has grown,
    // the levels are no longer converging, and the finer one may be out by the whole of their difference.
    public double Estimate(double change, int level, double before)
    {
        double error = change > before ? change / ErrorPerDifference : change;
        return Math.Max(error, TypicalKError(level));
    }

    /// <summary>K and T of the cracks as given, and their estimated relative error.</summary>
    public (Stage Stage, double Error) SolveInitial() => SolveInitial(KTolerance * job.Case.Tolerance, extraLevels: 0);

    /// <summary>
    /// The cracks as given, at the level at which a run that arrests at once ends. A threshold from these lies on the
    /// same side of a load as that run, however near the two are.
    /// </summary>
    public Stage SolveAsGrowthStarts() => SolveInitial(job.Case.Tolerance, ExtraLevelsForGrowth).Stage;

    public GrowthResult Grow()
    {
        var runs = new ConcurrentQueue<PartGrowth>();
        PartGrowth Run(BoundarySystem equations, int level, Action<double> progress)
        {
            var run = new PartGrowth(job, crack, level);
            runs.Enqueue(run);
            run.Run(equations, progress);
            return run;
        }

        try
        {
            (PartGrowth best, double error) = Refine(Run, ErrorOfLife, job.Case.Tolerance, ExtraLevelsForGrowth);
            return Result(best, best.Stop, error + ErrorOfOrder(best));
        }
        catch (Exception cause) when (cause is SolverException or OperationCanceledException)
        {
            PartGrowth? furthest = runs.Where(run => run.Stages.Count > 0)
                .MaxBy(run => (run.Current.Cycles, run.Level));
            if (furthest is null)
                throw;
            job.WarnIncomplete(cause);
            return Result(furthest, StopReason.Incomplete, error: null);
        }
    }

    private static double TypicalKError(int level) => KErrorAtLevelZero * Math.Pow(KErrorPerLevel, level);

    private static double ErrorOfK(Stage coarse, Stage fine)
    {
        TipField[] before = Array.ConvertAll(coarse.Tips, tip => tip.Field);
        TipField[] after = Array.ConvertAll(fine.Tips, tip => tip.Field);
        double change = before.Zip(after, (a, b) => double.Hypot(a.K1 - b.K1, a.K2 - b.K2)).Max();
        double highestK = after.Max(field => double.Hypot(field.K1, field.K2));
        double highestT = after.Max(field => Math.Abs(field.T));
        double rootLength = Math.Sqrt(fine.Cracks.Body.Scale * fine.Cracks.Length(0));
        double scaleOfK = Math.Max(highestK, LeastKPerTStress * highestT * rootLength);
        return change == 0 ? 0 : ErrorPerDifference * change / scaleOfK;
    }

    private double ErrorOfLife(PartGrowth coarse, PartGrowth fine)
    {
        // A crack that never starts is judged by its K, as its threshold is, so that both end at the same level.
        if (fine.Stop == StopReason.Arrest && fine.Stages.Count == 1)
            return ErrorOfK(coarse.Stages[0], fine.Stages[0]);

        bool choosesSteps = crack.Increment is null;
        double kError = TypicalKError(fine.Level) * (choosesSteps ? KErrorOverChosenSteps : 1);
        double floor = kError * LifeError.SensitivityToK(fine, job.Case.Load);
        double share = choosesSteps && fine.Level >= LevelOfPathError ? PathErrorPerDifference : ErrorPerDifference;
        double error = Math.Max(share * LifeError.Difference(coarse, fine), floor);
        return choosesSteps && coarse.Level == 0 ? DoubtOfLongestSteps * error : error;
    }

    private (Stage Stage, double Error) SolveInitial(double tolerance, int extraLevels)
    {
        var criteria = new TipCriteria(crack.EquivalentK, job.Case.Load);
        (Stage stage, double error) = Refine(
            (equations, _, _) => criteria.Initial(equations.Solve(crack.Start, job.Cancellation)),
            ErrorOfK,
            tolerance,
            extraLevels
        );
        PartWarnings.OfOpening(job, [stage]);
        return (stage, error);
    }

    private (T Best, double Error) Refine<T>(
        Func<BoundarySystem, int, Action<double>, T> solve,
        Func<T, T, double> difference,
        double tolerance,
        int extraLevels
    )
        where T : class
    {
        int firstLevel = FirstLevel(tolerance, extraLevels);
        T SolveAt(int level, ThreadTeam team, Action<double> progress)
        {
            using var equations = new BoundarySystem(crack.Body, elasticity, level, team);
            return solve(equations, level, progress);
        }

        using var refinement = new Refinement<T>(job, this, SolveAt, difference) { SideBySide = true };
        refinement.RefineUntilConverged(firstLevel, tolerance);
        return (refinement.Best, refinement.Error);
    }

    // The coarser of the first two levels that are expected to meet the tolerance, or of the finest two that fit.
    private int FirstLevel(double tolerance, int extraLevels)
    {
        int expected = (int)Math.Ceiling(Math.Log(ToleranceOfFirstPair / tolerance, TighteningPerLevel));
        for (int level = Math.Clamp(extraLevels + expected, 0, LastLevel - 2); level >= 0; level--)
        {
            if (Fits(level + 1))
                return level;
        }

        throw new CaseException(
            "body",
            Invariant($"and its cracks need more than {BoundarySystem.MostUnknowns} unknowns, the limit; ")
                + "leave out holes and corners far from the cracks"
        );
    }

    // The order of the cycles within a block does not change where a crack arrests.
    private double ErrorOfOrder(PartGrowth run) =>
        run.Stop == StopReason.Arrest ? 0 : job.ErrorOfOrder(run.Current.Cycles);

    private GrowthResult Result(PartGrowth run, StopReason stop, double? error)
    {
        PartWarnings.OfRun(job, run);
        CyclicLoad load = job.Case.Load;
        double shownLoad = run.Stages[0].OpeningLoad(load);
        var history = new GrowthStep[run.Stages.Count];
        for (int i = 0; i < history.Length; i++)
            history[i] = new GrowthStep(run.Stages[i].Cycles, new PartState(run.Stages[i], load, shownLoad));
        return new GrowthResult(job, stop, history, run.Events) { ErrorEstimate = error };
    }
}
