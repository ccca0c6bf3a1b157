using Beachmark.Files.Charts;
using Beachmark.Files.Units;
using Beachmark.Fronts;

namespace Beachmark.Files.Kinds;

/// <summary>
/// The figures of fronts of any shape: those of planar cracks, and of elliptical ones that were freed.
/// </summary>
internal static class PlanarCharts
{
    private const string LinkUp = "link-up";

    // Enough points to hide the nodes of one front, but few for a crowd of cracks.
    private const int MostPointsPerNode = 4;
    private const int PointsWanted = 1500;

    // The page holds every step, so it takes fewer points than a figure does.
    private const int MostSketchPointsPerNode = 2;

    // More numbers than this would hide the cracks.
    private const int MostNumbered = 30;

    // A K that varies by less than this share would otherwise be painted as if it varied a lot.
    private const double LeastSpreadOfK = 0.01;

    // The closer figure goes on to this multiple of the size at the last event that it shows.
    private const double BeyondLastEvent = 1.2;

    // It is drawn if the final crack is this many times larger, so that the events would be lost in it.
    private const double DwarfingRatio = 3;

    // A crack that grows this many times across is a speck among its last fronts.
    private const double SpeckRatio = 10;

    // Its closer figure goes on to this multiple of its first extent.
    private const double EarlyExtent = 2.5;

    /// <summary>The successive fronts; and the early ones again, if they or their events need a closer look.</summary>
    public static IEnumerable<Chart> Fronts(GrowthResult result, UnitSystem units)
    {
        Chart whole = BeachMarks("fronts", FrontCharts.MarksCaption, result.History, units);
        GrowthEvent? last = result.Events.LastOrDefault(happened => happened.Type != "breakthrough");
        if (last is null || EarlyGrowth(result, last) is not { } early)
            return [Numbered(WithEvents(whole, result.Events), result.Initial), .. FirstFronts(result, units)];

        bool hasLinkUps = result.Events.Any(happened => happened.Type == LinkUp);
        string caption = $"The fronts until just after the last {last.Type}.";
        Chart closer = BeachMarks(hasLinkUps ? "link-ups" : "early-fronts", caption, early, units);
        return
        [
            WithEvents(whole, result.Events.Where(happened => happened.Type != LinkUp)),
            Numbered(WithEvents(closer, result.Events.Where(other => other.Cycles <= last.Cycles)), result.Initial),
        ];
    }

    /// <summary>The fronts of one state, coloured by K.</summary>
    public static Chart Intensity(CrackState state, UnitSystem units)
    {
        FrontSet fronts = FrontsOf(state);
        int pointsPerNode = PointsPerNode(fronts);
        List<Layer> layers = [.. SectionCharts.Body(fronts), .. SectionCharts.Faces(fronts, pointsPerNode)];
        foreach (DrawnFront front in fronts.Drawn(pointsPerNode))
        {
            // Each piece has one colour, and overlaps the next so that no gap shows at a bend.
            FrontPoint[] line = front.Closed ? [.. front.Points, .. front.Points[..2]] : front.Points;
            for (int start = 0; start < line.Length - 2; start += 2)
            {
                FrontPoint[] piece = line[start..Math.Min(start + 4, line.Length)];
                layers.Add(new LineLayer(FrontCharts.Places(piece), new ScaleInk(piece[1].K), Width: 5));
            }
        }

        // The smallest number keeps the bar from having no length where K is zero.
        double middle = (fronts.KMax + fronts.KMin) / 2;
        double half = Math.Max((fronts.KMax - fronts.KMin) / 2, (LeastSpreadOfK * Math.Abs(middle)) + 1e-30);
        return Numbered(Chart.Plan("k", FrontCharts.IntensityCaption, units, layers), state) with
        {
            ColourBar = new ColourBar(FrontCharts.IntensityLabel(units), new Extent(middle - half, middle + half)),
        };
    }

    /// <summary>
    /// K along the front at a few moments. Of several fronts, the one with the highest K is followed.
    /// </summary>
    public static Chart Intensities(IReadOnlyList<GrowthStep> history, UnitSystem units)
    {
        static IEnumerable<Point> Curve(CrackState state) =>
            Unrolled(FrontsOf(state).Drawn(MostPointsPerNode).MaxBy(front => front.Points.Max(point => point.K))!);
        DrawnFront[] first = [.. FrontsOf(history[0].State).Drawn(1)];
        DrawnFront[] last = [.. FrontsOf(history[^1].State).Drawn(1)];
        Chart chart = FrontCharts.Intensities(history, "share of the way along the front", Curve, units);
        string caption = chart.Caption;
        if (last.Any(front => !front.Closed))
            caption += " An open front runs from one end to the other, and a closed one from its rightmost point.";
        if (first.Length > 1 || last.Length > 1)
            caption += " Of several fronts, the one with the highest K is shown.";
        return chart with { Caption = caption };
    }

