using Beachmark.Files.Notes;
using static Beachmark.Files.Kinds.PlateKeys;

namespace Beachmark.Files.Kinds;

internal sealed class EmbeddedKind() : EllipticalKind("embedded")
{
    public override CrackNote Note => new PlateNote();

    public override Crack Read(CrackTables tables)
    {
        if (Bending.Read(tables.Load) != 0)
            throw tables.Load[Bending]!.Error("cannot be used: there is no bending solution for an embedded crack");
        return EllipticalCrack.Embedded(
            A.Read(tables.Crack),
            C.Read(tables.Crack),
            Thickness.Read(tables.Body),
            Width.Read(tables.Body),
            ReadMembrane(tables.Load)
        );
    }
}
