using Beachmark.Files.Charts;
using Beachmark.Files.Results;
using Beachmark.Files.Units;
using Beachmark.Generated;

namespace Beachmark.Files.Kinds;

/// <summary>A straight crack through the thickness, which has one length and one K.</summary>
internal class ThroughView : CrackView
{
    public static ThroughView Instance { get; } = new();

    public override bool Shows(CrackState state) => state is ThroughState;

    public override bool Shows(Crack crack) => crack is ThroughCrack;

    public override Field[] Fields(CrackState state)
    {
        var length = new Field("a", Dimension.Length, state.Size);
        return state is ThroughState { KResidual: { } residual }
            ? [length, new("k_residual", Dimension.Intensity, residual)]
            : [length];
    }

    public override Field[] Shown(Crack crack, CrackState state, Field[] fields) =>
        [new("a", Dimension.Length, state.Size), .. fields.Where(field => field.Name is not ("size" or "a"))];

    public override FieldName? NameOf(string field, Crack crack, CrackState? state) =>
        ThroughNames.Of(field, ((ThroughCrack)crack).Model);

    public override IEnumerable<FieldTable> Tables(CrackState state)
    {
        if (state is not ThroughState { ContactHalfAngle: { } angle })
            yield break;
        Field[] fields = [new("contact_half_angle", Dimension.None, angle)];
        yield return new FieldTable("Assumed", [new NamedFields("Pin", fields)]);
    }

    public override string Describe(Method method) =>
        method == Method.Handbook
            ? "K is from the formula or the factors of this geometry, for a straight front through the thickness."
            : throw Undescribed(method);

    public override IEnumerable<string> Assumptions(Crack crack, Method method) =>
        crack is ThroughCrack { Model: GeneratedModel generated } ? generated.Assumptions : [];

    public override IEnumerable<Chart> Charts(CrackState state, UnitSystem units) => [];

    public override IEnumerable<Chart> Charts(GrowthResult result, UnitSystem units) =>
        [.. GrowthCurves([result], units), .. IntensityChart(result, units), .. LawChart.Of(result, units)];

    public override IEnumerable<Chart> GrowthCurves(IReadOnlyList<GrowthResult> results, UnitSystem units) =>
        [GrowthCharts.Size(results, units)];

    public override Sketch Sketch(CrackState state)
    {
        FrontPoint[] line = [new(0, 0, 0), new(state.Size, 0, 0)];
        return new Sketch([line], Closed: false);
    }

    // A handbook's K simply rises, but a generated one has a shape that is worth seeing.
    private static IEnumerable<Chart> IntensityChart(GrowthResult result, UnitSystem units)
    {
        if (result.Case.Crack is not ThroughCrack { Model: GeneratedModel model })
            yield break;
        ThroughState[] states = [.. result.History.Select(step => (ThroughState)step.State)];
        List<Layer> layers =
        [
            new LineLayer([.. states.Select(state => new Point(state.Size, state.KMax))], Ink.Blue)
            {
                Label = model.HasResidual ? "K at the peak load, with the residual K" : "",
            },
        ];
        if (model.HasResidual)
        {
            Point[] residual = [.. states.Select(state => new Point(state.Size, state.KResidual.GetValueOrDefault()))];
            layers.Add(new LineLayer(residual, Ink.Vermilion) { Label = "residual K alone", Dashes = Dashes.Long });
        }

        string xLabel = units.Label(FieldName.OfSize(result).Words, Dimension.Length);
        string yLabel = model.HasResidual ? units.Label("K", Dimension.Intensity) : FrontCharts.IntensityLabel(units);
        yield return new Chart("k", "K as the crack grows.", xLabel, yLabel) { Layers = layers };
    }
}
