using System.Numerics;
using Beachmark.Face;
using Beachmark.Fields;
using Beachmark.Fronts;
using Beachmark.Growth;
using Beachmark.Growth.Models;
using Beachmark.Handbook;

namespace Beachmark.Surfaces;

/// <summary>The plane of the cracks as it would be without them: its body, and the stresses across it.</summary>
/// <param name="Body">Null if it is infinite.</param>
/// <param name="Profile">It multiplies the body's membrane and bending stress.</param>
/// <param name="Residual">The static stress.</param>
internal sealed record Section(PlanarBody? Body, StressField? Profile, StressField? Residual)
{
    /// <summary>About that of steel, aluminium and titanium. It applies if the material gives none.</summary>
    public const double UsualPoissonsRatio = 0.3;

    // When a through crack spans this share of the width, the edges raise its K by 2.5% (the secant formula).
    public const double WidestShare = 0.2;

    // Enough layers to follow the steep stress at a weld toe.
    private const int Layers = 1000;

    // The least share of the section that is kept, so that a step that overshoots its end stays finite.
    private const double LeastLigament = 1e-9;

    public bool HasFields => Profile is not null || Residual is not null;

    private bool IsUniform => Profile is null && (Body is null || Body.Stress == SectionStress.Tension);

    /// <summary>The cyclic stress per unit load.</summary>
    public double CyclicAt(Point at) => (Body?.StressAt(at.Y) ?? 1) * (Profile?.At(at) ?? 1);

    /// <summary>The cyclic and the residual stress at a place, as a point whose K is the stress.</summary>
    public Tip StressAt(Point at) => new(CyclicAt(at), 0, 0, 0) { Residual = Residual?.At(at) ?? 0 };

    /// <summary>Those outlines in this section, for the face solver.</summary>
    public FaceProblem Problem(Job job, IEnumerable<Outline> outlines)
    {
        Func<Complex, double>? cyclic = IsUniform ? null : z => CyclicAt(InBody(z));
        Func<Complex, double>? residual = Residual is null ? null : z => Residual.At(InBody(z));
        FaceOutline[] edges = [.. outlines.Select(outline => new FaceOutline(outline, outline.Islands))];
        return new FaceProblem(FaceBodyOf(job.Case.Material), edges)
        {
            Stresses = new FaceStresses(cyclic, residual),
            StopDepth = job.Case.Stop.Depth,
            StopSpan = Body?.Width,
        };
    }

    /// <summary>
    /// The membrane and bending stress that carry the same force and moment as the cyclic stress at an x.
    /// </summary>
    public SectionStress Linearised(double x)
    {
        if (Profile is null || Body?.Thickness is not { } thickness)
            return Body?.Stress ?? SectionStress.Tension;
        double membrane = 0;
        double bending = 0;
        for (int layer = 0; layer < Layers; layer++)
        {
            double share = (layer + 0.5) / Layers;
            double stress = CyclicAt(new Point(x, share * thickness));
            membrane += stress / Layers;
            bending += 3 * (1 - (2 * share)) * stress / Layers;
        }

        return new SectionStress(membrane, bending);
    }

    /// <summary>
    /// The stress per unit load that must reach the yield strength for the plate to yield, once that area of it is
    /// cracked. It is the rule of the handbook's elliptical cracks, and 0 without a width.
    /// </summary>
    public double NetStress(SectionStress linearised, double area)
    {
        if (Body is not { Thickness: { } thickness, Width: { } width })
            return 0;
        double ligament = Math.Max(LeastLigament, 1 - (area / (thickness * width)));
        return CrackModel.CollapseStress(linearised.Membrane / ligament, linearised.Bending / (ligament * ligament));
    }

    /// <summary>
    /// The size of the load at which yield is judged: that of the end which opens a crack at that place.
    /// </summary>
    public double FailureLoad(Point at, CyclicLoad load)
    {
        double stress = CyclicAt(at);
        return Math.Abs(stress * load.Valley > stress * load.Highest ? load.Valley : load.Highest);
    }

    /// <summary>Warns of fields that miss their data, and of a stress above yield at the cracks.</summary>
    public void WarnOfStart(Job job, CrackedRegion region)
    {
        FieldWarnings.OfMisfit(job, "profile", Profile);
        FieldWarnings.OfMisfit(job, "residual", Residual);
        if (job.Case.Material.YieldStrength is not { } strength)
            return;
        if (region.Points.Any(at => StressAt(at).FractureK(job.Case.Load) >= strength))
        {
            job.Warn(
                "above-yield",
                "The peak stress is at or above the yield strength, where K does not govern growth."
            );
        }
    }

    /// <summary>Warns of fronts that left the data of a field, or that came near the plate's edges.</summary>
    public void WarnOfPath(Job job, IReadOnlyList<GrowthStep> history, Func<CrackState, FrontSet> frontsOf)
    {
        IEnumerable<FrontPoint> PointsOf(CrackState state) => frontsOf(state).Drawn(1).SelectMany(f => f.Points);
        FieldWarnings.OfExtrapolation(job, "profile", Profile, history, PointsOf);
        FieldWarnings.OfExtrapolation(job, "residual", Residual, history, PointsOf);
        foreach ((double cycles, CrackState state) in history)
        {
            if (WarnIfWide(job, frontsOf(state).Bounds.Span, cycles))
                return;
        }
    }

    /// <summary>Returns whether that span is too much of the plate's width, and then warns.</summary>
    public bool WarnIfWide(Job job, double span, double cycles)
    {
        if (Body?.Width is not { } width || span <= WidestShare * width)
            return false;
        string when = cycles == 0 ? "From the start" : Invariant($"By {cycles:N0} cycles");
        job.Warn(
            MethodComparison.NarrowPlate,
            $"{when} the crack spans more than a fifth of body.width. K is that of an infinitely wide plate, "
                + "so from then on it is too low, which is unsafe."
        );
        return true;
    }

    // With its faces taken away a crack grows out of the body, and there it keeps the stress at the face.
    private Point InBody(Complex z) =>
        Body is null ? Point.Of(z) : new Point(z.Real, Math.Clamp(z.Imaginary, 0, Body.BackFace));

    private FaceBody FaceBodyOf(Material material)
    {
        if (Body is null)
            return FaceBody.Infinite;
        double nu = material.PoissonsRatio ?? UsualPoissonsRatio;
        return Body.Thickness is { } thickness ? FaceBody.Plate(thickness, nu) : FaceBody.HalfSpace(nu);
    }
}
