using Beachmark.Growth.Diagram;

namespace Beachmark.Assessment;

/// <summary>The size at which a crack fails, and the load that it can bear at each size on the way there.</summary>
internal sealed class ResidualStrength
{
    private const int FewestPoints = 20;

    // Each point is a search of its own, and this many make a smooth curve.
    private const int MostPoints = 40;

    private readonly List<Warning> warnings = [];

    public ResidualStrength(FatigueCase fatigueCase, CancellationToken cancellation)
    {
        if (GrowToFailure(fatigueCase with { Stop = new() }, cancellation) is not { } run)
        {
            Warn(
                "no-failure-rule",
                "Nothing makes this crack fail, so it has no critical size and no strength. "
                    + "Give material.toughness."
            );
            return;
        }

        Growth = run;
        if (run.Stop is StopReason.Validity or StopReason.Arrest)
            WarnOfEarlyEnd(run);
        else
            CriticalSize = run.Final.Size;
        if (run.Stop == StopReason.Breakthrough)
        {
            Warn(
                "breaks-through",
                "The critical size is where the crack breaks through the wall, which it does before it fractures."
            );
        }
        warnings.AddRange(
            run.Warnings.Select(warning => warning with { Message = $"Toward the critical size: {warning.Message}" })
        );

        StrengthPoint[] points =
        [
            .. Thinned(run.History).Select(state => new StrengthPoint(state.Size, FailureLoad.Of(fatigueCase, state))),
        ];
        Initial = double.IsFinite(points[0].Load) ? points[0].Load : null;
        Curve = FilledIn([.. points.Where(point => double.IsFinite(point.Load))]);
        if (Initial is null)
        {
            Warn(
                "no-failure-rule",
                "No load makes this crack fail at once. Give material.toughness or yield_strength."
            );
        }
    }

    /// <summary>The growth that the curve follows; null if nothing makes the crack fail.</summary>
    public GrowthResult? Growth { get; }

    /// <summary>Null if the crack's equations end before it fails.</summary>
    public double? CriticalSize { get; }

    /// <summary>The load at which the initial crack fails; null if none does.</summary>
    public double? Initial { get; }

    public IReadOnlyList<StrengthPoint> Curve { get; } = [];

    public IReadOnlyList<Warning> Warnings => warnings;

    private static IEnumerable<CrackState> Thinned(IReadOnlyList<GrowthStep> history)
    {
        int last = history.Count - 1;
        int stride = 1 + (last / MostPoints);
        return history.Where((_, index) => index % stride == 0 || index == last).Select(step => step.State);
    }

    /// <summary>Adds points between those of a solver that took few steps.</summary>
    private static List<StrengthPoint> FilledIn(List<StrengthPoint> points)
    {
        if (points.Count is < 2 or >= FewestPoints)
            return points;
        int parts = (int)Math.Ceiling((FewestPoints - 1.0) / (points.Count - 1));
        List<StrengthPoint> filled = [points[0]];
        foreach ((StrengthPoint from, StrengthPoint to) in points.Zip(points.Skip(1)))
        {
            for (int part = 1; part < parts; part++)
                filled.Add(Between(from, to, (double)part / parts));
            filled.Add(to);
        }

        return filled;
    }

    // K squared is about linear in the size, and so is the inverse square of the load at fracture.
    private static StrengthPoint Between(StrengthPoint from, StrengthPoint to, double fraction)
    {
        double inverseSquare = double.Lerp(Math.Pow(from.Load, -2), Math.Pow(to.Load, -2), fraction);
        return new StrengthPoint(double.Lerp(from.Size, to.Size, fraction), 1 / Math.Sqrt(inverseSquare));
    }

    /// <summary>Null if the crack would grow for ever.</summary>
    private GrowthResult? GrowToFailure(FatigueCase unlimited, CancellationToken cancellation)
    {
        try
        {
            // Retardation delays the growth, but hardly changes the shapes that it passes through.
            GrowthResult run = Runs.Whole(unlimited with { Retardation = null }, cancellation);
            if (run.Stop != StopReason.Arrest)
                return run;
            Warn(
                "threshold-ignored",
                "The crack is arrested. Its critical size and strength curve are for the shapes that it would take "
                    + "under a cubic law without a threshold."
            );
            var law = new LawWithoutThreshold(unlimited.Law!, run.Initial);
            return Runs.Whole(unlimited with { Retardation = null, Law = law }, cancellation);
        }
        catch (CaseException error) when (error.Key == "stop")
        {
            return null;
        }
    }

    private void WarnOfEarlyEnd(GrowthResult run)
    {
        string cause = run.Stop == StopReason.Arrest ? "stays closed" : "leaves the range of its equations";
        Warn(
            "no-critical-size",
            Invariant($"The crack {cause} at a size of {run.Final.Size:G4}, before it fails. ")
                + "The strength curve ends there."
        );
    }

    private void Warn(string code, string message) => warnings.Add(new Warning(code, message));

    /// <summary>Grows any open crack, and breaks it where the real law does.</summary>
    private sealed class LawWithoutThreshold(GrowthLaw law, CrackState start) : GrowthLaw
    {
        // Slow enough that a history is never counted out cycle by cycle.
        private const double GrowthPerCycle = 1e-12;

        // The size of a crack in a plane part is its growth, and so starts at 0.
        private readonly double firstRate = GrowthPerCycle * (start.Size > 0 ? start.Size : 1);
        private readonly double firstK = Math.Abs(start.KMax);

        public override bool NeedsLength => law.NeedsLength;

        public override bool NeedsTStress => law.NeedsTStress;

        public override double Rate(in TipCycle cycle) =>
            double.IsPositiveInfinity(law.Rate(cycle))
                ? double.PositiveInfinity
                : firstRate * Math.Pow(cycle.Range(Compression.Ignored) / firstK, 3);
    }
}
