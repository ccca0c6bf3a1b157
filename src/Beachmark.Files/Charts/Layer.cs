namespace Beachmark.Files.Charts;

internal enum Dashes
{
    None,
    Long,
    Short,
    Dots,
}

internal enum Symbol
{
    Diamond,
    Triangle,
    Circle,
    Square,
}

/// <summary>One thing that a chart draws. Places are in the units of its axes; widths and sizes in pixels.</summary>
internal abstract record Layer
{
    /// <summary>Its entry in the legend; empty for none. Layers with the same label share one entry.</summary>
    public string Label { get; init; } = "";

    /// <summary>The points that the axes must reach. A coordinate that is not a number asks nothing of its axis.</summary>
    public abstract IEnumerable<Point> Reach { get; }
}

/// <summary>Straight pieces through some points. One that the axes cannot show leaves a gap.</summary>
internal sealed record LineLayer(IEnumerable<Point> Points, Ink Ink, float Width = 2) : Layer
{
    public Dashes Dashes { get; init; }

    public override IEnumerable<Point> Reach => Points;
}

/// <summary>A line right across the plot, at one value of y, or of x if it is vertical.</summary>
internal sealed record GuideLayer(double Value, Ink Ink) : Layer
{
    public const float Width = 2;

    public bool IsVertical { get; init; }

    public Dashes Dashes { get; init; } = Dashes.Long;

    public override IEnumerable<Point> Reach => [IsVertical ? new(Value, double.NaN) : new(double.NaN, Value)];
}

/// <summary>A filled polygon, with a thin edge if that has an ink.</summary>
internal sealed record AreaLayer(IEnumerable<Point> Points, Ink Fill, Ink? Edge = null) : Layer
{
    public override IEnumerable<Point> Reach => Points;
}

/// <summary>A filled rectangle between two opposite corners. On a logarithmic axis, zero is the low end.</summary>
internal sealed record BarLayer(Point From, Point To, Ink Ink) : Layer
{
    public override IEnumerable<Point> Reach => [From, To];
}

/// <summary>A symbol at each of some points.</summary>
internal sealed record SymbolLayer(IEnumerable<Point> Points, Ink Ink, Symbol Symbol, float Size) : Layer
{
    public SymbolLayer(IEnumerable<Point> points, Ink ink, Symbol symbol, float size, string label)
        : this(points, ink, symbol, size) => Label = label;

    public override IEnumerable<Point> Reach => Points;
}

internal sealed record DotLayer(Point At, Ink Ink, float Size) : Layer
{
    public override IEnumerable<Point> Reach => [At];
}

internal sealed record ArrowLayer(Point From, Point To, Ink Ink) : Layer
{
    public override IEnumerable<Point> Reach => [From, To];
}

/// <summary>A few characters, centred on a point.</summary>
internal sealed record TextLayer(Point At, string Text) : Layer
{
    /// <summary>Whether they stand just above the point instead, so as not to hide it.</summary>
    public bool IsAbove { get; init; }

    public override IEnumerable<Point> Reach => [At];
}

/// <summary>An upright PNG image between two opposite corners.</summary>
internal sealed record ImageLayer(Point From, Point To, byte[] Png) : Layer
{
    public override IEnumerable<Point> Reach => [From, To];
}
