using Beachmark.Growth;
using Beachmark.Growth.Models;
using Beachmark.Handbook;

namespace Beachmark.Generated;

/// <summary>One crack from the bore of a round-ended lug. The load is the pin's force.</summary>
internal sealed class LugCrack : GeneratedModel
{
    private readonly PinnedHole hole;
    private readonly double thickness;

    public LugCrack(double a, PinnedHole hole, double thickness)
        : base(a, hole.Strip.Ligament)
    {
        this.hole = hole;
        this.thickness = Require.Positive(thickness, "body.thickness");
        Limits = [Edge(hole.Strip.Ligament, "the ligament beside the hole")];
    }

    public PinnedHole Hole => hole;

    public double Thickness => thickness;

    public override Limit[] Limits { get; }

    public override double? ContactHalfAngle => hole.ContactHalfAngle;

    public override IEnumerable<string> Assumptions => [hole.Assumption];

    public override ErrorBand Band => hole.Band;

    // The cracked side carries half of the force.
    public override double NetStress(Axes at) =>
        1 / (thickness * (hole.Width - hole.Diameter) * Ligament(at.A / hole.Strip.Ligament));

    public override void WarnOfCase(Job job)
    {
        PinReversal.Warn(job);
        base.WarnOfCase(job);
    }

    protected override double Factor(double a) => hole.InBearing(a) / (hole.Diameter * thickness);
}
