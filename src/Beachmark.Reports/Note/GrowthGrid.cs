using Beachmark.Files.Notes;
using Beachmark.Files.Results;
using Beachmark.Files.Units;

namespace Beachmark.Reports.Note;

/// <summary>The columns of a growth table. Only those that the case needs are there.</summary>
internal sealed class GrowthGrid(GrowthTable table, LoadName load)
{
    // The closest two lengths are printed so that their difference has this many digits.
    private const int DigitsOfDifference = 3;

    // A multiplier within this of 1 is 1 but for the spacing of the nodes.
    private const double NearlyOne = 2e-4;

    private IReadOnlyList<GrowthRow> Rows => table.Rows;

    private UnitSystem Units => table.Stage.Units;

    private string Symbol => table.Gauge.Symbol;

    public bool HasMultiplier => Rows.Any(row => Math.Abs(row.Multiplier - 1) > NearlyOne);

    public bool HasJumps => Rows[^1].Jumped != 0;

    public bool HasResidual => Rows.Any(row => row.Tip.Residual != 0);

    public bool HasFactor => load.Dimension == Dimension.Stress;

    /// <summary>The name of the column of K per unit load, for a load that is not a stress.</summary>
    public string PerUnitLoad => $"K/{load.Symbol}";

    /// <summary>The cycle from the block's lowest load to its highest, as a row's point feels it.</summary>
    public static TipCycle WholeCycle(GrowthRow row, CyclicLoad cycles) =>
        row.Tip.Under(new LoadCycle(cycles.Peak, cycles.Valley));

    /// <param name="firstNumber">That of the first row.</param>
    /// <param name="handBefore">The sum of the earlier stages; null if there is no sum to show.</param>
    public Grid Of(int firstNumber, double? handBefore)
    {
        List<Column> columns = [new("row", i => Invariant($"{firstNumber + i}{(Rows[i].Next is null ? "" : "*")}"))];
        columns.AddRange(Lengths());
        columns.AddRange(Intensities());
        if (HasMultiplier)
            columns.Add(new("g", i => Digits.Of(Rows[i].Multiplier, 4)));
        columns.Add(new($"d{Symbol}/dN [{Units.Length}/cycle]", i => Digits.Rate(Rows[i].Rate)));
        if (handBefore is { } before)
        {
            columns.Add(new("ΔN", i => i == 0 ? "" : Summary.Cycles(Rows[i].CyclesFrom(Rows[i - 1]))));
            columns.Add(new("N by hand", i => Summary.Cycles(before + GaugeRows.Sum([.. Rows.Take(i + 1)]))));
        }

        columns.Add(new("N by solver", i => Summary.Cycles(Rows[i].Cycles)));
        string[] Cells(int index) => [.. columns.Select(column => column.Cell(index))];
        return new Grid([.. columns.Select(column => column.Head)], [.. Enumerable.Range(0, Rows.Count).Select(Cells)])
        {
            Role = GridRole.Growth,
        };
    }

    private IEnumerable<Column> Lengths()
    {
        int digits = LengthDigits();
        yield return new(Units.Label(Symbol, Dimension.Length), i => Digits.Of(Rows[i].Length, digits));
        if (HasJumps)
        {
            double Jump(int index) => index == 0 ? 0 : Rows[index].Jumped - Rows[index - 1].Jumped;
            yield return new(Units.Label("jump", Dimension.Length), i => Jump(i) == 0 ? "" : Digits.Of(Jump(i), 4));
        }

        foreach ((int index, Field field) in table.Gauge.Others(Rows[0].State).Index())
        {
            double Value(CrackState state) => table.Gauge.Others(state)[index].Value;
            yield return new(Units.Label(field.Name, field.Dimension), i => Digits.Of(Rows[i].Read(Value), 4));
        }
    }

    private IEnumerable<Column> Intensities()
    {
        FatigueCase solved = table.Stage.Case;
        Column Intensity(string name, Func<GrowthRow, double> value) =>
            new(Units.Label(name, Dimension.Intensity), i => Digits.Of(value(Rows[i])));
        double Range(GrowthRow row) => Math.Max(0, WholeCycle(row, solved.Load).Range(solved.Law!.Counted));

        if (HasFactor)
            yield return new("Y", i => Digits.Of(Rows[i].Tip.K / Math.Sqrt(Math.PI * Rows[i].Length), 4));
        else
            yield return new(PerUnitLoad, i => Digits.Of(Rows[i].Tip.K));
        if (HasResidual)
            yield return Intensity("Kres", row => row.Tip.Residual);
        yield return Intensity("highest K", row => row.Read(state => state.KMax));
        yield return Intensity("ΔK", Range);
        if (HasResidual)
            yield return new("R", i => Invariant($"{WholeCycle(Rows[i], solved.Load).Ratio:0.000}"));
    }

    private int LengthDigits()
    {
        const int Usual = 5;
        const int Most = 15;

        // A stretch with hardly any cycles need not be read closely.
        const double LeastShare = 1e-3;
        double cycles = Rows[^1].Cycles - Rows[0].Cycles;
        double closest = 1;
        for (int i = 1; i < Rows.Count; i++)
        {
            double gap = 1 - (Rows[i - 1].Length / Rows[i].Length);
            if (gap > 0 && Rows[i].Cycles - Rows[i - 1].Cycles > LeastShare * cycles)
                closest = Math.Min(closest, gap);
        }

        return Math.Clamp(DigitsOfDifference + (int)Math.Ceiling(-Math.Log10(closest)), Usual, Most);
    }

    private sealed record Column(string Head, Func<int, string> Cell);
}
