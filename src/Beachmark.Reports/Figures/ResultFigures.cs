using Beachmark.Files.Charts;
using Beachmark.Files.Kinds;
using Beachmark.Files.Units;

namespace Beachmark.Reports.Figures;

/// <summary>Draws the figures that the view of a crack describes.</summary>
internal static class ResultFigures
{
    public static IEnumerable<Drawing> Of(string title, StressIntensityResult result, UnitSystem units) =>
        Draw(
            [
                .. CrackView.Of(result.State).Charts(result.State, units),
                .. DiagramChart.Of(result.Case, [result.State]),
            ],
            title
        );

    public static IEnumerable<Drawing> Of(string title, GrowthResult result, UnitSystem units)
    {
        IEnumerable<Chart> diagram = DiagramChart.Of(result.Case, result.History.Select(step => step.State));
        return Draw(
            [.. CrackView.Of(result.Case.Crack).Charts(result, units), .. diagram, .. OpeningChart.Of(result)],
            title
        );
    }

    public static IEnumerable<Drawing> Draw(IEnumerable<Chart> charts, string title) =>
        charts.Select(chart => new Drawing(chart, title));
}
