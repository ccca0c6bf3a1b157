using System.Text.Json;
using Beachmark.Files.Charts;
using Beachmark.Files.Results;
using Beachmark.Files.Units;
using Beachmark.Planar;

namespace Beachmark.Files.Kinds;

/// <summary>One or more flat cracks of any outline.</summary>
internal sealed class PlanarView : CrackView
{
    private const string Infinite =
        " The crack is flat and lies in an infinite body, so a free surface within a few crack sizes, which would "
        + "raise K, is left out.";

    private const string Substitute = " It stands in for the real outline, which is not followed." + Infinite;

    public static PlanarView Instance { get; } = new();

    public override FieldHead[] FrontColumns =>
        [
            new("front", Dimension.None),
            new("x", Dimension.Length),
            new("y", Dimension.Length),
            new("k", Dimension.Intensity),
        ];

    public override bool Shows(CrackState state) => state is PlanarState;

    public override bool Shows(Crack crack) => crack is PlanarCrack;

    public override Field[] Fields(CrackState state)
    {
        var planar = (PlanarState)state;
        List<Field> fields = [new("k_min", Dimension.Intensity, planar.KMin), .. StateFields.Of(planar.Sizes)];
        if (HasDepth(planar))
            fields.AddRange(FreeFronts.Fields(planar.FrontSet));
        if (planar.ShapeMeasure is { } measure)
            fields.Add(new("shape_measure", Dimension.None, measure));
        return [.. fields];
    }

    public override IEnumerable<NamedFields> Points(CrackState state) =>
        ((PlanarState)state).Probes.Select((probe, i) => new NamedFields(Invariant($"probe{i + 1}"), FieldsOf(probe)));

    public override FieldName? NameOf(string field, Crack crack, CrackState? state)
    {
        if (field == "size")
            return new FieldName("radius of the circle of equal area", "This is sqrt(area / pi), of all the cracks.");
        if (NumberedField.Of(field, "probe") is not { } probe)
            return null;
        return new FieldName(
            $"probe {probe.Number}: {(probe.Field == "k" ? "K" : probe.Field)}",
            "A probe follows the point of a front that is nearest to its place in output.probes."
        );
    }

    public override void WriteDetails(Utf8JsonWriter json, CrackState state)
    {
        var planar = (PlanarState)state;
        json.Objects("probes", planar.Probes, probe => json.Fields(FieldsOf(probe)));
        FreeFronts.Write(json, planar.NumberedFronts);
    }

    public override IEnumerable<double[]> FrontRows(CrackState state) =>
        ((PlanarState)state).NumberedFronts.SelectMany(
            front => front.Points,
            (front, node) => new[] { front.Number, node.X, node.Y, node.K }
        );

    public override IEnumerable<FittedField> FittedFields(Crack crack) =>
        FreeFronts.Fitted(((PlanarCrack)crack).Profile, ((PlanarCrack)crack).Residual);

    public override bool NeedsPoissonsRatio(Crack crack, Method method) =>
        method == Method.Face && ((PlanarCrack)crack).Body is not null;

    public override string Describe(Method method) =>
        method.Name switch
        {
            "perturbation" =>
                "K along the front is carried from a circle by Rice's front perturbation (David and Lazarus, 2022), "
                    + "and each point advances at the rate of its own K. Corners are rounded."
                    + Infinite,
            "face" => FreeFronts.FaceMethod,
            "infinite-body" => "The same cracks are grown under the same stresses as if the body had no free faces, "
                + "which is unsafe near one.",
            "murakami" => "K is Murakami's, from the area of the largest defect and the stress at its centroid. It is "
                + "grown as a circle, and as a semicircle once it is near a face.",
            "half-ellipse" => "The half ellipse of the same depth and span is grown, by a root mean square of Newman "
                + "and Raju's K.",
            "oore-burns" => "K is the Oore-Burns weight-function integral, which is exact only for a circle and is 5% "
                + "high at the tip of a 2:1 ellipse."
                + Infinite,
            "first-order" => "K is the first-order form of the Oore-Burns integral (Livieri and Segala, 2021), for a "
                + "front near a circle."
                + Infinite,
            "gao-rice" => "K is Gao and Rice's first-order series, for a front near a circle." + Infinite,
            "largest-defect" => "Only the largest defect is grown, by front perturbation. The others, which shorten "
                + "the life, are left out."
                + Infinite,
            "area-circle" => "The circle of the same area is grown, which is usually a little unsafe." + Substitute,
            "circumcircle" => "The smallest circle round the defect is grown." + Substitute,
            "length-circle" => "The circle on the defect's length is grown." + Substitute,
            "enclosing-ellipse" => "The smallest ellipse round the defect is grown." + Substitute,
            _ => throw Undescribed(method),
        };

    public override IEnumerable<string> Assumptions(Crack crack, Method method)
    {
        var planar = (PlanarCrack)crack;
        if (planar.Outlines.Count > 1 && method == Method.Perturbation)
        {
            yield return "The cracks lie in one plane and interact. A ligament is cut when it narrows to the rounding "
                + "length or reaches the toughness, and any island is filled.";
        }

        if (method == Method.Face)
            yield return BodyAssumption(planar.Body);
        if (planar.Residual is not null)
            yield return FreeFronts.ResidualAssumption;
    }

    public override IEnumerable<Chart> Charts(CrackState state, UnitSystem units) =>
        [PlanarCharts.Intensity(state, units)];

    public override IEnumerable<Chart> Charts(GrowthResult result, UnitSystem units)
    {
        return
        [
            .. PlanarCharts.Fronts(result, units),
            .. HasDepth(result.Initial) ? [SectionCharts.DepthAndSpan(result, units)] : Array.Empty<Chart>(),
            GrowthCharts.Size([result], units),
            PlanarCharts.Intensities(result.History, units),
            .. LawChart.Of(result, units),
        ];
    }

    public override IEnumerable<Chart> GrowthCurves(IReadOnlyList<GrowthResult> results, UnitSystem units) =>
        ((PlanarCrack)results[0].Case.Crack).Body is null
            ? [GrowthCharts.Size(results, units)]
            : [GrowthCharts.Size(results, units), .. SectionCharts.DepthsAndSpans(results, units)];

    public override Sketch Sketch(CrackState state) => PlanarCharts.Sketch(((PlanarState)state).FrontSet);

    public override IEnumerable<Point[]> BodyOutlines(CrackState state) =>
        SectionCharts.BodyOutlines(((PlanarState)state).FrontSet);

    // The methods that know only an infinite body report no depth, ligament or span.
    private static bool HasDepth(CrackState state) => ((PlanarState)state).FrontSet is not ClosedFronts;

    private static string BodyAssumption(PlanarBody? body) =>
        body switch
        {
            null => Infinite.TrimStart(),
            { Thickness: null } => "The cracks are flat, and lie in one plane at right angles to the face y = 0 of a "
                + "half-space.",
            _ => "The cracks are flat, and lie in one plane at right angles to the faces of a plate. K is that of an "
                + "infinitely wide plate.",
        };

    private static Field[] FieldsOf(FrontPoint point) =>
        [
            new("x", Dimension.Length, point.X),
            new("y", Dimension.Length, point.Y),
            new("k", Dimension.Intensity, point.K),
        ];
}
