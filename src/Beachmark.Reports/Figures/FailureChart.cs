using Beachmark.Files.Charts;
using Beachmark.Files.Studies;
using MathNet.Numerics.Distributions;

namespace Beachmark.Reports.Figures;

/// <summary>
/// The distribution of a study's lives. On its axes a lognormal life is a straight line, and the lower tail has room.
/// </summary>
internal static class FailureChart
{
    // With fewer runs than this each one can be seen, as a step.
    private const int FewRuns = 200;

    // In standard deviations: what is left clear beyond the line.
    private const double Margin = 0.3;

    // Those that are kept when there is no room for all come first.
    private static readonly double[] LabelledPercents =
    [
        .. new[] { 50, 10, 1, 0.1, 0.01, 1e-3, 1e-4, 1e-5, 1e-6 },
        .. new[] { 90, 99, 99.9, 99.99, 99.999 },
        .. new double[] { 5, 95, 20, 80, 30, 70, 2, 98, 40, 60 },
    ];

    /// <param name="points">The share that has failed, by rising cycles.</param>
    /// <param name="runs">How many runs it is from.</param>
    public static Chart Of(IntervalEstimate[] points, int runs)
    {
        // The scores of 0 and 1 are infinite. These stand for them, and are off the axis.
        const double LeastShare = 1e-15;
        static double Score(double share) => Normal.InvCDF(0, 1, Math.Clamp(share, LeastShare, 1 - LeastShare));
        Point[] Line(Func<IntervalEstimate, double?> share)
        {
            Point[] line = [.. points.Select(point => new Point(point.At, Score(share(point)!.Value)))];
            return runs < FewRuns ? Stepped(line) : line;
        }

        // Only a random sample has a confidence band. The runs of a sweep are a choice, and give no probability.
        bool isSample = points[0].Low is not null;
        List<Layer> layers = [];
        if (isSample)
        {
            Point[] band = [.. Line(point => point.Low), .. Enumerable.Reverse(Line(point => point.High))];
            layers.Add(new AreaLayer(band, Ink.Series(5).Faded(0.35)) { Label = "95% confidence band" });
        }

        string label = Invariant($"share of {runs:N0} runs");
        layers.Add(new LineLayer(Line(point => point.Value), Ink.Blue, Width: 2.5f) { Label = label });

        // So many runs can show no share nearer to 0 or 1 than one run.
        double lowest = Math.Max(points[0].Value!.Value, 1.0 / runs);
        double highest = Math.Min(points[^1].Value!.Value, 1 - (1.0 / runs));
        string meaning = isSample ? "probability of failure" : "share of the runs ended";
        string caption = isSample
            ? "The probability of failure by each count of cycles. On these axes a lognormal life is a straight line."
            : "The share of the runs that have ended by each count of cycles. They are not a random sample.";
        return new Chart("failure", caption, "cycles", $"{meaning} (normal scale)")
        {
            Layers = layers,
            LogX = new Extent(points[0].At, points[^1].At),
            YLimits = new Extent(Score(Math.Min(lowest, highest)) - Margin, Score(highest) + Margin),
            YTicks =
            [
                .. LabelledPercents.Select(percent => new Tick(
                    Score(percent / 100),
                    Invariant($"{percent:0.######}%")
                )),
            ],
        };
    }

    // Each value holds until the next point.
    private static Point[] Stepped(Point[] line) =>
        [line[0], .. line.Skip(1).SelectMany((point, before) => new[] { point with { Y = line[before].Y }, point })];
}
