using System.Numerics;
using Beachmark.BoundaryElements;
using Beachmark.Files.Charts;
using Beachmark.Files.Units;

namespace Beachmark.Files.Kinds;

/// <summary>The figures of a plane part and its cracks.</summary>
internal static class PartCharts
{
    // These are in the solver's units, in which the part is about 0.5 across.
    private const double LongestArrow = 0.035;
    private const double LargestDisplacementShown = 0.04;
    private const int MarksPerUnitLength = 40;

    private const int FewestMarksOnAnEdge = 3;

    // Supports take the colours of the palette that nothing else in the figure has.
    private const int FirstSupportInk = 2;
    private const int SupportInks = 4;

    private static readonly FixedInk Solid = new("#E4E4E4");

    /// <summary>The outline of the part, and then those of its holes.</summary>
    public static IEnumerable<Point[]> Outlines(PartState state) =>
        state
            .Body.Edges.GroupBy(edge => edge.Loop)
            .OrderBy(loop => loop.Key)
            .Select(loop => loop.SelectMany(edge => edge.Piece.Samples()).Select(state.Body.ToCase).ToArray());

    /// <summary>The part with its loads and supports, its cracks at the start, and their growth.</summary>
    public static Chart Model(IReadOnlyList<PartState> history, string caption, UnitSystem units)
    {
        PartState initial = history[0];
        BoundaryMark[] marks = [.. BoundaryMarks(initial.Body)];
        IEnumerable<Layer> solid = Outlines(initial)
            .Select((outline, index) => new AreaLayer(outline, index == 0 ? Solid : Ink.White, Ink.Black));
        IEnumerable<Layer> cracks = initial.Paths.Select(path => new LineLayer(path, Ink.Black, Width: 3)
        {
            Label = "initial crack",
        });
        Layer[] layers =
        [
            .. solid,
            .. Loads(marks, initial.Body),
            .. Supports(marks, initial.Body),
            .. TipPaths(history),
            .. cracks,
            .. TipNumbers(history),
        ];
        return Chart.Plan("part", caption + " The numbers are those of the tips.", units, layers);
    }

    public static Chart Intensities(IReadOnlyList<PartState> history, UnitSystem units)
    {
        var tracks = history
            .SelectMany(state => state.Tips, (state, tip) => (state.Size, Tip: tip))
            .GroupBy(step => step.Tip.End);
        List<Layer> layers = [];
        foreach ((int index, var track) in tracks.Index())
        {
            string name = Invariant($"tip {track.Key}");
            IEnumerable<Point> opening = track.Select(step => new Point(step.Size, step.Tip.K1));
            IEnumerable<Point> sliding = track.Select(step => new Point(step.Size, step.Tip.K2));
            layers.Add(new LineLayer(opening, Ink.Series(index)) { Label = $"KI, {name}" });
            layers.Add(new LineLayer(sliding, Ink.Series(index)) { Label = $"KII, {name}", Dashes = Dashes.Dots });
        }

        string xLabel = units.Label("longest growth of any tip", Dimension.Length);
        const string Caption =
            "K at each tip as it grows. Tips 1 and 2 are the first and last ends of crack 1, and so on.";
        return new Chart("k", Caption, xLabel, FrontCharts.IntensityLabel(units)) { Layers = layers };
    }

    public static Chart Deformed(PartState state, UnitSystem units)
    {
        (Point At, Complex Moved)[][] lines = [.. state.Deformed()];
        double largest = lines.SelectMany(line => line).Max(point => point.Moved.Magnitude);
        double factor = OneDigit(LargestDisplacementShown * state.Body.Scale / largest);
        List<Layer> layers = [];
        foreach ((Point At, Complex Moved)[] line in lines)
        {
            IEnumerable<Point> unloaded = line.Select(point => point.At);
            IEnumerable<Point> loaded = line.Select(point => Point.Of(point.At.Z + (factor * point.Moved)));
            string magnified = $"at the peak, times {Chart.Number(factor)}";
            layers.Add(new LineLayer(unloaded, Ink.Grey, Width: 1) { Label = "unloaded" });
            layers.Add(new LineLayer(loaded, Ink.Blue) { Label = magnified });
        }

        const string Caption = "The part at the peak load, with its displacements magnified.";
        return Chart.Plan("deformed", Caption, units, layers);
    }

    // Rounds down to one significant digit.
    private static double OneDigit(double value)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return Math.Floor(value / decade) * decade;
    }

    private static IEnumerable<Layer> TipPaths(IReadOnlyList<PartState> history)
    {
        if (history.Count == 1)
            return [];
        return history
            .SelectMany(state => state.Tips)
            .GroupBy(tip => tip.End, tip => new Point(tip.X, tip.Y))
            .Select(path => new LineLayer(path, Ink.Vermilion, Width: 3) { Label = "growth" });
    }

    // Each at the last place that its tip had.
    private static IEnumerable<Layer> TipNumbers(IReadOnlyList<PartState> history) =>
        history
            .SelectMany(state => state.Tips)
            .GroupBy(tip => tip.End, tip => new Point(tip.X, tip.Y))
            .Select(path => new TextLayer(path.Last(), Invariant($"{path.Key}")) { IsAbove = true });

    private static IEnumerable<BoundaryMark> BoundaryMarks(Body body)
    {
        foreach (Edge edge in body.Edges)
        {
            if (edge.Load is not { } load)
                continue;
            int count = FewestMarksOnAnEdge + (int)(MarksPerUnitLength * edge.Piece.Length);
            for (int i = 0; i < count; i++)
            {
                double along = (i + 0.5) / count;
                Complex at = edge.Piece.At(along);
                yield return new BoundaryMark(load.Condition, at, load.Traction(at, edge.Piece.Tangent(along)));
            }
        }
    }

    private static IEnumerable<Layer> Loads(BoundaryMark[] marks, Body body)
    {
        double largest = marks.Max(mark => mark.Traction.Magnitude);
        foreach (BoundaryMark mark in marks.Where(mark => mark.Traction != 0))
        {
            Point from = body.ToCase(mark.At);
            Point to = body.ToCase(mark.At + (LongestArrow * mark.Traction / largest));
            yield return new ArrowLayer(from, to, Ink.Blue) { Label = "load" };
        }
    }

    private static IEnumerable<Layer> Supports(BoundaryMark[] marks, Body body)
    {
        IEnumerable<IGrouping<BoundaryCondition, Point>> supports = marks
            .Where(mark => mark.Condition.Kind == ConditionKind.Displacement)
            .GroupBy(mark => mark.Condition, mark => body.ToCase(mark.At));
        foreach ((int index, IGrouping<BoundaryCondition, Point> support) in supports.Index())
        {
            Ink ink = Ink.Series(FirstSupportInk + (index % SupportInks));
            yield return new SymbolLayer(support, ink, Symbol.Triangle, size: 12, Describe(support.Key));
        }
    }

    private static string Describe(BoundaryCondition support)
    {
        List<string> held = [];
        if (support.X is { } x)
            held.Add(Invariant($"ux = {x:G4}"));
        if (support.Y is { } y)
            held.Add(Invariant($"uy = {y:G4}"));
        return $"{support.Side}: {string.Join(", ", held)}";
    }

    /// <summary>A place, in the solver's coordinates, at which a load or a support is drawn.</summary>
    private sealed record BoundaryMark(BoundaryCondition Condition, Complex At, Complex Traction);
}
