using Beachmark.Files.Units;
using Beachmark.Growth;

namespace Beachmark.Files.Charts;

/// <summary>The law under a case's load, with the part of it that a run used.</summary>
internal static class LawChart
{
    // Enough that a curve looks smooth on logarithmic axes.
    private const int Intervals = 160;

    // A nearly closed part of a front would otherwise stretch the axis over many decades.
    private const double LowestShareShown = 1e-3;

    // The whole curve reaches these factors beyond the part that was used.
    private const double ReachBelow = 3;
    private const double ReachAbove = 2;

    /// <summary>The chart; or none, if nothing grows at the K that the run saw.</summary>
    /// <param name="result">The run.</param>
    /// <param name="units">The case's.</param>
    /// <param name="caveat">A sentence for the caption, on what the chart leaves out.</param>
    public static IEnumerable<Chart> Of(GrowthResult result, UnitSystem units, string caveat = "")
    {
        if (result.Used is not (var tip, var lowest, var highest) || result.Case.Law is not { } law)
            return [];
        if (!(lowest > 0 && highest >= lowest))
            return [];
        CyclicLoad load = result.Case.Load;
        lowest = Math.Max(lowest, LowestShareShown * highest);
        Point[] whole = Curve(law, load, tip, lowest / ReachBelow, highest * ReachAbove);
        Point[] used = Curve(law, load, tip, lowest, highest);
        if (whole.Length < 2)
            return [];

        LoadCycle cycle = load.Levels[0];
        TipCycle first = tip.Under(cycle);
        string label = load.IsHistory ? "the law, over one block" : Invariant($"the law at R = {first.Ratio:G3}");
        List<Layer> layers = [new LineLayer(whole, Ink.Grey) { Label = label }];
        if (used.Length > 0)
            layers.Add(new LineLayer(used, Ink.Vermilion, Width: 6) { Label = "the part that was used" });
        string xLabel = units.Label(load.IsHistory ? "K at the highest peak" : "range of K", Dimension.Intensity);
        string yLabel = $"{(load.IsHistory ? "mean " : "")}growth rate [{units.Length}/cycle]";
        var chart = new Chart("law", $"The growth law. {caveat}".TrimEnd(), xLabel, yLabel)
        {
            Layers = layers,
            LogX = new Extent(whole[0].X, whole[^1].X),
            LogY = new Extent(whole.Min(point => point.Y), whole.Max(point => point.Y)),
        };
        return [chart];
    }

    // The mean rate over a block against K, between two values of K per unit load, where the rate can be drawn.
    private static Point[] Curve(GrowthLaw law, CyclicLoad load, Tip tip, double from, double to)
    {
        List<Point> curve = [];
        for (int i = 0; i <= Intervals; i++)
        {
            // Any residual K keeps its first proportion to the cyclic K, so that R stays the same along the curve.
            Tip at = tip.Scaled(from * Math.Pow(to / from, (double)i / Intervals) / Math.Abs(tip.K));
            double rate = load.MeanRate(law, at, load.Binned);
            double k = load.IsHistory ? at.PeakK(load) : at.Under(load.Levels[0]).Range(law.Counted);
            if (rate > 0 && double.IsFinite(rate))
                curve.Add(new Point(k, rate));
        }

        return [.. curve];
    }
}
