using System.Collections.Concurrent;
using Beachmark.Fronts;
using Beachmark.Growth;
using Beachmark.Growth.Models;
using Beachmark.Numerics;
using Beachmark.Planar.Equivalent;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar;

/// <summary>
/// The life and the K of flat cracks in an infinite body, after David and Lazarus (2022, section 1.3).
/// Start at <see cref="Grow(Job, PlanarCrack)"/>. Its parts are the folders of Fronts:
/// <list type="bullet">
/// <item>Outlines rounds the user's outlines into smooth fronts, and Shape is the geometry of their nodes.</item>
/// <item>Intensity finds K at the nodes, by a method from Perturbation or OoreBurns.</item>
/// <item>Stepping moves each node along its normal at the law's rate.</item>
/// <item>Thresholds gives that rate where it steps up, as one cycle after another starts to grow the crack.</item>
/// <item>Runs takes steps until a stop rule is met, and LinkUp joins fronts that meet on the way.</item>
/// <item>Accuracy compares runs of different resolutions.</item>
/// </list>
/// </summary>
internal static class PlanarSolver
{
    /// <summary>The life of the crack, and its fronts on the way.</summary>
    public static GrowthResult Grow(Job job, PlanarCrack crack)
    {
        PlanarWarnings.OfInput(job, crack);
        PlanarWarnings.OfAssumptions(job, crack);

        // A circle or an ellipse under a uniform stress has a formula for K, and needs no nodes.
        if (Substitute.ModelFor(job.Method, crack) is { } model)
            return ModelGrowth.Grow(job, _ => model);

        // Round the outlines, and choose the way to get K on them.
        var problem = new FrontProblem(job, Substitute.CrackFor(job.Method, crack));
        job.RequireAnEnd(problem.NewRates());

        // One run finds K on the fronts, and advances them step by step until something stops them.
        var runs = new ConcurrentQueue<FrontRun>();
        FrontRun GrowAt(int level, ThreadTeam team, Action<double> progress)
        {
            using FrontRun run = problem.NewRun(new Resolution(level), team, progress);
            runs.Enqueue(run);
            run.Grow(problem.Initial.Defects);
            return run;
        }

        // Repeat that with more nodes and shorter steps, until two lives agree and K has not drifted.
        var results = new FrontResults(job, problem);
        var levels = new FrontLadder(problem, runs);
        using var refinement = new Refinement<FrontRun>(job, levels, GrowAt, results.Difference)
        {
            SideBySide = problem.IntegratesK,
            IsSound = (run, team) => results.HasLittleDrift(run, team) || !levels.RefinesForDrift(run),
        };
        try
        {
            if (levels.WantsTrial)
                Attempt(() => GrowAt(Resolution.UsualLevel, refinement.Team, done => job.Report("Trial pass", done)));
            refinement.RefineUntilConverged(levels.FirstLevel(), problem.Tolerance);
            return results.Finished(refinement.Best, refinement.Error, refinement.Team);
        }
        catch (Exception error) when (error is SolverException or OperationCanceledException)
        {
            if (Furthest(runs) is not { } furthest)
                throw;
            return results.Incomplete(furthest, error);
        }
    }

    /// <summary>K along the initial fronts, refined in the same way.</summary>
    public static StressIntensityResult Solve(Job job, PlanarCrack crack)
    {
        PlanarWarnings.OfInput(job, crack);
        if (Substitute.ModelFor(job.Method, crack) is { } model)
            return ModelGrowth.Solve(job, model);

        var problem = new FrontProblem(job, Substitute.CrackFor(job.Method, crack));
        var results = new FrontResults(job, problem);
        (IReadOnlyList<FrontIntensity> fronts, double error) = RefineK(job, problem, results.InitialState);
        return results.Intensity(fronts, error);
    }

    /// <summary>Every point of the initial fronts that could be the first to grow.</summary>
    public static IReadOnlyList<Tip> ThresholdTips(Job job, PlanarCrack crack)
    {
        PlanarWarnings.OfInput(job, crack);
        PlanarWarnings.OfAssumptions(job, crack);
        if (Substitute.ModelFor(job.Method, crack) is { } model)
            return [model.MostLoadedTip(job)];

        Tip like = PlanarTip.Of(job, crack, k: 0);
        var problem = new FrontProblem(job, Substitute.CrackFor(job.Method, crack));
        var results = new FrontResults(job, problem);
        (IReadOnlyList<FrontIntensity> fronts, _) = RefineK(job, problem, results.InitialState, results.PerUnitLoad);
        PlanarWarnings.OfExtrapolation(job, crack, [new GrowthStep(0, results.InitialState(fronts))]);
        Tip[] tips = PlanarTip.Along(fronts, like, problem.Frame);
        BlockRates.RequireOpen(tips.MaxBy(tip => tip.PeakK(job.Case.Load)), job.Case.Load);
        return tips;
    }

    // Finds K on the initial fronts with more and more nodes, until two levels agree in each of the views of it.
    private static (IReadOnlyList<FrontIntensity> Fronts, double Error) RefineK(
        Job job,
        FrontProblem problem,
        params Func<IReadOnlyList<FrontIntensity>, PlanarState>[] views
    )
    {
        IReadOnlyList<FrontIntensity> SolveAt(int level, ThreadTeam team, Action<double> progress)
        {
            var resolution = new Resolution(level);
            using MovingFronts method = problem.NewFronts(resolution, team);
            IReadOnlyList<FrontIntensity> fronts = method.Solve(problem.InitialLines(resolution), progress);
            method.CheckRange(job);
            return fronts;
        }

        double Difference(IReadOnlyList<FrontIntensity> coarse, IReadOnlyList<FrontIntensity> fine) =>
            views.Max(view => LevelDifference.OfIntensity(view(coarse), view(fine)));
        var levels = new FrontLadder(problem, runs: []);
        using var refinement = new Refinement<IReadOnlyList<FrontIntensity>>(job, levels, SolveAt, Difference)
        {
            SideBySide = problem.IntegratesK,
        };
        refinement.RefineUntilConverged(levels.FirstLevel(), problem.Tolerance);
        return (refinement.Best, refinement.Error);
    }

    // A trial only informs the choice of levels, and a finer run may succeed where it fails.
    private static void Attempt(Action trial)
    {
        try
        {
            trial();
        }
        catch (Exception error) when (error is SolverException or LevelException) { }
    }

    private static FrontRun? Furthest(IEnumerable<FrontRun> runs) =>
        runs.Where(run => run.Log.Count > 0).MaxBy(run => (run.Log.LastCycles, run.Resolution.Level));
}
