using Beachmark.Files.Cases;
using Beachmark.Files.Charts;
using Beachmark.Files.Notes;
using Beachmark.Files.Units;
using Beachmark.Growth;

namespace Beachmark.Reports.Note;

/// <summary>The law as an equation, with its constants, their origin, and the stretch of it that was used.</summary>
internal sealed class LawSection(GrowthLaw law, LawOrigin origin, UnitSystem units)
{
    // A longer table of rates is thinned. Its file has every point.
    private const int MostPoints = 60;

    // The text says what these keys do, so the table of constants leaves them out.
    private static readonly string[] NotConstants =
    [
        "type",
        "rate_unit",
        "k_unit",
        "source",
        "compression",
        "effective",
    ];

    private string KUnit => units.Name(Dimension.Intensity);

    /// <summary>The law, worked out at two rows of a growth table.</summary>
    public Section OfRun(GrowthResult result, GrowthTable[] tables)
    {
        CyclicLoad load = result.Case.Load;
        IReadOnlyList<GrowthRow> rows = tables[0].Rows;
        Example AtRow(int index) => ExampleOf(Invariant($"row {index + 1}"), GrowthGrid.WholeCycle(rows[index], load));
        int[] shown = rows.Count > 2 ? [0, rows.Count / 2] : [0];
        string cycle = load.IsHistory ? ", for a cycle from the lowest load to the highest" : "";
        return Of(
            $"It is worked out below for the growth table{cycle}.",
            Array.ConvertAll(shown, AtRow),
            [.. Stretch(result, tables), new FigureRow("law") { Charts = [.. LawChart.Of(result, units)] }]
        );
    }

    /// <summary>The law with some examples, and then further blocks.</summary>
    public Section Of(string ofExamples, Example[] examples, Block[] more)
    {
        List<Block> blocks = [];
        if (law.Statement is not { } statement)
        {
            blocks.Add(
                new Paragraph(
                    $"The law is the caller's own class, {law.GetType().Name}, so its equation is not known here."
                )
            );
        }
        else
        {
            blocks.Add(new Paragraph($"The rate is given by {statement.Name}. {origin.Words}"));
            blocks.Add(Constants(statement));
            blocks.AddRange(Equations(statement, ofExamples, examples));
        }

        if (law is TableLaw table)
            blocks.AddRange(Points(table));
        blocks.Add(
            new Paragraph(
                law.Counted == Compression.FullRange
                    ? "ΔK is Kmax - Kmin, with any part of the cycle below zero counted, and R is Kmin / Kmax."
                    : "ΔK is Kmax - Kmin, but a Kmin below zero counts as zero, because the crack is then "
                        + "closed. The law's R is 1 - ΔK / Kmax."
            )
        );
        return new Section("The growth law", [.. blocks, .. more]);
    }

    /// <summary>What the law's equations need to know of a cycle.</summary>
    public Example ExampleOf(string title, TipCycle cycle)
    {
        if (law is NasgroLaw)
            cycle = cycle with { KMin = Math.Max(cycle.KMin, NewmanOpening.LeastRatio * cycle.KMax) };
        double range = Math.Max(0, cycle.Range(law.Counted));
        double share = range / cycle.KMax;
        var values = new Dictionary<string, double>
        {
            ["Kmax"] = cycle.KMax,
            ["ΔK"] = range,
            ["R"] = 1 - share,
        };
        if (law is NasgroLaw)
            values["a"] = cycle.Length;
        if (law.NeedsTStress)
        {
            values["ΔT"] = share * cycle.T;
            values["ΔTz"] = share * cycle.Tz;
        }

        return new Example(title, values);
    }

    private static IEnumerable<Block> Points(TableLaw table)
    {
        RatePoint[] points = [.. table.Points.OrderBy(point => point.Ratio).ThenBy(point => point.Rate)];
        int stride = 1 + ((points.Length - 1) / MostPoints);
        static string[] Row(RatePoint point) =>
            [point.Ratio is { } ratio ? Digits.Of(ratio) : "any", Digits.Of(point.Range), Digits.Rate(point.Rate)];
        yield return new Grid(["R", "ΔK", "da/dN"], [.. points.Where((_, index) => index % stride == 0).Select(Row)]);
        if (stride > 1)
            yield return new Paragraph(Invariant($"One point in {stride} is shown, of the table's {points.Length}."));
    }

