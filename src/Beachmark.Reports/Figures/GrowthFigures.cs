using Beachmark.Files.Charts;
using Beachmark.Files.Kinds;
using Beachmark.Files.Units;

namespace Beachmark.Reports.Figures;

/// <summary>Figures that set several runs side by side.</summary>
internal static class GrowthFigures
{
    private const int LongestRunName = 50;

    /// <summary>The growth of one crack, with a line for each method.</summary>
    public static IEnumerable<Drawing> Of(string title, IReadOnlyList<GrowthResult> results, UnitSystem units) =>
        ResultFigures.Draw(CrackView.Of(results[0].Case.Crack).GrowthCurves(results, units), title);

    /// <summary>The growth rate of the size against K, between the steps of each run.</summary>
    public static Drawing Rates(string title, IReadOnlyList<(string Name, GrowthResult Result)> runs, UnitSystem units)
    {
        List<Layer> layers = [];
        List<Point> all = [];
        foreach ((int index, (string name, GrowthResult result)) in runs.Index())
        {
            Point[] curve = RatesOf(result.History);
            if (curve.Length == 0)
                continue;
            all.AddRange(curve);
            layers.Add(
                new LineLayer(curve, Ink.Series(index))
                {
                    Label = Summary.Printable(name, LongestRunName),

                    // The dashes change each time that the colours run out.
                    Dashes = (Dashes)(index / Ink.Palette.Count),
                }
            );
            layers.Add(new DotLayer(curve[0], Ink.Series(index), Size: 10));
        }

        // Even an empty figure needs axes.
        if (all.Count == 0)
            all.Add(new Point(1, 1));
        var chart = new Chart(
            "rates",
            "The growth rate against K in each run, from its start at the dot.",
            units.Label("highest K at the peak load", Dimension.Intensity),
            $"growth rate of the size [{units.Length}/cycle]"
        )
        {
            Layers = layers,
            LogX = new Extent(all.Min(point => point.X), all.Max(point => point.X)),
            LogY = new Extent(all.Min(point => point.Y), all.Max(point => point.Y)),
        };
        return new Drawing(chart, title);
    }

    // The secant between each two steps, where it can be drawn on logarithmic axes.
    private static Point[] RatesOf(IReadOnlyList<GrowthStep> history)
    {
        static Point Secant(GrowthStep from, GrowthStep to) =>
            new((from.State.KMax + to.State.KMax) / 2, (to.State.Size - from.State.Size) / (to.Cycles - from.Cycles));
        return
        [
            .. history
                .Zip(history.Skip(1), Secant)
                .Where(point => point.X > 0 && point.Y > 0 && double.IsFinite(point.Y)),
        ];
    }
}
