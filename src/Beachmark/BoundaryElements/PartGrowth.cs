using Beachmark.Geometry;
using Beachmark.Growth;
using Beachmark.Growth.Stops;

namespace Beachmark.BoundaryElements;

/// <summary>
/// Grows the cracks of a plane part at one level of resolution, after Mantilla et al. (2024), section 2.1: solve the
/// dual boundary equations, take K from the J-integral, advance each tip along its kink angle, and count the cycles.
/// Start reading here. <see cref="PartSolver"/> repeats this at finer levels until two lives agree.
/// </summary>
/// <remarks>
/// The folders, in the order of the work: Public holds what a user writes and reads. Model is the checked part and
/// its cracks. Meshing cuts them into elements, Integration finds each element's influence, and Equations assembles
/// and solves. Tips finds K and T, Stepping moves the tips, Collapse finds the net-section stress, and
/// Convergence chooses the levels.
/// </remarks>
internal sealed class PartGrowth(Job job, PartCrack crack, int level)
{
    // A sound run takes a few hundred steps, or as many as a fixed increment asks for.
    private const int MostSteps = 20_000;

    // Each merged segment is a new element, so thinning the wake waits for this many steps, and merges many at once.
    private const int StepsPerThinning = 8;

    // How far thinning may move a corner at level 0, as a share of its distance from a tip. Each level halves it.
    private const double WakeDeviation = 5e-3;

    private readonly TipCriteria criteria = new(crack.EquivalentK, job.Case.Load);

    public List<Stage> Stages { get; } = [];

    public List<GrowthEvent> Events { get; } = [];

    /// <summary>
    /// Whether the run ended because a link-up left nothing to grow, with the part still in one piece.
    /// </summary>
    public bool RanOutOfTips { get; private set; }

    public StopReason Stop { get; private set; } = StopReason.Incomplete;

    /// <summary>The rule that ended the run, if one did.</summary>
    public StopRule? StoppedBy { get; private set; }

    /// <summary>The law and the loading. Null until the initial cracks have been solved.</summary>
    public BlockRates? Rates { get; private set; }

    /// <summary>The cycles that the life so far would lose, per relative rise in K.</summary>
    public double CyclesPerLogK { get; private set; }

    public int Level => level;

    public Stage Current => Stages[^1];

    /// <summary>Runs to a stop. If it throws, the stages so far remain.</summary>
    public void Run(BoundarySystem equations, Action<double> progress)
    {
        Stage Solve(CrackSet cracks, double[] grown) =>
            criteria.StageOf(equations.Solve(ThinnedWhenDue(cracks), job.Cancellation), grown, Current.Cycles);

        Stage initial = criteria.Initial(equations.Solve(crack.Start, job.Cancellation));
        Rates = new BlockRates(job, initial.MostLoadedTip(job.Case.Load));
        Stages.Add(initial);
        var stops = new PartStops(job.Case, Rates);
        var control = new StepControl(crack, Rates, stops, level);

        while (Stop == StopReason.Incomplete)
        {
            if (Stages.Count > MostSteps)
                throw new SolverException(Invariant($"took more than {MostSteps} steps"));
            progress(stops.Progress(Current));

            var step = new PathStep(Current, control, Solve, Rates);
            var ligaments = new Ligaments(Current, step, stops, control);
            if (ligaments.Broken() is { } broken)
                LinkUp(broken, Solve, control);
            else if (stops.Reached(Current) is { } rule)
                EndBy(rule);
            else if (IsAtRest(step))
                EndAtRest();
            else if (ligaments.Spent() is { } spent)
                LinkUp(spent, Solve, control);
            else
                Record(step, control.Advance(step));
        }
    }

    private CrackSet ThinnedWhenDue(CrackSet cracks)
    {
        bool isDue = (Stages.Count + 1) % StepsPerThinning == 0;
        return isDue ? WakeThinning.Apply(cracks, WakeDeviation * Math.Pow(0.5, level)) : cracks;
    }

    // A tip that runs into compression never passes the place where its K is 0, although the last, shortest step
    // does. A load of the other sign would open it beyond that place, and must not start it again.
    private bool IsAtRest(PathStep step)
    {
        bool HasJustFaded(int tip) =>
            Stages.Count > 1
            && Stages[^2].Tips.Length == Current.Tips.Length
            && step.Advance(Stages[^2], Current, tip) > 0
            && step.HasReversed(Stages[^2], tip);

        return step.GrowingTips.All(HasJustFaded);
    }

    private void Record(PathStep step, Stage next)
    {
        Stages.Add(next);
        CyclesPerLogK += step.CyclesPerLogK(next);
    }

    private void EndBy(StopRule rule)
    {
        Stop = rule.Reason;
        StoppedBy = rule;

        // The last step lands very near to the count, and the result gives the count itself.
        if (Stop == StopReason.Cycles && job.Case.Stop.Cycles is { } count)
            Stages[^1] = Current with { Cycles = count };
    }

    private void EndAtRest()
    {
        // Stubs that a link-up has unloaded are no reason to promise an unlimited life.
        RanOutOfTips = Events.Count > 0;
        Stop = RanOutOfTips ? StopReason.Boundary : StopReason.Arrest;
    }

    private void LinkUp(LigamentCut cut, Func<CrackSet, double[], Stage> solve, StepControl control)
    {
        double cycles = Current.Cycles + cut.Cycles;
        double[] grown = [.. Current.Grown];
        grown[cut.End.Index] += Euclid.Norm(cut.Joined.Position(cut.End) - Current.Cracks.Position(cut.End));
        if (!cut.Joined.IsSevered)
            Events.Add(new GrowthEvent("link-up", cycles, cut.Description));
        if (cut.EndsGrowth)
        {
            // Nothing can be solved once the part is cut, so the last state keeps the fields from just before.
            Stages.Add(Current with { Cycles = cycles, Grown = grown });
            Stop = StopReason.Boundary;
            RanOutOfTips = !cut.Joined.IsSevered;
            return;
        }

        Stages.Add(solve(cut.Joined, grown) with { Cycles = cycles });
        control.Restart();
    }
}
