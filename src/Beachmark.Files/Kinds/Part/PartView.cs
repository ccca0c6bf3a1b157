using System.Text.Json;
using Beachmark.Files.Charts;
using Beachmark.Files.Results;
using Beachmark.Files.Units;

namespace Beachmark.Files.Kinds;

/// <summary>The cracks of a plane part, which are known by their tips.</summary>
internal sealed class PartView : CrackView
{
    private static readonly Dimension Moment = new(LengthPower: 3, StressPower: 1);

    public static PartView Instance { get; } = new();

    public override bool Shows(CrackState state) => state is PartState;

    public override bool Shows(Crack crack) => crack is PartCrack;

    public override Field[] Fields(CrackState state) => [];

    public override IEnumerable<NamedFields> Points(CrackState state) =>
        ((PartState)state).Tips.Select(tip => new NamedFields(Invariant($"end{tip.End}"), FieldsOf(tip)));

    public override FieldName? NameOf(string field, Crack crack, CrackState? state)
    {
        if (NumberedField.Of(field, "end") is { } tip && NameAtTip(tip.Field) is { } name)
            return name with { Words = $"{TipName(tip.Number)}: {name.Words}" };
        return field switch
        {
            "size" => new("longest growth of any tip", "This is the greatest distance that any one tip has grown."),
            "k_max" => new(
                "highest equivalent K of any tip",
                "The equivalent K joins KI and KII by the rule method.equivalent_k, at the peak load."
            ),
            "x" or "y" => new($"force along {field}", "This is what the support does to the part at the peak load."),
            _ => null,
        };
    }

    public override void WriteDetails(Utf8JsonWriter json, CrackState state)
    {
        var part = (PartState)state;
        json.Objects("tips", part.Tips, tip =>
        {
            json.WriteNumber("end", tip.End);
            json.Fields(FieldsOf(tip));
        });
        json.Objects("reactions", part.Reactions, reaction =>
        {
            json.Number("edge", reaction.Side.Edge);
            json.Number("hole", reaction.Side.Hole);
            json.Fields([.. ForceOf(reaction), new("moment", Moment, reaction.Moment)]);
        });
        json.Objects("paths", part.Paths, path =>
        {
            json.Numbers("x", path.Select(point => point.X));
            json.Numbers("y", path.Select(point => point.Y));
        });
    }

    public override IEnumerable<FieldTable> Tables(CrackState state)
    {
        NamedFields[] rows =
        [
            .. ((PartState)state).Reactions.Select(held => new NamedFields(held.Side.ToString(), ForceOf(held))),
        ];
        return rows.Length == 0 ? [] : [new FieldTable("Support", rows)];
    }

    public override string Describe(Method method) =>
        method == Method.Dbem
            ? "K is from dual boundary elements and the J-integral (Mantilla et al., 2024), and each tip turns toward "
                + "the greatest tangential stress. The part is plane, and contact of the faces is not modelled."
            : throw Undescribed(method);

    public override IEnumerable<Chart> Charts(CrackState state, UnitSystem units) =>
        [
            PartCharts.Model([(PartState)state], "The part, with its loads, supports and cracks.", units),
            PartCharts.Deformed((PartState)state, units),
        ];

    public override IEnumerable<Chart> Charts(GrowthResult result, UnitSystem units)
    {
        PartState[] states = [.. result.History.Select(step => (PartState)step.State)];
        return
        [
            PartCharts.Model(states, "The part, with its loads, its supports and the path of each tip.", units),
            .. GrowthCurves([result], units),
            PartCharts.Intensities(states, units),
            .. LawChart.Of(result, units),
            PartCharts.Deformed(states[^1], units),
        ];
    }

    public override IEnumerable<Chart> GrowthCurves(IReadOnlyList<GrowthResult> results, UnitSystem units) =>
        [GrowthCharts.Size(results, units)];

    public override Sketch Sketch(CrackState state)
    {
        static FrontPoint[] Line(IReadOnlyList<Point> path) =>
            [.. path.Select(point => new FrontPoint(point.X, point.Y, 0))];
        return new Sketch([.. ((PartState)state).Paths.Select(Line)], Closed: false);
    }

    public override IEnumerable<Point[]> BodyOutlines(CrackState state) => PartCharts.Outlines((PartState)state);

    // Ends 1 and 2 are the start and the end of the first path, and so on.
    private static string TipName(string number)
    {
        int end = int.Parse(number, System.Globalization.CultureInfo.InvariantCulture);
        return Invariant($"crack {(end + 1) / 2}, {(end % 2 == 1 ? "first" : "last")} end");
    }

    private static FieldName? NameAtTip(string field) =>
        field switch
        {
            "x" or "y" => new(field, "This is the place of the tip."),
            "k1" => new("KI (opening)", "This is K of mode I, at the peak load."),
            "k2" => new("KII (sliding)", "This is K of mode II. A positive value turns the crack clockwise."),
            "t_stress" => new("T-stress", "The T-stress is the constant stress along the crack, at the tip."),
            "kink_angle" => new(
                "kink angle [degrees]",
                "This is the turn toward the greatest tangential stress, counter-clockwise."
            ),
            _ => null,
        };

    private static Field[] FieldsOf(CrackTip tip) =>
        [
            new("x", Dimension.Length, tip.X),
            new("y", Dimension.Length, tip.Y),
            new("k1", Dimension.Intensity, tip.K1),
            new("k2", Dimension.Intensity, tip.K2),
            new("t_stress", Dimension.Stress, tip.TStress),
            new("kink_angle", Dimension.None, tip.KinkAngle),
        ];

    private static Field[] ForceOf(Reaction reaction) =>
        [new("x", Dimension.Force, reaction.X), new("y", Dimension.Force, reaction.Y)];
}
