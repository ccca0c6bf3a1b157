using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using Beachmark.Files.Units;
using static Beachmark.Files.Kinds.PlateKeys;

namespace Beachmark.Files.Kinds;

internal sealed class BarKind() : ThroughKind("bar")
{
    private static readonly NumberKey Diameter = new(
        "diameter",
        Dimension.Length,
        Bounds.Positive,
        "the bar's diameter"
    );

    public override Key[] BodyKeys => [Diameter];

    public override Key[] LoadKeys => [Membrane, Bending];

    public override CrackNote Note => new BarNote();

    public override Crack Read(CrackTables tables) =>
        ThroughCrack.InBar(
            A.Read(tables.Crack),
            Diameter.Read(tables.Body),
            ReadMembrane(tables.Load),
            Bending.Read(tables.Load)
        );
}
