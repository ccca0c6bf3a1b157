using Beachmark.Growth.Models;
using Beachmark.Numerics;

namespace Beachmark.Handbook;

/// <summary>
/// The compact specimen of ASTM E647, whose load is a force. With x = a/W, Srawley's formula is
/// K = P (2 + x) f(x) / (B sqrt(W) (1 - x)^1.5).
/// </summary>
internal sealed class CompactSpecimen : ThroughModel
{
    // The least a/W that the standard allows.
    private const double Shortest = 0.2;

    private readonly double width;
    private readonly double thickness;

    public CompactSpecimen(double a, double width, double thickness)
        : base(a)
    {
        this.width = Require.Positive(width, "body.width");
        this.thickness = Require.Positive(thickness, "body.thickness");
        Limits =
        [
            Edge(width, "the width"),
            FittedAbove(Shortest * width, "a/W is below 0.2, where the formula of ASTM E647 does not hold"),
        ];
    }

    public double Width => width;

    public double Thickness => thickness;

    public override IEnumerable<ValidRange> Ranges => [new("a/W", at => at.A / width) { Least = Shortest, Most = 1 }];

    public override Limit[] Limits { get; }

    public override ErrorBand Band => new(-0.005, 0.005, "Srawley's formula against finite elements");

    // The force acts at (W + a) / 2 from the middle of the ligament.
    public override double NetStress(Axes at)
    {
        double ligament = Math.Max(LeastLigament * width, width - at.A);
        double bendingOverMembrane = 3 * (width + at.A) / ligament;
        return CollapseStress(1, bendingOverMembrane) / (thickness * ligament);
    }

    protected override double Factor(double a)
    {
        double x = Math.Min(1 - LeastLigament, a / width);
        double f = Polynomial.At(x, [0.886, 4.64, -13.32, 14.72, -5.6]);
        return (2 + x) * f / (thickness * (1 - x) * Math.Sqrt(Math.PI * a * width * (1 - x)));
    }
}
