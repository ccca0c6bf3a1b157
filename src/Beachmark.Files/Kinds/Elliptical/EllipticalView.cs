using System.Text.Json;
using Beachmark.Files.Charts;
using Beachmark.Files.Results;
using Beachmark.Files.Units;
using Beachmark.Growth.Models;
using Beachmark.Handbook;

namespace Beachmark.Files.Kinds;

/// <summary>An elliptical crack, of which a quarter is shown. Its history may go on as a through crack.</summary>
internal sealed class EllipticalView : CrackView
{
    private const int DegreesPerRow = 5;
    private const int DegreesPerSketchPoint = 3;

    private const string Plate = " K is from the equations of Newman and Raju, and the front is held elliptical.";

    public static EllipticalView Instance { get; } = new();

    public override FieldHead[] FrontColumns =>
        [
            new("angle", Dimension.None),
            new("x", Dimension.Length),
            new("y", Dimension.Length),
            new("k", Dimension.Intensity),
            new("c_ratio", Dimension.None),
        ];

    public override bool Shows(CrackState state) => state is EllipticalState;

    public override bool Shows(Crack crack) => crack is EllipticalCrack;

    public override Field[] Fields(CrackState state)
    {
        var ellipse = (EllipticalState)state;
        return
        [
            new("a", Dimension.Length, ellipse.A),
            new("c", Dimension.Length, ellipse.C),
            new("k_a", Dimension.Intensity, ellipse.KA),
            new("k_c", Dimension.Intensity, ellipse.KC),
            new("k_rms_a", Dimension.Intensity, ellipse.KRmsA),
            new("k_rms_c", Dimension.Intensity, ellipse.KRmsC),
            .. ellipse.FreeFronts is { } fronts ? FreeFronts.Fields(fronts) : [],
        ];
    }

    // After breakthrough the field a is the through crack's, so these two say how deep and how long the crack is.
    public override Field[] LastingFields(Crack crack, CrackState state)
    {
        var ellipse = (EllipticalCrack)crack;
        if (ellipse.Plate.Placement == Placement.Embedded || state is EllipticalState { FreeFronts: not null })
            return [];
        Axes lengths = Lengths(ellipse, state);
        double span = EllipticalNames.IsQuarter(ellipse) ? lengths.C : 2 * lengths.C;
        return [new("depth", Dimension.Length, lengths.A), new("span", Dimension.Length, span)];
    }

    public override Field[] Shown(Crack crack, CrackState state, Field[] fields)
    {
        var ellipse = (EllipticalCrack)crack;
        Axes lengths = Lengths(ellipse, state);
        bool IsLeftOut(Field field) =>
            field.Name switch
            {
                "size" or "a" or "c" or "span" => true,
                "depth" or "ligament" => ellipse.Plate.Placement != Placement.Embedded,

                // A through crack has no end of a.
                "k_a" or "k_rms_a" or "k_rms_c" => EllipticalNames.IsThrough(state),
                _ => false,
            };
        return
        [
            new("a", Dimension.Length, lengths.A),
            new("c", Dimension.Length, lengths.C),
            .. fields.Where(field => !IsLeftOut(field)),
        ];
    }

    public override FieldName? NameOf(string field, Crack crack, CrackState? state) =>
        EllipticalNames.Of(field, (EllipticalCrack)crack, state);

    public override IEnumerable<double[]> FrontRows(CrackState state)
    {
        var ellipse = (EllipticalState)state;
        for (int angle = 0; angle <= 90; angle += DegreesPerRow)
        {
            FrontPoint point = ellipse.At(angle);
            yield return [angle, point.X, point.Y, point.K, ellipse.CoefficientRatio(angle) ?? double.NaN];
        }
    }

    public override void WriteDetails(Utf8JsonWriter json, CrackState state)
    {
        json.WriteStartObject("front");
        json.Columns(FrontColumns, [.. FrontRows(state)]);
        json.WriteEndObject();
        if (((EllipticalState)state).FreeFronts is { } fronts)
            FreeFronts.Write(json, fronts.Drawn(1));
    }

    public override IEnumerable<FittedField> FittedFields(Crack crack) =>
        FreeFronts.Fitted(((EllipticalCrack)crack).Profile, ((EllipticalCrack)crack).Residual);

    public override bool NeedsPoissonsRatio(Crack crack, Method method) => method == Method.Face;

    public override string Describe(Method method) =>
        method.Name switch
        {
            "rms" => "Each semi-axis grows by a weighted root mean square of K along the front (Chahardehi et al.)."
                + Plate,
            "face" => FreeFronts.FaceMethod + " The front starts as an ellipse, in an infinitely wide plate.",
            "two-point" => "Each semi-axis grows by K at its end." + Plate,
            "two-point-0.9" => "Each semi-axis grows by K at its end, times 0.9 at a free surface." + Plate,
            "two-point-wu" => "Each semi-axis grows by K at its end, over 1.1 at a free surface." + Plate,
            _ => throw Undescribed(method),
        };

    public override IEnumerable<string> Assumptions(Crack crack, Method method)
    {
        var ellipse = (EllipticalCrack)crack;
        return ellipse.Residual is null ? ellipse.Body.Assumptions : [FreeFronts.ResidualAssumption];
    }

    public override IEnumerable<Chart> Charts(CrackState state, UnitSystem units) =>
        [EllipticalCharts.Intensity(state, units)];

    public override IEnumerable<Chart> Charts(GrowthResult result, UnitSystem units)
    {
        if (result.Method == Method.Face)
        {
            return
            [
                .. PlanarCharts.Fronts(result, units),
                SectionCharts.DepthAndSpan(result, units),
                EllipticalCharts.AspectRatio([result], units),
                PlanarCharts.Intensities(result.History, units),
                .. LawChart.Of(result, units),
            ];
        }

        GrowthStep[] whileElliptical = [.. result.History.Where(step => Shows(step.State))];
        return
        [
            EllipticalCharts.Fronts(whileElliptical, result.Case.Crack, units),
            .. GrowthCurves([result], units),
            EllipticalCharts.Intensities(whileElliptical, units),
            .. LawChart.Of(result, units),
        ];
    }

    public override IEnumerable<Chart> GrowthCurves(IReadOnlyList<GrowthResult> results, UnitSystem units) =>
        [.. EllipticalCharts.Lengths(results, units), EllipticalCharts.AspectRatio(results, units)];

    public override Sketch Sketch(CrackState state) =>
        ((EllipticalState)state).FreeFronts is { } fronts
            ? PlanarCharts.Sketch(fronts)
            : new([EllipticalCharts.Quarter(state, DegreesPerSketchPoint)], Closed: false);

    public override IEnumerable<Point[]> BodyOutlines(CrackState state) =>
        SectionCharts.BodyOutlines(((EllipticalState)state).FreeFronts);

    /// <summary>The two lengths of a state. After breakthrough a is the thickness.</summary>
    public static Axes Lengths(EllipticalCrack crack, CrackState state) =>
        state is EllipticalState ellipse ? new(ellipse.A, ellipse.C) : new(crack.Plate.Depth, state.Size);
}
