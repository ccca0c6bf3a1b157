using Beachmark.Reports.Figures;
using ScottPlot;

namespace Beachmark.Benchmarks;

/// <summary>The figures of docs/theory/area-rule.md.</summary>
internal static class AreaRuleFigures
{
    public static byte[] Bundles(IEnumerable<SizeHistory> curves)
    {
        var sheet = new Multiplot();
        sheet.RemovePlot(sheet.GetPlot(0));
        foreach ((int i, string name) in SizeHistory.Measures.Index())
        {
            Plot plot = Figure.New($"By {name}, exponent 3", "reduced cycles", "r / r0");
            foreach (SizeHistory curve in curves)
                plot.Line(curve.Reduced(i), Figure.Colour(0).WithAlpha(0.35), 1);
            plot.Line(
                Enumerable.Range(0, 91).Select(k => 1 + (k / 10.0)).Select(r => (SizeHistory.Circle(3, r), r)),
                Figure.Colour(1),
                3
            ).LegendText = "circle";
            plot.Axes.SetLimits(0, 2, 0, 10);
            plot.ShowLegend(Alignment.UpperLeft);
            sheet.AddPlot(plot);
        }

        sheet.Layout = new ScottPlot.MultiplotLayouts.Grid(2, 3);
        return sheet.Render(1400, 860).GetImageBytes();
    }

    public static byte[] Shapes(IEnumerable<SizeHistory> curves)
    {
        var plot = new Plot();
        foreach ((int i, SizeHistory curve) in curves.Index())
        {
            Coordinates[] front =
            [
                .. curve
                    .Initial.Drawn(3)
                    .First()
                    .Select(p => new Coordinates((4.8 * (i % 13)) + p.X, p.Y - (4.6 * (i / 13)))),
            ];
            ScottPlot.Plottables.Polygon shape = plot.Add.Polygon(front);
            shape.FillColor = Figure.Colour(0);
            shape.LineWidth = 0;
        }

        plot.HideAxesAndGrid();
        plot.Axes.SetLimits(-3, 60.6, -42, 5.7);
        return plot.Draw("", "").Png;
    }
}
