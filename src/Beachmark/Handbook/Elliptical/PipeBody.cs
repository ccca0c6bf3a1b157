using Beachmark.Growth;
using Beachmark.Growth.Models;

namespace Beachmark.Handbook;

/// <summary>
/// A pipe with closed ends under internal pressure. Its wall is taken as an infinitely wide plate under Lame's stress
/// made linear across it, and an inside crack has the pressure on its faces too.
/// </summary>
internal sealed class PipeBody : EllipticalBody
{
    // The ranges of Ri/t and of a/c over which the axial crack was compared with finite elements.
    private const double ThickestWall = 5;
    private const double ThinnestWall = 100;
    private const double LeastAspect = 0.25;

    // A plate cannot stand for the wall once a crack covers more than about this fraction of the circumference.
    private const double FlatArc = 0.25;

    private const string ByFiniteElements = "a plate under Lame's stress, against published finite elements for pipes";

    private readonly bool isAxial;
    private readonly PipeSide side;
    private readonly double thickness;
    private readonly double innerRadius;

    public PipeBody(bool isAxial, PipeSide side, double outerDiameter, double thickness)
        : base(WallOf(isAxial, side, outerDiameter, thickness))
    {
        this.isAxial = isAxial;
        this.side = side;
        this.thickness = thickness;
        innerRadius = (outerDiameter / 2) - thickness;
    }

    public override ErrorBand Band =>
        (isAxial, side) switch
        {
            (true, PipeSide.Inside) => new(-0.05, 0.09, ByFiniteElements),
            (true, _) => new(-0.07, 0.35, ByFiniteElements + ", with Beachmark's own correction for bulging"),
            (false, _) => new(-0.03, 0.06, "a plate under Lame's stress, against Zahoor's fit at three sizes only"),
        };

    public override string[] Assumptions =>
        [
            "The pipe has closed ends, and the load is its internal pressure. Its wall is taken as a wide plate under "
                + "Lame's stress made linear, with the pressure on the faces of an inside crack.",
        ];

    /// <summary>The c at which the crack's ends would meet; infinite for an axial crack.</summary>
    public double LongestCrack => isAxial ? double.PositiveInfinity : Math.PI * MeanRadius;

    public bool IsAxial => isAxial;

    public PipeSide CrackedSide => side;

    public double OuterDiameter => 2 * (innerRadius + thickness);

    public override IEnumerable<ValidRange> Ranges
    {
        get
        {
            yield return EllipticalLimits.DepthRange(Plate);
            yield return EllipticalLimits.AspectRange(LeastAspect);
            yield return new("Ri/t", _ => innerRadius / thickness) { Least = ThickestWall, Most = ThinnestWall };
            if (!isAxial)
                yield return new("2c/circumference", at => at.C / LongestCrack) { Most = FlatArc };
        }
    }

    private double MeanRadius => innerRadius + (thickness / 2);

    public override IEnumerable<Limit> Limits(Job job)
    {
        double slenderness = innerRadius / thickness;
        yield return Breakthrough("the crack has broken through the wall, so the pipe leaks") with
        {
            Stop = StopReason.Breakthrough,
        };
        yield return EllipticalLimits.TooDeep(Plate);
        yield return EllipticalLimits.AspectFrom(LeastAspect, "the range over which this K was checked for a pipe");
        yield return new(
            "outside-range",
            _ => Math.Max(ThickestWall / slenderness, slenderness / ThinnestWall) - 1,
            "the inner radius is outside 5 to 100 wall thicknesses, the range over which this K was checked"
        );
        if (isAxial)
            yield break;
        yield return new(
            "too-long",
            at => (at.C / (FlatArc * LongestCrack)) - 1,
            "the crack spans a quarter of the circumference, and the bending that this causes is left out"
        );
        yield return new("outside-domain", at => (at.C / LongestCrack) - 1, "the crack runs right round the pipe")
        {
            Stop = StopReason.Validity,
        };
    }

    public override double ReferenceStress(Axes at)
    {
        if (isAxial)
            return Bulging(at) * MeanRadius / thickness;
        var endLoad = new SectionStress(AxialStress(innerRadius, thickness), 0);
        return LocalCollapse(endLoad, at.A * at.C / (thickness * (at.C + thickness)));
    }

    // The cube root is Beachmark's own correction. Without it the outside axial crack's K is up to 25% low.
    protected override Func<double, double>? FrontFactor(Axes at)
    {
        if (!isAxial || side == PipeSide.Inside)
            return null;
        double factor = Math.Cbrt(Bulging(at));
        return _ => factor;
    }

    // Lame: Ri^2 / (Ro^2 - Ri^2). The hoop stress is twice this, plus 1 at the bore and nothing at the outside.
    private static double AxialStress(double innerRadius, double thickness) =>
        innerRadius * innerRadius / (thickness * ((2 * innerRadius) + thickness));

    private static Plate WallOf(bool isAxial, PipeSide side, double outerDiameter, double thickness)
    {
        Require.That(Enum.IsDefined(side), (int)side, "crack.side", "inside or outside");
        double outerRadius = Require.Positive(outerDiameter, "body.outer_diameter") / 2;
        Require.Inside(thickness, "body.thickness", outerRadius, "the outer radius");
        double axial = AxialStress(outerRadius - thickness, thickness);
        double onFaces = side == PipeSide.Inside ? 1 : 0;
        double hoopBending = side == PipeSide.Inside ? 0.5 : -0.5;
        SectionStress stress = isAxial ? new((2 * axial) + 0.5 + onFaces, hoopBending) : new(axial + onFaces, 0);
        return new Plate(Placement.Surface, thickness, double.PositiveInfinity, stress);
    }

    // Kiefner's Ms for a crack through part of the wall, from Folias's Mt for one through all of it.
    private double Bulging(Axes at)
    {
        double depth = Math.Min(at.A / thickness, 1 - LeastLigament);
        double folias = Math.Sqrt(1 + (1.61 * at.C * at.C / (MeanRadius * thickness)));
        return (1 - (depth / folias)) / (1 - depth);
    }
}
