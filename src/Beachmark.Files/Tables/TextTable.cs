using Beachmark.Files.Units;

namespace Beachmark.Files.Tables;

internal enum TableShape
{
    Plain,

    /// <summary>The last row above the data may hold a number over every column but the first.</summary>
    NumbersInHeader,

    /// <summary>Some columns may end before others.</summary>
    Ragged,
}

/// <summary>
/// A table of numbers in a text file, as people save it. The layout is worked out from the first lines; the rows are then streamed.
/// Above the data anything goes. Among the data, a row that does not fit is an error, never skipped.
/// </summary>
internal sealed class TextTable
{
    public const long MostBytes = 1L << 30;
    private const int SampleLines = 400;

    private readonly char delimiter, decimalMark;
    private readonly int firstLine, width;
    private readonly string[] headers;

    /// <summary>Opens the table. <paramref name="decimalKey"/> is the key that the user can set to give <paramref name="mark"/>.</summary>
    public TextTable(string path, int fewestColumns, char? mark, string decimalKey, TableShape shape = TableShape.Plain)
    {
        Path = path;
        List<(int Number, string Text)> all = [.. Lines().Take(SampleLines)], sample = all.FindAll(line => !IsComment(line.Text));
        char[] candidates = mark == ',' ? ['\t', ';', '|', ' ', ','] : ['\t', ';', '|', ',', ' '];
        delimiter = candidates.MaxBy(d => sample.Sum(line => Score(Cells.Split(line.Text, d), fewestColumns)));
        List<(int Number, string[] Cells)> rows = [.. sample.Select(line => (line.Number, Cells.Split(line.Text, delimiter)))];

        // The data rows are those with the commonest pattern of numeric cells.
        string pattern = rows.Select(row => Pattern(row.Cells)).Where(p => p.Count('1') >= fewestColumns)
            .CountBy(p => p).OrderByDescending(p => shape == TableShape.Ragged && p.Value > 1 ? p.Key.Count('1') : 0).ThenByDescending(p => p.Value).Select(p => p.Key).FirstOrDefault()
            ?? throw new InputException(Invariant($"{path} has no row of {fewestColumns} or more numbers"));
        int start = rows.FindIndex(row => Pattern(row.Cells) == pattern);

        // A damaged first row is still data, to be reported; it must not pass for a title.
        while (start > 0 && IsDamagedRow(rows[start - 1].Cells, pattern, sample[start - 1].Text.Contains(delimiter, StringComparison.Ordinal) && delimiter != ' ') && !(shape == TableShape.NumbersInHeader && IsRowOfHeads(rows[start - 1].Cells, pattern))) start--;
        (firstLine, width) = (rows[start].Number, pattern.Length);
        Header = [.. all.TakeWhile(line => line.Number < firstLine).Select(line => line.Text)];
        int[] numeric = [.. Enumerable.Range(0, width).Where(i => pattern[i] == '1')];
        headers = Headers(numeric);
        Columns = [.. numeric.Select(i => Column.FromHeader(i, headers.ElementAtOrDefault(i) ?? ""))];
        decimalMark = mark ?? DecimalMark(rows[start..], decimalKey);
    }

    public string Path { get; }

    /// <summary>The lines above the data, comments too.</summary>
    public IReadOnlyList<string> Header { get; }

    /// <summary>The columns that hold numbers.</summary>
    public IReadOnlyList<Column> Columns { get; }

    /// <summary>For a message.</summary>
    public string Titles => string.Join(", ", Columns.Select(column => column.Title));

    /// <summary>Those columns' values, row by row. The array is reused.</summary>
    public IEnumerable<(int Line, double[] Values)> Rows(params IReadOnlyList<Column> wanted)
    {
        double[] values = new double[wanted.Count];
        foreach ((int number, string[] cells) in CellRows())
        {
            for (int c = 0; c < values.Length; c++) values[c] = Value(number, cells, wanted[c]);
            yield return (number, values);
        }
    }

