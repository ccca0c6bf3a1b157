using Beachmark.Growth;
using Beachmark.Growth.Stops;

namespace Beachmark.Planar.Fronts;

/// <summary>The growth of a case's fronts at one resolution. <see cref="Grow"/> is the algorithm.</summary>
internal sealed partial class FrontRun : IDisposable
{
    private const int MostSteps = 100_000;

    // The front has stalled if so many steps add less than this fraction to the area.
    private const int StallSteps = 500;
    private const double StallGrowth = 1e-4;

    // The size, in initial sizes, that a run without a size limit is expected to reach at most.
    private const double UsualFinalSize = 100;

    // The steps are sized for no less growth than this, in the logarithm of the area.
    private const double LeastPlannedGrowth = 1e-3;

    private readonly Job job;
    private readonly Frame frame;
    private readonly MovingFronts fronts;
    private readonly FrontStepper stepper;
    private readonly FrontStarter starter;
    private readonly LigamentSearch ligaments;
    private readonly FrontReading reading;
    private readonly EventLocator events;
    private readonly ArrestCriterion arrest;
    private readonly Action<double> progress;

    // The logarithm of the final area over the first, as a circle would have it.
    private readonly double expectedGrowth;
    private double cycles;
    private bool isNearEvent;
    private double areaAtLastCheck;

    public FrontRun(Job job, Frame frame, MovingFronts fronts, NodeRates rates, Action<double> progress)
    {
        this.job = job;
        this.frame = frame;
        this.fronts = fronts;
        this.progress = progress;
        Log = new FrontLog();
        Used = new UsedRange(rates, job.Case.Load);
        MetThreshold = rates.HasThreshold && job.Case.Load.Levels.Count > 1;
        expectedGrowth = ExpectedGrowth(rates);
        stepper = new FrontStepper(fronts, rates, job.Cancellation.ThrowIfCancellationRequested);
        starter = new FrontStarter(fronts, stepper, frame, () => cycles, ReportStart);
        ligaments = new LigamentSearch(fronts);
        reading = new FrontReading(fronts, rates, frame);
        arrest = new ArrestCriterion(fronts, rates, stepper);
        fracture = new FrontEvent(FractureMargin, ExactSlack, OnCriticalK);
        events = new EventLocator([.. StopEvents(), .. ShapeEvents()], stepper, reading);
    }

    public Resolution Resolution => fronts.Resolution;

    public FrontLog Log { get; }

    public UsedRange Used { get; }

    public List<GrowthEvent> LinkUps => starter.Events;

    /// <summary>The labels of the last fronts.</summary>
    public IEnumerable<CrackLabel> Labels => fronts.Fronts.Select(front => front.Label);

    public StopReason Stop { get; private set; } = StopReason.Incomplete;

    /// <summary>The rule that ended the run, if one did.</summary>
    public StopRule? EndingRule { get; private set; }

    /// <summary>Whether the crack fractured where its front is concave.</summary>
    public bool FracturedInNotch { get; private set; }

    /// <summary>Whether it stopped because the crack had become a long strip.</summary>
    public bool HasTunnelled { get; private set; }

    /// <inheritdoc cref="ArrestCriterion.KHasVanished"/>
    public bool KHasVanished => arrest.KHasVanished;

    /// <summary>Whether some node has met a step in its rate, or may have passed one too small to notice.</summary>
    public bool MetThreshold { get; private set; }

    /// <summary>Whether some notch has stayed too sharp for its nodes.</summary>
    public bool HeldCorner { get; private set; }

    /// <summary>The square of each group's node count, summed over the steps.</summary>
    public double Effort { get; private set; }

    /// <summary>The most nodes that any group has had.</summary>
    public int MostNodes { get; private set; }

    /// <summary>The highest K over the K at fracture, before any growth.</summary>
    public double InitialFractureRatio { get; private set; }

    /// <summary>The last K over the threshold after an arrest, and otherwise over the K at fracture.</summary>
    public double FinalLimitRatio => Stop == StopReason.Arrest ? arrest.ThresholdRatio : Math.Exp(fracture.Margin);

    /// <summary>The run's <see cref="KDrift"/>, once it has been measured.</summary>
    public double? Drift { get; set; }

    /// <summary>Finds K on the defects, and grows them until something stops them.</summary>
    public void Grow(IEnumerable<Defect> defects)
    {
        Start(defects);
        for (int steps = 0; Stop == StopReason.Incomplete; steps++)
        {
            RequireHeadway(steps);
            if (events.Reached is { } reached)
                reached.Handle();
            else if (arrest.Check(Used.HighestDrivingK, hasGrown: Log.Count > 1))
                Stop = StopReason.Arrest;
            else if (!TryRefreshK())
                Step();
        }
    }

