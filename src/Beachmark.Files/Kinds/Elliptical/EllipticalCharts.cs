using Beachmark.Files.Charts;
using Beachmark.Files.Units;

namespace Beachmark.Files.Kinds;

/// <summary>The figures of an elliptical crack.</summary>
internal static class EllipticalCharts
{
    private const string AngleLabel = "parametric angle [degrees]: 0 at the end of c, 90 at the end of a";

    /// <summary>Points of the front from the end of c to the end of a.</summary>
    public static FrontPoint[] Quarter(CrackState state, int degreesApart = 1) =>
        [.. Enumerable.Range(0, (90 / degreesApart) + 1).Select(i => ((EllipticalState)state).At(i * degreesApart))];

    public static Chart Fronts(IReadOnlyList<GrowthStep> steps, UnitSystem units) =>
        new(
            "fronts",
            FrontCharts.MarksCaption + " A quarter of each ellipse is shown.",
            units.Label("along the width (c)", Dimension.Length),
            units.Label("through the thickness (a)", Dimension.Length)
        )
        {
            IsPlan = true,
            ColourBar = FrontCharts.CyclesBar(steps),
            Layers =
            [
                FrontCharts.Face([new FrontPoint(0, 0, 0), .. Quarter(steps[0].State)]),
                .. FrontCharts.BeachMarks(steps, state => [Quarter(state)]),
            ],
        };

    public static Chart Intensity(CrackState state, UnitSystem units) =>
        new("k", FrontCharts.IntensityCaption, AngleLabel, FrontCharts.IntensityLabel(units))
        {
            Layers = [new LineLayer(IntensityByAngle(state), Ink.Blue, Width: 3)],
        };

    public static Chart Intensities(IReadOnlyList<GrowthStep> steps, UnitSystem units) =>
        FrontCharts.Intensities(steps, AngleLabel, IntensityByAngle, units);

    public static Chart AspectRatio(IReadOnlyList<GrowthResult> results, UnitSystem units) =>
        new("aspect", "The shape of the crack as it deepens.", units.Label("a", Dimension.Length), "aspect ratio a/c")
        {
            // After breakthrough the size is no longer a, and the crack has no aspect ratio.
            Layers = GrowthCharts.Lines(results, step =>
                step.State is EllipticalState state && state.Size == state.A
                    ? new Point(state.A, state.A / state.C)
                    : null
            ),
        };

    private static IEnumerable<Point> IntensityByAngle(CrackState state) =>
        Quarter(state).Select((point, degrees) => new Point(degrees, point.K));
}
