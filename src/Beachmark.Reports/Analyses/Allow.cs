using System.Diagnostics;
using System.Text.Json;
using Beachmark.Files.Assessment;
using Beachmark.Files.Cases;
using Beachmark.Files.Results;
using Beachmark.Files.Units;
using Beachmark.Reports;
using Beachmark.Reports.Analyses;
using Beachmark.Reports.Figures;
using Beachmark.Reports.Note;

namespace Beachmark;

public sealed partial record Analysis
{
    /// <summary>
    /// Finds the critical size and the residual strength, and the value of one key that gives a required life, as
    /// <c>beachmark allow</c> does.
    /// </summary>
    /// <param name="source">A case with a law. Its table <c>[allow]</c>, if any, names the key and the life.</param>
    /// <exception cref="InputException">The case is not valid, or its method refuses it.</exception>
    public Report<AllowResult> Allow(CaseFile source) => Conduct("allow", session =>
        {
            (CaseDocument file, FatigueCase fatigueCase) = session.BeginCase(source, withLaw: true);
            var allowance = new Allowance(file, fatigueCase);
            var clock = Stopwatch.StartNew();
            AllowResult result = allowance.Solve(Progress, Cancellation);
            return session.Deliver(result, new AllowOutcome(file, fatigueCase, allowance, result).After(clock.Elapsed));
        });
}

/// <summary>What there is to say of an allowable value and a residual strength.</summary>
file sealed class AllowOutcome(CaseDocument file, FatigueCase solved, Allowance allowance, AllowResult result)
{
    // As many points of the curve as fit a screen; residual-strength.csv has them all.
    private const int PointsShown = 8;

    private const string OfStrength =
        "The critical size is where the case as written first fails, whatever [stop] says. The strength is "
        + "the load at which the crack, with the shape that it has grown to, fails at once.";

    private const string OfSearch =
        "The search comes from the safe side and stops at the first value that fails, so every value that it "
        + "tried on that side gives the life. An arrested crack passes, and stop.cycles is ignored. No factor "
        + "of safety is applied.";

    private UnitSystem Units => file.Units;

    private Dimension Load => CrackReader.LoadDimension(file.Root);

    private string? Bound => result.Bound?.ToString().ToLowerInvariant();

    private Field[][] Curve => [.. result.ResidualStrength.Select(FieldsOf)];

    public Outcome After(TimeSpan elapsed) =>
        new()
        {
            Units = Units,
            Warnings = allowance.Warnings,
            Headline = () =>
                allowance.Question is { } question ? $"{Answer(question)} {question.OtherAxis}".TrimEnd() : Capacity(),
            Json = json => WriteJson(json, elapsed),
            Details = Details,
            Files = () => Curve.Length == 0 ? [] : [("residual-strength.csv", ResultCsv.Fields(Curve, Units))],
            Figures = () =>
                ResultFigures.Draw(
                    [
                        .. AssessmentCharts.Search(allowance, result),
                        .. AssessmentCharts.Strength(result, solved, Units, Load),
                    ],
                    file.Title
                ),
            Sections = () => new AllowNote(file, solved, allowance, result).Sections(),
            Method = Assumptions
                .Of(solved.Method ?? solved.Crack.Methods[0], solved)
                .Concat(allowance.Question is null ? [OfStrength] : [OfSearch, OfStrength]),
        };

    private static string WithUnit(double value, string unit) => $"{Summary.Number(value)} {unit}".TrimEnd();

    private Field[] FieldsOf(StrengthPoint point) =>
        [new("size", Dimension.Length, point.Size), new("load", Load, point.Load)];

    private string Answer(AllowQuestion question)
    {
        string life = $"{Summary.Cycles(question.Amount)} {question.Measure}";
        if (result.Value is { } value)
            return $"The {Bound} {question.Key} that gives {life} is {WithUnit(value, question.Unit)}.";
        bool isUnlimited = allowance.Warnings.Any(warning => warning.Code == "no-limit");
        return isUnlimited
            ? $"A life of {life} sets no limit on {question.Key}."
            : $"No value of {question.Key} gives {life}.";
    }

    private string Capacity() => AnswerWords.Capacity(result, result.ToFailure, Units, Load);

    private IEnumerable<Block> Details()
    {
        if (result.Run is { } run)
            yield return new Paragraph($"At that value the life is {Summary.Lasting(run, Units)}");
        if (allowance.Question is not null)
            yield return new Paragraph($"The rest is for the case as written. {Capacity()}");

        IReadOnlyList<StrengthPoint> curve = result.ResidualStrength;
        if (curve.Count == 0)
            yield break;
        IEnumerable<int> shown = Enumerable
            .Range(0, PointsShown)
            .Select(i => i * (curve.Count - 1) / (PointsShown - 1))
            .Distinct();
        string[] Row(int index) => [Summary.Number(curve[index].Size), Summary.Number(curve[index].Load)];
        yield return new Grid(
            [AnswerWords.StrengthSizes(result.ToFailure, Units), Units.Label("Load at failure", Load)],
            shown.Select(Row)
        );
    }

    private void WriteJson(Utf8JsonWriter json, TimeSpan elapsed)
    {
        json.WriteString("key", allowance.Question?.Key);
        json.Number("value", result.Value);
        json.WriteString("bound", Bound);
        json.WriteString("stop", result.Run is { } run ? StateFields.Name(run.Stop) : null);
        json.Number("cycles", result.Run?.Cycles);
        json.Number("blocks", result.Run?.Blocks);
        json.Life(result.Run?.Life);
        json.Number("critical_size", result.CriticalSize);
        json.Number("strength", result.Strength);
        json.Objects("residual_strength", Curve, json.Fields);
        json.Number("seconds", elapsed.TotalSeconds);
    }
}
