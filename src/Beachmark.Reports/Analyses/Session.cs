using System.Text.Json;
using Beachmark.Files;
using Beachmark.Files.Cases;
using Beachmark.Files.Results;
using Beachmark.Reports.Figures;
using Beachmark.Reports.Page;

namespace Beachmark.Reports.Analyses;

/// <summary>One analysis, from the reading of its input to the writing of its files.</summary>
internal sealed class Session(Analysis settings, string command) : IDisposable
{
    private const string PageName = "report.html";

    // As many files as fit a screen. The JSON and the report have them all.
    private const int MostReadingsShown = 8;

    private Subject subject = new(command);
    private List<FileReading> readings = [];
    private (string Path, string Checksum)[] checksums = [];

    /// <summary>Null if no files are wanted, and until <see cref="Begin"/> is called.</summary>
    public ResultFolder? Folder { get; private set; }

    private bool HasPage => settings.Folder is not null || settings.WithPage;

    /// <summary>A reader of the case, which notes what it uses if there is a report to write.</summary>
    public CaseDocument Open(CaseFile source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.Open(recorded: HasPage);
    }

    /// <summary>Reads a whole case, and begins.</summary>
    public (CaseDocument File, FatigueCase Case) BeginCase(CaseFile source, bool withLaw)
    {
        CaseDocument file = Open(source);
        FatigueCase fatigueCase = file.ToCase(withLaw) with { Threads = settings.Threads };
        Begin(Subject.Of(source, file) with { Crack = fatigueCase.Crack });
        return (file, fatigueCase);
    }

    /// <summary>Takes note of the input files as they are now, and makes the folder, before any long work.</summary>
    public void Begin(Subject read)
    {
        subject = read;
        if (!HasPage)
            return;
        checksums = read.Checksums?.Invoke() ?? [.. read.Files.Select(file => (file, InputFile.Checksum(file)))];
        if (settings.Folder is null)
            return;
        FigureFiles.Prepare(settings.Threads);
        Folder = new ResultFolder(settings.Folder, read.Files);
    }

    /// <summary>Makes the report, and writes its files if any are wanted.</summary>
    public Report<T> Deliver<T>(T result, Outcome outcome)
        where T : class => Deliver(outcome, text => new Report<T>(text, result));

    public TReport Deliver<TReport>(Outcome outcome, Func<ReportText, TReport> asReport)
        where TReport : Report
    {
        settings.Progress?.Report(new SolverProgress("Writing the report", 1));
        outcome = outcome with { Warnings = [.. subject.Context?.Warnings ?? [], .. outcome.Warnings] };
        readings = DistinctReadings();
        if (Folder is null || outcome.IsPart)
            return asReport(Text(outcome, () => Json(outcome, written: null)));
        return Write(Folder, outcome, asReport);
    }

    public void Dispose() => Folder?.Dispose();

    // A history is streamed, so what was read is known only once the work is done.
    private List<FileReading> DistinctReadings()
    {
        List<FileReading> all = [.. subject.Context?.Readings ?? [], .. subject.MoreReadings];
        return all.Count < 2 ? all : [.. all.DistinctBy(reading => $"{reading.Key} {reading.Path} {reading.Line}")];
    }

    private IEnumerable<Block> ReadingLines()
    {
        foreach (FileReading reading in readings.Take(MostReadingsShown))
        {
            bool isReadTwice = readings.Count(other => other.Path == reading.Path) > 1;
            yield return new Paragraph(
                isReadTwice ? $"For {reading.Key}, read {reading.Line}" : $"Read {reading.Line}"
            );
        }

        if (readings.Count > MostReadingsShown)
            yield return new Paragraph(Invariant($"Read {readings.Count - MostReadingsShown} more files."));
    }

    private ReportText Text(Outcome outcome, Func<byte[]> json) =>
        new(outcome.Headline, json)
        {
            Status = outcome.Status,
            Warnings = outcome.Warnings,
            Details = () => ReadingLines().Concat(outcome.Details()),
            Files = outcome.Files,
            Checksums = checksums,
            Page = () => HasPage ? PageAlone(outcome) : null,
        };

    private byte[] PageAlone(Outcome outcome) =>
        ReportPage.Of(PageOf(outcome) with { Figures = [.. outcome.Figures()], Viewer = outcome.Viewer() });

    private TReport Write<TReport>(ResultFolder folder, Outcome outcome, Func<ReportText, TReport> asReport)
        where TReport : Report
    {
        var figures = FigureFiles.Start(outcome.Figures(), settings.Threads);
        Page.Report page = PageOf(outcome) with { Figures = figures.Drawings, Viewer = outcome.Viewer() };
        List<(string Name, byte[] Content)> files = [.. outcome.Files()];

        string[] stored = [.. subject.Stored.Where(name => File.Exists(Path.Combine(folder.Path, name)))];
        var stale = new StaleFiles(folder, [PageName, .. stored, .. files.Select(file => file.Name), .. figures.Names]);
        page = page with { Warnings = [.. page.Warnings, .. figures.Warnings, .. stale.Warnings] };
        outcome = outcome with { Warnings = page.Warnings, Details = () => page.Results };
        byte[] html = ReportPage.Of(page);
        files.Insert(0, (PageName, html));
        files.AddRange(figures.Finish());

        // The JSON lists the other files, so it comes last.
        (string Name, string Checksum)[] written =
        [
            .. stored.Select(name => (name, InputFile.Checksum(Path.Combine(folder.Path, name)))),
            .. files.Select(file => (file.Name, EarlierResults.Checksum(file.Content))),
        ];
        byte[] json = Json(outcome, written);
        files.Add((EarlierResults.ListName, json));
        ReportText text = Text(outcome, () => json) with { Page = () => html };
        try
        {
            folder.Write(files, stale);
        }
        catch (InputException error)
        {
            throw new ReportNotWrittenException(error.Message, asReport(text));
        }

        return asReport(text with { Folder = folder.Path });
    }

    private byte[] Json(Outcome outcome, (string Name, string Checksum)[]? written) =>
        ResultJson.Document(command, outcome.Units, outcome.Warnings, json =>
        {
            outcome.Json(json);
            if (readings.Count > 0)
                json.Readings(readings);
            if (subject.Crack is not null)
                json.Fits(subject.Crack);
            if (written is not null)
                WriteProvenance(json, written);
        });

    private void WriteProvenance(Utf8JsonWriter json, (string Name, string Checksum)[] written)
    {
        json.Provenance(Page.Report.Version, checksums, written.Select(file => file.Name));
        json.WriteStartObject(EarlierResults.ChecksumsField);
        foreach ((string name, string checksum) in written)
            json.WriteString(name, checksum);
        json.WriteEndObject();
    }

    private Page.Report PageOf(Outcome outcome)
    {
        IEnumerable<Input> defaults = subject.Context?.Record?.Defaults.Values ?? Enumerable.Empty<Input>();
        return new(subject.Title, command, outcome.Headline(), outcome.Warnings)
        {
            Readings = readings.Select(reading => reading.Line),
            Results = [.. outcome.Details()],
            TitleBlock = subject.TitleBlock,
            Sections = [.. outcome.Sections()],
            Inputs = subject.Keys(),
            Defaults = [.. defaults, .. outcome.MoreDefaults],
            Method = outcome.Method.Distinct(),
            Files = checksums,
        };
    }
}
