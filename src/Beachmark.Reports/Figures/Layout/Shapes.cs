using Beachmark.Files.Charts;

namespace Beachmark.Reports.Figures.Layout;

/// <summary>A place on a figure, in pixels from its top left corner.</summary>
internal readonly record struct Pixel(double X, double Y);

/// <summary>An upright rectangle on a figure, in pixels.</summary>
internal sealed record Box(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public Pixel Centre => new((Left + Right) / 2, (Top + Bottom) / 2);

    public Box Widened(double margin) => new(Left - margin, Top - margin, Right + margin, Bottom + margin);

    public bool Holds(Pixel at) => at.X >= Left && at.X <= Right && at.Y >= Top && at.Y <= Bottom;

    public bool Meets(Box other) =>
        other.Left < Right && other.Right > Left && other.Top < Bottom && other.Bottom > Top;
}

/// <summary>One thing on a figure that has been laid out. The SVG and the PNG are made from the same shapes.</summary>
internal abstract record Shape;

internal sealed record Polyline(Pixel[] Points, FixedInk Ink, double Width, Dashes Dashes = Dashes.None) : Shape
{
    /// <summary>The lengths of the dashes and of the gaps between them, in turn; empty for a solid line.</summary>
    public double[] Pattern =>
        Dashes switch
        {
            Dashes.None => [],
            Dashes.Long => [5 * Width, 2.5 * Width],
            Dashes.Short => [2.2 * Width, 1.6 * Width],
            Dashes.Dots => [Width, 1.5 * Width],
            _ => throw new InvalidOperationException($"There is no pattern for {Dashes}."),
        };
}

internal sealed record Polygon(Pixel[] Points, FixedInk Ink) : Shape;

/// <summary>A filled box with sharp edges, such as a tick or a line of the grid.</summary>
internal sealed record Patch(Box Box, FixedInk Ink) : Shape
{
    public static Patch Horizontal(double left, double right, double y, FixedInk ink) =>
        new(new Box(left, y - 0.5, right, y + 0.5), ink);

    public static Patch Vertical(double x, double top, double bottom, FixedInk ink) =>
        new(new Box(x - 0.5, top, x + 0.5, bottom), ink);

    /// <summary>The four sides of a box.</summary>
    public static Shape[] Round(Box box, FixedInk ink) =>
        [
            Horizontal(box.Left - 0.5, box.Right + 0.5, box.Top, ink),
            Horizontal(box.Left - 0.5, box.Right + 0.5, box.Bottom, ink),
            Vertical(box.Left, box.Top, box.Bottom, ink),
            Vertical(box.Right, box.Top, box.Bottom, ink),
        ];
}

/// <summary>The same symbol at each of some places.</summary>
internal sealed record Markers(Pixel[] Points, FixedInk Ink, Symbol Symbol, double Size) : Shape
{
    /// <summary>The corners of the symbol about its centre; none for a circle. All have about one area.</summary>
    public Pixel[] Corners =>
        Symbol switch
        {
            Symbol.Circle => [],
            Symbol.Diamond => [Corner(0, -0.6), Corner(0.6, 0), Corner(0, 0.6), Corner(-0.6, 0)],
            Symbol.Triangle => [Corner(0, -0.65), Corner(0.6, 0.4), Corner(-0.6, 0.4)],
            Symbol.Square => [Corner(-0.43, -0.43), Corner(0.43, -0.43), Corner(0.43, 0.43), Corner(-0.43, 0.43)],
            _ => throw new InvalidOperationException($"There is no outline for {Symbol}."),
        };

    private Pixel Corner(double x, double y) => new(x * Size, y * Size);
}

/// <summary>A PNG image, stretched over a box.</summary>
internal sealed record Picture(Box Box, byte[] Png) : Shape;

/// <summary>Shapes of which only the parts inside a box show.</summary>
internal sealed record Clipped(Box Box, IReadOnlyList<Shape> Shapes) : Shape;
