using System.Text.RegularExpressions;

namespace Beachmark.Files.Tables;

/// <summary>Picks the columns' heads out of the lines above the data, among which are titles, comments and rows of units.</summary>
internal sealed partial class Heads
{
    // Words that tell a header from a title.
    private static readonly HashSet<string> Usual =
    [
        "x", "y", "z", "a", "c", "r", "t", "n", "k", "dk", "δk", "da/dn", "dadn", "rate", "time", "stress", "load", "force", "max", "min", "count", "cycles", "length", "range",
        "szz", "s33", "sigma", "area", "file", "beta",
    ];

    private readonly char delimiter;
    private readonly int[] numeric;
    private readonly int width, cellCount;
    private readonly bool firstIsLabel;

    /// <summary>Reads the lines above the data. <paramref name="first"/> are the first rows of the data.</summary>
    public Heads(IReadOnlyList<string> header, char delimiter, string pattern, string[][] first)
    {
        (this.delimiter, width, cellCount, numeric) = (delimiter, pattern.Length, first[0].Length, [.. Enumerable.Range(0, pattern.Length).Where(i => pattern[i] == '1')]);
        firstIsLabel = pattern is ['0', ..] || (first.Length > 1 && first.Index().All(row => Cells.Parse(row.Item.FirstOrDefault() ?? "", '.') - row.Index is 0 or 1));
        (string Line, string[] Cells)[] lines = [.. header.Reverse().Where(line => line.Any(char.IsLetter)).Select(line => (line, Cells: Aligned(line))).Where(line => line.Cells is not null).Select(line => (line.line, line.Cells!))];
        int units = Array.FindIndex(lines, line => IsRowOfUnits(line.Cells, alone: line.Line == lines[^1].Line));
        if (units >= 0 && lines[..units].Any(line => Score(line.Cells) > 0 && !HasNumber().IsMatch(line.Line))) units = -1;

        // The line nearest to the data may hold anything; one further up that quotes a number is a title.
        (string Line, string[] Cells) names = lines.Skip(units + 1).Where((line, i) => i == 0 || !HasNumber().IsMatch(line.Line))
            .OrderByDescending(line => Score(line.Cells)).ThenBy(line => TableLayout.IsComment(line.Line)).FirstOrDefault(("", []));
        Names = units < 0 ? names.Cells : [.. lines[units].Cells.Select(Bare).Select((unit, i) => names.Cells.ElementAtOrDefault(i) is var name && unit is not ("" or "-") && name?.EndsWith($"[{unit}]", StringComparison.Ordinal) != true ? $"{name} [{unit}]" : name ?? "")];
        Others = [.. header.Where(line => line != names.Line && (units < 0 || line != lines[units].Line))];
    }

    /// <summary>The head of each column, with its unit; empty if there are none.</summary>
    public string[] Names { get; }

    /// <summary>The titles and comments.</summary>
    public string[] Others { get; }

    private static string Bare(string unit) => unit is ['[' or '(', .. var inner, ']' or ')'] ? inner : unit;

    // Between spaces, "x [mm]" falls into two cells. A head ends with its unit, or else is one word.
    private static string[] Rejoined(string[] words, bool untilUnit)
    {
        var heads = new List<string>();
        foreach (string word in words)
        {
            bool open = heads is [.., var last] && (last.Count(c => c is '[' or '(') > last.Count(c => c is ']' or ')') || (untilUnit && (Column.FromHeader(0, last).UnitText.Length == 0 || last.EndsWith(" in", StringComparison.Ordinal))));
            if (heads.Count > 0 && (open || word[0] is '[' or '(')) heads[^1] += " " + word;
            else heads.Add(word);
        }

        return [.. heads];
    }

    [GeneratedRegex(@"(?<![\w^.*/(-])\d")]
    private static partial Regex HasNumber();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex Gap();

    private int Score(string[] cells) => numeric.Select(i => Column.FromHeader(i, cells[i]))
        .Sum(column => (column.Name.Split(' ', '_').Any(Usual.Contains) ? 1 : 0) + (Column.IsUnit(column.UnitText) ? 1 : 0));

    // A lone m is more often a law's exponent.
    private bool IsRowOfUnits(string[] cells, bool alone)
    {
        string[] texts = [.. numeric.Select(i => Bare(cells[i]).ToLowerInvariant())];
        bool all = texts.All(text => Column.IsUnit(text) || text is "" or "-" or "s" or "sec" or "cycles");
        return alone ? all && texts.Any(Column.IsUnit) && texts is not ["m"] : texts.Any(text => Column.IsUnit(text) && (all || text != "m"));
    }

    // The line's cells, one over each column; null if it does not part that way.
    private string[]? Aligned(string line)
    {
        bool comment = TableLayout.IsComment(line);
        string text = comment ? line.TrimStart('#', '%', '/', ' ') : line;
        string[] words = Cells.Split(text, ' '), usual = delimiter == ' ' ? Rejoined(words, untilUnit: false) : Cells.Split(text, delimiter);
        bool Fits(string[] cells) => cells.Length >= width && (cells.Length == width || cells.Length == cellCount);
        if (delimiter != ' ' && (comment ? Fits(usual) : usual.Length >= width)) return usual;

        // A header that is parted otherwise than the data must prove itself. So must one with no head over the rows' numbers.
        string[][] ways = [.. ((string[][])[Cells.Split(text, ','), Cells.Split(text, ';'), Gap().Split(text.Replace("\"", "", StringComparison.Ordinal).Trim()), usual, Rejoined(words, untilUnit: true)]).Where(cells => width == 1 || cells.Length > 1 || firstIsLabel)];
        string[]? proven = HasNumber().IsMatch(text) ? null
            : ways.Concat(ways.Where(_ => firstIsLabel).Select(cells => (string[])["", .. cells])).Where(cells => Fits(cells) && Score(cells) >= Math.Min(2, numeric.Length)).MaxBy(Score);
        return proven ?? (delimiter == ' ' && Fits(usual) ? usual : null);
    }
}