    /// <summary>The fronts of one state, for the page's slider.</summary>
    public static Sketch Sketch(FrontSet fronts)
    {
        DrawnFront[] drawn = [.. fronts.Drawn(Math.Min(MostSketchPointsPerNode, PointsPerNode(fronts)))];
        bool areLoops = Array.TrueForAll(drawn, front => front.Closed);
        return new Sketch(Array.ConvertAll(drawn, front => areLoops ? front.Points : front.Line), areLoops);
    }

    private static FrontSet FrontsOf(CrackState state) => SectionCharts.FrontsOf(state);

    private static int PointsPerNode(FrontSet fronts) =>
        Math.Clamp(PointsWanted / fronts.Drawn(1).Sum(front => front.Points.Length), 1, MostPointsPerNode);

    private static Chart BeachMarks(string name, string caption, IReadOnlyList<GrowthStep> steps, UnitSystem units)
    {
        FrontSet initial = FrontsOf(steps[0].State);
        int pointsPerNode = PointsPerNode(initial);
        IEnumerable<FrontPoint[]> Lines(CrackState state) =>
            FrontsOf(state).Drawn(pointsPerNode).Select(front => front.Line);
        Layer[] layers =
        [
            .. SectionCharts.Body(FrontsOf(steps[^1].State)),
            .. SectionCharts.Faces(initial, pointsPerNode),
            .. FrontCharts.BeachMarks(steps, Lines),
        ];
        string faces = initial.Thickness is null ? "" : " A thick line is a free face.";
        return Chart.Plan(name, caption + faces, units, layers) with { ColourBar = FrontCharts.CyclesBar(steps) };
    }

    private static Chart WithEvents(Chart chart, IEnumerable<GrowthEvent> events)
    {
        Layer[] marks = [.. SectionCharts.Events(events, happened => happened.At)];
        return chart with { Layers = [.. chart.Layers, .. marks] };
    }

    private static double Across(CrackState state) => FrontsOf(state).Measure().Circumdiameter;

    private static Chart[] FirstFronts(GrowthResult result, UnitSystem units)
    {
        static double Extent(CrackState state) => Math.Max(FrontsOf(state).Bounds.Span, FrontsOf(state).Bounds.Height);
        double initial = Extent(result.Initial);
        if (Extent(result.Final) < SpeckRatio * initial)
            return [];
        GrowthStep[] early = [.. result.History.TakeWhile(step => Extent(step.State) <= EarlyExtent * initial)];
        Chart chart = BeachMarks(
            "early-fronts",
            "The first fronts, enlarged. The initial crack is grey.",
            early,
            units
        );
        return [Numbered(chart, result.Initial)];
    }

    // The steps until just after that event, if the whole growth dwarfs them; otherwise null.
    private static GrowthStep[]? EarlyGrowth(GrowthResult result, GrowthEvent last)
    {
        FrontSet initial = FrontsOf(result.Initial);
        if (initial.Thickness is null && initial.Drawn(1).Count() == 1)
            return null;
        static double AreaRadius(GrowthStep step) => Math.Sqrt(FrontsOf(step.State).Area / Math.PI);
        double size = BeyondLastEvent * AreaRadius(result.History.Last(step => step.Cycles <= last.Cycles));
        GrowthStep[] early = [.. result.History.TakeWhile(step => AreaRadius(step) <= size)];
        return Across(result.Final) > DwarfingRatio * Across(early[^1].State) ? early : null;
    }

    // Writes on each of several cracks its number.
    private static Chart Numbered(Chart chart, CrackState state)
    {
        DrawnFront[] cracks = [.. FrontsOf(state).Drawn(1).Where(front => front.Number == front.Crack)];
        if (cracks.Length is 1 or > MostNumbered)
            return chart;
        static Point Centroid(DrawnFront front) =>
            Point.Of(Geometry.Euclid.Centroid([.. FrontCharts.Places(front.Points).Select(place => place.Z)]));
        IEnumerable<Layer> numbers = cracks.Select(front => new TextLayer(
            Centroid(front),
            Invariant($"{front.Number}")
        ));
        return chart with { Layers = [.. chart.Layers, .. numbers] };
    }

    // K against the share of the way along. A closed front starts at its rightmost point.
    private static Point[] Unrolled(DrawnFront front)
    {
        FrontPoint[] points = front.Points;
        if (front.Closed)
        {
            double rightmost = points.Max(point => point.X);
            int first = Math.Max(0, Array.FindIndex(points, point => point.X == rightmost));
            points = [.. points[first..], .. points[..(first + 1)]];
        }

        double[] arc = new double[points.Length];
        for (int i = 1; i < arc.Length; i++)
            arc[i] = arc[i - 1] + double.Hypot(points[i].X - points[i - 1].X, points[i].Y - points[i - 1].Y);
        var curve = new Point[points.Length];
        for (int i = 0; i < curve.Length; i++)
            curve[i] = new Point(arc[i] / arc[^1], points[i].K);
        return curve;
    }
}
