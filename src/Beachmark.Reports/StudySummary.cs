using System.Globalization;
using Beachmark.Files.Cases;
using Beachmark.Files.Studies;

namespace Beachmark.Reports;

/// <summary>A study's results in words and tables.</summary>
internal static class StudySummary
{
    // As much as fits a screen; runs.csv has every run and every key.
    private const int WorstRunsShown = 5;
    private const int KeysShown = 4;
    private const int LongestValue = 30;

    private const string Ranking =
        "An arrested run, or one that met stop.cycles, ranks above all the others, and a figure that would "
        + "depend on its life is not known. Any other stop counts as the end of the life.";

    private const string Intervals =
        "The intervals are for 95% confidence and assume nothing of the distribution: order statistics for "
        + "the quantiles, and Clopper and Pearson's for the probability of failure. They cover the sampling "
        + "alone, and under a Latin hypercube are wider than need be.";

    private const string NoIntervals =
        "The runs are chosen combinations, not a sample, so there are no confidence intervals.";

    private static readonly Dictionary<string, string> OtherStatistics = new()
    {
        ["mean"] = "mean",
        ["min"] = "shortest",
        ["max"] = "longest",
    };

    public static IEnumerable<string> Method(Study study) =>
        [
            Ranking,
            study.Plan.IsSample ? Intervals : NoIntervals,
            "The rank correlation of an input includes the effect of any input that is correlated with it.",
            .. Assumptions.Of(study.TypicalCase.Method ?? study.TypicalCase.Crack.Methods[0], study.TypicalCase),
        ];

    public static string Headline(StudyResults results)
    {
        string life = results.IsComplete ? TypicalAndShortLife(results) : "INCOMPLETE. ";
        IEnumerable<string> stops = results
            .Outcomes.Stops.Where(stop => stop.Stop != StopReason.Incomplete)
            .Select(stop => Invariant($" {Ended(stop.Stop)}: {stop.Count:N0}."));
        string unsolved = results.Failed == 0 ? "all solved" : Invariant($"{results.Failed:N0} not solved");
        return Invariant($"{life}{results.Outcomes.Done:N0} runs, {unsolved}.") + string.Concat(stops);
    }

    public static IEnumerable<Block> Details(StudyResults results) =>
        [LifeTable(results), .. Sensitivities(results), .. WorstRuns(results)];

    /// <summary>A varied key's value, short enough for a table or a legend.</summary>
    public static string Brief(Setting value)
    {
        if (value is NumberSetting number)
            return Summary.Number(number.Value);
        if (value is not TextSetting text)
            return Summary.Printable(value.Toml, LongestValue);
        if (
            text.Value.Split(' ', 2) is [var digits, var unit]
            && double.TryParse(digits, CultureInfo.InvariantCulture, out double size)
        )
        {
            return $"{Summary.Number(size)} {unit}";
        }
        return Summary.Printable(text.Value, LongestValue);
    }

    private static string Ended(StopReason stop) =>
        stop switch
        {
            StopReason.Fracture => "Fractured",
            StopReason.Size => "Reached the size limit",
            StopReason.Cycles => "Outlasted stop.cycles",
            StopReason.Arrest => "Arrested",
            StopReason.Yield => "Yielded in the net section",
            StopReason.Assessment => "Reached the failure line",
            StopReason.Boundary => "Cut through to a boundary",
            StopReason.Breakthrough => "Broke through",
            StopReason.Validity => "Left the method's range",
            _ => $"Stopped by {StudyRow.Name(stop)}",
        };

    private static string TypicalAndShortLife(StudyResults results)
    {
        static string Phrase(string words, double? cycles) =>
            cycles is { } known ? $"{words} {Summary.Cycles(known)}" : "";
        double? Statistic(string name) => results.Lives.Summary.Single(figure => figure.Name == name).Value;

        // A run that left its method's range would have lasted longer.
        string atLeast = results.OutOfRange > 0 ? " at least" : "";
        string median = Phrase($"Median life:{atLeast}", Statistic("median"));
        string shortLife =
            results.Lives.Count >= LifeStatistics.FewestForTail
                ? Phrase("1% end by", Statistic("p01"))
                : Phrase($"the shortest is{atLeast}", results.Lives.Shortest);
        if (median.Length > 0)
            return $"{median} cycles; {shortLife}. ";
        return shortLife.Length > 0 ? $"The median life is not known; {shortLife} cycles. " : "";
    }

    private static Grid LifeTable(StudyResults results)
    {
        static string Cell(double? cycles) => cycles is { } known ? Summary.Cycles(known) : "not known";
        List<string[]> rows = [];
        foreach (IntervalEstimate quantile in results.Lives.Quantiles)
        {
            string name = Invariant($"{100 * quantile.At:0.###}% quantile");
            rows.Add([name, Cell(quantile.Value), Cell(quantile.Low), Cell(quantile.High)]);
        }

        foreach ((string name, double? cycles) in results.Lives.Summary)
        {
            if (OtherStatistics.TryGetValue(name, out string? words))
                rows.Add([words, Cell(cycles), "", ""]);
        }

        // Only a sample has confidence intervals.
        string[] header = results.Study.Plan.IsSample
            ? ["life", "cycles", "95% confidence: from", "to"]
            : ["life", "cycles"];
        return new Grid(header, [.. rows.Select(row => row[..header.Length])]);
    }

    private static IEnumerable<Block> Sensitivities(StudyResults results)
    {
        if (results.Sensitivities.Length > 0)
        {
            static string[] Row(Sensitivity input) => [input.Key, Invariant($"{input.Spearman:+0.00;-0.00;0.00}")];
            yield return new Grid(["input", "rank correlation with the life"], results.Sensitivities.Select(Row));

            int tied = results.Lives.Count - results.Lives.Ended;
            if (tied > 1)
            {
                yield return new Paragraph(
                    Invariant($"{tied:N0} runs have no known life and share the highest rank, ")
                        + "which weakens the correlations."
                );
            }
        }

        string unranked = string.Join(", ", Sensitivity.Unranked(results.Study).Select(variable => variable.Key));
        if (unranked.Length > 0)
            yield return new Paragraph($"Files and words have no rank, so the effect of {unranked} is not measured.");
    }

    private static IEnumerable<Block> WorstRuns(StudyResults results)
    {
        if (results.Worst.Length == 0)
            yield break;
        string[] Row(int run, int place) =>
            [
                StudyResults.WorstName(place),
                Invariant($"{run + 1}"),
                Summary.Cycles(results.Outcomes.Life(run)),
                .. results.Study.Plan.Values(run).Take(KeysShown).Select(Brief),
            ];
        IEnumerable<string> keys = results.Study.Plan.Variables.Take(KeysShown).Select(variable => variable.Key);
        yield return new Grid(
            ["shortest lives", "run", "cycles", .. keys],
            results.Worst.Take(WorstRunsShown).Select(Row)
        );
    }
}
