using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using static Beachmark.Files.Kinds.PlateKeys;

namespace Beachmark.Files.Kinds;

internal sealed class EdgeKind() : ThroughKind("edge")
{
    public override Key[] BodyKeys => [Width];

    public override Key[] LoadKeys => [Membrane, Bending, .. ProfileKeys.All];

    public override CrackNote Note => new EdgeNote();

    public override Crack Read(CrackTables tables)
    {
        double a = A.Read(tables.Crack);
        double width = Width.Read(tables.Body);

        // Reading a key records its default for the report, and under a profile neither of these applies.
        ThroughCrack crack = ProfileKeys.HasProfile(tables.Load)
            ? ThroughCrack.Edge(a, width)
            : ThroughCrack.Edge(a, width, ReadMembrane(tables.Load), Bending.Read(tables.Load));
        return ProfileKeys.Apply(crack, tables.Load, Membrane, Bending);
    }
}