    public IEnumerable<(int Line, string[] Cells)> CellRows()
    {
        foreach ((int number, string text) in Lines())
        {
            if (number < firstLine || IsComment(text)) continue;
            string[] cells = Cells.Split(text, delimiter);
            if (cells.Length > width && Pattern(cells).Length > width)
                throw Error(number, Invariant($"has more numbers than the other rows, which have {Columns.Count}: {InputException.Quote(text)}"));
            yield return (number, cells);
        }
    }

    public double Value(int line, string[] cells, Column column)
    {
        string cell = column.Index < cells.Length ? cells[column.Index] : "";
        return Cells.Parse(cell, decimalMark)
            ?? throw Error(line, cell.Length == 0 ? $"{column.Title} is empty" : $"{column.Title} is {InputException.Quote(cell)}, which is not a finite number");
    }

    /// <summary>The place of a column of any content with one of those headers, or null.</summary>
    public int? Place(params string[] names) => Array.FindIndex(headers, header => names.Contains(Column.FromHeader(0, header).Name.Split(' ', '_')[0])) is >= 0 and int i ? i : null;

    /// <summary>The column that the entry names or numbers.</summary>
    public Column Chosen(Cases.Entry item) =>
        Columns.FirstOrDefault(c => item.Value is Cases.TextSetting name ? c.Name == Column.FromHeader(0, name.Value).Name : c.Index + 1 == item.Integer())
        ?? throw item.Error($"is not a column of numbers in {Path}; it has {Titles}");

    /// <summary>The first line of each gap among the data.</summary>
    public IEnumerable<int> BlankLines()
    {
        int last = 0;
        foreach (int number in Lines().Select(line => line.Number).Where(number => number >= firstLine))
        {
            if (last > 0 && number > last + 1) yield return last + 1;
            last = number;
        }
    }

    /// <summary>Whether the column only counts the rows.</summary>
    public bool IsIndex(Column column) => Rows(column).Select(row => row.Values[0]).Take(SampleLines).ToArray() is [0 or 1, _, ..] head
        && head.Select((value, i) => value - i).All(offset => offset == head[0]);

    /// <summary>The one column with one of those names, or null. Spaces and underscores do not count, nor do other words beside the name.</summary>
    public Column? Named(params string[] names)
    {
        Column[] exact = [.. Columns.Where(column => names.Contains(string.Concat(column.Name.Split(' ', '_', '-'))))];
        return (exact.Length > 0 ? exact : [.. Columns.Where(column => column.Name.Split(' ', '_', '-', '.').Any(names.Contains))]) is [var only] ? only : null;
    }

    /// <summary>The columns other than that one, and other than one that only counts the rows.</summary>
    public Column[] Unnamed(Column? taken = null) => [.. Columns.Skip(Columns.Count > 2 && IsIndex(Columns[0]) ? 1 : 0).Where(column => column != taken)];

    /// <summary>The size, in the case's units, of the unit in the column's header; null if it has none.</summary>
    public double? Scale(Column column, Dimension dimension, UnitSystem units) =>
        column.UnitText.Length == 0 ? null
        : Unit.Parse(column.UnitText) is { } unit && unit.Dimension == dimension ? units.Convert(unit)
        : throw new InputException($"{Path}: the unit of {column.Title}, {InputException.Quote(column.UnitText)}, must be {dimension.Describe()}");

    public InputException Error(int line, string cause) => new(Invariant($"{Path}, line {line}: {cause}"));

    private static bool IsComment(string line) => line.AsSpan().TrimStart().TrimStart('"') is ['#', not ('N' or 'V' or 'D' or 'R'), ..] or ['#'] or ['%', ..] or ['/', '/', ..]
        || (line.AsSpan().TrimStart() is ['#', ..] && !line.Contains('!', StringComparison.Ordinal) && !line.Contains("#N/A", StringComparison.Ordinal));

