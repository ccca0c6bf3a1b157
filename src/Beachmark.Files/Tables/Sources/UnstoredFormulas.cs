namespace Beachmark.Files.Tables;

/// <summary>Accounts for the formulas of a sheet that have no stored value, and so read as empty cells.</summary>
internal static class UnstoredFormulas
{
    private const string Remedy = "open the workbook in a spreadsheet program and save it, so that it is calculated";

    /// <summary>Refuses any such formula. It is for a sheet in which no table was found.</summary>
    public static void RefuseAny(TableSource source)
    {
        if (source.Workbook?.UnstoredFormulas is [var first, ..])
            throw Refusal(source, first);
    }

    /// <summary>Refuses those that could be part of the table, and warns of those beside or above it.</summary>
    public static void Account(TableSource source, TableLayout layout, IReadOnlyList<Column> columns)
    {
        if (source.Workbook?.UnstoredFormulas is not [var first, ..] formulas)
            return;
        bool CouldBeData(CellAddress cell)
        {
            Column? column = columns.ElementAtOrDefault(cell.Column);
            if (column is null or { Head.Written: "" })
                return cell.Column <= layout.Width;
            return column.IsNumeric || column.Quantity is not (Quantity.Unknown or Quantity.Note);
        }

        int lastHeadLine = layout.HeaderLines.LastOrDefault(line => layout.Heads.IsHeadLine(line.Text))?.Number ?? 0;
        if (formulas.FirstOrDefault(cell => cell.Row > lastHeadLine && CouldBeData(cell)) is { } missing)
            throw Refusal(source, missing);
        source.Warn(
            "formula-unused",
            Invariant($"formulas with no stored value, outside the columns that were read: {formulas.Count}. ")
                + $"The first is in {first}."
        );
    }

    private static InputException Refusal(TableSource source, CellAddress cell) =>
        source.Error(cell.Row, $"{cell} is a formula with no stored value; {Remedy}");
}
