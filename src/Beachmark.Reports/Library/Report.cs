using System.Runtime.ExceptionServices;
using System.Text;
using Beachmark.Reports;

namespace Beachmark;

/// <summary>How an analysis ended.</summary>
public enum ReportStatus
{
    /// <summary>
    /// The solver could not go on, every run of a study failed, or a check of the installation failed.
    /// </summary>
    Failed,

    /// <summary>There is a whole result. An arrested crack is a result.</summary>
    Complete,

    /// <summary>It was cancelled. The report has whatever there was by then.</summary>
    Interrupted,

    /// <summary>A scheduler has the work, and the result will come later.</summary>
    Queued,
}

/// <summary>
/// What an analysis has to say, as words and as JSON. Each is put together when it is first asked for.
/// </summary>
public class Report
{
    private readonly ReportText text;

    internal Report(ReportText text) => this.text = text;

    /// <summary>How the analysis ended.</summary>
    public ReportStatus Status => text.Status;

    /// <summary>The answer, in a sentence or two.</summary>
    public string Headline => field ??= text.Headline();

    /// <summary>All that casts doubt on the answer, from the reading of the files and from the solver.</summary>
    public IReadOnlyList<Warning> Warnings => text.Warnings;

    /// <summary>The lines of the summary that follow the headline, with tables in columns of fixed width.</summary>
    public IReadOnlyList<string> Details => field ??= [.. PlainText.Lines(text.Details())];

    /// <summary>The whole result as one JSON object, as in <c>result.json</c>.</summary>
    public string Json => field ??= Encoding.UTF8.GetString(text.Json());

    /// <summary>The folder that holds <c>report.html</c> and the other files; null if none were written.</summary>
    public string? Folder => text.Folder;

    /// <summary>
    /// The text of <c>report.html</c>, for the inputs as they were when they were read. It is null unless the analysis
    /// had a <see cref="Analysis.Folder"/> or <see cref="Analysis.WithPage"/>.
    /// </summary>
    public string? Page => field ??= Decoded(text.Page());

    /// <summary>The SHA-256 of each input file, in the order of reading. It is empty if there is no page.</summary>
    public IReadOnlyList<(string Path, string Checksum)> Checksums => text.Checksums;

    /// <summary>The text of one of the tables that a folder of results would get, or null if it has none.</summary>
    /// <param name="name">The file's name, such as <c>history.csv</c>. A study's rows are only in its folder.</param>
    public string? Table(string name) => Decoded(text.Files().FirstOrDefault(file => file.Name == name).Content);

    /// <summary>The headline.</summary>
    public override string ToString() => Headline;

    private static string? Decoded(byte[]? utf8) => utf8 is null ? null : Encoding.UTF8.GetString(utf8);
}

/// <summary>A report, with the numbers behind it.</summary>
/// <typeparam name="T">What the analysis gives.</typeparam>
public sealed class Report<T> : Report
    where T : class
{
    private readonly T? result;
    private readonly ExceptionDispatchInfo? failure;

    internal Report(ReportText text, T result)
        : base(text) => this.result = result;

    internal Report(ReportText text, ExceptionDispatchInfo failure)
        : base(text) => this.failure = failure;

    /// <summary>
    /// The numbers. Unless <see cref="Report.Status"/> is complete, they go only as far as the solver came.
    /// </summary>
    /// <exception cref="SolverException">The solver failed before it had anything.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled before it had anything.</exception>
    public T Result
    {
        get
        {
            failure?.Throw();
            return result!;
        }
    }
}

/// <summary>The analysis came to an end, but its files could not be written.</summary>
public sealed class ReportNotWrittenException : InputException
{
    internal ReportNotWrittenException(string message, Report report)
        : base(message) => Report = report;

    /// <summary>The report, so that a long run is not lost with its files.</summary>
    public Report Report { get; }
}
