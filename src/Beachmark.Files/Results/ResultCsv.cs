using System.Text;
using Beachmark.Files.Kinds;
using Beachmark.Files.Units;

namespace Beachmark.Files.Results;

/// <summary>The CSV results: commas, decimal points, and units in the headers.</summary>
internal static class ResultCsv
{
    /// <summary>One row per step.</summary>
    public static byte[] History(IReadOnlyList<GrowthStep> history, UnitSystem units, Crack? crack = null)
    {
        Field[] Row(GrowthStep step, int index) =>
            [
                new("step", Dimension.None, index),
                new("cycles", Dimension.None, step.Cycles),
                .. StateFields.WithPoints(step.State),
                .. crack is null ? [] : StateFields.Lasting(crack, step.State),
            ];
        return Fields(history.Select(Row), units);
    }

    /// <summary>A column that a row lacks is left empty.</summary>
    public static byte[] Fields(IEnumerable<Field[]> fields, UnitSystem units)
    {
        Field[][] rows = [.. fields];
        Field[] columns = [.. rows.SelectMany(row => row).DistinctBy(field => field.Name)];
        IEnumerable<string> Cells(Field[] row) =>
            columns.Select(column => Cell(Array.Find(row, field => field.Name == column.Name)?.Value));
        return Table(columns.Select(field => units.Label(field.Name, field.Dimension)), rows.Select(Cells));
    }

    /// <summary>
    /// One row per point of each front at each step, for as long as the crack keeps its first form; null if that form
    /// has no front to tabulate.
    /// </summary>
    public static byte[]? FrontTable(IReadOnlyList<GrowthStep> history, UnitSystem units)
    {
        var view = CrackView.Of(history[0].State);
        if (view.FrontColumns.Length == 0)
            return null;
        IEnumerable<string[]> Rows(GrowthStep step, int index)
        {
            if (!view.Shows(step.State))
                yield break;
            string[] start = [Cell(index), Cell(step.Cycles)];
            foreach (double[] point in view.FrontRows(step.State))
                yield return [.. start, .. point.Select(value => Cell(value))];
        }

        IEnumerable<string> heads = view.FrontColumns.Select(column => units.Label(column.Name, column.Dimension));
        return Table(["step", "cycles", .. heads], history.SelectMany(Rows));
    }

    public static byte[] Comparison(IEnumerable<MethodComparison> rows, UnitSystem units) =>
        Table(
            [
                "method",
                "stop",
                "cycles",
                units.Label("final_size", Dimension.Length),
                "life_difference",
                "size_difference",
                "side",
                "seconds",
                "warnings",
                "refused",
            ],
            rows.Select(ComparisonRow)
        );

    /// <summary>Each cell must have been through <see cref="Cell(double?)"/> or <see cref="Cell(string)"/>.</summary>
    public static byte[] Table(IEnumerable<string> headers, IEnumerable<IEnumerable<string>> rows)
    {
        var text = new StringBuilder().AppendJoin(',', headers.Select(Cell)).Append('\n');
        foreach (IEnumerable<string> row in rows)
            text.AppendJoin(',', row).Append('\n');
        return Encoding.UTF8.GetBytes(text.ToString());
    }

    public static string Cell(double? value) =>
        value is { } number && double.IsFinite(number)
            ? number.ToString("G12", System.Globalization.CultureInfo.InvariantCulture)
            : "";

    /// <summary>Text that stays text in a spreadsheet: an apostrophe goes before what would start a formula.</summary>
    public static string Cell(string text)
    {
        if (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..])
            text = "'" + text;
        return text.AsSpan().ContainsAny(",;\t\"\r\n")
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    private static string[] ComparisonRow(MethodComparison row) =>
        [
            row.Method.Name,
            row.Result is null ? "" : StateFields.Name(row.Result.Stop),
            Cell(row.Result?.Cycles),
            Cell(row.Result?.Final.Size),
            Cell(row.LifeDifference),
            Cell(row.SizeDifference),
            StateFields.Side(row),
            Cell(row.Result?.Seconds),
            string.Join(' ', row.Result?.Warnings.Select(warning => warning.Code) ?? []),
            Cell(row.Refusal ?? ""),
        ];
}
