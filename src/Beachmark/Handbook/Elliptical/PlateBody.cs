using Beachmark.Growth;
using Beachmark.Growth.Models;

namespace Beachmark.Handbook;

/// <summary>A flat plate, with a surface, corner or embedded crack.</summary>
internal sealed class PlateBody(Plate plate) : EllipticalBody(plate)
{
    // T and Tz over the stress for a half circle at a surface: Brugier et al., eq. 14.
    private const double SurfaceT = -0.5564;
    private const double SurfaceTz = -0.6882;

    private static readonly ErrorBand SurfaceBand = new(-0.07, 0.07, "Newman-Raju against published finite elements");
    private static readonly ErrorBand CornerBand = new(-0.05, 0.13, "Newman-Raju against published finite elements");
    private static readonly ErrorBand EmbeddedBand = new(-0.05, 0.05, "Newman and Raju's stated accuracy");

    public override ErrorBand Band =>
        Plate.Placement switch
        {
            Placement.Surface => SurfaceBand,
            Placement.Corner => CornerBand,
            Placement.Embedded => EmbeddedBand,
            _ => throw new System.Diagnostics.UnreachableException(),
        };

    public override IEnumerable<ValidRange> Ranges => EllipticalLimits.Ranges(Plate);

    public override IEnumerable<Limit> Limits(Job job)
    {
        Limit farFace =
            Plate.Placement == Placement.Embedded
                ? Breakthrough("the crack has reached the faces") with
                {
                    Stop = StopReason.Breakthrough,
                }
                : Breakthrough(GoesOnAs(Plate.Placement == Placement.Surface ? "half length" : "length")) with
                {
                    Next = at => ThroughCrackFrom(at, job),
                };
        return [farFace, .. EllipticalLimits.Of(Plate, job.Case.Law)];
    }

    // The whole section yields, less the crack's area.
    public override double NetStress(Axes at) =>
        LocalCollapse(Plate.Stress, Math.PI / 4 * at.A * at.C / (Plate.Depth * Plate.Span));

    // The strip that collapses reaches one thickness beyond the crack, or to the plate's edge.
    public override double ReferenceStress(Axes at)
    {
        double thickness = Plate.Placement == Placement.Embedded ? 2 * Plate.Depth : Plate.Depth;
        return LocalCollapse(Plate.Stress, at.A / Plate.Depth * at.C / Math.Min(at.C + thickness, Plate.Span));
    }

    public override Tip? WithTStress(Tip tip, Material material)
    {
        if (Plate.Placement == Placement.Corner)
            return null;
        Tip perStress =
            Plate.Placement == Placement.Surface ? tip with { T = SurfaceT, Tz = SurfaceTz } : tip.AsPenny(material);
        double stress = Plate.Stress.Membrane + Plate.Stress.Bending;
        return perStress with { T = stress * perStress.T, Tz = stress * perStress.Tz };
    }

    private static string GoesOnAs(string length) =>
        $"the crack has broken through the plate, and goes on as a through crack whose size is its {length} c";

    private CrackModel ThroughCrackFrom(Axes at, Job job)
    {
        if (Plate.Stress.Bending != 0)
        {
            job.Warn(
                "bending-after-breakthrough",
                "After breakthrough the outer-fibre stress is taken to act through the whole thickness, which errs on "
                    + "the safe side."
            );
        }

        double faceStress = Plate.Stress.AtOpenFace(job.Case.Load);
        return Plate.Placement == Placement.Surface
            ? new CentreCrack(at.C, 2 * Plate.Span, biaxiality: 1, Plate.Stress, faceStress)
            : new EdgeCrack(at.C, Plate.Span, new SectionStress(faceStress, 0));
    }
}
