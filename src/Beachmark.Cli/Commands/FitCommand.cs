using Beachmark.Files.Cases;
using Beachmark.Files.Fitting;
using Beachmark.Reports;

namespace Beachmark.Cli.Commands;

internal sealed class FitCommand() : CaseCommand("fit", "Find growth rates from measured crack lengths, and a law's constants from them.", "specimens.toml")
{
    private const int MostLives = 12;

    protected override int Execute(Call call)
    {
        var file = CaseFile.Load(call.Path, call.Overrides);
        var fit = new Fit(file, call.Cancellation);
        call.Begin(file.Context);
        call.Deliver(new Outcome(file.Units, [], () => FitResults.Toml(fit.Law), json => FitResults.Json(json, fit))
        {
            Details = () => Details(call.Terminal, fit),
            Files = () => [("law.toml", System.Text.Encoding.UTF8.GetBytes(FitResults.Toml(fit.Law))), ("rates.csv", FitResults.Rates(fit, file.Units)), ("lives.csv", FitResults.Lives(fit))],
            Figures = () => Figures(fit, file),
        });
        return ExitCode.Result;
    }

    private static IEnumerable<(string, byte[])> Figures(Fit fit, CaseFile file)
    {
        yield return ("fit.png", DataFigures.Rates(file.Title, fit.Series[..1], file.Units).Png());
        foreach (IGrouping<bool, FitSeries> pair in fit.Series[1..].GroupBy(series => series.Name.StartsWith("rms", StringComparison.Ordinal)))
            yield return (pair.Key ? "fit-rms.png" : "fit-point.png", DataFigures.Rates(pair.Key ? "Against RMS K" : "Against K at the end of each axis", [.. pair], file.Units).Png());
    }

    private static void Details(Terminal terminal, Fit fit)
    {
        terminal.Line(Invariant($"{fit.Series[0].Points.Length} rates ({fit.Method}). They scatter about the law by a factor of {Math.Pow(10, fit.Law.Scatter):F2}, at one standard deviation."));
        foreach (FitSeries series in fit.Series[1..])
            terminal.Line($"  {series.Name}: {(series.Fit is { } law ? string.Join(", ", law.Estimates.Select(e => Invariant($"{e.Key} = {e.Value:G4}"))) : "not determined")}");
        if (fit.Lives.Length == 0) return;
        Summary.Table(terminal, ["specimen", "measured", "predicted", "ratio"], fit.Lives.Take(MostLives).Select(life =>
            (string[])[life.Name, Summary.Cycles(life.Measured), life.Predicted is { } cycles ? Summary.Cycles(cycles) : "none", Invariant($"{life.Predicted / life.Measured:F2}")]));
        if (fit.Lives.Length > MostLives)
            terminal.Line(Invariant($"  Over all {fit.Lives.Length}, the ratio runs from {fit.Lives.Min(life => life.Predicted / life.Measured):F2} to {fit.Lives.Max(life => life.Predicted / life.Measured):F2}."));
    }
}
