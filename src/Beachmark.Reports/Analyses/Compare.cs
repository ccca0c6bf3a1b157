using Beachmark.Files.Cases;
using Beachmark.Files.Results;
using Beachmark.Reports;
using Beachmark.Reports.Analyses;
using Beachmark.Reports.Figures;
using Beachmark.Reports.Note;
using Beachmark.Reports.Page;

namespace Beachmark;

public sealed partial record Analysis
{
    /// <summary>Grows the crack by every method that applies, as <c>beachmark compare</c> does.</summary>
    /// <param name="source">A case with a law.</param>
    /// <exception cref="InputException">The case is not valid, or every method refuses it.</exception>
    public Report<IReadOnlyList<MethodComparison>> Compare(CaseFile source) => Conduct("compare", session =>
        {
            (CaseDocument file, FatigueCase fatigueCase) = session.BeginCase(source, withLaw: true);
            IReadOnlyList<MethodComparison> rows = file.Explaining(() => fatigueCase.Compare(Progress, Cancellation));
            Retardation[] models = RetardationReader.Alternatives(file.Root);
            IReadOnlyList<InteractionComparison> spread =
                models.Length == 0 || Cancellation.IsCancellationRequested
                    ? []
                    : InteractionComparison.Of(fatigueCase, models, Cancellation);
            return session.Deliver(rows, ComparisonOutcome(file, fatigueCase, rows, spread));
        });

    private Outcome ComparisonOutcome(
        CaseDocument file,
        FatigueCase fatigueCase,
        IReadOnlyList<MethodComparison> rows,
        IReadOnlyList<InteractionComparison> spread
    )
    {
        GrowthResult[] results = [.. rows.Select(row => row.Result).OfType<GrowthResult>()];
        GrowthResult reference = rows.FirstOrDefault(row => row.IsReference)?.Result ?? results[0];
        bool isWhole = reference.Stop != StopReason.Incomplete && !Cancellation.IsCancellationRequested;
        return new Outcome
        {
            Status = isWhole ? ReportStatus.Complete : Unfinished,
            Units = file.Units,
            Warnings = WarningsByMethod(results),
            Headline = () =>
                $"{Summary.Life(reference, file.Units)} That is by {reference.Method}, the reference below.",
            Json = json =>
            {
                json.Comparison(rows);
                json.Interactions(spread);
            },
            Details = () =>
                [
                    new Grid(["method", "cycles", "stop", "difference", "side", "seconds"], rows.Select(ComparisonRow)),
                    new Paragraph(
                        "Safe: a shorter life, or a larger crack, than the reference's. "
                            + "Level: within the numerical error."
                    ),
                    .. InteractionSpread.Blocks(spread),
                    new Paragraph(Summary.Accuracy(reference, file.Units)),
                    .. Summary.Fits(reference),
                ],
            Files = () => [("compare.csv", ResultCsv.Comparison(rows, file.Units))],
            Figures = () => GrowthFigures.Of(file.Title, results, file.Units),
            Viewer = () => new Viewer(reference.History, file.Context.Backdrops, file.Units),
            Sections = () => CaseNote.OfRun(reference, file.Units, LawOrigin.Of(file)),
            Method = results
                .SelectMany(result => Assumptions.Of(result.Method, fatigueCase).Take(1))
                .Concat(Assumptions.Of(reference.Method, fatigueCase)),
        };
    }

    /// <summary>Each warning once, led by the methods that gave it.</summary>
    private static Warning[] WarningsByMethod(GrowthResult[] results) =>
        [
            .. results
                .SelectMany(result => result.Warnings, (result, warning) => (result.Method, Warning: warning))
                .GroupBy(pair => pair.Warning, pair => pair.Method)
                .Select(methods =>
                    methods.Key with
                    {
                        Message = $"{string.Join(", ", methods)}: {methods.Key.Message}",
                    }
                ),
        ];

    private static string[] ComparisonRow(MethodComparison row)
    {
        if (row.Result is not { } result)
            return [row.Method.Name, $"refused: {row.Refusal}"];

        static string Percent(double? difference, string ofWhat) =>
            difference is { } value ? Invariant($"{100 * value:+0.00;-0.00;0.00}%{ofWhat}") : "";
        string life = result switch
        {
            { Cycles: { } cycles } => Summary.Cycles(cycles),
            { Stop: StopReason.Arrest } => "unlimited",
            _ => "none",
        };
        return
        [
            row.Method.Name,
            life,
            StateFields.Name(result.Stop),
            Percent(row.LifeDifference, "") + Percent(row.SizeDifference, " in size"),
            StateFields.Side(row),
            Invariant($"{result.Seconds:F3}"),
        ];
    }
}
