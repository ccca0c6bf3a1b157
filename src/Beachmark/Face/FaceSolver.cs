using System.Collections.Concurrent;
using Beachmark.Face.Elasticity;
using Beachmark.Face.Fronts;
using Beachmark.Face.Life;
using Beachmark.Growth;
using Beachmark.Numerics;

namespace Beachmark.Face;

/// <summary>
/// Flat cracks of any outline, in an infinite body or at the free faces of a half-space or a plate. The unknown is the
/// opening of the cracks' faces alone, since the kernel already leaves the body's faces free. Each answer is found at
/// finer and finer resolutions, until two in a row agree to the tolerance.
/// </summary>
internal sealed class FaceSolver(Job job, FaceProblem problem)
{
    // Two runs at once need two matrices, which above this order would take too much memory.
    private const int MostUnknownsSideBySide = 4000;

    /// <inheritdoc cref="FaceLadder.UsualWork"/>
    public double UsualWork { get; init; } = FaceLadder.UsualWork;

    /// <summary>K on the cracks as they were given.</summary>
    /// <exception cref="CaseException">They lie outside the body, or need too many unknowns.</exception>
    public StressIntensityResult Solve()
    {
        var given = FaceCase.Of(job, problem, forIntensity: true);
        (SolvedFlaws cracks, double error) = Intensity(given);
        FaceLoading loading = given.Loading(cracks);
        double load = OpeningEnd(loading);
        var state = new FaceState(cracks, given.Frame, load);
        if (state.Fronts.SelectMany(front => front.Judged()).MinBy(point => point.K) is { K: < 0 } lowest)
            WarnOfClosure(Invariant($"At ({lowest.X:G4}, {lowest.Y:G4})"));
        return new StressIntensityResult(job, loading.State(load)) { ErrorEstimate = error, Rounding = given.Rounding };
    }

    /// <summary>Every point of the first fronts that could be the first to grow.</summary>
    public IReadOnlyList<Tip> Tips()
    {
        WarnOfTStress();
        var given = FaceCase.Of(job, problem, forIntensity: true);
        return given.Tips(Intensity(given).Cracks);
    }

    /// <summary>The whole life.</summary>
    /// <exception cref="CaseException">The same, or nothing would end it.</exception>
    public GrowthResult Grow()
    {
        WarnOfTStress();
        var given = FaceCase.Of(job, problem, forIntensity: false);
        var firstStates = new FirstStates(given);
        var runs = new ConcurrentQueue<FaceRun>();
        FaceRun RunFrom(SolvedFlaws initial, int level, ThreadTeam team, Action<double> progress)
        {
            FaceSetting setting = given.Setting(
                new FaceResolution(level) { ForFracture = job.Case.Material.Toughness is not null }
            );
            using var solver = new IntensitySolver(setting, team);
            var run = new FaceRun(given, initial, setting, solver, progress);
            runs.Enqueue(run);
            run.Run();
            return run;
        }

        FaceRun Run(int level, ThreadTeam team, Action<double> progress)
        {
            progress(0);
            return RunFrom(firstStates.For(level, team), level, team, progress);
        }

        FaceRun Pilot()
        {
            const int Level = FaceResolution.UsualLevel;
            using var team = ThreadTeam.AtMost(job.Case.Threads);
            SolvedFlaws initial = given.Intensity(new FaceResolution(Level), team);
            return RunFrom(initial, Level, team, fraction => job.Report("Trial pass", fraction));
        }

        try
        {
            var levels = new FaceLadder(given, forIntensity: false, UsualWork);
            levels.Plan(Pilot, job.Case.Tolerance);
            int first = levels.FirstLevel(job.Case.Tolerance);
            using var ladder = new Refinement<FaceRun>(job, levels, Run, levels.Difference)
            {
                SideBySide = given.Unknowns(new FaceResolution(first + 1)) < MostUnknownsSideBySide,
            };
            firstStates.Prepare(first + 1, ladder.Team);
            ladder.RefineUntilConverged(first, job.Case.Tolerance);
            FaceRun best = ladder.Best;
            WarnOfEnd(given, best);
            job.WarnOfError(
                best.ErrorOfPops,
                "the life ends in a quick series of pops, and which is the last is in doubt"
            );
            double error = Math.Max(ladder.Error, best.ErrorOfPops) + job.ErrorOfOrder(best.Cycles);
            return Result(given, best, best.Stop, error);
        }
        catch (Exception cause) when (cause is SolverException or OperationCanceledException && !runs.IsEmpty)
        {
            job.WarnIncomplete(cause);
            return Result(given, runs.MaxBy(run => (run.Cycles, run.Level))!, StopReason.Incomplete, null);
        }
    }

