using Beachmark.Files.Notes;

namespace Beachmark.Reports.Note;

/// <summary>The growth tables of a life, how to redo their sum, and how it compares with the solver's.</summary>
internal sealed class GrowthSection(GrowthResult result, GrowthTable[] tables, LoadName load)
{
    // The agreement that a checker may expect.
    private const double Agreement = 0.02;

    // A mean rate runs ahead of the cycles in their order where the rate rises steeply, by a few blocks at most.
    private const double MostBlocksShort = 3;

    private CyclicLoad Load => result.Case.Load;

    private double BySolver => result.History[^1].Cycles;

    private double ByHand => tables.Sum(table => table.HandCycles);

    private bool HasSum => result.Stop != StopReason.Arrest && BySolver > 0 && double.IsFinite(ByHand);

    private bool HasInteraction =>
        result.Case.Retardation is { } given && (Load.IsHistory || given.Model.FollowsEveryLoad);

    public Section Titled(string title) => new(title, [.. Blocks()]);

    private IEnumerable<Block> Blocks()
    {
        GrowthGrid[] grids = Array.ConvertAll(tables, table => new GrowthGrid(table, load));
        yield return new Paragraph(Verdict());
        yield return new Steps([.. Recipe(grids)]);

        int number = 1;
        double before = 0;
        foreach ((int index, GrowthTable table) in tables.Index())
        {
            if (tables.Length > 1)
                yield return new Subheading(CaseNote.StageTitle(index, table.Stage));
            yield return new Paragraph(table.Gauge.Meaning);
            yield return grids[index].Of(number, HasSum ? before : null);
            number += table.Rows.Count;
            before += table.HandCycles;
        }

        if (tables.Any(table => table.Rows.Any(row => row.Next is not null)))
            yield return new Paragraph("* This row lies between two steps of the solver, and its K is interpolated.");
    }

    private string Verdict()
    {
        if (result.Stop == StopReason.Arrest)
        {
            return "The crack is arrested, so there is no life to sum. Check that the law gives no "
                + "growth at the last row.";
        }
        if (BySolver == 0)
            return "The life ends before the first cycle, so there is nothing to sum.";
        if (!HasSum)
            return "The law gives no growth at some rows, so the table cannot be summed by hand.";
        if (HasInteraction)
            return WithoutInteraction();

        double difference = (ByHand / BySolver) - 1;
        string verdict =
            $"The table sums to {Summary.Cycles(ByHand)} cycles, against the solver's {Summary.Cycles(BySolver)}: "
            + $"a difference of {Digits.Difference(difference)}. Its rates come from K and the "
            + "law alone, so the sum is "
            + "a check on the solver's count.";
        return Math.Abs(difference) <= Agreement ? verdict : $"{verdict} {WhyItDiffers()}";
    }

    private string WhyItDiffers()
    {
        double blocks = ByHand > BySolver ? 1 : MostBlocksShort;
        if (Load.IsHistory && Math.Abs(ByHand - BySolver) <= (blocks * Load.CyclesPerBlock) + (Agreement * BySolver))
        {
            return "The sum spreads each block's growth evenly over it, while the solver took the cycles in their "
                + "order. So the sum may be up to one block too long, or a few blocks too short.";
        }

        if (result.Case.Crack is PartCrack { Increment: not null })
            return "The solver took the fixed steps of method.increment, which may be too long. Try without that key.";
        return "That is more than the 2% to be expected. The rate changes faster than the steps can show, as it does "
            + "where part of a front creeps along the threshold. Confirm the life with a smaller method.tolerance.";
    }

    private string WithoutInteraction()
    {
        string sum =
            $"The {result.Case.Retardation!.Name} model carries a state from each cycle to the next, so its effect "
            + "cannot be redone by hand. The table's rates leave it out, and sum to "
            + $"{Summary.Cycles(ByHand)} cycles. The solver's {Summary.Cycles(BySolver)} cycles are "
            + $"{Digits.Of(BySolver / ByHand, 3)} times that, and this factor rests on the model alone.";

        // A second run is instant by a formula, but would double the time of any other solver.
        if (tables[0].Stage.Model is null || result.Stop is StopReason.Incomplete or StopReason.Cycles)
            return $"{sum} To check the sum, run the case again without [retardation].";
        InteractionComparison plain = InteractionComparison.Of(result.Case with { Method = result.Method }, [])[0];
        if (plain.Result?.Cycles is not { } cycles)
            return sum;
        return $"{sum} With no interaction the solver gives {Summary.Cycles(cycles)} cycles, from which the sum "
            + $"differs by {Digits.Difference((ByHand / cycles) - 1)}.";
    }

    private IEnumerable<string> Recipe(GrowthGrid[] grids)
    {
        string length = tables.Length == 1 ? tables[0].Gauge.Symbol : "length";
        string k = grids[0].HasFactor
            ? $"Y {load.Symbol} √(π {length})"
            : $"{load.Symbol} times {grids[0].PerUnitLoad}";
        string residual = grids.Any(grid => grid.HasResidual) ? ", plus Kres" : "";
        string whole = Load.IsHistory ? " The ΔK shown is that of a cycle from the lowest load to the highest." : "";
        yield return $"At each row, K at either end of a cycle is {k}{residual}. That gives Kmax, Kmin and ΔK.{whole} "
            + "The highest K is that of the whole front, and does not enter the sum.";

        string multiplier = grids.Any(grid => grid.HasMultiplier) ? " Multiply it by g, where there is one." : "";
        yield return Load.IsHistory
            ? "Find the law's rate for each class of cycles, and multiply it by the class's count. The sum of these is "
                + "the growth in a block. Divide it by the block's "
                + $"{Digits.Of(Load.CyclesPerBlock)} cycles.{multiplier}"
            : $"Put ΔK into the law to get the rate.{multiplier}";
        if (!HasSum)
            yield break;

        string jump = grids.Any(grid => grid.HasJumps)
            ? " First take from the growth any jump, which a link-up or a break-out made at once."
            : "";
        yield return "From one row to the next, ΔN = growth × (1 / first rate + 1 / second rate) / 2, where the growth "
            + $"is the rise in {length}.{jump}";
        yield return "Add up ΔN.";
    }
}
