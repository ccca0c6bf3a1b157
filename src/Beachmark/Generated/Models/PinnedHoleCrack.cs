using Beachmark.Growth;
using Beachmark.Growth.Models;
using Beachmark.Handbook;

namespace Beachmark.Generated;

/// <summary>
/// Cracks at a hole with a pin in it. The stress that bypasses the hole keeps the handbook's formula.
/// </summary>
internal sealed class PinnedHoleCrack : GeneratedModel
{
    private readonly PinnedHole hole;
    private readonly HoleCrack openHole;
    private readonly double bearing;
    private readonly double membrane;

    public PinnedHoleCrack(double a, PinnedHole hole, double bearing, double membrane)
        : base(a, hole.Strip.Ligament)
    {
        this.hole = hole;
        this.bearing = bearing;
        this.membrane = membrane;
        openHole = new HoleCrack(a, hole.Diameter, hole.Width, hole.Strip.Cracks);
        Limits = membrane == 0 ? [Edge(hole.Strip.Ligament, "the ligament beside the hole")] : openHole.Limits;
    }

    public PinnedHole Hole => hole;

    public double Bearing => bearing;

    public double Membrane => membrane;

    public override IEnumerable<ValidRange> Ranges =>
        membrane == 0 ? base.Ranges : [.. openHole.Ranges, .. base.Ranges];

    public override Limit[] Limits { get; }

    public override double? ContactHalfAngle => hole.ContactHalfAngle;

    public override IEnumerable<string> Assumptions => [hole.Assumption];

    public override Strip Strip => hole.Strip;

    public override ErrorBand Band => membrane == 0 ? hole.Band : hole.Band.With(openHole.Band);

    public override double NetStress(Axes at) =>
        Math.Abs(membrane + (bearing * hole.Diameter / hole.Width)) * openHole.NetStress(at);

    public override void WarnOfCase(Job job)
    {
        PinReversal.Warn(job);
        base.WarnOfCase(job);
    }

    protected override double Factor(double a) => (bearing * hole.InBearing(a)) + (membrane * FactorOf(openHole, a));
}
