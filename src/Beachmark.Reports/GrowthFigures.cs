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

    /// <summary>The growth rate of the size against K, between the steps of each run.</summary>
    public static Plot Rates(string title, IReadOnlyList<(string Name, GrowthResult Result)> runs, UnitSystem units)
    {
        Plot plot = Figure.New(title, units.Label("highest K at the peak load", Dimension.Intensity), $"growth rate of the size [{units.Length}/cycle]");
        (double K, double Rate)[][] curves = [.. runs.Select(run => run.Result.History.Zip(run.Result.History.Skip(1), (a, b) =>
            (K: (a.State.KMax + b.State.KMax) / 2, Rate: (b.State.Size - a.State.Size) / (b.Cycles - a.Cycles))).Where(p => p.K > 0 && p.Rate > 0 && double.IsFinite(p.Rate)).ToArray())];
        foreach ((int index, (double K, double Rate)[] curve) in curves.Index().Where(pair => pair.Item.Length > 0))
        {
            ScottPlot.Plottables.Scatter line = plot.Line(curve.Select(p => (Math.Log10(p.K), Math.Log10(p.Rate))), Figure.Colour(index));
            (line.LegendText, line.LinePattern) = (runs[index].Name, Patterns[index / 8]);
            plot.Add.Marker(Math.Log10(curve[0].K), Math.Log10(curve[0].Rate), MarkerShape.FilledCircle, 10, Figure.Colour(index));
        }

        (double K, double Rate)[] all = [.. curves.SelectMany(curve => curve).DefaultIfEmpty((1, 1))];
        plot.Axes.Bottom.Logarithmic(all.Min(p => p.K), all.Max(p => p.K));
        plot.Axes.Left.Logarithmic(all.Min(p => p.Rate), all.Max(p => p.Rate));
        plot.ShowLegend(Alignment.UpperLeft);
        return plot;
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
