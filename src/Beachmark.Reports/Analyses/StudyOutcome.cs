using System.Text.Json;
using Beachmark.Files.Results;
using Beachmark.Files.Studies;
using Beachmark.Files.Studies.Storage;
using Beachmark.Reports.Figures;
using Beachmark.Reports.Note;

namespace Beachmark.Reports.Analyses;

/// <summary>What there is to say of a study, or of one shard of it.</summary>
internal sealed class StudyOutcome(StudyJob job, StudyResults results, StudyRunner runner, ResultFolder? folder)
{
    // A longer label would cover the curves.
    private const int LongestLabel = 50;

    private Study Study => job.Study;

    private bool IsPart => job.Shard != Shard.Whole;

    private ReportStatus Status
    {
        get
        {
            if (!results.IsComplete)
                return ReportStatus.Interrupted;
            bool allFailed = results.Failed > 0 && results.Failed == results.Outcomes.Done;
            return allFailed ? ReportStatus.Failed : ReportStatus.Complete;
        }
    }

    public Outcome After(TimeSpan elapsed) =>
        new()
        {
            Status = Status,
            IsPart = IsPart,
            Units = Study.Units,
            Warnings = [.. StudyWarnings.OfRuns(results, Recall), .. IsPart ? [] : StudyWarnings.OfStatistics(results)],
            Headline = () => (IsPart ? $"Shard {job.Shard} alone. " : "") + StudySummary.Headline(results),
            Json = json => Json(json, elapsed),
            Details = () => IsPart ? [WhereTheRowsAre()] : StudySummary.Details(results),

            Files = () => results.Files(folder?.Path ?? "."),
            Figures = () => [.. RateFigure(), .. StudyFigures.Of(results)],
            Sections = () => new StudyNote(results, Recall).Sections(),
            MoreDefaults = Study.Typical.Context.Record!.Defaults.Values,
            Method = StudySummary.Method(Study),
        };

    private StudyRun Recall(int run) => job.Recall(run, runner);

    private void Json(Utf8JsonWriter json, TimeSpan elapsed)
    {
        if (IsPart)
            json.WriteString("shard", job.Shard.ToString());
        json.WriteNumber("resumed", job.Resumed);
        json.Number("seconds", elapsed.TotalSeconds);
        results.Json(json, withFiles: folder is not null && !IsPart);
    }

    private Paragraph WhereTheRowsAre() =>
        new($"Its rows are in {Path.Combine(folder!.Path, job.Shard.File)}. When all shards are done, use --merge.");

    private IEnumerable<Drawing> RateFigure()
    {
        if (Study.Count > StudyJob.MostKept)
            yield break;
        List<(string Label, GrowthResult Result)> curves = [];
        foreach (int run in results.Outcomes.Solved)
        {
            if (Recall(run).Result is { } result)
                curves.Add((Label(run), result));
        }

        yield return GrowthFigures.Rates(Study.Title, [.. curves], Study.Units);
    }

    private string Label(int run)
    {
        IEnumerable<string> values = Study.Plan.Variables.Zip(Study.Plan.Values(run), (variable, value) =>
            $"{variable.Path[^1]} = {StudySummary.Brief(value)}"
        );
        string label = string.Join(", ", values);
        return label.Length <= LongestLabel ? label : Invariant($"run {run + 1}");
    }
}
