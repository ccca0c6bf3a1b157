using Beachmark.Files.Units;
using ScottPlot;

namespace Beachmark.Reports;

/// <summary>Figures of the fronts of planar and elliptical cracks.</summary>
internal static class FrontFigures
{
    private const int MostMarks = 24, PointsPerNode = 6;

    /// <summary>The successive fronts, coloured by cycles, at true aspect.</summary>
    public static Plot BeachMarks(string title, GrowthResult result, UnitSystem units)
    {
        IReadOnlyList<GrowthStep> history = result.History;
        Plot plot = Figure.Plan(title, units);
        double last = history[^1].Cycles;
        ColourScale scale = AddScale(plot, "cycles", 0, Math.Max(last, 1));
        foreach (FrontPoint[] front in ((PlanarState)history[0].State).Drawn(PointsPerNode)) Fill(plot, front);
        foreach (GrowthStep step in Spread(history))
        {
            foreach (FrontPoint[] front in ((PlanarState)step.State).Drawn(PointsPerNode))
                plot.Line(front.Append(front[0]).Select(p => (p.X, p.Y)), scale.Of(step.Cycles), 1.6f);
        }

        Number(plot, (PlanarState)history[0].State);
        Coordinates[] links = [.. result.Events.Where(happened => happened is { Type: "link-up", At: not null }).Select(link => new Coordinates(link.At!.Value.X, link.At.Value.Y))];
        if (links.Length == 0) return plot;
        ScottPlot.Plottables.Scatter marks = plot.Add.ScatterPoints(links, Figure.Colour(1));
        (marks.MarkerShape, marks.MarkerSize, marks.LegendText) = (MarkerShape.FilledDiamond, 11, "link-up");
        plot.ShowLegend(Alignment.LowerRight);
        return plot;
    }

    /// <summary>One front, coloured by K.</summary>
    public static Plot Intensity(string title, PlanarState state, UnitSystem units)
    {
        Plot plot = Figure.Plan(title, units);
        double middle = (state.KMax + state.KMin) / 2, half = Math.Max((state.KMax - state.KMin) / 2, 0.01 * middle);
        ColourScale scale = AddScale(plot, units.Label("K at the peak load", Dimension.Intensity), middle - half, middle + half);
        foreach (FrontPoint[] front in state.Drawn(PointsPerNode))
        {
            Fill(plot, front);
            for (int i = 0; i < front.Length; i += 2)
                plot.Line(Enumerable.Range(i, 4).Select(j => front[j % front.Length]).Select(p => (p.X, p.Y)), scale.Of(front[(i + 1) % front.Length].K), 5);
        }

        return plot;
    }

    /// <summary>A quarter of each elliptical front, coloured by cycles, at true aspect.</summary>
    public static Plot Ellipses(string title, IReadOnlyList<GrowthStep> history, UnitSystem units)
    {
        Plot plot = Figure.Plan(title, units);
        plot.XLabel(units.Label("along the width (c)", Dimension.Length));
        plot.YLabel(units.Label("through the thickness (a)", Dimension.Length));
        GrowthStep[] steps = [.. history.Where(step => step.State is EllipticalState)];
        ColourScale scale = AddScale(plot, "cycles", 0, Math.Max(steps[^1].Cycles, 1));
        Fill(plot, [default, .. Quarter((EllipticalState)steps[0].State)]);
        foreach (GrowthStep step in Spread(steps)) plot.Line(Quarter((EllipticalState)step.State).Select(p => (p.X, p.Y)), scale.Of(step.Cycles), 1.6f);
        return plot;
    }

    public static Plot Intensity(string title, EllipticalState state, UnitSystem units)
    {
        Plot plot = Figure.New(title, "parametric angle [degrees]: 0 at the end of c, 90 at the end of a", units.Label("K at the peak load", Dimension.Intensity));
        plot.Line(Quarter(state).Select((p, degrees) => ((double)degrees, p.K)), Figure.Colour(0), 3);
        return plot;
    }

    private static void Number(Plot plot, PlanarState state)
    {
        foreach (Planar.Fronts.FrontCurve front in state.Curves.Where(_ => state.Curves.Length is > 1 and <= 30))
        {
            FrontPoint[] points = [.. Enumerable.Range(0, front.Nodes.Count).Select(i => front.At(i))];
            Point centre = Point.Of(Geometry.Euclid.Centroid([.. points.Select(p => new Point(p.X, p.Y).Z)]));
            ScottPlot.Plottables.Text label = plot.Add.Text(Invariant($"{front.Number}"), centre.X, centre.Y);
            (label.LabelAlignment, label.LabelFontSize, label.LabelFontColor, label.LabelFontName) = (Alignment.MiddleCenter, 13, Colors.Black, Figure.Font);
        }
    }

    private static FrontPoint[] Quarter(EllipticalState state) => [.. Enumerable.Range(0, 91).Select(degrees => state.At(degrees))];

    // Fronts about evenly spaced in size, so that they do not merge into a blot; the first and the last are always among them.
    private static IEnumerable<GrowthStep> Spread(IReadOnlyList<GrowthStep> history)
    {
        double gap = (Math.Sqrt(history[^1].State.Size) - Math.Sqrt(history[0].State.Size)) / MostMarks, drawn = double.NegativeInfinity;
        for (int i = 0; i < history.Count; i++)
        {
            double size = Math.Sqrt(history[i].State.Size);
            if (size - drawn < gap && i < history.Count - 1) continue;
            drawn = size;
            yield return history[i];
        }
    }

    private static void Fill(Plot plot, FrontPoint[] front)
    {
        ScottPlot.Plottables.Polygon area = plot.Add.Polygon([.. front.Select(p => new Coordinates(p.X, p.Y))]);
        (area.FillColor, area.LineWidth) = (Color.FromHex("#D9D9D9"), 0);
    }

    private static ColourScale AddScale(Plot plot, string label, double low, double high)
    {
        var scale = new ColourScale(low, high);
        ScottPlot.Panels.ColorBar bar = plot.Add.ColorBar(scale);
        bar.Label = label;
        bar.Axis.TickGenerator = new ScottPlot.TickGenerators.NumericAutomatic { LabelFormatter = Figure.Tick };
        Figure.Style(bar.Axis);
        plot.Axes.Right.MinimumSize = 10;
        return scale;
    }

    private sealed class ColourScale(double low, double high) : IHasColorAxis
    {
        public IColormap Colormap { get; set; } = new ScottPlot.Colormaps.Viridis();

        public ScottPlot.Range GetRange() => new(low, high);

        public Color Of(double value) => Colormap.GetColor(Math.Clamp((value - low) / (high - low), 0, 1));
    }
}
