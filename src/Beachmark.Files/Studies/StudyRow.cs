using System.Globalization;
using System.Text;
using Beachmark.Files.Cases;
using Beachmark.Files.Results;
using Beachmark.Files.Units;

namespace Beachmark.Files.Studies;

/// <summary>
/// What the statistics need of one run, and its line in runs.csv. A line holds nothing that differs between machines
/// or tries.
/// </summary>
/// <param name="Run">From 0.</param>
/// <param name="Stop">Incomplete for a run that failed.</param>
/// <param name="Cycles">The count at which it stopped; NaN for one that failed or was arrested.</param>
/// <param name="InitialSize">NaN for one that failed.</param>
/// <param name="Warnings">The codes, with spaces between.</param>
/// <param name="Failure">Why it failed; otherwise empty.</param>
internal readonly record struct StudyRow(
    int Run,
    StopReason Stop,
    double Cycles,
    double InitialSize,
    string Warnings,
    string Failure
)
{
    // A line has the run's number, its varied values, its stop, these numbers, its warnings and its failure.
    private static readonly NumberColumn[] Numbers =
    [
        new("cycles", Dimension.None, result => result.Cycles),
        new("error_estimate", Dimension.None, result => result.ErrorEstimate),
        new("k_drift", Dimension.None, result => result.KDrift),
        new("initial_size", Dimension.Length, result => result.Initial.Size),
        new("initial_k_max", Dimension.Intensity, result => result.Initial.KMax),
        new("final_size", Dimension.Length, result => result.Final.Size),
        new("final_k_max", Dimension.Intensity, result => result.Final.KMax),
    ];

    private static readonly int CyclesColumn = Array.FindIndex(Numbers, column => column.Name == "cycles");
    private static readonly int InitialSizeColumn = Array.FindIndex(Numbers, column => column.Name == "initial_size");

    private static readonly string[] StopNames =
    [
        .. Enum.GetValues<StopReason>()
            .Select(stop => stop == StopReason.Incomplete ? "failed" : StateFields.Name(stop)),
    ];

    public static string Name(StopReason stop) => StopNames[(int)stop];

    public static string Header(Study study) => Header(study, ValueColumn.Of(study).Select(column => column.Head));

    /// <summary>The header with those heads for the varied keys.</summary>
    public static string Header(Study study, IEnumerable<string> varied)
    {
        string[] titles =
        [
            "run",
            .. varied,
            "stop",
            .. Numbers.Select(column => study.Units.Label(column.Name, column.Dimension)),
            "warnings",
            "failure",
        ];
        return string.Join(',', titles.Select(TextCell));
    }

    /// <summary>The start of a line: the run's number and its varied values.</summary>
    public static void AppendValues(StringBuilder line, int run, ValueColumn[] columns, Setting[] values)
    {
        line.Append(run + 1);
        for (int i = 0; i < columns.Length; i++)
            line.Append(',').Append(columns[i].Cell(values[i]));
    }

    /// <summary>The rest of a line. A run that failed has no result.</summary>
    public static void AppendOutcome(StringBuilder line, GrowthResult? result, Warning[] warnings, string failure)
    {
        line.Append(',').Append(Name(result?.Stop ?? StopReason.Incomplete));
        foreach (NumberColumn column in Numbers)
        {
            line.Append(',');
            if (result is not null && column.Of(result) is { } number && double.IsFinite(number))
                TwelveDigits.Append(line, number);
        }

        line.Append(',');
        if (warnings.Length > 0)
            line.AppendJoin(' ', warnings.Select(warning => warning.Code).Distinct());
        line.Append(',');
        if (failure.Length > 0)
            line.Append(TextCell(failure));
    }

    /// <summary>A whole row, with the cells of its varied values written afresh.</summary>
    public static string WithValues(string line, ValueColumn[] columns, Setting[] values)
    {
        // Beside the values and the numbers are the run's number, its stop, its warnings and its failure.
        const int OtherCells = 4;
        Span<Range> cells = stackalloc Range[columns.Length + Numbers.Length + OtherCells];
        TrySplit(line, cells);
        string varied = string.Join(',', columns.Zip(values, (column, value) => column.Cell(value)));
        return $"{line[cells[0]]},{varied},{line[cells[columns.Length + 1].Start..]}";
    }

    /// <summary>One row is one line, so that a torn one can be told from a whole one.</summary>
    public static string TextCell(string text) => ResultCsv.Cell(text.ReplaceLineEndings(" ").Replace('\0', ' '));

    /// <summary>Null unless the line is a whole row of that study.</summary>
    public static StudyRow? Parse(ReadOnlySpan<char> line, Study study)
    {
        int stopCell = 1 + study.Plan.Variables.Count;
        int firstNumberCell = stopCell + 1;
        int warningsCell = firstNumberCell + Numbers.Length;
        int failureCell = warningsCell + 1;
        Span<Range> cells = stackalloc Range[failureCell + 1];

        // A crash can leave zero bytes in the middle of a file.
        if (line.Contains('\0') || !TrySplit(line, cells))
            return null;
        bool numbered = int.TryParse(line[cells[0]], NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        if (!numbered || number < 1 || number > study.Count)
            return null;

        int stopIndex = Array.IndexOf(StopNames, line[cells[stopCell]].ToString());
        var stop = (StopReason)stopIndex;
        double cycles = NumberOrNaN(line[cells[firstNumberCell + CyclesColumn]]);
        bool hasLife = cycles >= 0;
        bool needsLife = stop is not (StopReason.Arrest or StopReason.Incomplete);
        if (stopIndex < 0 || hasLife != needsLife)
            return null;

        return new StudyRow(
            number - 1,
            stop,
            cycles,
            NumberOrNaN(line[cells[firstNumberCell + InitialSizeColumn]]),
            line[cells[warningsCell]].ToString(),
            Unquoted(line[cells[failureCell]])
        );
    }

    // False unless the line has exactly that many cells and closes its quotes.
    private static bool TrySplit(ReadOnlySpan<char> line, Span<Range> cells)
    {
        int found = 0;
        int start = 0;
        bool quoted = false;
        for (int i = 0; i < line.Length; i++)
        {
            if (line[i] == '"')
                quoted = !quoted;
            if (quoted || line[i] != ',')
                continue;
            if (found == cells.Length - 1)
                return false;
            cells[found++] = start..i;
            start = i + 1;
        }

        cells[found] = start..;
        return !quoted && found == cells.Length - 1;
    }

    private static double NumberOrNaN(ReadOnlySpan<char> cell) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    private static string Unquoted(ReadOnlySpan<char> cell) =>
        cell is ['"', .., '"']
            ? cell[1..^1].ToString().Replace("\"\"", "\"", StringComparison.Ordinal)
            : cell.ToString();

    private sealed record NumberColumn(string Name, Dimension Dimension, Func<GrowthResult, double?> Of);
}
