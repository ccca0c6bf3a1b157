using Beachmark.Files.Notes;
using static Beachmark.Files.Kinds.PlateKeys;

namespace Beachmark.Files.Kinds;

internal sealed class CornerKind() : EllipticalKind("corner")
{
    public override CrackMeasure SurfaceLength => CrackMeasure.OneSide;

    public override CrackNote Note => new PlateNote();

    public override Crack Read(CrackTables tables) =>
        EllipticalCrack.Corner(
            A.Read(tables.Crack),
            C.Read(tables.Crack),
            Thickness.Read(tables.Body),
            Width.Read(tables.Body),
            ReadMembrane(tables.Load),
            Bending.Read(tables.Load)
        );
}
