using Beachmark.Files.Charts;

namespace Beachmark.Reports.Figures.Layout;

/// <summary>The labels of a chart's layers, each beside a sample of its layer.</summary>
internal sealed class Legend
{
    private const double RowHeight = 25;
    private const double SampleWidth = 38;
    private const double Padding = 8;
    private const double ColumnGap = 18;
    private const double LongestLabel = 560;

    // More rows would leave the plot too little room.
    private const int MostRowsInside = 10;
    private const int MostRowsUnder = 6;

    private static readonly FixedInk Border = new("#BBBBBB");

    private readonly List<Layer> entries;
    private readonly ColourScale? scale;
    private readonly double columnWidth;

    public Legend(Chart chart, ColourScale? scale)
    {
        this.scale = scale;
        entries = [.. chart.Layers.Where(layer => layer.Label.Length > 0).DistinctBy(layer => layer.Label)];
        foreach (Layer entry in entries)
            columnWidth = Math.Max(columnWidth, SampleWidth + Padding + LabelOf(entry.Label, default).Length);
    }

    public bool IsEmpty => entries.Count == 0;

    /// <summary>The legend at the edge of a frame, where it hides none of those shapes; null if it must.</summary>
    public List<Shape>? Inside(Box frame, List<Shape> data)
    {
        Box room = frame.Widened(-Padding);
        double width = columnWidth + (2 * Padding);
        double height = (entries.Count * RowHeight) + Padding;
        if (entries.Count > MostRowsInside || width > room.Width)
            return null;

        // Shares of the spare width and height: the corners first, and then the middles of the sides.
        Pixel[] places =
        [
            new(0, 0),
            new(1, 0),
            new(1, 1),
            new(0, 1),
            new(0.5, 0),
            new(0.5, 1),
            new(0, 0.5),
            new(1, 0.5),
        ];
        foreach (Pixel share in places)
        {
            double left = room.Left + (share.X * (room.Width - width));
            double top = room.Top + (share.Y * (room.Height - height));
            var box = new Box(left, top, left + width, top + height);
            if (data.Exists(shape => Cover.Hides(box.Widened(Padding / 2), shape)))
                continue;
            var corner = new Pixel(left + Padding, top + (Padding / 2));
            return [new Patch(box, Ink.White), .. Patch.Round(box, Border), .. Table(corner, 1, entries.Count)];
        }

        return null;
    }

    /// <summary>The height that the legend takes along the bottom of that box.</summary>
    public double HeightUnder(Box room) => (RowsUnder(room) * RowHeight) + Padding;

    /// <summary>The legend in columns along the bottom of that box.</summary>
    public List<Shape> Under(Box room)
    {
        int columns = ColumnsUnder(room);
        int rows = RowsUnder(room);
        double width = (columns * (columnWidth + ColumnGap)) - ColumnGap;
        return Table(new Pixel(room.Centre.X - (width / 2), room.Bottom - (rows * RowHeight)), columns, rows);
    }

    private static Lettering LabelOf(string text, Pixel at) =>
        new Lettering(at, text, Lettering.SmallSize, Anchor.Start).Within(LongestLabel);

    private int ColumnsUnder(Box room) =>
        Math.Clamp((int)((room.Width + ColumnGap) / (columnWidth + ColumnGap)), 1, entries.Count);

    private int RowsUnder(Box room) => Math.Min(MostRowsUnder, 1 + ((entries.Count - 1) / ColumnsUnder(room)));

    // Row by row. If the entries do not all fit, the last cell says how many are left.
    private List<Shape> Table(Pixel corner, int columns, int rows)
    {
        Pixel StartOf(int cell) =>
            new(
                corner.X + (cell % columns * (columnWidth + ColumnGap)),
                corner.Y + (((cell / columns) + 0.5) * RowHeight)
            );
        int shown = entries.Count <= columns * rows ? entries.Count : (columns * rows) - 1;
        List<Shape> shapes = [];
        for (int cell = 0; cell < shown; cell++)
        {
            Pixel start = StartOf(cell);
            shapes.AddRange(Sample(entries[cell], start));
            shapes.Add(LabelOf(entries[cell].Label, start with { X = start.X + SampleWidth + Padding }));
        }

        if (shown < entries.Count)
            shapes.Add(LabelOf(Invariant($"and {entries.Count - shown} more"), StartOf(shown)));
        return shapes;
    }

    private Shape[] Sample(Layer layer, Pixel start)
    {
        FixedInk InkOf(Ink ink) => LayerShapes.Resolved(ink, scale);
        Pixel end = start with { X = start.X + SampleWidth };
        var swatch = new Box(start.X, start.Y - (RowHeight / 4), end.X, end.Y + (RowHeight / 4));
        return layer switch
        {
            LineLayer line => [new Polyline([start, end], InkOf(line.Ink), line.Width, line.Dashes)],
            GuideLayer guide => [new Polyline([start, end], InkOf(guide.Ink), GuideLayer.Width, guide.Dashes)],
            AreaLayer area => [new Patch(swatch, InkOf(area.Fill))],
            BarLayer bar => [new Patch(swatch, InkOf(bar.Ink))],
            SymbolLayer symbols => [new Markers([swatch.Centre], InkOf(symbols.Ink), symbols.Symbol, symbols.Size)],
            DotLayer dot => [new Markers([swatch.Centre], InkOf(dot.Ink), Symbol.Circle, dot.Size)],
            ArrowLayer arrow => LayerShapes.Arrow(start, end, InkOf(arrow.Ink)),
            _ => throw new InvalidOperationException($"A {layer.GetType().Name} has no place in a legend."),
        };
    }
}
