using Beachmark.Files.Units;

namespace Beachmark.Files.Charts;

/// <summary>What the charts of any curved front share.</summary>
internal static class FrontCharts
{
    public const string MarksCaption = "The successive fronts, coloured by cycles. The initial crack is grey.";
    public const string IntensityCaption = "K along the front, at the peak load.";

    // More lines than these cannot be told apart.
    private const int MostMarks = 24;
    private const int MostIntensityLines = 7;

    private static readonly FixedInk CrackFace = new("#D9D9D9");

    public static string IntensityLabel(UnitSystem units) => units.Label("K at the peak load", Dimension.Intensity);

    public static ColourBar CyclesBar(IReadOnlyList<GrowthStep> steps) =>
        new("cycles", new Extent(0, Math.Max(steps[^1].Cycles, 1)));

    public static Point[] Places(FrontPoint[] front) => Array.ConvertAll(front, point => new Point(point.X, point.Y));

    /// <summary>The cracked area inside a front.</summary>
    public static Layer Face(FrontPoint[] front) => new AreaLayer(Places(front), CrackFace);

    /// <summary>The fronts at some of the steps, coloured by cycles.</summary>
    public static IEnumerable<Layer> BeachMarks(
        IReadOnlyList<GrowthStep> steps,
        Func<CrackState, IEnumerable<FrontPoint[]>> frontsOf
    )
    {
        foreach (GrowthStep step in GrowthCharts.Spread(steps, MostMarks))
        {
            foreach (FrontPoint[] front in frontsOf(step.State))
                yield return new LineLayer(Places(front), new ScaleInk(step.Cycles), Width: 1.6f);
        }
    }

    /// <summary>K against some measure of the place on the front, at a few of the steps.</summary>
    public static Chart Intensities(
        IReadOnlyList<GrowthStep> steps,
        string placeLabel,
        Func<CrackState, IEnumerable<Point>> curveOf,
        UnitSystem units
    )
    {
        List<Layer> lines = [];
        foreach (GrowthStep step in GrowthCharts.Spread(steps, MostIntensityLines))
            lines.Add(new LineLayer(curveOf(step.State), new ScaleInk(step.Cycles), Width: 2.5f));
        return new Chart("k", IntensityCaption, placeLabel, IntensityLabel(units))
        {
            ColourBar = CyclesBar(steps),
            Layers = lines,
        };
    }
}
