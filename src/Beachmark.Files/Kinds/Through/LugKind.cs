using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using Beachmark.Files.Units;
using static Beachmark.Files.Kinds.PlateKeys;

namespace Beachmark.Files.Kinds;

internal sealed class LugKind() : ThroughKind("lug")
{
    public override Key[] BodyKeys => [HoleDiameter, Width, Thickness];

    public override Key[] LoadKeys => [PinKeys.ContactHalfAngle];

    public override Dimension LoadDimension => Dimension.Force;

    public override CrackNote Note => new LugNote();

    public override Crack Read(CrackTables tables) =>
        GeneratedCracks.Lug(
            A.Read(tables.Crack),
            HoleDiameter.Read(tables.Body),
            Width.Read(tables.Body),
            Thickness.Read(tables.Body),
            PinKeys.ContactHalfAngle.Read(tables.Load)
        );
}