    private IEnumerable<Block> Equations(LawStatement statement, string ofExamples, Example[] examples)
    {
        string inUnits = $"In the case's units, K is in {KUnit} and da/dN in {units.Length}/cycle.";
        if (statement.Equations.Length == 0)
        {
            yield return new Paragraph($"{statement.Remark} {inUnits}");
            yield break;
        }

        yield return new Paragraph($"{inUnits} The rate is zero where no equation applies. {ofExamples}".TrimEnd());
        yield return WorkedGrid.Of(
            statement.Equations,
            statement.Constants.Select(constant => KeyValuePair.Create(constant.Symbol, constant.Value)),
            examples
        );
        if (statement.Remark.Length > 0)
            yield return new Paragraph(statement.Remark);
    }

    private Grid Constants(LawStatement statement)
    {
        static string Quoted(Input input) =>
            $"{input.Key[LawOrigin.Prefix.Length..]} = {input.Value} {input.Unit}".TrimEnd();
        List<string[]> rows = [];
        List<Input> others =
        [
            .. origin.Keys.Where(input =>
                !NotConstants.Contains(input.Key[LawOrigin.Prefix.Length..], StringComparer.OrdinalIgnoreCase)
            ),
        ];
        foreach (LawConstant constant in statement.Constants)
        {
            string value = $"{Digits.Of(constant.Value)} {UnitOf(constant.Unit)}".TrimEnd();
            if (origin.Find(constant.Keys) is { } given)
            {
                rows.Add([constant.Symbol, value, Quoted(given), given.Source]);
                others.Remove(given);
            }
            else
            {
                rows.Add([constant.Symbol, value, "", origin == LawOrigin.InCode ? "code" : "derived, or the default"]);
            }
        }

        rows.AddRange(others.Select(input => (string[])["", "", Quoted(input), input.Source]));
        return new Grid(["constant", "in the case's units", "as quoted", "from"], rows) { Numeric = false };
    }

    private string UnitOf(LawUnit unit) =>
        unit switch
        {
            LawUnit.Coefficient => $"{units.Length}/cycle, for K in {KUnit}",
            LawUnit.Intensity => KUnit,
            LawUnit.Length => units.Length,
            LawUnit.Rate => $"{units.Length}/cycle",
            _ => "",
        };

    private IEnumerable<Block> Stretch(GrowthResult result, GrowthTable[] tables)
    {
        CyclicLoad load = result.Case.Load;
        Tip[] tips = [.. tables.SelectMany(table => table.Rows).Select(row => row.Tip)];
        string where = "in the growth table";
        if (result.Used is { Lowest: > 0 } used && used.Highest >= used.Lowest && tips.All(tip => tip.Residual == 0))
        {
            tips =
            [
                tips[0].Scaled(used.Lowest / Math.Abs(tips[0].K)),
                tips[^1].Scaled(used.Highest / Math.Abs(tips[^1].K)),
            ];
            where = "over all the points that drove growth";
        }

        var whole = new LoadCycle(load.Peak, load.Valley);
        TipCycle least = tips.Select(tip => tip.Under(whole)).MinBy(cycle => cycle.Range(law.Counted));
        TipCycle most = tips.Select(tip => tip.Under(whole)).MaxBy(cycle => cycle.Range(law.Counted));
        string Range(TipCycle cycle) => Digits.Of(Math.Max(0, cycle.Range(law.Counted)), 4);
        string Rate(TipCycle cycle) => Digits.Rate(law.CheckedRate(cycle));
        TipCycle smallest = tips.MinBy(tip => tip.Under(whole).Range(law.Counted))
            .Under(load.Binned.MinBy(Spectrum.Range));
        string smaller = load.IsHistory
            ? " That is for a cycle from the lowest load to the highest. The smallest cycle of the block reaches "
                + $"down to ΔK = {Range(smallest)}."
            : "";
        yield return new Paragraph(
            $"The stretch of the law that was used, {where}, runs from ΔK = {Range(least)} to {Range(most)} {KUnit}, "
                + $"and from {Rate(least)} to {Rate(most)} {units.Length}/cycle.{smaller} Check that "
                + "the law's data cover it."
        );
    }
}
