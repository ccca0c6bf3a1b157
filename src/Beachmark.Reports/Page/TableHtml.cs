using System.Text;

namespace Beachmark.Reports.Page;

/// <summary>A table as markup.</summary>
internal static class TableHtml
{
    // A longer table makes a browser slow, and the CSV files have every row.
    private const int MostRows = 2000;

    // A table of no more rows than this is kept on one printed page. A growth table always is, to be summed.
    private const int MostRowsUnbroken = 14;

    public static string Of(Grid grid)
    {
        string[][] rows = [.. grid.Rows.Take(MostRows + 1)];
        string style = grid.Numeric ? "numbers" : "words";
        if (grid.Role != GridRole.Plain)
            style += $" {grid.Role.ToString().ToLowerInvariant()}";
        if (rows.Length <= MostRowsUnbroken || grid.Role == GridRole.Growth)
            style += " whole";

        var html = new StringBuilder("<table class=\"").Append(style).Append("\"><thead><tr>");
        foreach (string head in grid.Header)
            html.Append("<th>").Append(grid.Numeric ? Html.Head(head) : Html.Text(head)).Append("</th>");
        html.Append("</tr></thead><tbody>\n");
        foreach (string[] row in rows.Take(MostRows))
            html.Append(Row(row, grid)).Append('\n');
        html.Append("</tbody></table>");
        if (rows.Length > MostRows)
            html.Append(Invariant($"<p>The first {MostRows:N0} of {grid.Rows.Count():N0} rows are shown.</p>"));
        return html.ToString();
    }

    // The last cell of a short row spans the columns that are left.
    private static string Row(string[] cells, Grid grid)
    {
        int span = grid.Header.Length - cells.Length + 1;
        var html = new StringBuilder("<tr>");
        for (int i = 0; i < cells.Length; i++)
        {
            html.Append(
                i == cells.Length - 1 && span > 1 ? Invariant($"<td class=\"note\" colspan=\"{span}\">") : "<td>"
            );
            html.Append(i == 0 && grid.Role == GridRole.Equations ? Html.Equation(cells[i]) : Html.Text(cells[i]));
            html.Append("</td>");
        }

        return html.Append("</tr>").ToString();
    }
}
