using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using static Beachmark.Files.Kinds.PlateKeys;

namespace Beachmark.Files.Kinds;

internal sealed class HoleKind() : ThroughKind("hole")
{
    public static readonly IntegerKey Cracks = new(
        "cracks",
        Bounds.Between(1, 2, "1 or 2"),
        "the number of cracks; two are opposite each other"
    )
    {
        Request = "1, or 2 for opposite cracks",
    };

    public override Key[] CrackKeys => [A, Cracks];

    public override Key[] BodyKeys => [HoleDiameter, OptionalWidth];

    public override Key[] LoadKeys => [.. PinKeys.All, .. ProfileKeys.All];

    public override CrackNote Note => new HoleNote();

    public override Crack Read(CrackTables tables)
    {
        double a = A.Read(tables.Crack);
        double diameter = HoleDiameter.Read(tables.Body);
        int cracks = Cracks.Read(tables.Crack);
        ThroughCrack crack = PinKeys.Read(tables) is { } pin
            ? GeneratedCracks.AtPinnedHole(
                a,
                diameter,
                cracks,
                pin.Width,
                pin.Bearing,
                pin.Membrane,
                pin.ContactHalfAngle
            )
            : ThroughCrack.AtHole(a, diameter, cracks, OptionalWidth.ReadOptional(tables.Body));
        return ProfileKeys.Apply(crack, tables.Load, PinKeys.All);
    }
}
