using Beachmark.Files.Cases;
using Beachmark.Files.Units;

namespace Beachmark.Files.Tables;

/// <summary>A load history in a file: a series of values, with or without times, or counted cycles.</summary>
internal sealed class HistoryTable
{
    private readonly TextTable? table;
    private readonly string path;
    private readonly Column? values, max, min, count;

    /// <summary>Opens the file. <paramref name="prefix"/> goes before the name of an option in a message.</summary>
    public HistoryTable(string path, Entry options, string prefix)
    {
        this.path = path;
        if (Path.GetExtension(path).Equals(".sub", StringComparison.OrdinalIgnoreCase)) return;
        char? mark = options.DecimalMark();
        table = new TextTable(path, mark != ',' && HasCommaColumns(path) ? 2 : 1, mark, prefix + "decimal");
        (max, min) = options["column"] is null ? (table.Named("max", "maximum", "peak", "smax"), table.Named("min", "minimum", "valley", "smin")) : default;
        if (max is not null && min is not null)
        {
            // What is left over must be the count, unless it only numbers the rows.
            Column[] rest = [.. table.Columns.Except([max, min]).Where(column => column.Name is not ("range" or "mean"))];
            count = table.Named("count", "counts", "repeats", "occurrences") ?? rest.Where(column => !(table.IsIndex(column) && column.Name is not ("cycles" or "n"))).ToArray() switch
            {
                [] => null,
                [{ Name: "cycles" or "n" or "cycle" } left] => left,
                _ => throw new InputException($"{path}: cannot tell which of {table.Titles} counts the cycles; head it count, or remove the others"),
            };
            return;
        }

        Column[] columns = [.. table.Columns.Where(column => !IsTime(column))];
        if (columns.Length == 0 && options["column"] is null) throw new InputException($"{path} holds only times; it needs a column of loads");
        values = options["column"] is { } chosen ? table.Chosen(chosen) : columns is [var only] ? only : throw new InputException(
            $"{path}: which of {table.Titles} is the load is ambiguous; set {prefix}column to its name or number, or head counted cycles max, min and count");

        // In a single column an empty row may be a missing value. One after every row is only spacing.
        if (table.Columns.Count == 1 && options["blank_rows"]?.Choice("error", "skip") != "skip" && table.BlankLines().Take(50).ToArray() is [var gap, ..] gaps
            && (gaps.Length < 3 || gaps.Zip(gaps.Skip(1)).Any(pair => pair.Second - pair.First != 2)))
        {
            throw table.Error(gap, $"there is a gap in the history; if no value is missing, set {prefix}{(prefix == "--" ? "blank-rows" : "blank_rows")} to skip");
        }
    }

    public bool IsCounted => values is null;

    /// <summary>The size, in the case's units, of the unit in the header; null if there is none.</summary>
    public double? UnitSize(Dimension dimension, UnitSystem units) => (values ?? max) is not { } column ? null
        : values is null && min!.UnitText != column.UnitText ? throw new InputException($"{path}: {column.Title} and {min.Title} must have the same unit")
        : table!.Scale(column, dimension, units);

    public IEnumerable<double> Values() => table!.Rows(values!).Select(row => row.Values[0]);

    public IEnumerable<LoadCycle> Cycles() => (table is null ? SubSpectra() : table.Rows(max!, min!, count ?? max!).Select(row => (row.Line, Cycle: new LoadCycle(row.Values[0], row.Values[1], count is null ? 1 : row.Values[2]))))
        .Select(row => row.Cycle is { Count: >= 0 } cycle && cycle.Max >= cycle.Min ? cycle : throw new InputException(Invariant($"{path}, line {row.Line}: max must not be below min, nor the count below 0")));

    // "1,5" is a time and a value if the header has a comma too, or if what stands before the commas keeps rising.
    private static bool HasCommaColumns(string path)
    {
        using StreamReader reader = InputFile.OpenText(path, TextTable.MostBytes);
        string[] lines = [.. Enumerable.Range(0, 60).Select(_ => reader.ReadLine()?.Trim().Replace("\"", "'", StringComparison.Ordinal) ?? "").Where(line => line.Length > 0 && line[0] != '#')];
        string[] data = [.. lines.SkipWhile(line => !(char.IsAsciiDigit(line[0]) || line[0] is '-' or '+' or '.'))];
        if (data.Length == 0 || !data.All(line => line.Contains(',', StringComparison.Ordinal) && !line.AsSpan().ContainsAny(";\t"))) return false;
        double?[] firsts = [.. data.Select(line => Cells.Parse(line.Split(',')[0], '.'))];
        return (lines.Length > data.Length && lines[^(data.Length + 1)].Contains(',', StringComparison.Ordinal)) || firsts.Zip(firsts.Skip(1)).All(pair => pair.Second > pair.First);
    }

    private bool IsTime(Column column) => column.Name is "t" or "time" or "index" or "step" or "sample" || column.Name.StartsWith("time", StringComparison.Ordinal)
        || (table!.Columns.Count > 1 && column == table.Columns[0] && table.Rows(column).Take(400).Select(row => row.Values[0]).ToArray() is var head && head.Zip(head.Skip(1)).All(pair => pair.Second > pair.First));

    // AFGROW's layout: a line with a sub-spectrum's number and its count of levels, then a line of max, min and cycles for each.
    private IEnumerable<(int Line, LoadCycle Cycle)> SubSpectra()
    {
        using StreamReader reader = InputFile.OpenText(path, TextTable.MostBytes);
        (int number, double? owed) = (0, null);
        while (reader.ReadLine() is { } line)
        {
            number++;
            double?[] cells = [.. line.Split([' ', '\t', ',', '\x1A'], StringSplitOptions.RemoveEmptyEntries).Select(cell => Cells.Parse(cell, '.'))];
            if (cells.Length == 0 || line.TrimStart().StartsWith('#')) continue;
            if (cells is [not null, > 0] or [> 0] && !(owed > 0)) owed = cells[^1];
            else if (cells is [{ } high, { } low, { } times] && !(owed-- <= 0)) yield return (number, new LoadCycle(high, low, times));
            else throw new InputException(Invariant($"{path}, line {number}: {InputException.Quote(line)} must be {(owed > 0 ? "max, min and cycles" : "a sub-spectrum's number and its count of levels")}"));
        }

        if (owed > 0) throw new InputException(Invariant($"{path}, line {number}: the file ends {owed} levels short of what its sub-spectrum states"));
    }
}
