using Beachmark.Face.Elasticity;
using Beachmark.Face.Fronts;
using Beachmark.Face.Topology;

namespace Beachmark.Face.Stepping;

/// <summary>
/// Takes steps of two solves each. The fronts move under a model of K (<see cref="MovingFront"/>) for two thirds of
/// the step; a solve there measures the drift; and they move again from the start. As in Ralston's method, a straight
/// line through 0 and 2/3 integrates a parabola exactly. A light step, which is short and carries little of the life,
/// takes its drift from the steps before it, and so needs only the solve at its start.
/// </summary>
internal sealed class Stepper(FaceSetting setting, IntensitySolver solver)
{
    // A path runs this far past its step, so that an event just beyond the step can still be landed on.
    private const double Overrun = 1.25;

    // Bounds on the change of a step: after one that was kept, one that missed, and one whose mesh failed.
    private const double LeastAfterKept = 0.6;
    private const double LeastAfterMiss = 0.25;
    private const double AfterBadMesh = 0.4;

    // A rate goes as a power of K, so the cycles may miss by this much more than K may.
    private const double CyclesOverK = 1.5;

    private const double Stage = 2.0 / 3;

    // The share of a ligament's width by which a front may advance, per share of its crack's size.
    private const double IntoGap = 0.9;

    // The model's error in K at the stage that steps aim for, per share of the size that they may advance.
    private const double AimedMiss = 0.08;

    // A step that misses by this many times as much is taken again.
    private const double WorstMiss = 4;

    // A substep's share of its step. A jump of the rate is placed only to within half a substep.
    private const double UsualSubstep = 0.2;
    private const double SteppedSubstep = 0.025;

    private const double LeastReach = 0.01;

    // A step is light below these shares of the life so far and of the largest crack's size, per share of the size that
    // a front may advance.
    private const double LightLife = 0.06;
    private const double LightClock = 0.15;

    // It must follow a step that missed K by less than this many times the aim, and that was at least this share of it.
    private const double WorstMissBeforeLight = 1.5;
    private const double LeastClockBeforeLight = 0.4;

    // Light steps bring the reach back by this factor each.
    private const double AfterLight = 1.5;

    /// <summary>
    /// Whether the rate jumps as K rises, because one cycle of a block after another passes its threshold.
    /// </summary>
    public bool HasSteppedRate { get; init; }

    /// <summary>The share of a whole step that the next one will be.</summary>
    public double Reach { get; private set; } = 1;

    /// <summary>Cuts narrow ligaments, places new nodes and solves for K.</summary>
    /// <param name="contours">The cracks.</param>
    /// <param name="forecast">For each of their fronts, if a step has led to them.</param>
    public StepStart Start(Contour[] contours, Forecast? forecast)
    {
        var cutter = new Cutter(setting.Body, size => setting.Resolution.CutWidth * size);
        Survey survey = cutter.Apply(contours);
        var placement = new NodePlacement(survey, setting);
        SolvedFlaws cracks = solver.Solve(placement.Flaws);
        IFrontCurve[] before = [.. contours.SelectMany(contour => contour.Curves)];
        var drifts = new Drift[survey.Traces.Length];
        List<Hindsight> checks = [];
        for (int front = 0; front < drifts.Length; front++)
        {
            FrontK solved = cracks.Fronts[front];
            double[] parameters = placement.Parameters[front];
            int source = Array.IndexOf(before, survey.Traces[front].Curve);
            if (forecast is null || source < 0)
            {
                drifts[front] = Drift.None(solved.Front);
            }
            else if (cutter.Cuts > 0 || forecast.End.Share < LeastReach)
            {
                // A cut changes K on the other fronts too, and over a very short step the change is only noise.
                drifts[front] = forecast.Used[source].At(parameters, solved.Front.Closed);
            }
            else
            {
                checks.Add(forecast.Check(source, solved, parameters));
                drifts[front] = checks[^1].Measured;
            }
        }

        double[][] gaps = [.. survey.Traces.Zip(placement.Parameters, GapsAt)];
        return new StepStart(cracks, gaps, drifts, cutter.Changes, cutter.Cuts > 0)
        {
            Outlook = checks.Count == drifts.Length ? OutlookFrom(checks, cracks, forecast!.End.Clock) : null,
        };
    }

