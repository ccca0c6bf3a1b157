using Beachmark.Files.Charts;
using Beachmark.Files.Studies;

namespace Beachmark.Reports.Figures;

/// <summary>Figures of the distribution of life, and of what drives it.</summary>
internal static class StudyFigures
{
    // More would crowd a figure, and show nothing new.
    private const int MostPoints = 1500;
    private const int MostBars = 12;

    // With fewer runs than this each one can be seen as a large dot.
    private const int FewRuns = 200;

    // An input that spans more than this factor gets a logarithmic axis.
    private const double WideSpan = 3;

    public static IEnumerable<Drawing> Of(StudyResults results)
    {
        string title = results.Study.Title;
        IntervalEstimate[] failure = [.. results.Lives.Failure.Where(point => point.At > 0)];
        if (failure.Length > 1 && failure[^1].At > failure[0].At)
            yield return new Drawing(FailureChart.Of(failure, results.Outcomes.Done), title);

        if (results.Sensitivities is not [var strongest, ..] inputs)
            yield break;
        if (inputs.Length > 1)
            yield return new Drawing(Bars([.. inputs.Take(MostBars)]), title);
        Point[] sample =
        [
            .. results
                .Outcomes.Solved.Where(run => results.Outcomes.Life(run) is > 0 and < double.PositiveInfinity)
                .Take(MostPoints)
                .Select(run => new Point(strongest.Value(run), results.Outcomes.Life(run))),
        ];
        if (sample.Length > 1)
            yield return new Drawing(Scatter(strongest, sample), title);
    }

    private static Chart Bars(Sensitivity[] inputs)
    {
        const double HalfHeight = 0.3;
        const int LongestKey = 30;
        static Layer BarOf(Sensitivity input, int row) =>
            new BarLayer(
                new Point(0, -row - HalfHeight),
                new Point(input.Spearman, -row + HalfHeight),
                input.Spearman < 0 ? Ink.Vermilion : Ink.Blue
            );
        const string Caption = "Spearman's coefficient of each input. A negative one shortens the life as it rises.";
        var zero = new GuideLayer(0, Ink.Black) { IsVertical = true, Dashes = Dashes.None };
        return new Chart("sensitivity", Caption, "rank correlation with the life", "")
        {
            Layers = [.. inputs.Select(BarOf), zero],
            XLimits = new Extent(-1.05, 1.05),
            YLimits = new Extent(1 - inputs.Length - (2 * HalfHeight), 2 * HalfHeight),
            YTicks = [.. inputs.Select((input, row) => new Tick(-row, Summary.Printable(input.Key, LongestKey)))],
        };
    }

    private static Chart Scatter(Sensitivity input, Point[] sample)
    {
        var inputs = new Extent(sample.Min(point => point.X), sample.Max(point => point.X));
        bool isWide = inputs.Low > 0 && inputs.High > WideSpan * inputs.Low;
        string which = sample.Length == MostPoints ? Invariant($", in the first {MostPoints:N0} runs that ended") : "";
        string xLabel = input.Unit.Length > 0 ? $"{input.Key} [{input.Unit}]" : input.Key;
        float size = sample.Length > FewRuns ? 4 : 8;
        return new Chart("scatter", $"The life against the strongest input{which}.", xLabel, "life [cycles]")
        {
            Layers = [new SymbolLayer(sample, Ink.Blue.Faded(0.6), Symbol.Circle, size)],
            LogX = isWide ? inputs : null,
            LogY = new Extent(sample.Min(point => point.Y), sample.Max(point => point.Y)),
        };
    }
}
