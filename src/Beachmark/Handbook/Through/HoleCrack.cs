using Beachmark.Growth.Models;
using Beachmark.Numerics;

namespace Beachmark.Handbook;

/// <summary>One crack, or two opposite ones, at an open hole in the middle of a strip.</summary>
internal sealed class HoleCrack : ThroughModel
{
    // The width factor was fitted while the hole, and the tip, were within these fractions of the half width.
    private const double WidestHole = 0.5;
    private const double FurthestTip = 0.7;

    private readonly double radius;
    private readonly double halfWidth;
    private readonly int cracks;
    private readonly double membrane;

    public HoleCrack(double a, double diameter, double? width, int cracks, double membrane = 1)
        : base(a)
    {
        radius = Require.Positive(diameter, "body.hole_diameter") / 2;
        halfWidth = HalfWidth(width);
        this.membrane = membrane;
        this.cracks = (int)Require.That(cracks is 1 or 2, cracks, "crack.cracks", "1 or 2");
        Require.That(radius < halfWidth, diameter, "body.hole_diameter", "less than the width");
        if (width is null)
            return;
        Limits =
        [
            Edge(halfWidth - radius, "the ligament beside the hole"),
            new(
                "outside-range",
                at => Math.Max(radius / (WidestHole * halfWidth), (radius + at.A) / (FurthestTip * halfWidth)) - 1,
                "the hole spans more than half the width, or the tip is more than 70% of the way from its centre to "
                    + "the edge, where the width factor is rough"
            ),
        ];
    }

    public double Membrane => membrane;

    /// <summary>Infinite for an infinite plate.</summary>
    public double Width => 2 * halfWidth;

    public override Limit[] Limits { get; } = [];

    public override Strip Strip => new(StripKind.Hole, halfWidth - radius) { Radius = radius, Cracks = cracks };

    public override ErrorBand Band => new(-0.01, 0.035, "the hole's formula against boundary elements");

    public override IEnumerable<ValidRange> Ranges =>
        double.IsInfinity(halfWidth)
            ? []
            :
            [
                new("D/W", _ => radius / halfWidth) { Most = WidestHole },
                new("(D + 2a)/W", at => (radius + at.A) / halfWidth) { Most = FurthestTip },
            ];

    public override double NetStress(Axes at) => Math.Abs(membrane) / Ligament(HalfOpening(at.A) / halfWidth);

    protected override double Factor(double a)
    {
        // A quartic fit to Tweed and Rooke's values for one crack, and Shah's factor from one crack to two.
        double lambda = radius / (radius + a);
        double oneCrack = Polynomial.At(lambda, [0.7071, 0.7548, 0.3415, 0.642, 0.9196]);
        double secondCrack = cracks == 1 ? 1 : Math.Sqrt(2 / (1 + lambda));

        // Newman's width factor. One crack moves the middle of the opening toward its edge.
        double toEdge = Math.Max(radius, halfWidth - a + (cracks * a / 2));
        double widthFactor = Math.Sqrt(Secant(radius / halfWidth) * Secant(HalfOpening(a) / toEdge));
        return membrane * oneCrack * secondCrack * widthFactor;
    }

    // Half the span of the hole and its cracks.
    private double HalfOpening(double a) => radius + (cracks * a / 2);
}