    /// <summary>One step's path, and what it knew of K.</summary>
    /// <exception cref="MeshException">The fronts at the stage could not be solved.</exception>
    public (StepPath Path, Forecast Forecast) Step(StepStart start, Speed speed, double cyclesSoFar)
    {
        StepFront[] fronts = Prepare(start);
        double substep = HasSteppedRate ? SteppedSubstep : UsualSubstep;
        Drift[] drifts = start.Drifts;
        StepPath Move(Drift[] with, double lastShare, double lastClock) =>
            new Substepper(fronts, with, speed, setting.Resolution.Distortion).Run(
                substep * Reach,
                lastShare * Reach,
                lastClock
            );

        if (start.Outlook is { } outlook)
        {
            StepPath path = Move(outlook.Drifts, lastShare: 1, double.PositiveInfinity);
            if (IsLight(path, start, cyclesSoFar) && path.End.Clock <= outlook.LastClock)
            {
                Reach = Math.Min(1, AfterLight * Reach);
                return (path, new Forecast(path.End, outlook.Drifts, drifts));
            }
        }

        while (true)
        {
            StepPath predicted = Move(drifts, Stage, double.PositiveInfinity);
            if (predicted.HasStalled && predicted.End.Share < Stage * Reach / 2)
            {
                // The last step's drift may be stale, so it is not enough to stop the fronts.
                drifts = [.. fronts.Select(front => Drift.None(front.Start.Front))];
                predicted = Move(drifts, Stage, double.PositiveInfinity);
            }

            PathPoint stage = predicted.End;
            if (predicted.Substeps == 0)
                return (predicted, new Forecast(stage, drifts, drifts));
            FrontK[] solved = solver.Solve(start.Cracks.With(stage.Fronts).Flaws).Fronts;
            Drift[] measured =
            [
                .. drifts.Select((drift, i) => drift.Corrected(stage.Fronts[i], solved[i], stage.Clock)),
            ];
            StepPath path = Move(measured, Overrun, stage.Clock / Stage);
            double miss = Math.Max(MissInK(stage.Fronts, solved), MissInCycles(stage, path, cyclesSoFar));
            miss /= AimedMiss * setting.Resolution.Advance;
            if (miss <= WorstMiss || Reach == LeastReach)
            {
                Reach = Math.Clamp(Reach * Math.Clamp(1 / Math.Sqrt(miss), LeastAfterKept, 2), LeastReach, 1);
                return (path, new Forecast(path.End, measured, measured));
            }

            Shorten(Math.Max(LeastAfterMiss, Math.Sqrt(1 / miss)));
            drifts = measured;
        }
    }

    /// <summary>
    /// Makes an attempt at a step, and takes it again shorter for as long as its fronts cannot be meshed.
    /// </summary>
    /// <exception cref="MeshException">Even the shortest step failed.</exception>
    public T Persist<T>(Func<T> attempt)
    {
        while (true)
        {
            double tried = Reach;
            try
            {
                return attempt();
            }
            catch (MeshException) when (tried > LeastReach)
            {
                Reach = tried;
                Shorten(AfterBadMesh);
            }
        }
    }

    /// <summary>Makes the next step that share of a whole one. Returns false if no step may be so short.</summary>
    public bool TryShortenTo(double share)
    {
        if (share < LeastReach)
            return false;
        Reach = Math.Min(Reach, share);
        return true;
    }

