using Beachmark.Files.Cases;
using Beachmark.Files.Images;
using Beachmark.Files.Results;
using Beachmark.Files.Units;
using Beachmark.Reports;
using Beachmark.Reports.Analyses;
using Beachmark.Reports.Figures;
using Beachmark.Reports.Note;
using Beachmark.Reports.Page;

namespace Beachmark;

public sealed partial record Analysis
{
    /// <summary>Grows the crack and reports its life, as <c>beachmark run</c> does.</summary>
    /// <param name="source">A case with a law.</param>
    /// <exception cref="InputException">The case is not valid, or its method refuses it.</exception>
    public Report<GrowthResult> Run(CaseFile source) => Conduct("run", session =>
        {
            (CaseDocument file, FatigueCase fatigueCase) = session.BeginCase(source, withLaw: true);
            GrowthResult result = file.Explaining(() => fatigueCase.Run(Progress, Cancellation));
            Outcome outcome = GrowthOutcome(file.Title, result, file.Units, file.Context.Backdrops);
            return session.Deliver(
                result,
                outcome with
                {
                    Sections = () => CaseNote.OfRun(result, file.Units, LawOrigin.Of(file)),
                }
            );
        });

    /// <summary>Grows the crack of a case that was built in code, and reports its life.</summary>
    /// <param name="fatigueCase">A case with a law, which may be your own.</param>
    /// <param name="units">The units that its numbers are in. They label the results; nothing is converted.</param>
    /// <param name="title">The title of the report and its figures.</param>
    /// <exception cref="CaseException">The case is not valid, or its method refuses it.</exception>
    public Report<GrowthResult> Run(FatigueCase fatigueCase, CaseUnits units, string title)
    {
        ArgumentNullException.ThrowIfNull(fatigueCase);
        ArgumentNullException.ThrowIfNull(units);
        ArgumentNullException.ThrowIfNull(title);
        return Conduct("run", session =>
        {
            session.Begin(new Subject(title) { Crack = fatigueCase.Crack });
            FatigueCase limited = fatigueCase with { Threads = Math.Min(Threads, fatigueCase.Threads) };
            GrowthResult result = limited.Run(Progress, Cancellation);
            return session.Deliver(result, GrowthOutcome(title, result, units.ToSystem(), []));
        });
    }

    private Outcome GrowthOutcome(string title, GrowthResult result, UnitSystem units, List<Backdrop> backdrops) =>
        new()
        {
            Status = result.Stop == StopReason.Incomplete ? Unfinished : ReportStatus.Complete,
            Units = units,
            Warnings = result.Warnings,
            Headline = () => Summary.Life(result, units),
            Json = json => json.Growth(result),
            Details = () => Summary.Growth(result, units),
            Files = () => GrowthTables(result, units),
            Figures = () => ResultFigures.Of(title, result, units),
            Viewer = () => new Viewer(result.History, backdrops, units),
            Sections = () => CaseNote.OfRun(result, units, LawOrigin.InCode),
            Method = Assumptions.Of(result.Method, result.Case),
        };

    private static IEnumerable<(string, byte[])> GrowthTables(GrowthResult result, UnitSystem units)
    {
        yield return ("history.csv", ResultCsv.History(result.History, units, result.Case.Crack));
        if (ResultCsv.FrontTable(result.History, units) is { } fronts)
            yield return ("fronts.csv", fronts);
    }
}
