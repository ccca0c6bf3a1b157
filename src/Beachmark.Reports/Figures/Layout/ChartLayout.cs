using Beachmark.Files.Charts;

namespace Beachmark.Reports.Figures.Layout;

/// <summary>Lays a <see cref="Chart"/> out as shapes on a figure.</summary>
internal static class ChartLayout
{
    private const double Margin = 12;
    private const double TitleRoom = 34;

    /// <summary>The shapes, from the back to the front. A legend that would hide data goes under the plot.</summary>
    public static List<Shape> Of(Chart chart, string title)
    {
        var page = new Box(Margin, Margin, Figure.Width - Margin, Figure.Height - Margin);
        ColourScale? scale = chart.ColourBar is { } bar ? new ColourScale(bar) : null;
        Box room = page with
        {
            Top = page.Top + (title.Length > 0 ? TitleRoom : 0),
            Right = page.Right - (scale is null ? 0 : scale.Width),
        };

        var plot = PlotArea.Within(room, chart);
        List<Shape> data = DataOn(plot, chart, scale);
        var legend = new Legend(chart, scale);
        List<Shape>? key = legend.IsEmpty ? [] : legend.Inside(plot.Frame, data);
        if (key is null)
        {
            key = legend.Under(page);
            plot = PlotArea.Within(room with { Bottom = room.Bottom - legend.HeightUnder(page) }, chart);
            data = DataOn(plot, chart, scale);
        }

        List<Shape> shapes = [.. plot.Grid(), new Clipped(plot.Frame, data), .. plot.Axes(), .. key];
        if (scale is not null)
            shapes.AddRange(scale.Bar(plot, room.Right));
        if (title.Length > 0)
            shapes.Add(Title(title, page));
        return shapes;
    }

    private static List<Shape> DataOn(PlotArea plot, Chart chart, ColourScale? scale) =>
        [.. chart.Layers.SelectMany(new LayerShapes(plot, scale).Of)];

    private static Lettering Title(string title, Box page)
    {
        var at = new Pixel(page.Centre.X, page.Top + (Lettering.TitleSize / 2));
        return new Lettering(at, title, Lettering.TitleSize, Anchor.Middle) { IsBold = true }.Within(page.Width);
    }
}