    private (SolvedFlaws Cracks, double Error) Intensity(FaceCase given)
    {
        SolvedFlaws Solve(int level, ThreadTeam team, Action<double> progress)
        {
            progress(0);
            return given.Intensity(new FaceResolution(level) { ForIntensity = true }, team);
        }

        double Difference(SolvedFlaws coarse, SolvedFlaws fine)
        {
            double load = given.Loading(fine).OpeningEnd(job.Case.Load);
            return FaceLadder.Difference(
                new FaceState(coarse, given.Frame, load),
                new FaceState(fine, given.Frame, load)
            );
        }

        var levels = new FaceLadder(given, forIntensity: true);
        using var ladder = new Refinement<SolvedFlaws>(job, levels, Solve, Difference);
        ladder.RefineUntilConverged(levels.FirstLevel(job.Case.Tolerance), job.Case.Tolerance);
        return (ladder.Best, ladder.Error);
    }

    private GrowthResult Result(FaceCase given, FaceRun run, StopReason stop, double? error)
    {
        double load = OpeningEnd(run.First.Loading);
        GrowthStep[] history =
        [
            .. run.History.Select(step => new GrowthStep(
                step.Cycles,
                given.Loading(step.Cracks, run.Law.Rates.Reference).State(load)
            )),
        ];
        GrowthEvent[] events =
        [
            .. run.Events.Select(entry => new GrowthEvent(
                entry.Change.Type,
                entry.Cycles,
                entry.Change.Describe(given.Frame.Describe(entry.Change.At))
            )
            {
                Cracks = entry.Change.Numbers,
                At = Point.Of(given.Frame.ToCase(entry.Change.At)),
            }),
        ];
        return new GrowthResult(job, stop, history, events) { ErrorEstimate = error, Rounding = given.Rounding };
    }

    private double OpeningEnd(FaceLoading initial)
    {
        double load = initial.OpeningEnd(job.Case.Load);
        if (load != job.Case.Load.Peak)
            job.WarnOpenedByValley();
        return load;
    }

    private void WarnOfEnd(FaceCase given, FaceRun run)
    {
        if (run.Law is { Weakest: { } weakest, MostLoadedTip: { } strongest })
            run.Law.Rates.WarnOfRange(weakest, strongest);
        job.WarnOfFewBlocks(run.Cycles);
        run.Rule?.WarnOnStop(job, run.Cycles);
        if (run.Law.FirstClosed is { } closed)
            WarnOfClosure(Invariant($"After {closed.Cycles:N0} cycles, at {given.Frame.Describe(closed.At)},"));
        if (run.HasFaded)
        {
            job.Warn(
                "faded",
                "The law has no threshold, so the crack never quite stops; "
                    + "it is taken as arrested because K has fallen to 1% of its highest value."
            );
        }

        if (run.BrokeInNotch)
        {
            job.Warn(
                "fracture-in-notch",
                "K reached the toughness in a re-entrant notch, where it depends on the rounding. "
                    + "The crack may only jump there and stop, so this life may be too short; "
                    + "try another crack.rounding."
            );
        }
    }

    private void WarnOfClosure(string place) =>
        job.Warn(
            "faces-touch",
            $"{place} K at the peak load is negative, so the faces would touch. That stretch grows only if another "
                + "part of the cycle opens it. Contact is not modelled, and would raise K nearby."
        );

    private void WarnOfTStress()
    {
        if (job.Law.NeedsTStress)
            job.Warn("t-stress-shape", "The T-stresses are those of a circular crack far from any free face.");
    }
}
