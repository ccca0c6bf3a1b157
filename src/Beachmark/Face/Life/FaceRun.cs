using Beachmark.Face.Elasticity;
using Beachmark.Face.Fronts;
using Beachmark.Face.Stepping;
using Beachmark.Face.Topology;
using Beachmark.Growth.Stops;
using Beachmark.Numerics;

namespace Beachmark.Face.Life;

/// <summary>
/// One life at one resolution: steps the fronts, cuts their ligaments, and lands on the first stop rule.
/// </summary>
internal sealed class FaceRun
{
    private const int MostSteps = 5000;

    // Fronts that stall within this share of a step have arrested. What they still move is the noise in K.
    private const double Standstill = 0.01;

    // Without a threshold, a front that runs into a falling stress slows for ever. At this share of its highest K it
    // has stopped, as far as the solver can tell.
    private const double Faded = 0.01;

    // What K may still be, from its noise, on fronts that have stalled: over the threshold, or over its highest value.
    private const double NearThreshold = 1.05;
    private const double NearlyFaded = 0.05;

    // How far K may fall below the threshold in the last step, per square of a step's share of the crack's size.
    private const double OverrunPerStepSquared = 0.02;

    private const double LandingSlack = 1e-9;

    private readonly FaceCase given;
    private readonly Stepper stepper;
    private readonly IntensitySolver solver;
    private readonly StopRule[] rules;
    private readonly Pops pops;
    private readonly Action<double> progress;
    private readonly double longestLastStep;
    private readonly double mostOverrun;
    private double cycles;
    private double done;
    private double lastPop = double.NegativeInfinity;

    /// <param name="given">The case.</param>
    /// <param name="initial">The cracks as they were given, with K on every small feature.</param>
    /// <param name="setting">The resolution of this run.</param>
    /// <param name="solver">For that setting.</param>
    /// <param name="progress">Is told the share of the run that is done, and may throw to cancel it.</param>
    public FaceRun(
        FaceCase given,
        SolvedFlaws initial,
        FaceSetting setting,
        IntensitySolver solver,
        Action<double> progress
    )
    {
        this.given = given;
        this.solver = solver;
        this.progress = progress;
        Level = setting.Resolution.Level;
        longestLastStep = setting.Resolution.Advance;
        mostOverrun = OverrunPerStepSquared * longestLastStep * longestLastStep;
        Law = given.LawFor(initial);
        stepper = new Stepper(setting, solver) { HasSteppedRate = Law.HasSteps(setting.Stresses) };
        rules = FaceStopRules.Of(given.Job.Case, given.Problem, given.Loading(initial));
        pops = new Pops(setting, solver, Law, cracks => Read(cracks, cycles));
        Record(initial);
        First = Read(initial, 0);
    }

    public int Level { get; }

    public PointLaw Law { get; }

    /// <summary>The cracks as they were given.</summary>
    public FaceReading First { get; }

    public List<(double Cycles, SolvedFlaws Cracks)> History { get; } = [];

    public List<(double Cycles, TopologyChange Change)> Events { get; } = [];

    public double Cycles => cycles;

    public StopReason Stop { get; private set; } = StopReason.Incomplete;

    /// <inheritdoc cref="Stepper.HasSteppedRate"/>
    public bool HasSteppedRate => stepper.HasSteppedRate;

    /// <inheritdoc cref="IntensitySolver.Work"/>
    public double Work => solver.Work;

    /// <inheritdoc cref="IntensitySolver.MostUnknowns"/>
    public int MostUnknowns => solver.MostUnknowns;

    /// <summary>The rule that ended the run, if one did.</summary>
    public StopRule? Rule { get; private set; }

    /// <summary>See <see cref="Pops.ErrorOfLast"/>. Up to the usual level, the error of a cut covers it.</summary>
    public double ErrorOfPops => Level > FaceResolution.UsualLevel ? Pops.ErrorOfLast(Stop, lastPop, cycles) : 0;

    /// <summary>Whether it stopped only because K had all but vanished.</summary>
    public bool HasFaded { get; private set; }

    /// <summary>Whether it broke at once in a notch of the given outline, where K depends on the rounding.</summary>
    public bool BrokeInNotch { get; private set; }

    /// <exception cref="MeshException">The fronts could not be solved even after the shortest step.</exception>
    public void Run()
    {
        if (EndsAsGiven())
            return;
        StepStart? start = Enter(stepper.Start(given.Cracks.Contours, forecast: null), hasMoved: false);
        for (int steps = 0; start is not null; steps++)
        {
            if (steps == MostSteps)
                throw new SolverException(Invariant($"took more than {MostSteps} steps"));
            StepStart from = start;
            start = stepper.Persist(() => Advance(from));
            progress(done);
        }
    }

    private bool EndsAsGiven()
    {
        if (Array.Find(rules, rule => rule.Margin(First) >= 0) is { } met && !pops.IsLocal(met, First))
        {
            BrokeInNotch = met.Reason == StopReason.Fracture && pops.IsInNotch(First);
            End(met);
        }
        else if (First.Points.All(tip => Law.Rates.ThresholdRatio(tip) <= 1) && First.FractureRatio < 1)
        {
            Stop = StopReason.Arrest;
        }

        return Stop != StopReason.Incomplete;
    }

