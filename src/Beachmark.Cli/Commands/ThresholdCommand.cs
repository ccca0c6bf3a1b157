using Beachmark.Files.Cases;
using Beachmark.Files.Results;
using Beachmark.Files.Units;
using Beachmark.Reports;

namespace Beachmark.Cli.Commands;

internal sealed class ThresholdCommand() : CaseCommand("threshold", "Find the load range below which the crack does not grow, for this size and others.", "short.toml")
{
    protected override int Execute(Call call)
    {
        (CaseFile file, FatigueCase read) = call.LoadCase(withLaw: true);
        ThresholdResult result = file.Explaining(() => read.Threshold(call.Cancellation));
        (UnitSystem units, Dimension load) = (file.Units, CrackReader.LoadDimension(file.Root));
        Field[][] curve = [.. result.Curve.Select(point => StateFields.Of(point, load))];
        string Headline() =>
            $"Threshold range: {Summary.Number(result.Point.Stress)} {units.Name(load)}, where dK is {Summary.Number(result.Point.K)} {units.Name(Dimension.Intensity)}."
            + (result.Delta is { } delta ? $" Delta is {Summary.Number(delta)} {units.Length}." : "");
        call.Deliver(new Outcome(units, result.Warnings, Headline, json =>
        {
            json.Fields(StateFields.Of(result.Point, load));
            json.Number("delta", result.Delta);
            json.Objects("curve", curve, json.Fields);
        })
        {
            Details = () => Summary.Table(
                call.Terminal, [.. curve[0][..3].Select(f => units.Label(f.Name, f.Dimension))], curve.Where((_, i) => i % 5 == 0).Select(row => (string[])[.. row[..3].Select(f => Summary.Number(f.Value))])),
            Files = () => [("threshold.csv", ResultCsv.Fields(curve, units))],
            Figures = () => [("kitagawa.png", ThresholdFigure.Of(file.Title, result, units, load).Png())],
        });
        return ExitCode.Result;
    }
}
