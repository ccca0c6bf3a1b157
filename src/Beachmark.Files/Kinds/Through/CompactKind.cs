using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using Beachmark.Files.Units;
using static Beachmark.Files.Kinds.PlateKeys;

namespace Beachmark.Files.Kinds;

internal sealed class CompactKind() : ThroughKind("compact")
{
    public override Key[] BodyKeys => [Thickness, Width];

    public override Dimension LoadDimension => Dimension.Force;

    public override CrackNote Note => new CompactNote();

    public override Crack Read(CrackTables tables) =>
        ThroughCrack.Compact(A.Read(tables.Crack), Width.Read(tables.Body), Thickness.Read(tables.Body));
}
