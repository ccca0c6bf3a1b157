namespace Beachmark.Files.Tables;

internal enum TableShape
{
    Plain,

    /// <summary>The last row above the data may hold a value of R over every column but the first.</summary>
    RatiosInHeader,

    /// <summary>Some columns may end before others.</summary>
    Ragged,

    /// <summary>It may have no numbers at all, and its first line is then the header.</summary>
    MayBeWords,
}

/// <summary>The cells of one line.</summary>
internal sealed record CellRow(int Line, string[] Cells);

/// <summary>Where a table's data start, what parts its cells and how it writes numbers, by its first lines.</summary>
internal sealed class TableLayout
{
    public const int SampleLines = 400;

    public TableLayout(TableSource source, int fewestColumns, TableShape shape)
    {
        List<SourceLine> all = [.. source.Lines().Take(SampleLines)];
        List<SourceLine> lines = all.FindAll(line => !Comments.IsOne(line.Text));
        if (fewestColumns == 1 && source.DecimalMark != ',' && Dialect.HasCommaColumns(lines))
            fewestColumns = 2;
        bool isWords = shape == TableShape.MayBeWords && HoldsOnlyWords(source, lines);
        Delimiter = isWords ? DelimiterOfWords(source, lines) : Dialect.FindDelimiter(source, lines, fewestColumns);
        List<CellRow> rows = [.. lines.Select(line => new CellRow(line.Number, Cells.Split(line.Text, Delimiter)))];
        RowPattern? pattern = isWords ? new RowPattern("") : CommonestPattern(rows, fewestColumns, shape);
        Pattern = pattern ?? throw NoRows(source, fewestColumns, isCutShort: all.Count == SampleLines);

        int start = isWords ? 1 : new FirstRowSearch(lines, rows, Pattern, Delimiter, shape).Find();
        FirstRows = rows[start..];
        List<SourceLine> above = all.FindAll(line => line.Number < FirstLine);
        foreach (SourceLine line in above)
            RefuseDoubtfulComment(source, line);
        HeaderLines = [.. above.Select(line => line with { Text = line.Text.Replace($"{Cells.Exact}", "") })];
        Heads = new Heads([.. HeaderLines.Select(line => line.Text)], new HeadAlignment(Delimiter, Pattern, FirstRows));
        DecimalMark = Dialect.FindDecimalMark(source, this);
    }

    public char Delimiter { get; }

    public char DecimalMark { get; }

    /// <summary>That of the data.</summary>
    public RowPattern Pattern { get; }

    /// <inheritdoc cref="RowPattern.Width"/>
    public int Width => Pattern.Width;

    /// <summary>The lines of the sample from the first row of data on, without comments.</summary>
    public IReadOnlyList<CellRow> FirstRows { get; }

    public int FirstLine => FirstRows[0].Line;

    /// <summary>The lines above the data, comments too.</summary>
    public IReadOnlyList<SourceLine> HeaderLines { get; }

    public Heads Heads { get; }

    /// <summary>In a table whose rows start with a name, #1 may be one.</summary>
    public void RefuseDoubtfulComment(TableSource source, SourceLine line)
    {
        bool couldBeName = Pattern.StartsWithLabel && line.Text.TrimStart(' ', '"') is ['#', >= '0' and <= '9', ..];
        if (couldBeName && RowPattern.Of(Cells.Split(line.Text, Delimiter)) == Pattern)
        {
            throw source.Error(
                line.Number,
                $"{InputException.Quote(line.Text)} could be a row or a comment; delete the # to keep it, "
                    + "or put a space after the # to leave it out"
            );
        }
    }

    // Between spaces, a number in some rows is no column: it may be part of a name such as "pore 7".
    private static bool HoldsOnlyWords(TableSource source, List<SourceLine> lines)
    {
        static bool HasNumber(SourceLine line, char delimiter) =>
            Cells.Split(line.Text, delimiter).Any(Cells.LooksNumeric);
        char[] signs = Array.FindAll(Dialect.Delimiters(source), sign => sign != Cells.WhiteSpace);
        return lines.Count > 1
            && !lines.Exists(line => signs.Any(sign => HasNumber(line, sign)))
            && !lines.Skip(1).All(line => HasNumber(line, Cells.WhiteSpace));
    }

    private static char DelimiterOfWords(TableSource source, List<SourceLine> lines) =>
        source.Delimiter
        ?? Dialect
            .Delimiters(source)
            .FirstOrDefault(sign => sign != Cells.WhiteSpace && lines[0].Text.Contains(sign), '\t');

    // In a ragged table the fullest rows show the columns, unless there is just one such row.
    private static RowPattern? CommonestPattern(List<CellRow> rows, int fewestColumns, TableShape shape) =>
        rows.Select(row => RowPattern.Of(row.Cells))
            .Where(pattern => pattern.Numbers >= fewestColumns)
            .GroupBy(pattern => pattern.Marks)
            .OrderByDescending(same => shape == TableShape.Ragged && same.Count() > 1 ? same.First().Numbers : 0)
            .ThenByDescending(same => same.Count())
            .FirstOrDefault()
            ?.First();

    private static InputException NoRows(TableSource source, int fewestColumns, bool isCutShort)
    {
        UnstoredFormulas.RefuseAny(source);
        string where = isCutShort ? Invariant($" in its first {SampleLines} lines") : "";
        return new InputException(Invariant($"{source.Path} has no row of {fewestColumns} or more numbers{where}"));
    }
}
