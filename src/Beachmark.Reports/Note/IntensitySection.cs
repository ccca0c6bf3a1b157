using Beachmark.Files.Charts;
using Beachmark.Files.Kinds;
using Beachmark.Files.Notes;
using Beachmark.Files.Units;

namespace Beachmark.Reports.Note;

/// <summary>The solution for K in each stage: its name, its equations, and where the case lies in its range.</summary>
internal static class IntensitySection
{
    // Growth ends on some limits, and lands on them to within this.
    private const double OnTheLimit = 1e-6;

    public static Section Of(IReadOnlyList<CrackStage> stages, ErrorBand? band, GrowthTable[] tables)
    {
        List<Block> blocks = [];
        foreach ((int index, CrackStage stage) in stages.Index())
        {
            if (stages.Count > 1)
                blocks.Add(new Subheading(CaseNote.StageTitle(index, stage)));
            blocks.AddRange(Blocks(stage, listsGivens: index > 0));
        }

        if (band is not null)
        {
            blocks.Add(
                new Paragraph(
                    $"Within its range this K lies from {Digits.Difference(band.Low)} to "
                        + $"{Digits.Difference(band.High)} of "
                        + $"the true one ({band.Basis}). A K that is too low is unsafe."
                )
            );
        }

        bool grows = tables.Any(table => table.Rows.Count > 1);
        blocks.Add(new FigureRow("k") { Charts = grows ? [AgainstSize(tables)] : [] });
        return new Section("The stress intensity factor K", blocks);
    }

    /// <summary>The dimensions and factors of a solution.</summary>
    public static Grid Givens(KSolution solution, CrackStage stage)
    {
        string[] Row(Given given) => [given.Symbol, given.Meaning, stage.Amount(given.Value, given.Dimension)];
        return new Grid(["symbol", "meaning", "value"], [.. solution.Givens.Select(Row)]) { Numeric = false };
    }

    private static IEnumerable<Block> Blocks(CrackStage stage, bool listsGivens)
    {
        KSolution solution = CrackNote.Of(stage).Solution(stage);
        string source = solution.Source.Length > 0 ? $" Source: {solution.Source}." : "";
        yield return new Paragraph($"Solution: {solution.Name}.{source}");
        if (listsGivens)
            yield return Givens(solution, stage);
        if (solution.Equations.Length > 0)
        {
            yield return new Paragraph(
                "It is worked out below at the load that opens the crack most. The unit of length is "
                    + $"{stage.Units.Length}, and that of K is {stage.Units.Name(Dimension.Intensity)}."
            );
            yield return WorkedGrid.Of(solution.Equations, solution, solution.Examples);
        }

        foreach (string remark in solution.Remarks)
            yield return new Paragraph(remark);
        foreach (FieldTable table in solution.Tables)
            yield return GridOf(table, stage.Units);
        yield return solution.Ranges.Length > 0
            ? new Grid(
                ["range of the solution", "holds", "start", "end", "this case"],
                [.. solution.Ranges.Select(RangeRow)]
            )
            : new Paragraph("The solver checks no range of size or shape for this solution.");
    }

    private static Grid GridOf(FieldTable table, UnitSystem units)
    {
        static string[] Row(NamedFields row) => [row.Name, .. row.Fields.Select(field => Digits.Of(field.Value))];
        IEnumerable<string> heads = table.Rows[0].Fields.Select(field => units.Label(field.Name, field.Dimension));
        return new Grid([table.Heading, .. heads], [.. table.Rows.Select(Row)]);
    }

    private static string[] RangeRow(RangeCheck range)
    {
        bool IsOutside(double value) => value < range.Least * (1 - OnTheLimit) || value > range.Most * (1 + OnTheLimit);
        string holds =
            range.Least > 0
                ? $"{Digits.Of(range.Least, 4)} to {Digits.Of(range.Most, 4)}"
                : $"up to {Digits.Of(range.Most, 4)}";
        string verdict = range.Values.Count(IsOutside) switch
        {
            0 => "within",
            var count when count == range.Values.Length => "OUTSIDE",
            _ when IsOutside(range.Values[0]) => "OUTSIDE at first",
            _ when IsOutside(range.Values[^1]) => "OUTSIDE by the end",
            _ => "OUTSIDE on the way",
        };
        return [range.Quantity, holds, Digits.Of(range.Values[0], 4), Digits.Of(range.Values[^1], 4), verdict];
    }

    private static Chart AgainstSize(GrowthTable[] tables)
    {
        CrackStage first = tables[0].Stage;
        FatigueCase solved = first.Case;
        bool hasLimit = solved.Load.Limit > solved.Load.Peak;
        string highest = hasLimit ? "highest K, at the limit load" : "highest K";
        double Highest(CrackState state) => hasLimit ? EndingSection.FractureK(state, solved.Load) : state.KMax;
        List<Layer> layers = [];
        foreach ((int index, GrowthTable table) in tables.Index())
        {
            Point[] Line(Func<GrowthRow, double> k) => [.. table.Rows.Select(row => new Point(row.Length, k(row)))];
            double Range(GrowthRow row) =>
                Math.Max(0, GrowthGrid.WholeCycle(row, solved.Load).Range(solved.Law!.Counted));
            layers.Add(
                new LineLayer(Line(row => row.Read(Highest)), Ink.Blue, Width: 3) { Label = index == 0 ? highest : "" }
            );
            layers.Add(
                new LineLayer(Line(Range), Ink.Vermilion) { Label = index == 0 ? "ΔK" : "", Dashes = Dashes.Long }
            );
        }

        if (solved.Material.Toughness is { } toughness)
            layers.Add(new GuideLayer(toughness, Ink.Black) { Label = "toughness" });

        string[] symbols = [.. tables.Select(table => table.Gauge.Symbol).Distinct()];
        string lengths = string.Join(", then ", symbols);
        string restart = symbols.Length > 1 ? " Each stage follows its own length, so its lines start afresh." : "";
        return new Chart(
            CrackNote.Of(first).ViewChartsK(first) ? "k" : "k-size",
            $"K against the crack's size, as in the growth table.{restart}",
            first.Units.Label(lengths, Dimension.Length),
            first.Units.Label("K", Dimension.Intensity)
        )
        {
            Layers = layers,
        };
    }
}
