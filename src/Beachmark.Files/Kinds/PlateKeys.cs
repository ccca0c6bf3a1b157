using Beachmark.Files.Cases;
using Beachmark.Files.Units;

namespace Beachmark.Files.Kinds;

/// <summary>The keys that several kinds of crack in a plate share.</summary>
internal static class PlateKeys
{
    public static readonly NumberKey A = new("a", Dimension.Length, Bounds.Positive, "the crack's starting length")
    {
        Note =
            "For an ellipse it is the semi-axis through the thickness, and for a centre crack the half length. "
            + "In a compact specimen it runs from the load line, and at a hole from the bore.",
    };

    public static readonly NumberKey C = new("c", Dimension.Length, Bounds.Positive, "the semi-axis along the width");

    public static readonly NumberKey Width = new("width", Dimension.Length, Bounds.Positive, "the body's full width");

    public static readonly NumberKey OptionalWidth = new(
        "width",
        Dimension.Length,
        Bounds.Positive,
        "the body's full width"
    )
    {
        DefaultRule = "infinite",
    };

    public static readonly NumberKey Thickness = new(
        "thickness",
        Dimension.Length,
        Bounds.Positive,
        "the body's full thickness"
    );

    public static readonly NumberKey HoleDiameter = new(
        "hole_diameter",
        Dimension.Length,
        Bounds.Positive,
        "the hole's diameter"
    );

    public static readonly NumberKey Membrane = new(
        "membrane",
        Dimension.None,
        Bounds.Any,
        "the uniform stress, as a share of the load"
    )
    {
        DefaultRule = "1, or 0 if bending is given",
    };

    public static readonly NumberKey Bending = new(
        "bending",
        Dimension.None,
        Bounds.Any,
        "the bending stress at the cracked face or edge, as a share of the load"
    )
    {
        Default = 0,
    };

    public static double ReadMembrane(Entry load) => Membrane.ReadOr(load, load[Bending] is null ? 1 : 0);
}