    private Outlook? OutlookFrom(List<Hindsight> checks, SolvedFlaws cracks, double lastClock)
    {
        double errors = checks.Sum(check => check.Miss * check.Miss);
        double squares = cracks.Fronts.Sum(front => front.PerUnitLoad.Sum(k => k * k));
        return Math.Sqrt(errors / squares) < WorstMissBeforeLight * AimedMiss * setting.Resolution.Advance
            ? new Outlook([.. checks.Select(check => check.Expected)], lastClock / LeastClockBeforeLight)
            : null;
    }

    private bool IsLight(StepPath path, StepStart start, double cyclesSoFar)
    {
        double advance = setting.Resolution.Advance;
        return path is { HasStalled: false, Substeps: > 0 }
            && path.End.Cycles < LightLife * advance * cyclesSoFar
            && path.End.Clock < LightClock * advance * start.Cracks.Flaws.Max(StepLength);
    }

    private void Shorten(double factor) => Reach = Math.Max(LeastReach, factor * Reach);

    // Near a threshold a small error in K is a large one in the count. Under the cube of K this is about the miss in K.
    private static double MissInCycles(PathPoint stage, StepPath path, double cyclesSoFar)
    {
        int after = path.Points.FindIndex(point => point.Clock >= stage.Clock);
        if (after < 0)
        {
            // If the fronts stop far short of the stage, the drift must be measured nearer.
            return path.HasStalled && path.End.Clock < stage.Clock / 2 ? double.PositiveInfinity : 0;
        }

        PathPoint from = path.Points[after - 1];
        PathPoint to = path.Points[after];
        double cycles = double.Lerp(from.Cycles, to.Cycles, (stage.Clock - from.Clock) / (to.Clock - from.Clock));

        // A step that carries less than this share of the life so far may be that much less exact.
        const double WeightyShare = 0.2;
        double weight = Math.Min(1, cycles / (WeightyShare * (cyclesSoFar + cycles)));
        return weight * Math.Abs(Math.Log(cycles / stage.Cycles)) / CyclesOverK;
    }

    // The root-mean-square error of the model, as a share of K. Only the whole front's error matters to the life.
    private static double MissInK(FrontK[] modelled, FrontK[] solved)
    {
        double errors = 0;
        double squares = 0;
        foreach ((FrontK model, FrontK truth) in modelled.Zip(solved))
        {
            for (int i = 0; i < truth.Front.Count; i++)
            {
                errors += Math.Pow(model.PerUnitLoad[i] - truth.PerUnitLoad[i], 2);
                squares += Math.Pow(truth.PerUnitLoad[i], 2);
            }
        }

        return Math.Sqrt(errors / squares);
    }

    // The narrowest of the gaps at the landmarks on each side of a node.
    private static double[] GapsAt(Trace trace, double[] parameters) => Array.ConvertAll(parameters, t =>
        {
            int found = Array.BinarySearch(trace.Parameters, t);
            return found >= 0
                ? trace.Gaps[found].Width
                : Math.Min(trace.Gaps[~found - 1].Width, trace.Gaps[~found].Width);
        });

    private StepFront[] Prepare(StepStart start)
    {
        double advance = setting.Resolution.Advance;
        IEnumerable<double> sizes = start.Cracks.Flaws.SelectMany(flaw =>
            Enumerable.Repeat(StepLength(flaw), flaw.Fronts.Length)
        );
        return
        [
            .. sizes.Select(
                (size, i) =>
                    new StepFront(
                        start.Cracks.Fronts[i],
                        new FrontResponse(start.Cracks.Fronts[i].Front),
                        Array.ConvertAll(start.Gaps[i], gap => advance * Math.Min(size, IntoGap * gap))
                    )
            ),
        ];
    }

    // The length over which K changes: the area radius, or half the span of a long through crack.
    private double StepLength(Flaw flaw) =>
        Math.Max(Math.Sqrt(flaw.Area / Math.PI), flaw.Area / (2 * setting.Body.Thickness));
}
