using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using static Beachmark.Files.Kinds.PlateKeys;

namespace Beachmark.Files.Kinds;

internal sealed class ClampedEdgeKind() : ThroughKind("sent-clamped")
{
    public override Key[] BodyKeys => [Width];

    public override CrackNote Note => new ClampedEdgeNote();

    public override Crack Read(CrackTables tables) =>
        ThroughCrack.ClampedEdge(A.Read(tables.Crack), Width.Read(tables.Body));
}
