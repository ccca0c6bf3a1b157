using System.Text;
using Beachmark.Files.Cases;
using Beachmark.Files.Fitting;
using Beachmark.Files.Units;
using Beachmark.Fitting;
using Beachmark.Reports;
using Beachmark.Reports.Analyses;
using Beachmark.Reports.Figures;
using Beachmark.Reports.Note;

namespace Beachmark;

public sealed partial record Analysis
{
    /// <summary>
    /// Finds the constants of a law from measured crack lengths or rates, as <c>beachmark fit</c> does.
    /// </summary>
    /// <param name="source">
    /// A case with <c>[data]</c>, and a <c>[law]</c> that leaves out the constants to find.
    /// </param>
    /// <exception cref="InputException">The case or its data are not valid, or do not determine the law.</exception>
    public Report<FitResult> Fit(CaseFile source) => Conduct("fit", session =>
        {
            CaseDocument file = session.Open(source);
            var fit = new Fit(file, Cancellation);
            session.Begin(Subject.Of(source, file));
            return session.Deliver(new FitResult(fit), FitOutcome(file, fit));
        });

    private static Outcome FitOutcome(CaseDocument file, Fit fit) =>
        new()
        {
            Units = file.Units,
            Headline = () => FitResults.Toml(fit.Law),
            Json = json => FitResults.Json(json, fit),
            Details = () => [.. FitScatter(fit), .. FitLives(fit.Lives)],
            Files = () =>
                [
                    ("law.toml", Encoding.UTF8.GetBytes(FitResults.Toml(fit.Law))),
                    ("rates.csv", FitResults.Rates(fit, file.Units)),
                    ("lives.csv", FitResults.Lives(fit)),
                ],
            Figures = () => FitFigures(file.Title, fit, file.Units),
            Sections = () => new FitNote(file, fit).Sections(),
            Method =
            [
                "The constants that [law] leaves out are found by least squares on the logarithm of the rate, "
                    + "with K from the specimen's handbook formula.",
                "By the integral method, the readings are thinned as ASTM E647 advises and the law is integrated over "
                    + "each increment, allowing for misread lengths and for scatter in the material.",
                "With three or more specimens the 95% intervals allow for the scatter between them. With fewer they "
                    + "describe those specimens alone.",
            ],
        };

    private static IEnumerable<Drawing> FitFigures(string title, Fit fit, UnitSystem units)
    {
        const string Caption = "Each direction fitted on its own.";
        yield return DataFigures
            .Rates(title, fit.Series[..1], units)
            .Draw("fit", "The measured rates and the fitted law.");

        FitSeries[] directions = fit.Series[1..];
        FitSeries[] byRms = [.. directions.Where(series => series.Name.StartsWith("rms", StringComparison.Ordinal))];
        FitSeries[] byEnds = [.. directions.Except(byRms)];
        if (byEnds.Length > 0)
        {
            yield return DataFigures
                .Rates("Against K at the end of each axis", byEnds, units)
                .Draw("fit-point", Caption);
        }
        if (byRms.Length > 0)
            yield return DataFigures.Rates("Against RMS K", byRms, units).Draw("fit-rms", Caption);
    }

    private static IEnumerable<Block> FitScatter(Fit fit)
    {
        double factor = Math.Pow(10, fit.Law.Scatter);
        yield return new Paragraph(
            Invariant($"{fit.Series[0].Points.Length:N0} rates (method: {fit.Method}). ")
                + Invariant($"They scatter about the law by a factor of {factor:F2}, at one standard deviation.")
        );
        foreach (FitSeries series in fit.Series[1..])
        {
            string constants = series.Fit is { } law
                ? string.Join(", ", law.Estimates.Select(found => Invariant($"{found.Key} = {found.Value:G4}")))
                : "not determined";
            yield return new Paragraph($"{AnswerWords.Direction(series.Name)}: {constants}.");
        }
    }

    private static IEnumerable<Block> FitLives(LifeCheck[] lives)
    {
        // As many as fit a screen; lives.csv has them all.
        const int MostShown = 12;
        if (lives.Length == 0)
            yield break;

        static double? Ratio(LifeCheck life) => life.Predicted / life.Measured;
        static string[] Row(LifeCheck life) =>
            [
                life.Name,
                Summary.Cycles(life.Measured),
                life.Predicted is { } cycles ? Summary.Cycles(cycles) : "none",
                Invariant($"{Ratio(life):F2}"),
            ];
        yield return new Grid(
            ["specimen", "measured cycles", "predicted cycles", "predicted / measured"],
            lives.Take(MostShown).Select(Row)
        );
        if (lives.Length > MostShown)
        {
            yield return new Paragraph(
                Invariant(
                    $"Over all {lives.Length}, the ratio runs from {lives.Min(Ratio):F2} to {lives.Max(Ratio):F2}."
                )
            );
        }
    }
}
