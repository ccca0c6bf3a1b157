using System.Numerics;
using Beachmark.Files.Units;
using Beachmark.Fronts;
using Beachmark.Geometry;

namespace Beachmark.Files.Charts;

/// <summary>What the charts of cracks in the section of a body share.</summary>
internal static class SectionCharts
{
    // The body is drawn this share of the cracks' extent beyond them.
    private const double Margin = 0.15;

    // A face that is further from the cracks than this many times their extent would leave them too small to see.
    private const double FarthestFace = 1;

    // A body that is at least this many times as wide as it is high fills the figure.
    private const double LeastAspect = 1.25;

    private static readonly FixedInk Material = new("#EDF1F7");

    /// <summary>The whole fronts of a planar crack, or of an elliptical one that was freed.</summary>
    public static FrontSet FrontsOf(CrackState state) =>
        state switch
        {
            PlanarState planar => planar.FrontSet,
            EllipticalState { FreeFronts: { } fronts } => fronts,
            _ => throw new InvalidOperationException($"This {state.GetType().Name} has no whole fronts to draw."),
        };

    /// <summary>The material round those fronts, and its free faces. An infinite body gives nothing.</summary>
    public static IEnumerable<Layer> Body(FrontSet fronts)
    {
        if (fronts.Thickness is not { } thickness)
            yield break;
        FrontBounds shown = PartShown(fronts.Bounds, thickness);
        yield return new AreaLayer(Corners(shown), Material);
        foreach (double face in new[] { 0, thickness }.Where(face => face == shown.Ligament || face == shown.Depth))
            yield return new LineLayer([new(shown.Left, face), new(shown.Right, face)], Ink.Black, Width: 2.5f);
    }

    /// <summary>The same for the page's slider.</summary>
    public static IEnumerable<Point[]> BodyOutlines(FrontSet? fronts) =>
        fronts?.Thickness is { } thickness ? [Corners(PartShown(fronts.Bounds, thickness))] : [];

    /// <summary>The cracked areas, and over them their islands.</summary>
    public static IEnumerable<Layer> Faces(FrontSet fronts, int pointsPerNode)
    {
        static FrontPoint[][] Loops(IEnumerable<DrawnFront> crack)
        {
            // Open fronts are joined along the faces of the body.
            FrontPoint[] joined = [.. crack.Where(front => !front.Closed).SelectMany(front => front.Points)];
            return [joined, .. crack.Where(front => front.Closed).Select(front => front.Points)];
        }

        Ink uncracked = fronts.Thickness is null ? Ink.White : Material;
        return fronts
            .Drawn(pointsPerNode)
            .GroupBy(front => front.Crack)
            .SelectMany(Loops)
            .Where(loop => loop.Length > 0)
            .OrderByDescending(loop => Math.Abs(SignedArea(loop)))
            .Select(loop =>
                SignedArea(loop) > 0 ? FrontCharts.Face(loop) : new AreaLayer(FrontCharts.Places(loop), uncracked)
            );
    }

    /// <summary>The depth, the span and the ligament of one run against cycles, with its events.</summary>
    public static Chart DepthAndSpan(GrowthResult result, UnitSystem units)
    {
        (double Cycles, FrontBounds Bounds)[] steps =
        [
            .. result.History.Select(step => (step.Cycles, FrontsOf(step.State).Bounds)),
        ];
        LineLayer Line(string label, int series, Func<FrontBounds, double> length) =>
            new([.. steps.Select(step => new Point(step.Cycles, length(step.Bounds)))], Ink.Series(series), Width: 3)
            {
                Label = label,
                Dashes = (Dashes)series,
            };

        List<Layer> layers = [Line("depth", 0, bounds => bounds.Depth), Line("span", 1, bounds => bounds.Span)];
        if (steps[0].Bounds.Ligament > 0)
            layers.Add(Line("ligament", 2, bounds => bounds.Ligament));
        Point OnDepthLine(GrowthEvent happened) =>
            new(happened.Cycles, steps.Last(step => step.Cycles <= happened.Cycles).Bounds.Depth);
        layers.AddRange(Events(result.Events, happened => OnDepthLine(happened)));
        const string Caption = "The depth (the greatest y) and the span (the extent along x), against cycles.";
        return new Chart("depth-span", Caption, "cycles", units.Label("length", Dimension.Length)) { Layers = layers };
    }

    /// <summary>The depth, and then the span, against cycles, with a line for each method.</summary>
    public static IEnumerable<Chart> DepthsAndSpans(IReadOnlyList<GrowthResult> results, UnitSystem units)
    {
        Chart Of(string name, string meaning, Func<FrontBounds, double> length) =>
            new(name, $"The {name} ({meaning}), against cycles.", "cycles", units.Label(name, Dimension.Length))
            {
                Layers = GrowthCharts.Lines(results, step => new Point(
                    step.Cycles,
                    length(FrontsOf(step.State).Bounds)
                )),
            };
        return [Of("depth", "the greatest y", cracks => cracks.Depth), Of("span", "along x", cracks => cracks.Span)];
    }

    /// <summary>A symbol for each event that has a place, in one style for each type.</summary>
    public static IEnumerable<Layer> Events(IEnumerable<GrowthEvent> events, Func<GrowthEvent, Point?> placeOf)
    {
        foreach (IGrouping<string, GrowthEvent> type in events.GroupBy(happened => happened.Type))
        {
            Point[] places = [.. type.Select(placeOf).OfType<Point>()];
            (Ink ink, Symbol symbol) = type.Key switch
            {
                "link-up" => (Ink.Vermilion, Symbol.Diamond),
                "break-out" => (Ink.Vermilion, Symbol.Triangle),
                "breakthrough" => (Ink.Black, Symbol.Triangle),
                _ => (Ink.Black, Symbol.Diamond),
            };
            if (places.Length > 0)
                yield return new SymbolLayer(places, ink, symbol, size: 11, type.Key);
        }
    }

    private static double SignedArea(FrontPoint[] loop) =>
        Euclid.SignedArea(Array.ConvertAll(loop, point => new Complex(point.X, point.Y)));

    private static FrontBounds PartShown(FrontBounds cracks, double thickness)
    {
        double extent = Math.Max(cracks.Span, cracks.Height);
        double low = cracks.Ligament < FarthestFace * extent ? 0 : cracks.Ligament - (Margin * extent);
        double high = thickness - cracks.Depth < FarthestFace * extent ? thickness : cracks.Depth + (Margin * extent);
        double halfWidth = Math.Max((cracks.Span / 2) + (Margin * extent), LeastAspect * (high - low) / 2);
        return new FrontBounds(cracks.Middle.X - halfWidth, cracks.Middle.X + halfWidth, low, high);
    }

    private static Point[] Corners(FrontBounds box) =>
        [
            new(box.Left, box.Ligament),
            new(box.Right, box.Ligament),
            new(box.Right, box.Depth),
            new(box.Left, box.Depth),
        ];
}
