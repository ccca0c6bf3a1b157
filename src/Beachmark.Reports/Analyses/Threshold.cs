using Beachmark.Files.Cases;
using Beachmark.Files.Kinds;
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
    /// Finds the range of load below which the crack does not grow, as <c>beachmark threshold</c> does.
    /// </summary>
    /// <param name="source">A case whose law has a threshold.</param>
    /// <exception cref="InputException">The case is not valid, or its law has no threshold.</exception>
    public Report<ThresholdResult> Threshold(CaseFile source) => Conduct("threshold", session =>
        {
            (CaseDocument file, FatigueCase fatigueCase) = session.BeginCase(source, withLaw: true);
            ThresholdResult result = file.Explaining(() => fatigueCase.Threshold(Cancellation));
            return session.Deliver(result, ThresholdOutcome(file, fatigueCase, result));
        });

    private static Outcome ThresholdOutcome(CaseDocument file, FatigueCase fatigueCase, ThresholdResult result)
    {
        UnitSystem units = file.Units;
        Dimension load = CrackReader.LoadDimension(file.Root);
        Field[][] curve = [.. result.Curve.Select(point => StateFields.Of(point, load))];
        return new Outcome
        {
            Units = units,
            Warnings = result.Warnings,
            Headline = () => AnswerWords.Threshold(result, units, load),
            Json = json =>
            {
                json.Fields(StateFields.Of(result.Point, load));
                json.Number("load_factor", result.LoadFactor);
                json.Number("delta", result.Delta);
                if (CrackView.PoissonsRatio(result) is { } nu)
                    json.Number("poissons_ratio", nu);
                json.Objects("curve", curve, json.Fields);
            },
            Details = () => [ShortCurve(curve, fatigueCase.Crack, units)],
            Files = () => [("threshold.csv", ResultCsv.Fields(curve, units))],
            Figures = () => [ThresholdFigure.Of(file.Title, result, units, load)],
            Sections = () => CaseNote.OfUnsolved(fatigueCase, units, LawOrigin.Of(file)),
            Method = Assumptions
                .Of(result.Method, fatigueCase)
                .Take(1)
                .Append(
                    "The threshold is the largest load range at which the law gives no growth. "
                        + "Along the curve the crack keeps its own geometry factor and T-stresses."
                ),
        };
    }

    /// <summary>As much of the curve as fits a screen: the size, K and the load at every fifth point.</summary>
    private static Grid ShortCurve(Field[][] curve, Crack crack, UnitSystem units)
    {
        const int Columns = 3;
        const int Stride = 5;
        string[] header =
        [
            .. curve[0][..Columns].Select(field => FieldName.Of(field.Name, crack).Label(units, field.Dimension)),
        ];
        static string[] Row(Field[] point) => [.. point[..Columns].Select(field => Summary.Number(field.Value))];
        return new Grid(header, curve.Where((_, index) => index % Stride == 0).Select(Row));
    }
}
