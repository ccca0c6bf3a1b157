using Beachmark.Growth;
using Beachmark.Growth.Models;
using Beachmark.Numerics;

namespace Beachmark.Handbook;

/// <summary>What loads a hole with corner cracks, per unit load.</summary>
/// <param name="Membrane">The gross stress that bypasses the hole.</param>
/// <param name="Through">The through crack of a given length under the same loads.</param>
internal sealed record HoleLoads(double Membrane, Func<double, CrackModel> Through)
{
    /// <summary>A pin's force over the hole's diameter times the thickness.</summary>
    public double Bearing { get; init; }

    /// <summary>A through crack's K under unit bearing over its K under unit tension, against its length.</summary>
    public Func<double, double> BearingOverTension { get; init; } = _ => 0;
}

/// <summary>
/// One corner crack, or two opposite ones, at a hole in the middle of a strip: a along the bore, and c along the face.
/// Newman and Raju (NASA TM-85793) give K as the surface crack's times g2 g3 g4 f_w f_n. Here r = a/c and x = a/t.
/// </summary>
internal sealed class HoleCornerBody : EllipticalBody
{
    // The report's range: R/t within this factor of 1, and the tip at most halfway from the hole's centre to the edge.
    private const double HoleOverThickness = 2;
    private const double FurthestTip = 0.5;
    private const double LeastAspect = 0.2;

    // The width correction is infinite at the edge itself.
    private const double WholeLigament = 0.999;

    private static readonly ErrorBand OpenHoleBand = new(-0.05, 0.05, "Newman and Raju's stated accuracy");

    // K 38% higher means that this one is 1 / 1.38 of it.
    private static readonly ErrorBand PinBand = new(
        -0.28,
        0.05,
        "pin bearing on a corner crack is Beachmark's own approximation, "
            + "and a published fit for lugs is up to 38% higher"
    );

    private readonly double radius;
    private readonly double halfWidth;
    private readonly int cracks;
    private readonly HoleLoads loads;

    public HoleCornerBody(double diameter, double thickness, double? width, int cracks, HoleLoads loads)
        : base(
            new Plate(
                Placement.Surface,
                Require.Positive(thickness, "body.thickness"),
                double.PositiveInfinity,
                SectionStress.Tension
            )
        )
    {
        radius = Require.Positive(diameter, "body.hole_diameter") / 2;
        halfWidth = width is { } given ? Require.Positive(given, "body.width") / 2 : double.PositiveInfinity;
        this.cracks = (int)Require.That(cracks is 1 or 2, cracks, "crack.cracks", "1 or 2");
        Require.That(radius < halfWidth, diameter, "body.hole_diameter", "less than the width");
        this.loads = loads;
    }

    public override bool IsOpenAtA => true;

    public override ErrorBand Band => loads.Bearing == 0 ? OpenHoleBand : PinBand;

    /// <summary>From the bore to the strip's edge.</summary>
    public double Ligament => halfWidth - radius;

    public double Diameter => 2 * radius;

    /// <summary>Infinite for an infinite plate.</summary>
    public double Width => 2 * halfWidth;

    public int Cracks => cracks;

    public HoleLoads Loads => loads;

    public override IEnumerable<ValidRange> Ranges =>
        [
            EllipticalLimits.DepthRange(Plate),
            EllipticalLimits.AspectRange(LeastAspect),
            new("(D + 2c)/W", at => (radius + at.C) / halfWidth) { Most = FurthestTip },
            new("D/(2t)", _ => radius / Thickness) { Least = 1 / HoleOverThickness, Most = HoleOverThickness },
        ];

    private double Thickness => Plate.Depth;

    public override IEnumerable<Limit> Limits(Job job)
    {
        if (loads.Bearing != 0)
            PinReversal.Warn(job);
        return
        [
            Breakthrough(
                "the crack has crossed the bore, and goes on as a through crack whose size is its length c"
            ) with
            {
                Next = at => loads.Through(at.C),
            },
            new(
                "outside-domain",
                at => (at.C / (WholeLigament * Ligament)) - 1,
                "the crack has reached the edge, where the Newman-Raju equations end"
            )
            {
                Stop = StopReason.Validity,
            },
            EllipticalLimits.TooDeep(Plate),
            EllipticalLimits.AspectFrom(LeastAspect, "the range of the Newman-Raju equations"),
            new(
                "too-long",
                at => ((radius + at.C) / (FurthestTip * halfWidth)) - 1,
                "the tip is past halfway from the hole's centre to the edge, "
                    + "beyond the range of the Newman-Raju equations"
            ),
            new(
                "hole-size",
                _ => (Math.Max(radius / Thickness, Thickness / radius) / HoleOverThickness) - 1,
                "the hole's radius is outside 0.5 to 2 thicknesses, the range of the Newman-Raju equations"
            ),
        ];
    }

    // The net section, with each crack as the through crack of the same area.
    public override double ReferenceStress(Axes at)
    {
        double sameArea = Math.PI * at.A * at.C / (4 * Thickness);
        double gross = loads.Membrane + (loads.Bearing * radius / halfWidth);
        double cut = (radius + (cracks * sameArea / 2)) / halfWidth;
        return Math.Abs(gross) / Math.Max(LeastLigament, 1 - cut);
    }

    protected override Func<double, double> FrontFactor(Axes at)
    {
        double r = at.A / at.C;
        double x = at.A / Thickness;
        double g3Constant = (r <= 1 ? 1 + (0.04 * r) : 1.13 - (0.09 / r)) * (0.85 + (0.15 * Math.Pow(x, 0.25)));
        double g4 = r <= 1 ? 1 - (0.7 * (1 - x) * (r - 0.2) * (1 - r)) : 1;
        double constant = g3Constant * g4 * Fw(at.C, x) * Fn(at);
        return angle =>
        {
            // How far this point of the front lies from the bore.
            double reach = at.C * Math.Cos(0.85 * angle);
            double towardBore = 1 - Math.Cos(angle);
            double stress = loads.Membrane + (loads.Bearing * loads.BearingOverTension(reach));
            return stress * constant * G2(reach) * (1 + (0.1 * towardBore * towardBore));
        };
    }

    private static double Secant(double quarterTurns) =>
        1 / Math.Cos(Math.PI / 2 * Math.Clamp(quarterTurns, 0, 1 - LeastLigament));

    // The hole's concentration of stress.
    private double G2(double reach)
    {
        double lambda = 1 / (1 + (reach / radius));
        return Polynomial.At(lambda, [1, 0.358, 1.425, -1.578, 2.156]) / (1 + (0.13 * lambda * lambda));
    }

    private double Fw(double c, double x)
    {
        double opening = ((2 * radius) + (cracks * c)) / Math.Max(radius, (2 * (halfWidth - c)) + (cracks * c));
        return Math.Sqrt(Secant(radius / halfWidth) * Secant(opening * Math.Sqrt(x)));
    }

    // Shah's factor from two cracks to one.
    private double Fn(Axes at)
    {
        double area = at.A * at.C / (Thickness * radius);
        return cracks == 2 ? 1 : Math.Sqrt(((4 / Math.PI) + (area / 2)) / ((4 / Math.PI) + area));
    }
}
