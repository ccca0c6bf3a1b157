using Beachmark.Files.Charts;
using Beachmark.Files.Notes;

namespace Beachmark.Reports.Note;

/// <summary>The cycles of the load and, under a history, which of them did the damage.</summary>
internal sealed class LoadSection(CrackStage stage, LoadName name, GrowthTable[] tables)
{
    private CyclicLoad Load => stage.Case.Load;

    public Section Build()
    {
        string kind = Load.IsHistory ? "It is a block of cycles that repeats." : "Its amplitude is constant.";
        return new Section(
            "The load",
            [
                new Paragraph($"The load {name.Symbol} is {name.Meaning}. {kind}"),
                new Grid(["", "value"], [.. Figures()]),
                .. Load.IsHistory ? OfHistory() : [],
                .. Interaction(),
            ]
        );
    }

    private string Amount(double value) => stage.Amount(value, name.Dimension);

    private string Label(string words) => stage.Units.Label(words, name.Dimension);

    private IEnumerable<string[]> Figures()
    {
        yield return [Load.IsHistory ? "highest peak" : "peak", Amount(Load.Peak)];
        yield return [Load.IsHistory ? "lowest valley" : "valley", Amount(Load.Valley)];
        yield return [Load.IsHistory ? "largest range" : "range", Amount(Load.Levels.Max(Spectrum.Range))];
        if (Load.IsHistory)
        {
            yield return
            [
                "mean range",
                Amount(Load.Levels.Sum(cycle => cycle.Count * Spectrum.Range(cycle)) / Load.CyclesPerBlock),
            ];
            yield return ["different cycles", Invariant($"{Load.Levels.Count:N0}")];
        }
        else if (Load.Peak != 0)
        {
            yield return ["R, the valley over the peak", Digits.Of(Load.Valley / Load.Peak)];
        }

        if (Load.Limit is { } limit)
            yield return ["limit load", Amount(limit)];
        if (Load.IsHistory || stage.Case.Block is not null)
            yield return ["cycles in a block", Digits.Of(BlockMeasures.CyclesInBlock(Load, stage.Case.Block))];
        foreach ((string measure, double amount) in stage.Case.Block?.Amounts.AsEnumerable() ?? [])
            yield return [$"{measure} in a block", Digits.Of(amount)];
    }

    private IEnumerable<Block> OfHistory()
    {
        var spectrum = new Spectrum(stage.Case, tables);
        Chart exceedance = SpectrumCharts.Exceedance(Load, Label(name.Symbol));
        yield return new FigureRow
        {
            Charts = spectrum.HasDamage
                ? [exceedance, SpectrumCharts.Damage(spectrum.Classes, Label($"range of {name.Symbol}"))]
                : [exceedance],
        };
        yield return new Subheading(spectrum.HasDamage ? "Which cycles did the damage" : "The cycles of a block");
        yield return new Paragraph(string.Join(' ', Explanation(spectrum)));

        string[] Row(CycleClass found)
        {
            LoadCycle cycle = found.Typical;
            string least = Digits.Of(found.LeastRange, 4);
            string greatest = Digits.Of(found.GreatestRange, 4);
            return
            [
                least == greatest ? least : $"{least} to {greatest}",
                Digits.Of(cycle.Count),
                Digits.Of(cycle.Max),
                Digits.Of(cycle.Min),
                cycle.Max > 0 ? Invariant($"{cycle.Min / cycle.Max:0.00}") : "–",
                spectrum.HasDamage ? Digits.Percent(found.Damage) : "–",
            ];
        }

        yield return new Grid(
            [Label("range"), "count", Label("peak"), Label("valley"), "R", "share of damage"],
            [.. spectrum.Classes.Select(Row)]
        )
        {
            Role = GridRole.Classes,
        };
    }

    private IEnumerable<string> Explanation(Spectrum spectrum)
    {
        string typical = spectrum.HasDamage ? "the one cycle that does the same damage in this life" : "their means";
        yield return spectrum.IsExact
            ? "Each different cycle of the block is a class of its own."
            : $"The cycles are put in classes by their range. A class's peak and valley are those of {typical}.";
        if (!spectrum.HasDamage)
            yield break;
        yield return "The share of damage is the class's share of the growth in a block, averaged over the life.";
        if (stage.Case.Retardation is not null)
            yield return "It leaves out load interaction.";
        double whole = tables.Sum(table => table.HandCycles);
        double byClasses = spectrum.CyclesByClasses();
        if (!spectrum.IsExact && double.IsFinite(whole) && double.IsFinite(byClasses))
        {
            yield return $"The growth table has the rates of all the cycles. With these classes in their place it sums "
                + $"to {Summary.Cycles(byClasses)} cycles, a change of {Digits.Difference((byClasses / whole) - 1)}.";
        }
    }

    private IEnumerable<Block> Interaction()
    {
        if (stage.Case.Retardation is not { } given)
            yield break;
        const string Zone = "A peak leaves a plastic zone of length (Kmax / yield strength)² / (π constraint).";
        string model = given.Name switch
        {
            "willenborg" => $"{Zone} Within the zone of an earlier peak, both ends of a cycle are lowered by "
                + "φ (K* - Kmax). K* is the K whose own zone would reach as far, and φ = (1 - threshold / "
                + "Kmax) / (shut-off ratio - 1).",
            "wheeler" => $"{Zone} Within the zone of an earlier peak, the rate is multiplied by the cycle's own zone "
                + "over what is left of the earlier one, to the power of the exponent.",
            "strip-yield" =>
                "Strips that yield ahead of the tip, and touch behind it, give the load at which the crack "
                    + "opens. Only the part of a cycle above that load grows the crack.",
            _ => "",
        };
        yield return new Subheading("Load interaction");
        yield return new Paragraph(
            $"The model is {given.Name}. {model} Its constants are the keys of [retardation], among the inputs."
        );
        yield return new FigureRow("opening");
    }
}
