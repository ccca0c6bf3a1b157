using Beachmark.Growth;

namespace Beachmark.Files.Charts;

/// <summary>The level at which a crack opens, under the loads that set it.</summary>
internal static class OpeningChart
{
    /// <summary>The chart; none for a run without closure.</summary>
    public static IEnumerable<Chart> Of(GrowthResult result)
    {
        OpeningSpan[] spans = [.. result.Openings?.Spans ?? Settled(result)];
        if (spans.Length == 0)
            return [];

        // Each span lasts until the next, so its levels are drawn as steps.
        double end = result.History[^1].Cycles;
        Point[] Steps(Func<OpeningSpan, double> level) =>
            [
                .. spans.SelectMany(
                    (span, i) =>
                        (Point[])
                            [
                                new(span.From, level(span)),
                                new(i + 1 < spans.Length ? spans[i + 1].From : end, level(span)),
                            ]
                ),
            ];

        Point[] peaks = Steps(span => span.Peak);
        Point[] valleys = Steps(span => span.Valley);
        const string Caption =
            "The level at which the crack opens, within the band of the loads. "
            + "Only the part of a cycle above it grows the crack.";
        var chart = new Chart("opening", Caption, "cycles", "K over the block's highest K")
        {
            Layers =
            [
                new AreaLayer([.. peaks, .. Enumerable.Reverse(valleys)], new FixedInk("#E8F1F8")),
                new LineLayer(peaks, Ink.Blue, Width: 1) { Label = "peaks" },
                new LineLayer(valleys, Ink.Grey, Width: 1) { Label = "valleys" },
                new LineLayer(Steps(span => span.Opening), Ink.Vermilion, Width: 3) { Label = "opening" },
            ],
        };
        return [chart];
    }

    // A life by the settled mean rate has one opening level for each size.
    private static IEnumerable<OpeningSpan> Settled(GrowthResult result)
    {
        if (result.Final.OpeningRatio is null || result.Used is not { Tip: var tip })
            return [];
        CyclicLoad load = result.Case.Load;
        double ratio = tip.Under(new LoadCycle(load.Peak, load.Valley)).Ratio;
        return result.History.Select(step => new OpeningSpan(step.Cycles, 1, ratio, step.State.OpeningRatio ?? ratio));
    }
}
