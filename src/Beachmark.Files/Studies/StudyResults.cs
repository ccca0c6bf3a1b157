using System.Text;
using System.Text.Json;
using Beachmark.Files.Cases;
using Beachmark.Files.Results;

namespace Beachmark.Files.Studies;

/// <summary>What a study's rows add up to.</summary>
/// <param name="study">The study.</param>
/// <param name="outcomes">Its rows so far.</param>
/// <param name="expected">How many there should be.</param>
internal sealed class StudyResults(Study study, RunOutcomes outcomes, int expected)
{
    // Enough to show what the shortest lives have in common.
    private const int WorstKept = 10;

    public Study Study => study;

    public RunOutcomes Outcomes => outcomes;

    public int Expected => expected;

    /// <summary>The most threads that the statistics may use.</summary>
    public int Threads { get; init; } = 1;

    public bool IsComplete => outcomes.Done == expected;

    /// <summary>The count of runs that ended only because their method could go no further.</summary>
    public int OutOfRange => outcomes.CountOf(StopReason.Validity);

    public int Failed { get; } = outcomes.CountOf(StopReason.Incomplete);

    public LifeStatistics Lives { get; } = new(outcomes, study.Plan.IsSample);

    public Sensitivity[] Sensitivities => field ??= Sensitivity.Of(study, outcomes, Threads);

    /// <summary>The runs of the shortest lives, the shortest first.</summary>
    public int[] Worst =>
        field ??= [
            .. outcomes.Solved.Where(run => double.IsFinite(outcomes.Life(run))).OrderBy(outcomes.Life).Take(WorstKept),
        ];

    public static string WorstName(int place) => Invariant($"worst-{place + 1}.toml");

    public void Json(Utf8JsonWriter json, bool withFiles)
    {
        json.WriteBoolean("complete", IsComplete);
        json.WriteNumber("runs", outcomes.Done);
        json.WriteNumber("failed", Failed);
        json.WriteStartObject("stops");
        foreach ((StopReason stop, int count) in outcomes.Stops.Where(stop => stop.Stop != StopReason.Incomplete))
            json.WriteNumber(StudyRow.Name(stop), count);
        json.WriteEndObject();
        json.WriteStartObject("cycles");
        foreach ((string name, double? value) in Lives.Summary)
            json.Number(name, value);
        json.WriteEndObject();
        json.Objects("quantiles", Lives.Quantiles, quantile => Write(json, "probability", "cycles", quantile));
        json.Objects("sensitivities", Sensitivities, input =>
        {
            json.WriteString("key", input.Key);
            json.Number("spearman", input.Spearman);
        });
        json.Objects("worst", Worst.Index(), worst =>
        {
            json.WriteNumber("run", worst.Item + 1);
            json.Number("cycles", outcomes.Life(worst.Item));
            if (withFiles)
                json.WriteString("case", WorstName(worst.Index));
        });
        json.Objects("failure_probability", Lives.Failure, point => Write(json, "cycles", "probability", point));
    }

    /// <summary>The probability of failure, and a case file for each of the worst runs.</summary>
    public IEnumerable<(string Name, byte[] Content)> Files(string folder) =>
        [("failure.csv", FailureTable()), .. Worst.Select((run, place) => (WorstName(place), CaseText(run, folder)))];

    private static void Write(Utf8JsonWriter json, string atName, string valueName, IntervalEstimate point)
    {
        json.Number(atName, point.At);
        json.Number(valueName, point.Value);
        json.Number("low", point.Low);
        json.Number("high", point.High);
    }

    private byte[] FailureTable() =>
        ResultCsv.Table(
            ["cycles", "probability", "low", "high"],
            Lives.Failure.Select(point => new[] { point.At, point.Value, point.Low, point.High }.Select(ResultCsv.Cell))
        );

    private byte[] CaseText(int run, string folder)
    {
        string comment = Invariant($"# Run {run + 1} of a study, with a life of {outcomes.Life(run):G8} cycles.\n");
        return Encoding.UTF8.GetBytes(comment + TomlWriter.Write(study.Case(study.Plan.Values(run)), folder));
    }
}
