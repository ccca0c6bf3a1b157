using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using static Beachmark.Files.Kinds.PlateKeys;

namespace Beachmark.Files.Kinds;

internal sealed class HoleCornerKind() : EllipticalKind("hole-corner")
{
    public override Key[] CrackKeys => [A, C, HoleKind.Cracks];

    public override Key[] BodyKeys => [HoleDiameter, Thickness, OptionalWidth];

    public override Key[] LoadKeys => PinKeys.All;

    public override CrackMeasure SurfaceLength => CrackMeasure.OneSide;

    public override CrackNote Note => new HoleCornerNote();

    public override Crack Read(CrackTables tables)
    {
        double a = A.Read(tables.Crack);
        double c = C.Read(tables.Crack);
        double diameter = HoleDiameter.Read(tables.Body);
        double thickness = Thickness.Read(tables.Body);
        int cracks = HoleKind.Cracks.Read(tables.Crack);
        if (PinKeys.Read(tables) is not { } pin)
            return EllipticalCrack.AtHole(a, c, diameter, thickness, cracks, OptionalWidth.ReadOptional(tables.Body));
        return GeneratedCracks.CornerAtPinnedHole(
            a,
            c,
            diameter,
            thickness,
            cracks,
            pin.Width,
            pin.Bearing,
            pin.Membrane,
            pin.ContactHalfAngle
        );
    }
}
