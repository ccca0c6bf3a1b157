using Beachmark.Files.Units;
using ScottPlot;

namespace Beachmark.Reports;

/// <summary>Figures of the histories of any crack, one line for each method.</summary>
internal static class GrowthFigures
{
    private static readonly LinePattern[] Patterns = [LinePattern.Solid, LinePattern.Dashed, LinePattern.DenselyDashed, LinePattern.Dotted];

    public static IEnumerable<(string Name, byte[] Content)> Of(string title, IReadOnlyList<GrowthResult> results, UnitSystem units)
    {
        yield return ("size.png", Lines(Figure.New(title, "cycles", units.Label("size", Dimension.Length)), results, step => (step.Cycles, step.State.Size)).Png());
        if (results[0].Initial is not EllipticalState) yield break;
        Plot aspect = Figure.New(title, units.Label("a", Dimension.Length), "aspect ratio a/c");
        yield return ("aspect.png", Lines(aspect, results, step => step.State is EllipticalState state ? (state.A, state.A / state.C) : null).Png());
    }

    private static Plot Lines(Plot plot, IReadOnlyList<GrowthResult> results, Func<GrowthStep, (double X, double Y)?> point)
    {
        foreach ((int index, GrowthResult result) in results.Index())
        {
            (double X, double Y)[] points = [.. result.History.Select(point).OfType<(double, double)>()];
            ScottPlot.Plottables.Scatter line = plot.Line(points, Figure.Colour(index), index == 0 ? 3 : 2);
            (line.LegendText, line.LinePattern) = (result.Method.Name, Patterns[index % Patterns.Length]);
            plot.Add.Marker(points[^1].X, points[^1].Y, MarkerShape.FilledCircle, 8, Figure.Colour(index));
        }

        plot.ShowLegend(Edge.Right).Legend.FontSize = 14;
        return plot;
    }
}
