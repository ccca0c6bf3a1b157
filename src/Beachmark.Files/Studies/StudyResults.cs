using System.Text.Json;
using Beachmark.Files.Cases;
using Beachmark.Files.Results;
using Beachmark.Files.Units;

namespace Beachmark.Files.Studies;

/// <summary>The table of a study, and the statistics of its lives.</summary>
internal sealed class StudyResults(Study study, StudyRow?[] rows)
{
    private readonly StudyRow[] done = [.. rows.OfType<StudyRow>()];

    public static (string Name, Dimension Dimension)[] Columns { get; } =
    [
        ("error_estimate", Dimension.None), ("k_drift", Dimension.None), ("initial_size", Dimension.Length), ("initial_k_max", Dimension.Intensity),
        ("final_size", Dimension.Length), ("final_k_max", Dimension.Intensity), ("seconds", Dimension.None),
    ];

    public int Runs => done.Length;

    public int Failed => done.Count(row => row.Failure is not null);

    public IEnumerable<(string Name, int Count)> Stops =>
        done.Where(row => row.Failure is null).CountBy(row => row.Stop).OrderBy(pair => pair.Key).Select(pair => (StateFields.Name(pair.Key), pair.Value));

    public static double?[] Numbers(GrowthResult result) =>
        [result.ErrorEstimate, result.KDrift, result.Initial.Size, result.Initial.KMax, result.Final.Size, result.Final.KMax, result.Seconds];

    /// <summary>
    /// Statistics of the runs that did not fail. An arrested run, or one stopped at the cycle limit, ranks above the others,
    /// and a figure that would depend on its life is null.
    /// </summary>
    public (string Name, double? Value)[] Lives()
    {
        double known = done.Where(row => row.Stop == StopReason.Cycles).Min(row => row.Cycles) ?? double.PositiveInfinity;
        double[] lives = [.. done.Where(row => row.Failure is null).Select(row => row.Stop != StopReason.Cycles && row.Cycles <= known ? row.Cycles.Value : double.PositiveInfinity).Order()];
        double? Known(double value) => double.IsFinite(value) ? value : null;
        double? Quantile(double share)
        {
            double rank = share * (lives.Length - 1);
            return lives.Length == 0 ? null : Known(double.Lerp(lives[(int)rank], lives[(int)Math.Ceiling(rank)], rank % 1));
        }

        return [("mean", Known(lives.Sum() / lives.Length)), ("median", Quantile(0.5)), ("p01", Quantile(0.01)), ("p99", Quantile(0.99)), ("min", Quantile(0)), ("max", Quantile(1))];
    }

    /// <summary>One warning for each code that the runs gave, and for failed and missing runs.</summary>
    public IEnumerable<Warning> Warnings()
    {
        if (Runs < rows.Length) yield return new Warning("interrupted", Invariant($"The study was interrupted after {Runs} of {rows.Length} runs."));
        if (Array.Find(done, row => row.Failure is not null) is { } failed)
            yield return new Warning("runs-failed", Invariant($"{Failed} of {Runs} runs failed and are not in the statistics. The first: {failed.Failure}"));
        foreach (IGrouping<string, Warning> same in done.Where(row => row.Failure is null).SelectMany(row => row.Warnings).GroupBy(warning => warning.Code))
            yield return new Warning(same.Key, Invariant($"In {same.Count()} of {Runs} runs. The first: {same.First().Message}"));
    }

    public void Json(Utf8JsonWriter json)
    {
        json.WriteBoolean("complete", Runs == rows.Length);
        json.WriteNumber("runs", Runs);
        json.WriteNumber("failed", Failed);
        json.WriteStartObject("stops");
        foreach ((string name, int count) in Stops) json.WriteNumber(name, count);
        json.WriteEndObject();
        json.WriteStartObject("cycles");
        foreach ((string name, double? value) in Lives()) json.Number(name, value);
        json.WriteEndObject();
    }

    public byte[] Csv() => ResultCsv.Table(
        ["run", .. study.Keys, "stop", "cycles", .. Columns.Select(column => study.Units.Label(column.Name, column.Dimension)), "warnings", "failure"],
        Enumerable.Range(0, rows.Length).Where(run => rows[run] is not null).Select(run => Cells(run, rows[run]!)));

    private static string Cell(Setting value) => value is NumberSetting ? value.Toml : ResultCsv.Cell(value is TextSetting text ? text.Value : value.Toml);

    private string[] Cells(int run, StudyRow row) =>
    [
        ResultCsv.Cell(run + 1), .. study.Values(run).Select(Cell), row.Failure is null ? StateFields.Name(row.Stop) : "failed", ResultCsv.Cell(row.Cycles),
        .. Columns.Select((_, i) => ResultCsv.Cell(row.Numbers.ElementAtOrDefault(i))), string.Join(' ', row.Warnings.Select(warning => warning.Code)), ResultCsv.Cell(row.Failure ?? ""),
    ];
}