    /// <summary>Frees the working memory; the log stays.</summary>
    public void Dispose()
    {
        stepper.Dispose();
        fronts.Dispose();
    }

    private void Start(IEnumerable<Defect> defects)
    {
        starter.Begin(defects);
        tunnelSlenderness = TunnelSlenderness();
        OnNewFronts(log: true);
        InitialFractureRatio = Math.Exp(fracture.Margin);
    }

    // Advances every node by the law, no further than to the next event.
    private void Step()
    {
        double cycleLimit = job.Case.Stop.Cycles ?? double.PositiveInfinity;
        double step = stepper.Step(
            cycles,
            Math.Max(LeastPlannedGrowth, expectedGrowth),
            cycleLimit,
            mayLag: !isNearEvent
        );
        events.MeasureStep(cycles);

        // No event is judged on a forecast of K, so the step is dropped, and the next is taken without a lag.
        isNearEvent = fronts.IsLagging && events.Reached is not null;
        if (isNearEvent)
        {
            fronts.Rewind();
            CatchUp(all: true);
            return;
        }

        events.EndStepOnFirstEvent(step, cycles);
        MetThreshold |= stepper.MetStep;
        fronts.Accept();
        cycles += stepper.StepCycles;
        CatchUp(all: false);

        foreach (FrontGroup group in fronts.Groups)
        {
            MostNodes = Math.Max(MostNodes, group.Count);
            Effort += group.Count * group.Count;
        }

        fronts.RequireSound();
        fronts.CheckRange(job);
        Log.Add(cycles, fronts.Fronts);
        Used.Add(fronts.Fronts, cycles);
        progress(FractionDone());
    }

    private void CatchUp(bool all)
    {
        if (stepper.CatchUp(all))
            events.Measure(cycles);
    }

    // Finds K afresh on a front where it may have drifted, or on groups that have come too near to stay apart.
    private bool TryRefreshK()
    {
        int linkUpsBefore = LinkUps.Count;
        Front? due = FrontToRestart();
        if (due is null && !fronts.NeedsRegrouping)
            return false;
        stepper.CatchUp(all: true);
        if (due is null)
            starter.Regroup();
        else
            starter.Restart(due);
        OnNewFronts(log: LinkUps.Count > linkUpsBefore);
        return true;
    }

    private Front? FrontToRestart()
    {
        if (!fronts.IntegratesK)
            return null;
        Front? due = null;
        foreach (FrontGroup group in fronts.Groups)
        {
            foreach (Front front in group.Fronts)
            {
                RestartCriterion restart = front.Origin.Restart;
                bool hasCorner = stepper.HasCorner(front);
                if (hasCorner)
                    restart.CountCorner();
                HeldCorner |= restart.HasHeldACorner;
                if (restart.IsDue(front, hasCorner, isAlone: group.Fronts.Count == 1, Resolution))
                    due = front;
            }
        }

        return due;
    }

    private void OnNewFronts(bool log)
    {
        fronts.CheckRange(job);
        if (log)
            Log.Add(cycles, fronts.Fronts);
        Used.Add(fronts.Fronts, cycles);
        events.Measure(cycles);
    }

    private void RequireHeadway(int steps)
    {
        if (steps % StallSteps == 0)
        {
            if (!(fronts.Area > (1 + StallGrowth) * areaAtLastCheck))
                throw new SolverException("the front has stalled");
            areaAtLastCheck = fronts.Area;
        }

        if (steps > MostSteps)
            throw new SolverException(Invariant($"took more than {MostSteps} steps"));
    }

    private double ExpectedGrowth(NodeRates rates)
    {
        // On a circle K goes as the root of the radius (David and Lazarus 2022, eq. 2).
        double criticalRadius = rates.ReserveOfCircle * rates.ReserveOfCircle;
        double sizeLimit = job.Case.Stop.Size is { } size ? size / frame.Scale : UsualFinalSize;
        return Math.Max(1e-9, 2 * Math.Log(Math.Min(sizeLimit, criticalRadius)));
    }

    // Finding the first K counts as the first half of the work.
    private void ReportStart(double fraction) => progress(Log.Count == 0 ? fraction / 2 : FractionDone());

    // The early steps have the most nodes, so the work done goes about as the root of the growth.
    private double FractionDone()
    {
        double bySize = Math.Sqrt(Math.Max(0, Math.Log(fronts.Area / Math.PI)) / expectedGrowth);
        double byCycles = job.Case.Stop.Cycles is { } limit ? cycles / limit : 0;
        return (1 + Math.Max(bySize, byCycles)) / 2;
    }
}
