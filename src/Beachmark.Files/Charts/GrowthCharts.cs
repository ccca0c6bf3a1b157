using Beachmark.Files.Results;
using Beachmark.Files.Units;

namespace Beachmark.Files.Charts;

/// <summary>Charts of the growth of any crack, with one line for each method.</summary>
internal static class GrowthCharts
{
    private const float EndDotSize = 8;

    /// <summary>The size against cycles.</summary>
    /// <param name="results">The reference first.</param>
    /// <param name="units">The case's.</param>
    public static Chart Size(IReadOnlyList<GrowthResult> results, UnitSystem units) =>
        Length(
            "size",
            FieldName.OfSize(results[0]),
            Lines(results, step => new Point(step.Cycles, step.State.Size)),
            units
        );

    /// <summary>Some lines of one length against cycles.</summary>
    public static Chart Length(string name, FieldName length, List<Layer> lines, UnitSystem units)
    {
        string caption = $"The {length.Words}, against cycles. {length.Definition}";
        return new Chart(name, caption, "cycles", units.Label(length.Words, Dimension.Length)) { Layers = lines };
    }

    /// <summary>A line for each result, through the steps that give a point, with a dot at its end.</summary>
    public static List<Layer> Lines(IReadOnlyList<GrowthResult> results, Func<GrowthStep, Point?> pointOf)
    {
        Dashes[] patterns = Enum.GetValues<Dashes>();
        List<Layer> layers = [];
        foreach ((int index, GrowthResult result) in results.Index())
        {
            List<Point> points = [];
            foreach (GrowthStep step in result.History)
            {
                if (pointOf(step) is { } point)
                    points.Add(point);
            }

            Ink ink = Ink.Series(index);
            layers.Add(
                new LineLayer(points, ink, Width: index == 0 ? 3 : 2)
                {
                    Label = results.Count > 1 ? result.Method.Name : "",
                    Dashes = patterns[index % patterns.Length],
                }
            );
            layers.Add(new DotLayer(points[^1], ink, EndDotSize));
        }

        return layers;
    }

    /// <summary>
    /// About that many steps, evenly spaced in the root of the size, so that their fronts do not merge into a blot.
    /// The first and the last are always among them.
    /// </summary>
    public static IEnumerable<GrowthStep> Spread(IReadOnlyList<GrowthStep> history, int count)
    {
        double gap = (Math.Sqrt(history[^1].State.Size) - Math.Sqrt(history[0].State.Size)) / count;
        double lastTaken = double.NegativeInfinity;
        for (int i = 0; i < history.Count; i++)
        {
            double rootOfSize = Math.Sqrt(history[i].State.Size);
            if (rootOfSize - lastTaken < gap && i < history.Count - 1)
                continue;
            lastTaken = rootOfSize;
            yield return history[i];
        }
    }
}
