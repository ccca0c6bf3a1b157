using Beachmark.Files.Units;

namespace Beachmark.Files.Cases;

/// <summary>Reads [stop].</summary>
internal static class StopReader
{
    private static readonly NumberKey Size = new("size", Dimension.Length, Bounds.Positive, "the size at which to stop")
    {
        Note =
            "The size is a, or c once an elliptical crack has broken through. For a planar crack it is the radius of "
            + "the circle of equal area, and in a 2d part the longest growth of any tip.",
    };

    private static readonly NumberKey Depth = new(
        "depth",
        Dimension.Length,
        Bounds.Positive,
        "the depth at which to stop"
    )
    {
        Note = "It is the greatest y of a planar crack in a body, or a of an elliptical crack at a surface.",
    };

    private static readonly NumberKey Cycles = new(
        "cycles",
        Dimension.None,
        Bounds.Positive,
        "the count of cycles at which to stop"
    );

    private static readonly Key[] Keys = [Size, Depth, Cycles];

    public static readonly Key Table = new("stop", new TableForm(Keys), "where to stop, short of fracture")
    {
        Note = "In an infinite body one of these keys, or a toughness, is required.",
    };

    public static StopRules Read(Entry root)
    {
        Entry stop = root.Section(Table).Allow("[stop]", Keys);
        return new StopRules
        {
            Size = Size.ReadOptional(stop),
            Depth = Depth.ReadOptional(stop),
            Cycles = Cycles.ReadOptional(stop),
        };
    }
}