    private static double Score(string[] cells, int fewest)
    {
        int numbers = cells.Count(Cells.LooksNumeric);
        return numbers < fewest ? 0 : (double)numbers / cells.Count(cell => cell.Length > 0);
    }

    private static string Pattern(string[] cells) => string.Concat(cells.Select(cell => Cells.LooksNumeric(cell) ? '1' : '0')).TrimEnd('0');

    // A number over every column but the first.
    private static bool IsRowOfHeads(string[] cells, string pattern) => pattern.Count('1') > 2 && cells.Count(Cells.LooksNumeric) == pattern.Count('1') - 1;

    // Numbers where the data has them, and no word in front as in "Points, 5".
    private static bool IsDamagedRow(string[] cells, string pattern, bool parted) =>
        Pattern(cells).Zip(pattern).Any(pair => pair == ('1', '1')) && (cells.Length > 1 || parted || pattern.Length == 1 || cells[0].Contains('.', StringComparison.Ordinal));

    private IEnumerable<(int Number, string Text)> Lines()
    {
        using StreamReader reader = InputFile.OpenText(Path, MostBytes);
        int number = 0;
        while (reader.ReadLine() is { } line)
        {
            number++;
            line = line.Trim('\uFEFF', '\u200B', '\0', '\x1A');
            if (line.AsSpan().ContainsAnyExcept(" \t,;|\"\u00A0")) yield return (number, line);
        }
    }

    // The last line above the data, with the one before it if the last holds only units.
    private string[] Headers(int[] numeric)
    {
        string[][] lines = [.. Header.Reverse().Where(line => line.Any(char.IsLetter)).Select(HeaderCells).Where(cells => cells.Length >= width).Take(2)];
        if (lines is not [var units, var names] || !numeric.Any(i => Column.IsUnit(units[i].Trim('[', ']', '(', ')').ToLowerInvariant())))
            return lines.FirstOrDefault() ?? [];
        return [.. names.Zip(units, (name, unit) => unit.Length == 0 ? name : name.EndsWith($"[{unit.Trim('[', ']', '(', ')')}]", StringComparison.Ordinal) ? name : $"{name} [{(unit[0] is '[' or '(' ? unit[1..^1] : unit)}]")];
    }

    private string[] HeaderCells(string line)
    {
        bool comment = IsComment(line);
        string[] cells = Cells.Split(comment ? line.TrimStart('#', '%', '/', ' ') : line, delimiter);
        if (delimiter == ' ' && cells.Length > width)
        {
            // Between spaces, "x [mm]" has fallen into two cells.
            var joined = new List<string>();
            foreach (string cell in cells)
            {
                if (joined.Count > 0 && (cell.StartsWith('[') || cell.StartsWith('('))) joined[^1] += " " + cell;
                else joined.Add(cell);
            }

            cells = [.. joined];
        }

        // A sentence is a title, not a header.
        return (comment || delimiter == ' ') && cells.Length != width ? [] : cells;
    }

    private char DecimalMark(List<(int Number, string[] Cells)> rows, string key)
    {
        (int Line, string Cell)? either = null;
        foreach ((int number, string[] cells) in rows)
        {
            foreach (string cell in Columns.Select(column => cells.ElementAtOrDefault(column.Index) ?? ""))
            {
                (double? point, double? comma) = (Cells.Parse(cell, '.'), Cells.Parse(cell, ','));
                if (point is null != comma is null) return point is null ? ',' : '.';
                if (point != comma && cell.Contains(',', StringComparison.Ordinal)) either ??= (number, cell);
            }
        }

        // Semicolons are what spreadsheets write where the comma is the decimal mark.
        if (either is not var (line, text)) return '.';
        return delimiter == ';' ? ',' : throw Error(line, $"the comma in {text} could mark decimals or thousands; set {key} = \",\" or \".\"");
    }
}
