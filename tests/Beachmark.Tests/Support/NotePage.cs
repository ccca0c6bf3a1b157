using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;

namespace Beachmark.Tests.Support;

/// <summary>A table of a report, as text.</summary>
internal sealed record NoteTable(string Style, string[] Heads, string[][] Rows)
{
    public static double Number(string cell) =>
        cell switch
        {
            "∞" => double.PositiveInfinity,
            "" => 0,
            _ => double.Parse(cell.Split(' ')[0].TrimEnd('%'), NumberStyles.Any, CultureInfo.InvariantCulture),
        };

    /// <summary>The numbers under a head, which is named without its unit; null if there is no such column.</summary>
    public double[]? Column(string name) =>
        Column(head => head == name || head.StartsWith($"{name} [", StringComparison.Ordinal));

    public double[]? Column(Predicate<string> isWanted)
    {
        int column = Array.FindIndex(Heads, isWanted);
        return column < 0 ? null : Array.ConvertAll(Rows, row => Number(row[column]));
    }

    /// <summary>The rows whose first cell starts so.</summary>
    public string[][] Starting(string start) =>
        Array.FindAll(Rows, row => row[0].StartsWith(start, StringComparison.Ordinal));
}

/// <summary>A report as a checker has it: only its text and its tables.</summary>
internal sealed partial class NotePage(string html)
{
    public string Text => Plain(html[html.IndexOf("<body>", StringComparison.Ordinal)..]);

    public NoteTable[] Tables { get; } = [.. TablePattern().Matches(html).Select(TableOf)];

    public NoteTable[] Growth => Styled("growth");

    public NoteTable[] Styled(string style) => Array.FindAll(Tables, table => table.Style.Split(' ').Contains(style));

    public NoteTable[] Headed(string first) => Array.FindAll(Tables, table => table.Heads.FirstOrDefault() == first);

    /// <summary>The trapezoid sum that the note asks for, with its own rates.</summary>
    public double Sum() => Sum(table => table.Column(head => head.Contains("/dN", StringComparison.Ordinal))!);

    /// <summary>The same, with the rates that a checker found.</summary>
    public double Sum(Func<NoteTable, double[]> ratesOf)
    {
        double cycles = 0;
        foreach (NoteTable table in Growth)
        {
            double[] lengths = Lengths(table);
            double[]? jumps = table.Column("jump");
            double[] rates = ratesOf(table);
            for (int i = 1; i < lengths.Length; i++)
                cycles += (lengths[i] - lengths[i - 1] - (jumps?[i] ?? 0)) * ((1 / rates[i - 1]) + (1 / rates[i])) / 2;
        }

        return cycles;
    }

    public static double[] Lengths(NoteTable growth) => Array.ConvertAll(growth.Rows, row => NoteTable.Number(row[1]));

    private static string Plain(string markup) => WebUtility.HtmlDecode(TagPattern().Replace(markup, ""));

    private static NoteTable TableOf(Match table)
    {
        string[][] rows =
        [
            .. table
                .Groups[2]
                .Value.Split("<tr>")
                .Skip(1)
                .Select(row => CellPattern().Matches(row).Select(cell => Plain(cell.Groups[1].Value)).ToArray()),
        ];
        return new NoteTable(table.Groups[1].Value, rows[0], rows[1..]);
    }

    [GeneratedRegex("<table class=\"([^\"]*)\">(.*?)</table>", RegexOptions.Singleline)]
    private static partial Regex TablePattern();

    [GeneratedRegex("<t[hd](?: [^>]*)?>(.*?)</t[hd]>")]
    private static partial Regex CellPattern();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex TagPattern();
}
