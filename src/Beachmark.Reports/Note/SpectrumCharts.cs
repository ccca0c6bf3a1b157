using Beachmark.Files.Charts;

namespace Beachmark.Reports.Note;

/// <summary>The figures of a load history.</summary>
internal static class SpectrumCharts
{
    // A step of the exceedance curve is drawn once the count has risen by this factor.
    private const double VisibleRise = 1.05;

    /// <param name="load">The block.</param>
    /// <param name="label">The load's symbol, with its unit.</param>
    public static Chart Exceedance(CyclicLoad load, string label)
    {
        LoadCycle[] cycles = load.Binned;
        double first = Math.Min(1, cycles.Min(cycle => cycle.Count)) / 2;

        // A staircase from the most extreme value inward.
        List<Point> Curve(Func<LoadCycle, double> value, int sign)
        {
            List<Point> points = [];
            double drawn = first;
            double count = 0;
            double? level = null;
            foreach (LoadCycle cycle in cycles.OrderByDescending(cycle => sign * value(cycle)))
            {
                level ??= value(cycle);
                count += cycle.Count;
                if (count < VisibleRise * drawn)
                    continue;
                points.AddRange([new(drawn, level.Value), new(count, level.Value)]);
                drawn = count;
                level = null;
            }

            if (level is { } last)
                points.AddRange([new(drawn, last), new(count, last)]);
            return points;
        }

        const string Caption = "Exceedances: how many cycles of a block reach each peak, valley and range.";
        return new Chart("exceedance", Caption, "cycles in a block", label)
        {
            Layers =
            [
                new LineLayer(Curve(cycle => cycle.Max, 1), Ink.Blue, Width: 3) { Label = "peak" },
                new LineLayer(Curve(cycle => cycle.Min, -1), Ink.Series(2), Width: 3) { Label = "valley" },
                new LineLayer(Curve(Spectrum.Range, 1), Ink.Vermilion) { Label = "range", Dashes = Dashes.Long },
            ],
            LogX = new Extent(first, Math.Max(load.CyclesPerBlock, 2 * first)),
        };
    }

    /// <param name="classes">The largest range first.</param>
    /// <param name="label">The range's name, with its unit.</param>
    public static Chart Damage(CycleClass[] classes, string label)
    {
        List<Point> Cumulative(Func<CycleClass, double> amount)
        {
            double total = classes.Sum(amount);
            List<Point> points = [new(0, 0)];
            foreach (CycleClass found in Enumerable.Reverse(classes))
            {
                double before = points[^1].Y;
                points.AddRange([
                    new(found.LeastRange, before),
                    new(found.GreatestRange, before + (100 * amount(found) / total)),
                ]);
            }

            return points;
        }

        const string Caption =
            "Which cycles did the damage: the share of the damage, and of the count, up to each range.";
        return new Chart("damage", Caption, label, "share up to this range [%]")
        {
            Layers =
            [
                new LineLayer(Cumulative(found => found.Damage), Ink.Vermilion, Width: 3) { Label = "damage" },
                new LineLayer(Cumulative(found => found.Typical.Count), Ink.Blue)
                {
                    Label = "cycles",
                    Dashes = Dashes.Long,
                },
            ],
        };
    }
}
