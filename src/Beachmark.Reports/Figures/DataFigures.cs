using Beachmark.Files.Charts;
using Beachmark.Files.Fitting;
using Beachmark.Files.Units;

namespace Beachmark.Reports.Figures;

/// <summary>Figures of measured data: counted cycles, and growth rates.</summary>
internal static class DataFigures
{
    // Cycles that differ by less than the largest range over this would be drawn on top of each other.
    private const int Bins = 200;

    // More would make the SVG slow, and show nothing new.
    private const int MostPoints = 20_000;
    private const int MostRatios = 12;

    // Above this many points, smaller dots keep them apart.
    private const int ManyPoints = 500;

    private static readonly Symbol[] Symbols = [Symbol.Circle, Symbol.Triangle, Symbol.Square, Symbol.Diamond];

    /// <summary>Range against mean. Cycles that would overlap are one mark, whose size shows their count.</summary>
    public static Drawing RangeMean(string title, IReadOnlyList<LoadCycle> cycles, string unitName = "")
    {
        double unit = AxisUnit(cycles);
        string factor = unit == 1 ? "" : Invariant($" / {unit:0e0}");
        string inUnits = unitName.Length == 0 ? factor : $"{factor} [{unitName}]";
        static Layer Dots(IGrouping<int, Point> decade)
        {
            string label = decade.Key == 0 ? "up to 1 cycle" : $"up to {Chart.Number(Math.Pow(10, decade.Key))} cycles";
            return new SymbolLayer(decade, Ink.Series(decade.Key), Symbol.Circle, 6 + (3 * decade.Key), label);
        }

        IEnumerable<Layer> decades = Merged([.. cycles.Select(cycle => MarkOf(cycle, unit))])
            .GroupBy(mark => (int)Math.Max(0, Math.Ceiling(Math.Log10(mark.Count))), mark => mark.At)
            .OrderByDescending(decade => decade.Key)
            .Select(Dots);
        const string Caption = "The range of each cycle against its mean.";
        var chart = new Chart("range-mean", Caption, "mean of the cycle" + inUnits, "range of the cycle" + inUnits)
        {
            Layers = [.. decades],
        };
        return new Drawing(chart, title);
    }

    /// <summary>
    /// Measured rates, and the laws through them. Two series are the two axes of an ellipse. One series has a colour for
    /// each of a few R.
    /// </summary>
    public static Drawing Rates(string title, IReadOnlyList<FitSeries> series, UnitSystem units)
    {
        Compression counted = series.FirstOrDefault(one => one.Fit is not null)?.Fit!.Law.Counted
            ?? Compression.Ignored;
        List<Layer> measured = [];
        List<Layer> fitted = [];
        foreach ((int index, RateGroup group) in GroupsOf(series).Index())
        {
            int stride = 1 + (group.Points.Length / MostPoints);
            IEnumerable<Point> shown = group
                .Points.Where((_, i) => i % stride == 0)
                .Select(point => new Point(point.Cycle.Range(counted), point.Rate));
            Symbol symbol = Symbols[index % Symbols.Length];
            float size = group.Points.Length > ManyPoints ? 3 : 8;
            measured.Add(new SymbolLayer(shown, Ink.Series(index).Faded(0.7), symbol, size, group.Name));
            if (group.Law is not { } law)
                continue;
            foreach (IGrouping<double, Observation> ratio in ByRatio(group.Points).Take(MostRatios))
            {
                IEnumerable<TipCycle> cycles = ratio.Select(point => point.Cycle).OrderBy(cycle => cycle.KMax);
                Point[] curve = [.. cycles.Select(cycle => new Point(cycle.Range(counted), law.CheckedRate(cycle)))];
                fitted.Add(
                    series.Count == 1
                        ? new LineLayer(curve, Ink.Black) { Label = "fitted law" }
                        : new LineLayer(curve, Ink.Series(index), Width: 2.5f) { Label = $"law fitted to {group.Name}" }
                );
            }
        }

        // A law falls without end toward its threshold, so the measured rates alone set the axis.
        const double Reach = 2;
        Observation[] all = [.. series.SelectMany(one => one.Points)];
        var rates = new Extent(all.Min(point => point.Rate) / Reach, all.Max(point => point.Rate) * Reach);
        string xLabel = units.Label("range of K", Dimension.Intensity);
        var chart = new Chart("fit", "The measured rates.", xLabel, $"growth rate [{units.Length}/cycle]")
        {
            Layers = [.. measured, .. fitted],
            LogX = new Extent(all.Min(p => p.Cycle.Range(counted)), all.Max(p => p.Cycle.Range(counted))),
            LogY = rates,
            YLimits = rates,
        };
        return new Drawing(chart, title);
    }

    // A power of ten to divide by, for loads so large or small that the axes could not show them.
    private static double AxisUnit(IReadOnlyList<LoadCycle> cycles)
    {
        IEnumerable<double> sizes = cycles.Select(cycle => Math.Max(Math.Abs(cycle.Max), Math.Abs(cycle.Min)));
        double largest = sizes.DefaultIfEmpty(1).Max();

        const double MostPlain = 1e9;
        const double LeastPlain = 1e-6;
        return largest is > MostPlain or < LeastPlain ? Math.Pow(10, Math.Floor(Math.Log10(largest))) : 1;
    }

    private static Mark MarkOf(LoadCycle cycle, double unit)
    {
        double max = cycle.Max / unit;
        double min = cycle.Min / unit;
        return new Mark(new Point((max + min) / 2, max - min), cycle.Count);
    }

    private static IEnumerable<Mark> Merged(Mark[] marks)
    {
        double cell = marks.Select(mark => mark.At.Y).DefaultIfEmpty(1).Max() / Bins;
        return marks
            .GroupBy(mark => (Math.Round(mark.At.X / cell), Math.Round(mark.At.Y / cell)))
            .Select(same => new Mark(same.First().At, same.Sum(mark => mark.Count)));
    }

    private static string AxisName(FitSeries series) => series.Name.EndsWith('a') ? "depth a" : "half length c";

    private static IEnumerable<RateGroup> GroupsOf(IReadOnlyList<FitSeries> series)
    {
        if (series is not [var only])
            return series.Select(one => new RateGroup(AxisName(one), one.Points, one.Fit?.Law));
        IGrouping<double, Observation>[] ratios = [.. ByRatio(only.Points).OrderBy(ratio => ratio.Key)];
        if (ratios.Length > Ink.Palette.Count)
            return [new RateGroup("measured", only.Points, only.Fit?.Law)];
        return ratios.Select(ratio => new RateGroup(
            Invariant($"measured at R = {ratio.Key}"),
            [.. ratio],
            only.Fit?.Law
        ));
    }

    // R is taken to two decimals. Adding zero keeps a negative zero out of the legend.
    private static IEnumerable<IGrouping<double, Observation>> ByRatio(Observation[] points) =>
        points.GroupBy(point => Math.Round(point.Cycle.Ratio, 2) + 0.0);

    /// <summary>Measured rates that share an entry in the legend, and the law that was fitted to them.</summary>
    private sealed record RateGroup(string Name, Observation[] Points, GrowthLaw? Law);

    /// <summary>A count of cycles at a mean (x) and a range (y).</summary>
    private readonly record struct Mark(Point At, double Count);
}
