using Beachmark.Files.Results;
using Beachmark.Generated;
using Beachmark.Handbook;

namespace Beachmark.Files.Kinds;

/// <summary>The names of a through crack's fields. Each geometry measures its length a from its own place.</summary>
internal static class ThroughNames
{
    public static FieldName? Of(string field, ThroughModel model) =>
        field switch
        {
            "size" or "a" => LengthOf(model),
            "k_max" when model is BarCrack => new("K at the deepest point", "This is K at the peak load."),
            "k_max" => new("K at the tip", "This is K at the peak load, with that of any residual stress."),
            _ => null,
        };

    private static FieldName LengthOf(ThroughModel model) =>
        model switch
        {
            { Strip.Kind: StripKind.Centre } => new(
                "half length a",
                "The half length a runs from the middle of the crack to one tip."
            ),
            { Strip.Kind: StripKind.Edge } or ClampedEdgeCrack => new(
                "length a from the edge",
                "The length a runs from the cracked edge to the tip."
            ),
            { Strip.Kind: StripKind.Hole } or LugCrack => new(
                "length a from the bore",
                "The length a runs from the bore of the hole to the tip of one crack."
            ),
            CompactSpecimen => new("length a from the load line", "The length a runs from the load line to the tip."),
            BarCrack => new("depth a", "The depth a runs from the surface of the bar to the deepest point."),
            _ => new("length a", "The length a is the one in K = Y S sqrt(pi a)."),
        };
}
