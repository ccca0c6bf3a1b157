using Beachmark.Growth;

namespace Beachmark.Planar.Fronts;

/// <summary>Solves a planar case at finer and finer resolutions, until two in a row agree to the tolerance.</summary>
internal sealed class FrontSolver
{
    // E is mostly short waves, which the life does not feel, so it is held to the tolerance only down to this.
    private const double SoundDrift = 1e-3;

    private readonly Job job;
    private readonly PlanarCrack crack;
    private readonly MovingFront front;
    private readonly InitialFront initial;
    private readonly int firstLevel;

    public FrontSolver(Job job, PlanarCrack crack, MovingFront front)
    {
        (this.job, this.crack, this.front) = (job, crack, front);
        firstLevel = Resolution.FirstLevelFor(Tolerance);
        initial = InitialFront.Of(crack, new Resolution(Math.Min(firstLevel + 1, Resolution.UsualLevel)), job);
        front.Admit(initial.Front, job);
        while (firstLevel > 0 && !Fits(firstLevel + 1)) firstLevel--;
    }

    private double Tolerance => Math.Max(job.Case.Tolerance, front.FinestTolerance);

    private double Rounding => initial.Rounding * initial.Frame.Scale;

    public StressIntensityResult Solve()
    {
        var ladder = new Refinement<PlanarState>(job, Fits, Intensity, IntensityDifference);
        ladder.Climb(firstLevel, Tolerance);
        return new StressIntensityResult(job, ladder.Best) { ErrorEstimate = ladder.Error, Rounding = Rounding };
    }

    public GrowthResult Grow()
    {
        var rates = new RateCurve(job, crack.TipOf(job, 2 * initial.Frame.RootScale / Math.Sqrt(Math.PI)));
        job.RequireAnEnd(rates);
        using var stepper = new FrontStepper(front, rates, initial.Frame, job.Cancellation.ThrowIfCancellationRequested);
        FrontRun? furthest = null;
        FrontRun Run(Resolution resolution, string stage)
        {
            var run = new FrontRun(job, initial, front, stepper, rates, resolution);
            try
            {
                run.Run(stage);
                return run;
            }
            finally
            {
                if (run.Log.Count > 0 && !(furthest?.Log.LastCycles > run.Log.LastCycles)) furthest = run;
            }
        }

        var ladder = new Refinement<FrontRun>(job, Fits, Run, (coarse, fine) => LifeDifference(coarse, fine, rates))
        {
            IsSound = run => !((run.Drift ??= Drift(run)) > Math.Max(job.Case.Tolerance, SoundDrift)),
        };
        try
        {
            ladder.Climb(firstLevel, Tolerance);
            WarnOfEnd(ladder.Best, rates);
            return Result(ladder.Best, ladder.Best.Stop, ladder.Error, ladder.Best.Drift ?? Drift(ladder.Best));
        }
        catch (Exception error) when (error is SolverException or OperationCanceledException)
        {
            if (furthest is null) throw;
            job.WarnIncomplete(error);
            return Result(furthest, StopReason.Incomplete, null, null);
        }
    }

    // Every point counts, against the highest K; the extremes and the probes count against their own values.
    private static double IntensityDifference(PlanarState coarse, PlanarState fine)
    {
        double highest = fine.KMax;
        double along = fine.Fronts.SelectMany(points => points).Max(p => Math.Abs(coarse.Nearest(new Point(p.X, p.Y)).K - p.K)) / highest;
        return coarse.Probes.Zip(fine.Probes, (a, b) => a.K / b.K).Append(coarse.KMax / highest).Append(coarse.KMin / fine.KMin)
            .Select(ratio => Math.Abs(ratio - 1)).Append(along).Max();
    }

    private bool Fits(int level) => initial.Front.NodeCount(new Resolution(level)) <= Resolution.MaxNodes;

