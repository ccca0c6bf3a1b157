using Beachmark.Geometry;

namespace Beachmark.BoundaryElements;

/// <summary>A tip's run through what is left of its ligament.</summary>
/// <param name="End">The tip.</param>
/// <param name="Joined">The cracks afterwards.</param>
/// <param name="Cycles">How long it takes.</param>
/// <param name="Description">A sentence for the run's events.</param>
internal sealed record LigamentCut(End End, CrackSet Joined, double Cycles, string Description)
{
    public bool EndsGrowth => Joined.IsSevered || Joined.Tips.IsEmpty;
}

/// <summary>What lies between each tip and its nearest obstacle, and when that is cut in one move.</summary>
internal sealed class Ligaments(Stage stage, PathStep step, PartStops stops, StepControl control)
{
    // The next three are lengths of a ligament over that of its crack. Fracture across a short one is only a pop-in,
    // after which the joined crack may hold. A thin one is cut once its life is negligible, and a vanishing one always.
    private const double Short = 0.1;
    private const double Thin = 0.03;
    private const double Vanishing = 1e-4;

    // K rises as a ligament closes, so it lasts about this share of what it would at its present rate.
    private const double LifeAtPresentRate = 0.4;

    // That estimate is rough, but good enough for a ligament within this many tolerances of the life so far.
    private const double NegligibleLife = 3;

    // A fixed step that would leave less than a fifth of itself takes the whole ligament.
    private const double FixedStepReach = 1.2;

    private readonly Obstacle[] obstacles = stage.Cracks.ForEachTip(stage.Cracks.NearestObstacle);

    /// <summary>A short ligament that has fractured, if growth goes on after it.</summary>
    public LigamentCut? Broken()
    {
        if (stops.FracturedTip(stage) is not { } tip || !IsAhead(tip) || RelativeLength(tip) >= Short)
            return null;
        LigamentCut cut = Cut(tip, cycles: 0, cause: ": K reached the toughness in the ligament");
        return cut.EndsGrowth ? null : cut;
    }

    /// <summary>A ligament that would last no time, or that a fixed step would cross.</summary>
    public LigamentCut? Spent()
    {
        int tip = Array.FindIndex(step.Tips, IsSpent);
        if (tip < 0)
            return null;

        // If the count may run out inside the ligament, ordinary steps find where.
        double cyclesLeft = stops.CyclesLeft(stage);
        bool canStep = control.FixedStep is null && RelativeLength(tip) > Vanishing;
        if (canStep && Length(tip) / step.Rates[tip] > cyclesLeft)
            return null;
        double cycles = LifeAtPresentRate * Length(tip) / step.Rates[tip];
        return Cut(tip, Math.Min(cycles, cyclesLeft), cause: "");
    }

    private bool IsSpent(int tip)
    {
        if (!(step.Rates[tip] > 0) || !IsAhead(tip))
            return false;
        if (control.FixedStep is { } fixedStep)
            return Length(tip) < FixedStepReach * fixedStep * step.Rates[tip] / step.LeadRate;
        bool lastsNoTime = Length(tip) / step.Rates[tip] < NegligibleLife * control.Tolerance * stage.Cycles;
        return RelativeLength(tip) < (lastsNoTime ? Thin : Vanishing);
    }

    private bool IsAhead(int tip)
    {
        End end = stage.Cracks.Tips[tip];
        return Euclid.Dot(stage.Cracks.Heading(end), obstacles[tip].At - stage.Cracks.Position(end)) > 0;
    }

    private double Length(int tip) => obstacles[tip].Distance;

    private double RelativeLength(int tip) => Length(tip) / stage.Cracks.Length(stage.Cracks.Tips[tip].Path);

    private LigamentCut Cut(int tip, double cycles, string cause)
    {
        End end = stage.Cracks.Tips[tip];
        Obstacle obstacle = obstacles[tip];
        string place = stage.Cracks.Body.Describe(obstacle.At);
        string description = Invariant($"Crack {end.Path + 1} joined {obstacle} at {place}{cause}.");
        return new LigamentCut(end, stage.Cracks.LinkUp(end, obstacle), cycles, description);
    }
}
