using System.Diagnostics;
using System.Text.Json;
using Beachmark.Files.Assessment;
using Beachmark.Files.Cases;
using Beachmark.Files.Results;
using Beachmark.Reports;
using Beachmark.Reports.Analyses;
using Beachmark.Reports.Figures;
using Beachmark.Reports.Note;

namespace Beachmark;

public sealed partial record Analysis
{
    /// <summary>
    /// Finds the first inspection, the repeat interval and the probability of failure,
    /// as <c>beachmark inspect</c> does.
    /// </summary>
    /// <param name="source">A case with a law and a table <c>[inspect]</c>.</param>
    /// <exception cref="InputException">The case is not valid, or its method refuses it.</exception>
    public Report<InspectionResult> Inspect(CaseFile source) => Conduct("inspect", session =>
        {
            (CaseDocument file, FatigueCase fatigueCase) = session.BeginCase(source, withLaw: true);
            var inspection = new Inspection(file, fatigueCase);
            var clock = Stopwatch.StartNew();
            InspectionResult result = inspection.Solve(Progress, Cancellation);
            return session.Deliver(result, new InspectOutcome(file, inspection, result).After(clock.Elapsed));
        });
}

/// <summary>What there is to say of a plan of inspections.</summary>
file sealed class InspectOutcome(CaseDocument file, Inspection inspection, InspectionResult result)
{
    private const string OfPlan =
        "The first inspection is at the life over the factor. The interval is the time from the detectable "
        + "size to the end of life, along the same growth, over the factor.";

    private const string OfRisk =
        "The risk is per part, over the whole service. It is integrated over the initial size, which alone "
        + "scatters: the law, the load and the toughness are taken as exact. A crack that is found is gone for "
        + "good, and one that starts critical has failed.";

    private const string OfDependence =
        "Independent: each inspection is a fresh chance to find the crack. Dependent: only the best one "
        + "counts, since what hides a crack once tends to hide it again.";

    private InspectQuestion Question => inspection.Question;

    private bool HasOwnSchedule => Question.Times is not null && result.Risk?.Independent is not null;

    public Outcome After(TimeSpan elapsed) =>
        new()
        {
            Units = file.Units,
            Warnings = inspection.Warnings,
            Headline = () => HasOwnSchedule ? Risk() : $"{Plan()} {Risk()}".Trim(),
            Json = json => WriteJson(json, elapsed),
            Details = Details,
            Files = Tables,
            Figures = () =>
                ResultFigures.Draw(
                    [.. AssessmentCharts.Growth(inspection, result, file.Units), .. AssessmentCharts.Risk(result)],
                    file.Title
                ),
            Sections = () => new InspectNote(file, inspection, result).Sections(),
            Method = Assumptions.Of(result.Growth.Method, result.Growth.Case).Concat(Methods()),
        };

    private static string Probability(double? value) => value is 0 ? "0" : Invariant($"{value:0.00e0}");

    private static void WriteRisks(Utf8JsonWriter json, FailureRisk risk)
    {
        json.Number("uninspected", risk.Uninspected);
        json.Number("independent", risk.Independent);
        json.Number("dependent", risk.Dependent);
    }

    private string Time(double time) => $"{Summary.Cycles(time)} {result.TimeMeasure}";

    private string Plan()
    {
        if (Question.Factor is null)
            return "";
        if (result.First is not { } first)
            return "No inspection is due: the crack is arrested.";
        if (result.Interval is { } interval)
            return $"Inspect first at {Time(first)}, then every {Time(interval)}.";
        return Question.Detectable is null
            ? $"Inspect first at {Time(first)}."
            : $"There is NO safe interval. The life over the factor is {Time(first)}.";
    }

    private string Risk()
    {
        if (result.Risk is not { } risk)
            return "";
        string uninspected =
            $"Probability of failure in {Time(risk.Time)}: {Probability(risk.Uninspected)} uninspected";
        string when = Question.Times is null ? "" : " at inspect.times";
        return risk.Independent is null
            ? $"{uninspected}."
            : $"{uninspected}; inspected{when}, {Probability(risk.Independent)} if misses are independent "
                + $"and {Probability(risk.Dependent)} if they are dependent.";
    }

    private IEnumerable<Block> Details()
    {
        yield return new Paragraph(
            $"{Summary.Life(result.Growth, file.Units)} {AnswerWords.FinalSize(result.Growth, file.Units)}"
        );
        if (Question.Detectable is { } detectable)
        {
            string length = $"{Summary.Number(detectable)} {file.Units.Length}";
            string interval = AnswerWords.Interval(result, Question.Factor);
            yield return new Paragraph(
                $"A crack is detectable from {result.SizeMeasure} = {length}. {interval}".TrimEnd()
            );
        }

        if (HasOwnSchedule && Question.Factor is not null)
            yield return new Paragraph($"For comparison, the factor alone gives this plan. {Plan()}");
        if (Question.Miss is not null)
        {
            yield return new Paragraph(
                Invariant($"The risk allows for {result.Times.Count} inspections, ")
                    + $"with detection judged by {result.SizeMeasure}."
            );
        }

        yield return new Paragraph(Summary.Accuracy(result.Growth, file.Units));
    }

    private IEnumerable<string> Methods()
    {
        if (Question.Factor is not null)
            yield return OfPlan;
        if (result.Risk is not null)
            yield return OfRisk;
        if (Question.Miss is not null)
            yield return OfDependence;
    }

    private IEnumerable<(string, byte[])> Tables()
    {
        yield return ("history.csv", ResultCsv.History(result.Growth.History, file.Units, result.Growth.Case.Crack));
        if (result.Risk is null)
            yield break;
        static string[] Row(FailureRisk risk) =>
            [
                ResultCsv.Cell(risk.Time),
                ResultCsv.Cell(risk.Uninspected),
                ResultCsv.Cell(risk.Independent),
                ResultCsv.Cell(risk.Dependent),
            ];
        string[] header = [$"time [{result.TimeMeasure}]", "uninspected", "independent", "dependent"];
        yield return ("risk.csv", ResultCsv.Table(header, result.RiskCurve.Select(Row)));
    }

    private void WriteJson(Utf8JsonWriter json, TimeSpan elapsed)
    {
        json.Number("first", result.First);
        json.Number("interval", result.Interval);
        json.WriteString("time_measure", result.TimeMeasure);
        json.WriteString("size_measure", result.SizeMeasure);
        json.WriteString("stop", StateFields.Name(result.Growth.Stop));
        json.Number("cycles", result.Growth.Cycles);
        json.Number("blocks", result.Growth.Blocks);
        json.Life(result.Growth.Life);
        json.Numbers("times", result.Times);
        if (result.Risk is { } risk)
        {
            json.WriteStartObject("risk");
            WriteRisks(json, risk);
            json.WriteEndObject();
        }
        else
        {
            json.WriteNull("risk");
        }

        json.Objects("risk_curve", result.RiskCurve, point =>
        {
            json.Number("time", point.Time);
            WriteRisks(json, point);
        });
        json.Number("seconds", elapsed.TotalSeconds);
    }
}