    private PlanarState Intensity(Resolution resolution, string stage)
    {
        double[] x = FrontShape.NodeArray(), y = FrontShape.NodeArray();
        front.Start(new Nodes(initial.Front.Place(resolution, x, y), x, y), resolution, share => job.Report(stage, share));
        front.CheckRange(job);
        FrontChecks.RequireSound(front);
        return State(Nodes.CopyOf(front.Shape), front.K[..front.Count]);
    }

    private double LifeDifference(FrontRun coarse, FrontRun fine, RateCurve rates)
    {
        PlanarState before = State(coarse.Log, ^1), after = State(fine.Log, ^1);
        if (coarse.Stop == fine.Stop && coarse.Log.Count == 1 && fine.Log.Count == 1)
        {
            // Nothing grew, so the verdict is exact unless K is so near the limit that its own error could turn it.
            double limit = job.Case.Load.Peak * (fine.Stop == StopReason.Arrest ? rates.Threshold : rates.Critical), change = Math.Abs(before.KMax - after.KMax);
            return fine.Stop == StopReason.Size || Math.Abs(after.KMax - limit) > 3 * change ? 0 : change / after.KMax;
        }

        if (coarse.Stop == StopReason.Arrest != (fine.Stop == StopReason.Arrest)) return double.PositiveInfinity;
        if (coarse.Stop == fine.Stop && fine.Stop is StopReason.Arrest or StopReason.Cycles) return Math.Abs((before.Size / after.Size) - 1);
        return Math.Abs(coarse.Log.LastCycles - fine.Log.LastCycles) / Math.Max(1e-300, Math.Max(coarse.Log.LastCycles, fine.Log.LastCycles));
    }

    // The paper's eq. 11, with its 1 / s_max inside the root.
    private double? Drift(FrontRun run)
    {
        (_, Nodes nodes, double[] carried) = run.Log[^1];
        if (front.Influence is null) return null;
        if (run.Log.Count == 1) return 0;
        try
        {
            front.Start(nodes, run.Resolution, share => job.Report("Checking the final K", share));
        }
        catch (SolverException)
        {
            return null;
        }

        double[] squares = [.. carried.Select((k, i) => Math.Pow(k - front.K[i], 2))];
        return Math.Sqrt(front.Shape.Integral(squares) * front.Shape.Perimeter) / front.Shape.Integral(front.K);
    }

    private void WarnOfEnd(FrontRun run, RateCurve rates)
    {
        double[][] used = [.. Enumerable.Range(0, run.Log.Count).Select(i => run.Log[i].K)];
        rates.WarnOfRange(initial.Frame.RootScale * used.Min(k => k.Min()), initial.Frame.RootScale * used.Max(k => k.Max()));
        job.WarnOfFewBlocks(run.Log.LastCycles);
        if (run.FracturedInNotch)
        {
            job.Warn("fracture-in-notch", "K reached the toughness in a re-entrant notch, where it depends on the rounding. " +
                "The crack may only jump there and stop, so this life may be too short; try another crack.rounding.");
        }

        if (run.Stop == StopReason.Validity) job.WarnUnbounded();
        if (run.Stop == StopReason.Size && run.Log.Count == 1) job.WarnPastSize();
    }

    private GrowthResult Result(FrontRun run, StopReason stop, double? error, double? drift)
    {
        GrowthStep[] history = [.. Enumerable.Range(0, run.Log.Count).Select(i => run.Log[i]).Select(entry => new GrowthStep(entry.Cycles, State(entry.Nodes, entry.K)))];
        return new GrowthResult(job, stop, history, run.Events) { ErrorEstimate = error, KDrift = drift, Rounding = Rounding };
    }

    private PlanarState State(FrontLog log, Index index) => State(log[index].Nodes, log[index].K);

    private PlanarState State(Nodes nodes, double[] k) => new(nodes, k, initial.Frame, job.Case.Load.Peak, crack.Probes, front.ShapeMeasure);
}
