using Beachmark.Files.Charts;
using Beachmark.Files.Results;
using Beachmark.Files.Units;
using Beachmark.Handbook;

namespace Beachmark.Files.Kinds;

/// <summary>The figures of an elliptical crack.</summary>
internal static class EllipticalCharts
{
    private const string AngleLabel = "parametric angle [degrees]: 0 at c, 90 at a";

    /// <summary>Points of the front from the end of c to the end of a.</summary>
    public static FrontPoint[] Quarter(CrackState state, int degreesApart = 1) =>
        [.. Enumerable.Range(0, (90 / degreesApart) + 1).Select(i => ((EllipticalState)state).At(i * degreesApart))];

    public static Chart Fronts(IReadOnlyList<GrowthStep> steps, Crack crack, UnitSystem units)
    {
        List<Layer> layers =
        [
            FrontCharts.Face([new FrontPoint(0, 0, 0), .. Quarter(steps[0].State)]),
            .. FrontCharts.BeachMarks(steps, state => [Quarter(state)]),
        ];

        // A face that the crack stays far from would leave it too small to see.
        const double FarthestFace = 2;
        var ellipse = (EllipticalCrack)crack;
        double room = ellipse.Plate.Depth;
        if (ellipse.Plate.Placement != Placement.Embedded && room < FarthestFace * steps[^1].State.Size)
            layers.Add(new GuideLayer(room, Ink.Black) { Label = "far face", Dashes = Dashes.None });
        return new Chart(
            "fronts",
            FrontCharts.MarksCaption + " A quarter of each ellipse is shown, until any breakthrough.",
            units.Label("along the width (c)", Dimension.Length),
            units.Label("through the thickness (a)", Dimension.Length)
        )
        {
            IsPlan = true,
            ColourBar = FrontCharts.CyclesBar(steps),
            Layers = layers,
        };
    }

    /// <summary>The two lengths against cycles: together for one method, and in a chart each for several.</summary>
    public static Chart[] Lengths(IReadOnlyList<GrowthResult> results, UnitSystem units)
    {
        var crack = (EllipticalCrack)results[0].Case.Crack;
        var a = FieldName.Of("a", crack);
        var c = FieldName.Of("c", crack);
        Point Depth(GrowthStep step) => new(step.Cycles, EllipticalView.Lengths(crack, step.State).A);
        Point Length(GrowthStep step) => new(step.Cycles, EllipticalView.Lengths(crack, step.State).C);
        if (results.Count > 1)
        {
            return
            [
                GrowthCharts.Length("size", a, GrowthCharts.Lines(results, step => Depth(step)), units),
                GrowthCharts.Length("length", c, GrowthCharts.Lines(results, step => Length(step)), units),
            ];
        }

        IReadOnlyList<GrowthStep> steps = results[0].History;
        List<Layer> layers =
        [
            new LineLayer(steps.Select(Depth), Ink.Blue, Width: 3) { Label = a.Words },
            new LineLayer(steps.Select(Length), Ink.Vermilion, Width: 3) { Label = c.Words, Dashes = Dashes.Long },
        ];
        Point[] through = [.. steps.Where(step => step.State is ThroughState).Take(1).Select(Depth)];
        if (through.Length > 0)
            layers.Add(new SymbolLayer(through, Ink.Black, Symbol.Triangle, size: 12, "breakthrough"));
        string caption = $"The two lengths of the crack, against cycles. {a.Definition} {c.Definition}";
        return [new Chart("size", caption, "cycles", units.Label("length", Dimension.Length)) { Layers = layers }];
    }

    public static Chart Intensity(CrackState state, UnitSystem units) =>
        new("k", FrontCharts.IntensityCaption, AngleLabel, FrontCharts.IntensityLabel(units))
        {
            Layers = [new LineLayer(IntensityByAngle(state), Ink.Blue, Width: 3)],
        };

    public static Chart Intensities(IReadOnlyList<GrowthStep> steps, UnitSystem units) =>
        FrontCharts.Intensities(steps, AngleLabel, IntensityByAngle, units);

    public static Chart AspectRatio(IReadOnlyList<GrowthResult> results, UnitSystem units)
    {
        string xLabel = units.Label(FieldName.Of("a", results[0].Case.Crack).Words, Dimension.Length);
        return new Chart("aspect", "The shape of the crack as it deepens.", xLabel, "aspect ratio a/c")
        {
            // After breakthrough the size is no longer a, and the crack has no aspect ratio.
            Layers = GrowthCharts.Lines(results, step =>
                step.State is EllipticalState state && state.Size == state.A
                    ? new Point(state.A, state.A / state.C)
                    : null
            ),
        };
    }

    private static IEnumerable<Point> IntensityByAngle(CrackState state) =>
        Quarter(state).Select((point, degrees) => new Point(degrees, point.K));
}
