using Beachmark.Files.Results;
using Beachmark.Files.Units;

namespace Beachmark.Cli;

/// <summary>Results in words and plain columns, which survive being piped to a file.</summary>
internal static class Summary
{
    private const int MostEvents = 8;

    public static string Number(double value) => Math.Abs(value) is >= 1e5 and < 1e9 ? Invariant($"{value:F0}") : Invariant($"{value:G5}");

    public static string Cycles(double cycles) => cycles is >= 100 and < 1e12 ? Invariant($"{cycles:N0}") : Invariant($"{cycles:G3}");

    public static string Life(GrowthResult result)
    {
        string cycles = Cycles(result.History[^1].Cycles);
        string blocks = result.Blocks is { } count ? $" That is {Number(count)} blocks." : "";
        return result.Stop switch
        {
            StopReason.Incomplete => $"INCOMPLETE: no life. The run had reached {cycles} cycles.",
            StopReason.Arrest when result.History.Count == 1 => "Life: unlimited. The crack is at or below the threshold and does not grow (arrest).",
            StopReason.Arrest => "Life: unlimited. The crack grows, then falls to the threshold and stops (arrest).",
            StopReason.Fracture when result.Cycles == 0 => "Life: 0 cycles. The crack fractures at the first peak (fracture).",
            StopReason.Fracture => $"Life: {cycles} cycles, to fracture.",
            StopReason.Size => $"Life: {cycles} cycles, to the size limit (stop.size).",
            StopReason.Cycles => $"Life: more than {cycles} cycles. Growth stopped at the cycle limit (stop.cycles).",
            StopReason.Yield => $"Life: {cycles} cycles, until the net section yields (yield).",
            StopReason.Boundary => $"Life: {cycles} cycles, until the crack cuts through to a boundary (boundary).",
            StopReason.Breakthrough => $"Life: {cycles} cycles, until the crack reaches the faces of the plate (breakthrough).",
            _ => $"Life: {cycles} cycles, until the crack left the method's range (validity).",
        } + blocks;
    }

    public static IEnumerable<string> Fits(Crack crack) => ((crack as PlanarCrack)?.Fields() ?? []).Where(named => named.Field?.Misfit is not null).Select(named => Invariant(
        $"load.{named.Name} was fitted with degree {named.Field!.Degree}; the misfit is {100 * named.Field.Misfit!.Value.Rms:0.###}% of the largest value (RMS), and {100 * named.Field.Misfit.Value.Worst:0.###}% at worst."));

    public static void Growth(Terminal terminal, GrowthResult result, UnitSystem units)
    {
        foreach (GrowthEvent happened in result.Events.Take(MostEvents)) terminal.Line($"{happened.Type} after {Cycles(happened.Cycles)} cycles: {happened.Message}");
        if (result.Events.Count > MostEvents) terminal.Line(Invariant($"... and {result.Events.Count - MostEvents} more events in result.json."));
        States(terminal, result, units, ("initial", result.Initial), ("final", result.Final));
    }

    public static void States(Terminal terminal, SolverResult result, UnitSystem units, params (string Title, CrackState State)[] states)
    {
        Fields(terminal, units, [.. states.Select(s => (s.Title, (Field[])[.. StateFields.Of(s.State), .. StateFields.OfPoints(s.State)]))]);
        if (states[^1].State is PartState { Reactions: [_, ..] reactions })
        {
            Table(terminal, ["reaction", units.Label("x", Dimension.Force), units.Label("y", Dimension.Force)], reactions.Select(r => (string[])[r.Side.ToString(), Number(r.X), Number(r.Y)]));
        }

        string[] facts =
        [
            $"Method: {result.Method}",
            result.ErrorEstimate is 0 ? "no numerical error" : result.ErrorEstimate is { } error ? Invariant($"numerical error about {error:0.0e0}") : "numerical error unknown",
            .. result is GrowthResult { KDrift: { } drift } ? [Invariant($"drift of K (E) {drift:0.0e0}")] : (string[])[],
            .. result.Rounding is > 0 and var rounding ? [Invariant($"rounding {rounding:G3} {units.Length}")] : (string[])[],
            Invariant($"{result.Seconds:F2} s."),
        ];
        terminal.Line("\n" + string.Join("; ", facts));
    }

    public static void Fields(Terminal terminal, UnitSystem units, params (string Title, Field[] Fields)[] columns) => Table(
        terminal,
        ["", .. columns.Select(column => column.Title)],
        columns.SelectMany(column => column.Fields).DistinctBy(field => field.Name).Select(field => (string[])
        [
            units.Label(field.Name, field.Dimension),
            .. columns.Select(column => column.Fields.Where(f => f.Name == field.Name).Select(f => Number(f.Value)).FirstOrDefault("")),
        ]));

    /// <summary>The first column is set left and the others right. A row shorter than the header runs on in its last cell.</summary>
    public static void Table(Terminal terminal, string[] header, IEnumerable<string[]> body)
    {
        string[][] rows = [header, .. body];
        int[] widths = [.. header.Select((_, i) => rows.Where(row => i == 0 || row.Length == header.Length).Max(row => row[i].Length))];
        terminal.Line();
        foreach (string[] row in rows)
            terminal.Line(("  " + string.Join("   ", row.Select((cell, i) => i == 0 ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i])))).TrimEnd());
    }
}
