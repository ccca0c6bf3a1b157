using Beachmark.Fronts;
using Beachmark.Growth;
using Beachmark.Growth.Models;
using Beachmark.Handbook;

namespace Beachmark.Surfaces;

/// <summary>
/// Murakami's estimate of the highest K on a defect, K = Y S sqrt(pi sqrt(area)). It has no shape, so it is grown as
/// a circle inside the body and as a semicircle at a face, and a is the radius. S is the stress at the defect's
/// centroid, and stays the same.
/// </summary>
internal sealed class MurakamiModel : CrackModel
{
    private const double InternalFactor = 0.5;
    private const double SurfaceFactor = 0.65;

    // A defect counts as one at the surface when its radius is more than this share of the depth of its centre.
    public const double NearSurface = 0.8;

    private readonly Defect defect;
    private readonly bool isAtSurface;

    private MurakamiModel(Defect defect, double area, bool isAtSurface)
    {
        this.defect = defect;
        this.isAtSurface = isAtSurface;
        double radius = Math.Sqrt(area / AreaOverRadiusSquared);
        Start = new Axes(radius, radius);
    }

    public override Axes Start { get; }

    public override Limit[] Limits => field ??= [.. LimitsInOrder()];

    public bool IsAtSurface => isAtSurface;

    public double Factor => isAtSurface ? SurfaceFactor : InternalFactor;

    /// <summary>The cyclic stress per unit load at the defect's centroid.</summary>
    public double Stress => defect.Stress.K;

    private double AreaOverRadiusSquared => isAtSurface ? Math.PI / 2 : Math.PI;

    private double Centre => isAtSurface ? 0 : defect.Depth;

    /// <summary>The model of one connected defect.</summary>
    public static MurakamiModel Of(Job job, Section section, CrackedRegion region, IReadOnlyList<Point> probes)
    {
        FrontBounds bounds = region.Bounds;
        NearerFace face = NearerFace.Of(section.Body!, bounds, job.Method) with { X = region.Centroid.X };
        var defect = new Defect(job, section, face, region.Centroid, probes);
        bool isOpen = Math.Min(face.Under(bounds.Ligament), face.Under(bounds.Depth)) == 0;
        if (isOpen)
            return new MurakamiModel(defect, region.Area, isAtSurface: true);

        // The ligament of a defect near the surface counts as cracked.
        bool isNear = Math.Sqrt(region.Area / Math.PI) >= NearSurface * defect.Depth;
        return new MurakamiModel(defect, isNear ? region.AreaOutTo(face.Y) : region.Area, isNear);
    }

    public override Axes Driving(Axes at) => Both(defect.Stress.K * PerUnitStress(at));

    public override Axes Residual(Axes at) => Both(defect.Stress.Residual * PerUnitStress(at));

    public override double Size(Axes at) => Math.Sqrt(Area(at) / Math.PI);

    public override double NetStress(Axes at) => defect.Section.NetStress(defect.Linearised, Area(at));

    // Like any planar crack, it needs the user's reference stress for the diagram.
    public override double? ReferenceStress(Axes at) => null;

    public override CrackState State(Axes at, double peak)
    {
        double k = (peak * Driving(at).A) + Residual(at).A;
        double halfTurns = isAtSurface ? 1 : 2;
        FrontPoint Front(double share)
        {
            (double sin, double cos) = double.SinCosPi(halfTurns * share);
            return defect.Face.Place(at.A * cos, Centre + (at.A * sin), k);
        }

        return new PlanarState(new FormulaFronts(Area(at), defect.Face.Body, !isAtSurface, Front), defect.Probes);
    }

    protected override Tip WithTStress(Tip tip, Job job) =>
        throw new CaseException("law.type", $"needs a T-stress, which {job.Method} does not give");

    private static Axes Both(double k) => new(k, k);

    private double Area(Axes at) => AreaOverRadiusSquared * at.A * at.A;

    private double PerUnitStress(Axes at) => Factor * Math.Sqrt(Math.PI * Math.Sqrt(Area(at)));

    private IEnumerable<Limit> LimitsInOrder()
    {
        double Nearest(Axes at) => Math.Max(0, Centre - at.A);
        foreach (Limit limit in defect.Face.DepthLimit(defect.Job, Nearest, at => Centre + at.A))
            yield return limit;
        if (!isAtSurface)
        {
            yield return new Limit(
                "break-out",
                at => (at.A / (NearSurface * defect.Depth)) - 1,
                "the crack is so near the face that it counts, with its ligament, as a surface crack"
            )
            {
                Next = at => new MurakamiModel(defect, (Area(at) / 2) + (2 * at.A * defect.Depth), isAtSurface: true),
            };
        }
        else if (defect.Face.Body.Thickness is { } thickness)
        {
            yield return new Limit("breakthrough", at => (at.A / thickness) - 1, "the crack has reached the far face")
            {
                Stop = StopReason.Breakthrough,
            };
        }
    }

    // What stays the same as the crack grows.
    private sealed record Defect(Job Job, Section Section, NearerFace Face, Point Centroid, IReadOnlyList<Point> Probes)
    {
        public double Depth => Face.Under(Centroid.Y);

        public Tip Stress { get; } = Section.StressAt(Centroid);

        public SectionStress Linearised { get; } = Section.Linearised(Centroid.X);
    }
}
