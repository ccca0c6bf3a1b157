using Beachmark.Growth.Diagram;

namespace Beachmark.Files.Charts;

/// <summary>The failure assessment diagram, with the path of a crack's point on it.</summary>
internal static class DiagramChart
{
    // Enough that the line looks smooth round its knee.
    private const int Intervals = 200;
    private const float SymbolSize = 12;

    /// <summary>The chart of those states, in order; none if the case has no diagram.</summary>
    public static IEnumerable<Chart> Of(FatigueCase solved, IEnumerable<CrackState> states)
    {
        if (DiagramRule.Of(solved)?.Line is not { } line)
            return [];
        Point[] path = [.. states.Select(state => new Point(state.Diagram!.Value.Lr, state.Diagram.Value.Kr))];
        Point[] edge =
        [
            .. Enumerable
                .Range(0, Intervals + 1)
                .Select(i => line.MaxLr * i / Intervals)
                .Select(lr => new Point(lr, line.KrAt(lr))),
            new(line.MaxLr, 0),
        ];
        List<Layer> layers =
        [
            new AreaLayer([new Point(0, 0), .. edge], new FixedInk("#E8F1F8")),
            new LineLayer(edge, Ink.Blue, Width: 3) { Label = "failure line" },
            new SymbolLayer([path[0]], Ink.Black, Symbol.Diamond, SymbolSize, "initial crack"),
        ];
        if (path.Length > 1)
        {
            layers.Add(new LineLayer(path, Ink.Vermilion) { Label = "path" });
            layers.Add(new SymbolLayer([path[^1]], Ink.Vermilion, Symbol.Triangle, SymbolSize, "final crack"));
        }

        const string Caption =
            "The failure assessment diagram. A crack is acceptable while its point is in the shaded region.";
        return
        [
            new Chart("diagram", Caption, "Lr: reference stress over yield strength", "Kr: K over toughness")
            {
                Layers = layers,
            },
        ];
    }
}
