using Beachmark.Files.Charts;

namespace Beachmark.Reports.Figures.Layout;

/// <summary>Turns the layers of a chart into shapes on its plot.</summary>
internal sealed class LayerShapes(PlotArea plot, ColourScale? scale)
{
    private const double TextSize = 17;
    private const double ArrowWidth = 2;
    private const double ArrowheadLength = 9;

    /// <summary>The shaft and the head of an arrow.</summary>
    public static Shape[] Arrow(Pixel from, Pixel to, FixedInk ink)
    {
        double length = double.Hypot(to.X - from.X, to.Y - from.Y);
        if (length == 0)
            return [];

        // A short arrow is all head.
        double head = Math.Min(1, ArrowheadLength / length);
        var back = new Pixel(head * (from.X - to.X), head * (from.Y - to.Y));
        var neck = new Pixel(to.X + back.X, to.Y + back.Y);
        var oneBarb = new Pixel(neck.X - (back.Y / 2), neck.Y + (back.X / 2));
        var otherBarb = new Pixel(neck.X + (back.Y / 2), neck.Y - (back.X / 2));
        return [new Polyline([from, neck], ink, ArrowWidth), new Polygon([to, oneBarb, otherBarb], ink)];
    }

    public static FixedInk Resolved(Ink ink, ColourScale? scale) =>
        ink switch
        {
            FixedInk plain => plain,
            ScaleInk scaled when scale is not null => scale.InkOf(scaled.Value),
            _ => throw new InvalidOperationException($"A chart without a colour bar has no colour for {ink}."),
        };

    public IEnumerable<Shape> Of(Layer layer) =>
        layer switch
        {
            LineLayer line => Line(line),
            AreaLayer area => Area(Shown(area.Points), area.Fill, area.Edge),
            BarLayer bar => Area(Corners(bar), bar.Ink, edge: null),
            GuideLayer guide => Guide(guide),
            SymbolLayer symbols =>
            [
                new Markers(Shown(symbols.Points), InkOf(symbols.Ink), symbols.Symbol, symbols.Size),
            ],
            DotLayer dot => [new Markers(Shown([dot.At]), InkOf(dot.Ink), Symbol.Circle, dot.Size)],
            ArrowLayer arrow => Arrow(plot.PixelOf(arrow.From), plot.PixelOf(arrow.To), InkOf(arrow.Ink)),
            TextLayer text => Text(text),
            ImageLayer image => [new Picture(BoxOf(image.From, image.To), image.Png)],
            _ => throw new InvalidOperationException($"A {layer.GetType().Name} cannot be drawn."),
        };

    private FixedInk InkOf(Ink ink) => Resolved(ink, scale);

    private Pixel[] Shown(IEnumerable<Point> points)
    {
        List<Pixel> pixels = [];
        foreach (Point point in points)
        {
            if (plot.CanShow(point))
                pixels.Add(plot.PixelOf(point));
        }

        return pixels.ToArray();
    }

    // A point that the axes cannot show leaves a gap in the line.
    private List<Shape> Line(LineLayer line)
    {
        List<Shape> pieces = [];
        List<Pixel> piece = [];
        void EndPiece()
        {
            if (piece.Count > 1)
                pieces.Add(new Polyline(Thinning.Of(piece.ToArray()), InkOf(line.Ink), line.Width, line.Dashes));
            piece.Clear();
        }

        foreach (Point point in line.Points)
        {
            if (plot.CanShow(point))
                piece.Add(plot.PixelOf(point));
            else
                EndPiece();
        }

        EndPiece();
        return pieces;
    }

    private Shape[] Area(Pixel[] corners, Ink fill, Ink? edge)
    {
        if (corners.Length < 3)
            return [];
        Pixel[] loop = Thinning.Of([.. corners, corners[0]]);
        var inside = new Polygon(loop, InkOf(fill));
        return edge is null ? [inside] : [inside, new Polyline(loop, InkOf(edge), Width: 1)];
    }

    private Shape[] Guide(GuideLayer guide)
    {
        Axis axis = guide.IsVertical ? plot.X : plot.Y;
        if (!axis.Holds(guide.Value))
            return [];
        double at = axis.PixelOf(guide.Value);
        Box frame = plot.Frame;
        Pixel[] ends = guide.IsVertical
            ? [new(at, frame.Bottom), new(at, frame.Top)]
            : [new(frame.Left, at), new(frame.Right, at)];
        return [new Polyline(ends, InkOf(guide.Ink), GuideLayer.Width, guide.Dashes)];
    }

    private Shape[] Text(TextLayer text)
    {
        if (!plot.CanShow(text.At))
            return [];
        Pixel at = plot.PixelOf(text.At);
        if (text.IsAbove)
            at = at with { Y = at.Y - (0.8 * TextSize) };
        return [new Lettering(at, text.Text, TextSize, Anchor.Middle).Within(plot.Frame.Width)];
    }

    private Pixel[] Corners(BarLayer bar)
    {
        Box box = BoxOf(bar.From, bar.To);
        return [new(box.Left, box.Top), new(box.Right, box.Top), new(box.Right, box.Bottom), new(box.Left, box.Bottom)];
    }

    // On a logarithmic axis, a box from zero starts at the low end.
    private Box BoxOf(Point from, Point to)
    {
        static double Along(Axis axis, double value) =>
            Axis.CanShow(value, axis.IsLogarithmic) ? axis.PixelOf(value) : axis.From;
        return new Box(
            Along(plot.X, Math.Min(from.X, to.X)),
            Along(plot.Y, Math.Max(from.Y, to.Y)),
            Along(plot.X, Math.Max(from.X, to.X)),
            Along(plot.Y, Math.Min(from.Y, to.Y))
        );
    }
}