    // Takes one step, and returns the start of the next; null at the end of the life.
    private StepStart? Advance(StepStart start)
    {
        (StepPath path, Forecast forecast) = stepper.Step(start, Law.Speed, cycles);
        if (path.HasStalled && path.End.Share < Standstill)
            return Arrest(Read(start.Cracks, cycles));

        PathPoint end = path.End;
        if (FirstStop(start, path) is { } foreseen)
        {
            // A step that is cut short is of lower order, so it must not carry much of the life.
            end = path.At(foreseen.Place);
            if (end.Cycles > longestLastStep * (cycles + end.Cycles) && stepper.TryShortenTo(end.Share / 2))
                return start;
            if (Landing(start, path, end) is { } landing)
                return Land(start, landing);
        }

        Contour[] moved = [.. start.Cracks.With(end.Fronts).Flaws.Select(flaw => flaw.Contour)];
        StepStart next = stepper.Start(moved, forecast with { End = end });

        // A front cannot retreat, so a step that has overrun the place of arrest is taken again.
        bool hasOverrun = !next.WasCut && !Law.Grows(next.Cracks) && Law.ThresholdRatio(next.Cracks) < 1 - mostOverrun;
        if (hasOverrun && stepper.TryShortenTo(end.Share / 2))
            return start;

        // The model of K may have missed a stop that the true K shows.
        FaceReading reading = Read(next.Cracks, cycles + end.Cycles);
        if (!next.WasCut && rules.Any(rule => rule.Margin(reading) > 0) && Landing(start, path, end) is { } missed)
            return Land(start, missed);
        cycles += end.Cycles;
        return Enter(next, hasMoved: true);
    }

    // The fronts have stalled. A crack that is in truth well above its threshold must not be called arrested.
    private StepStart? Arrest(FaceReading reading)
    {
        bool isAtThreshold = Law.ThresholdRatio(reading.Loading.Cracks) < NearThreshold;
        HasFaded = !isAtThreshold && IsBelow(NearlyFaded, reading);
        if (!isAtThreshold && !HasFaded)
            throw new MeshException("the fronts have stalled above the threshold");
        Stop = StopReason.Arrest;
        return null;
    }

    private bool IsBelow(double shareOfHighestK, FaceReading reading) =>
        reading.PeakK < shareOfHighestK * Law.MostLoadedTip?.PeakK(given.Job.Case.Load);

    // The first stop on the path, once its K has been made true at a point near that stop.
    private (StopRule Rule, PathPoint Point)? Landing(StepStart start, StepPath path, PathPoint near)
    {
        StepPath corrected = path.Through(near, solver.Solve(start.Cracks.With(near.Fronts).Flaws).Fronts);
        return FirstStop(start, corrected) is { } stop ? (stop.Rule, corrected.At(stop.Place)) : null;
    }

    private (StopRule Rule, double Place)? FirstStop(StepStart start, StepPath path)
    {
        FaceReading At(double place)
        {
            PathPoint point = path.At(place);
            return Read(start.Cracks.With(point.Fronts), cycles + point.Cycles);
        }

        (StopRule Rule, double Place)? first = null;
        FaceReading last = At(path.Substeps);
        foreach (StopRule rule in rules)
        {
            double after = rule.Margin(last);
            if (!(after > (first is null ? 0 : LandingSlack)))
                continue;
            double Margin(double place, int unused) => Math.Min(1, rule.Margin(At(place)));
            double place = first?.Place ?? path.Substeps;
            place = Search.Crossing(Margin, 0, (0, Margin(0, 0)), (place, Math.Min(1, after)), LandingSlack);
            first = (rule, place);
            last = At(place);
        }

        return first;
    }

    private StepStart? Land(StepStart start, (StopRule Rule, PathPoint Point) landing)
    {
        cycles += landing.Point.Cycles;
        SolvedFlaws cracks = start.Cracks.With(landing.Point.Fronts);
        Record(cracks);
        return Meet(landing.Rule, cracks);
    }

    // Records the start of a step, and returns it unless the life ends there.
    private StepStart? Enter(StepStart start, bool hasMoved)
    {
        if (hasMoved || start.WasCut)
            Record(start.Cracks);
        foreach (TopologyChange change in start.Changes)
            Events.Add((cycles, change));
        if (given.Problem.StopsAtBreakOut && Events.Exists(entry => entry.Change.Type == TopologyChange.BreakOut))
        {
            Stop = StopReason.Breakthrough;
            return null;
        }

        FaceReading reading = Read(start.Cracks, cycles);
        if (Array.Find(rules, rule => rule.Margin(reading) >= -LandingSlack) is { } met)
            return Meet(met, start.Cracks);
        done = Math.Max(done, rules.Max(rule => ShareDone(rule, reading)));
        HasFaded = IsBelow(Faded, reading);
        if (HasFaded)
            Stop = StopReason.Arrest;
        return HasFaded ? null : start;
    }

    // A rule is met. That ends the life, unless only a ligament has broken and the crack stands after it.
    private StepStart? Meet(StopRule rule, SolvedFlaws cracks)
    {
        try
        {
            if (pops.IsLocal(rule, Read(cracks, cycles)) && pops.TryPop(rule, cracks) is { } popped)
            {
                lastPop = cycles;
                return Enter(popped, hasMoved: true);
            }
        }
        catch (MeshException error)
        {
            // The step that led here has been counted, so it must not be taken again.
            throw new SolverException($"as a ligament popped, {error.Message}");
        }

        End(rule);
        return null;
    }

    private double ShareDone(StopRule rule, FaceReading now)
    {
        double atFirst = rule.Utilisation(First);
        return atFirst < 1 ? Math.Sqrt(Math.Max(0, (rule.Utilisation(now) - atFirst) / (1 - atFirst))) : 0;
    }

    private void End(StopRule rule)
    {
        Rule = rule;
        Stop = rule.Reason;
    }

    private void Record(SolvedFlaws cracks)
    {
        History.Add((cycles, cracks));
        Law.Note(cracks, cycles);
    }

    private FaceReading Read(SolvedFlaws cracks, double count) =>
        new(given.Loading(cracks, Law.Rates.Reference), count, Law.Rates, given.Job.Case.Load);
}
