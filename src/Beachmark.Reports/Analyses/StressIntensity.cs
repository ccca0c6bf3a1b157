using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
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
    /// <summary>Finds the stress intensity factors of the initial crack, as <c>beachmark sif</c> does.</summary>
    /// <param name="source">A case, which needs no law.</param>
    /// <exception cref="InputException">The case is not valid, or its method refuses it.</exception>
    public Report<StressIntensityResult> StressIntensity(CaseFile source) => Conduct("sif", session =>
        {
            (CaseDocument file, FatigueCase fatigueCase) = session.BeginCase(source, withLaw: false);
            StressIntensityResult result = file.Explaining(() => fatigueCase.StressIntensity(Progress, Cancellation));
            return session.Deliver(result, IntensityOutcome(file, fatigueCase, result));
        });

    private static Outcome IntensityOutcome(CaseDocument file, FatigueCase fatigueCase, StressIntensityResult result)
    {
        UnitSystem units = file.Units;
        GrowthStep[] start = [new(0, result.State)];
        return new Outcome
        {
            Units = units,
            Warnings = result.Warnings,
            Headline = () =>
                $"Highest K at the peak load: {Summary.Number(result.State.KMax)} {units.Name(Dimension.Intensity)}",
            Json = json => json.StressIntensity(result),
            Details = () => Summary.States(result, units, ("value", result.State)),
            Files = () => ResultCsv.FrontTable(start, units) is { } front ? [("front.csv", front)] : [],
            Figures = () => ResultFigures.Of(file.Title, result, units),
            Viewer = () => file.Context.Backdrops.Count == 0 ? null : new Viewer(start, file.Context.Backdrops, units),
            Sections = () => CaseNote.OfCrack(CrackStage.Of(result, start, units), result.FormulaError),
            Method = Assumptions.Of(result.Method, fatigueCase),
        };
    }
}
