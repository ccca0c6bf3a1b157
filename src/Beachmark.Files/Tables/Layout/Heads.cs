using Beachmark.Files.Units;

namespace Beachmark.Files.Tables;

/// <summary>
/// Picks the columns' heads out of the lines above the data. A head may be spread over a row of names, a row above it
/// that groups them, and a row of units. The other lines are titles and comments.
/// </summary>
internal sealed class Heads
{
    private readonly HeadAlignment alignment;
    private readonly List<HeadLine> used = [];

    public Heads(string[] header, HeadAlignment alignment)
    {
        this.alignment = alignment;
        HeadLine[] lines = Candidates(header);
        HeadLine? units = RowOfUnits(lines);
        HeadLine? names = Choose(units is null ? lines : [.. lines.Where(line => line.Index < units.Index)]);
        string[] heads = names?.Cells ?? [];
        if (names is { Index: > 0, IsComment: false })
        {
            var above = new HeadLine(names.Index - 1, header[names.Index - 1], []);
            above = above with { Cells = alignment.Align(above.Text) ?? CellsOfGroups(above.Text) };
            if (units is null && !above.IsComment && alignment.IsRowOfUnits(above.Cells, above: null))
            {
                units = above;
            }
            else if (GroupedHeads.Join(above, heads, alignment) is { } joined)
            {
                heads = joined;
                used.Add(above);
            }
        }

        used.AddRange(new[] { names, units }.OfType<HeadLine>());
        Names = units is null ? heads : WithUnits(heads, units.Cells);
        Titles = [.. header.Where((text, index) => !IsHeadLine(text) && !IsOfAnotherTable(header, index))];
    }

    /// <summary>The head of each column, with its unit; empty if there are none.</summary>
    public string[] Names { get; }

    /// <summary>The titles and comments.</summary>
    public string[] Titles { get; }

    /// <summary>The lines that the heads were taken from.</summary>
    public IEnumerable<string> Lines => used.Select(line => line.Text);

    public bool IsHeadLine(string text) => used.Exists(line => line.Text == text);

    // Nearest to the data first.
    private HeadLine[] Candidates(string[] header)
    {
        var lines = new List<HeadLine>();
        for (int i = header.Length - 1; i >= 0; i--)
        {
            bool hasWords = header[i].Any(sign => char.IsLetter(sign) || sign == '%');
            if (hasWords && alignment.Align(header[i]) is { } cells)
                lines.Add(new HeadLine(i, header[i], cells));
        }

        // "Units: dadn (m), dK (MPa m^0.5)" names the columns only where nothing else does.
        bool isOnlyHeader =
            lines is [var only]
            && alignment.Numbers > 1
            && only.Cells.Length == only.Text.Split(',').Length
            && alignment.IsWholeHeader(only);
        return isOnlyHeader ? [.. lines] : [.. lines.Where(line => !TitleUnit.IsList(line.Text))];
    }

    // Below a row of units anything may follow, as Origin's row of comments does, but for a whole header.
    private HeadLine? RowOfUnits(HeadLine[] lines)
    {
        for (int i = 0; i < lines.Length; i++)
        {
            if (alignment.IsRowOfUnits(lines[i].Cells, lines.ElementAtOrDefault(i + 1)?.Cells))
                return lines[i];
            if (!lines[i].IsComment && alignment.IsWholeHeader(lines[i]))
                return null;
        }

        return null;
    }

    // The line nearest to the data, and a comment only below a title or for want of any other.
    private HeadLine? Choose(HeadLine[] lines)
    {
        HeadLine? plain = Nearest([.. lines.Where(line => !line.IsComment)]);
        HeadLine? comment = Nearest([.. lines.TakeWhile(line => line.IsComment)]);
        if (plain is null || comment is null || alignment.IsWholeHeader(plain))
            return plain ?? comment;
        bool plainIsTitle = IsWeak(plain) || alignment.Score(plain.Cells) == 0;
        return alignment.IsWholeHeader(comment) || (plainIsTitle && !IsWeak(comment)) ? comment : plain;
    }

    private HeadLine? Nearest(HeadLine[] lines)
    {
        if (lines is not [var nearest, .. var further])
            return null;
        if (!IsWeak(nearest))
            return nearest;

        // A header may have numbers too, as in "Load (Frame 1)" or "dK, R = 0.1".
        HeadLine? whole = Array.Find(further, alignment.IsWholeHeader);
        return whole is null || alignment.Score(nearest.Cells) > alignment.Score(whole.Cells) ? nearest : whole;
    }

    private bool IsWeak(HeadLine line)
    {
        bool isUnknown = alignment.Score(line.Cells) == 0 && (alignment.Numbers > 1 || line.IsComment);
        return isUnknown || HeadAlignment.HasNumber(line.Text);
    }

    // A row of groups may have a single cell, but it has the delimiters of a whole row.
    private string[] CellsOfGroups(string text) =>
        alignment.Delimiter != Cells.WhiteSpace && text.Count(alignment.Delimiter) >= Math.Max(1, alignment.Numbers - 1)
            ? Cells.Split(text, alignment.Delimiter)
            : [];

    private string[] WithUnits(string[] names, string[] units)
    {
        string WithUnit(int place)
        {
            string name = Cells.At(names, place);
            string unit = Cells.At(units, place);
            StatedUnit stated = StatedUnit.Parse(unit);
            StatedUnit own = alignment.HeadOf(name).Unit;
            bool isSameUnit = own.Mechanical is null ? own.Text == stated.Text : own.Mechanical == stated.Mechanical;
            bool isRepeated = unit == name || (isSameUnit && own.Multiplier == stated.Multiplier);
            if (unit.Length == 0 || isRepeated || stated.Kind == UnitKind.Pure)
                return name;

            // Two different units make one that is not known, which is refused if the column is used.
            if (own.Mechanical is not null)
                return $"{alignment.HeadOf(name).WrittenName} [{own.Text} or {stated.FullText}]";
            return (unit is ['[' or '(', .., ']' or ')'] ? $"{name} {unit}" : $"{name} [{unit}]").Trim();
        }

        return [.. Enumerable.Range(0, Math.Max(names.Length, units.Length)).Select(WithUnit)];
    }

    // An earlier row of units with numbers under it belongs to another table, such as a rig's summary.
    private bool IsOfAnotherTable(string[] header, int index) =>
        index + 1 < header.Length
        && HeadAlignment.HasNumber(header[index + 1])
        && Cells.Split(header[index], alignment.Delimiter).All(cell => cell is "" or ['(' or '[', ..]);
}
