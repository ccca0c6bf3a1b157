namespace Beachmark;

/// <summary>A point of a measured growth curve.</summary>
/// <param name="Range">The range of K.</param>
/// <param name="Rate">da/dN.</param>
/// <param name="Ratio">R, or null in a table that serves every R.</param>
public readonly record struct RatePoint(double Range, double Rate, double? Ratio = null);

/// <summary>
/// Growth curves as tables, straight between points on logarithmic axes. Between two values of R the ranges are blended
/// at equal rate. Beyond a curve's ends its last slope goes on, and beyond the table's R the nearest curve serves; a
/// result warns of both.
/// </summary>
public sealed class TableLaw : GrowthLaw
{
    private const string Key = "law.file";

    // Every curve is stored at every rate of the table. This many values take 80 MB.
    private const double MostStoredValues = 1e7;

    // R is a quotient of two values of K, so it misses a curve's own R by rounding.
    private const double SameRatio = 1e-12;

    // A cycle that only rounding puts outside the table gives no warning.
    private const double EdgeTolerance = 1e-9;

    private readonly Compression compression;
    private readonly bool servesEveryRatio;

    // Both rise. There is one curve for each ratio, and it has a range for each of the rates.
    private readonly double[] ratios;
    private readonly double[] logRates;
    private readonly Curve[] curves;

    /// <summary>A law through those points, in any order.</summary>
    /// <param name="points">Two or more for each R. The range must not fall as the rate rises.</param>
    /// <param name="compression">Whether compression adds to the range.</param>
    public TableLaw(IEnumerable<RatePoint> points, Compression compression = Compression.Ignored)
    {
        RatePoint[] all = [.. points];
        foreach (RatePoint point in all)
            RequireValid(point);

        Points = all;
        this.compression = compression;
        servesEveryRatio = all.All(point => point.Ratio is null);
        if (all.Length == 0 || (!servesEveryRatio && all.Any(point => point.Ratio is null)))
            throw new CaseException(Key, "needs points, and either all or none with an R");

        ratios = [.. all.Select(point => point.Ratio ?? 0).Distinct().Order()];
        logRates = [.. all.Select(point => Math.Log(point.Rate)).Distinct().Order()];
        if ((double)ratios.Length * logRates.Length > MostStoredValues)
            throw new CaseException(Key, "has too many values of R; round them to a few curves");

        ILookup<double, RatePoint> byRatio = all.Distinct().ToLookup(point => point.Ratio ?? 0);
        curves = [.. ratios.Select(ratio => OnCommonRates([.. byRatio[ratio].OrderBy(point => point.Rate)]))];
    }

    /// <inheritdoc/>
    public override Compression Counted => compression;

    /// <summary>As they were given.</summary>
    internal IReadOnlyList<RatePoint> Points { get; }

    internal bool HasOneCurve => curves.Length == 1;

    internal override LawStatement Statement =>
        new("a table of rates", [], [])
        {
            Remark =
                "The curve is straight between its points on logarithmic axes, and its end slopes go on "
                + "beyond them. Between two values of R, log ΔK is interpolated in R at equal rate. Beyond the table's "
                + "R the nearest curve serves.",
        };

    /// <inheritdoc/>
    public override double Rate(in TipCycle cycle)
    {
        double range = cycle.Range(compression);
        if (!(range > 0))
            return 0;

        Blend curve = CurveAt(cycle.Ratio);
        double logRange = Math.Log(range);
        int segment = curve.SegmentOf(logRange);
        double start = curve.LogRange(segment);
        double end = curve.LogRange(segment + 1);

        // A vertical end is a threshold or a toughness.
        if (end <= start)
            return logRange <= start ? 0 : double.PositiveInfinity;
        return Math.Exp(double.Lerp(logRates[segment], logRates[segment + 1], (logRange - start) / (end - start)));
    }

    internal override Warning? Caution(in TipCycle cycle) => RatioCaution(cycle.Ratio) ?? RangeCaution(cycle);

    internal override bool IsMeasuredAt(in TipCycle cycle) => RangeCaution(cycle) is null;

    private static void RequireValid(RatePoint point)
    {
        bool positive = point.Range > 0 && point.Rate > 0 && double.IsFinite(point.Range * point.Rate);
        if (positive && point.Ratio is null or < 1)
            return;
        throw new CaseException(
            Key,
            Invariant($"has dK = {point.Range:G6}, da/dN = {point.Rate:G6} and R = {point.Ratio}; ")
                + "the first two must be positive, and R below 1"
        );
    }

    private Warning? RatioCaution(double ratio)
    {
        if (compression == Compression.Ignored && ratios[0] >= 0)
            ratio = Math.Max(0, ratio);
        bool outside = ratio < ratios[0] - EdgeTolerance || ratio > ratios[^1] + EdgeTolerance;
        if (servesEveryRatio || !outside)
            return null;
        return new Warning(
            "table-ratio",
            Invariant($"The table is extrapolated: R = {ratio:G3} is outside its {ratios[0]:G3} to {ratios[^1]:G3}, ")
                + "so its nearest curve was used. For a higher R that is unsafe."
        );
    }

    private Warning? RangeCaution(in TipCycle cycle)
    {
        double rate = Rate(cycle);
        Blend curve = CurveAt(cycle.Ratio);
        bool below = rate < (1 - EdgeTolerance) * curve.LeastRate;
        bool above = rate > (1 + EdgeTolerance) * curve.GreatestRate;
        if (rate == 0 || double.IsInfinity(rate) || !(below || above))
            return null;
        string place = below ? "below its first" : "above its last";
        return new Warning(
            below ? "table-extrapolated-below" : "table-extrapolated-above",
            Invariant($"The table is extrapolated: dK = {cycle.Range(compression):G4} is {place} point, ")
                + "so the slope at that end was continued."
        );
    }

    private Blend CurveAt(double ratio)
    {
        int i = 0;
        while (i + 1 < ratios.Length && ratios[i + 1] <= ratio + SameRatio)
            i++;
        if (i + 1 == ratios.Length || ratio <= ratios[i] + SameRatio)
            return new Blend(curves[i], curves[i], 0);
        return new Blend(curves[i], curves[i + 1], (ratio - ratios[i]) / (ratios[i + 1] - ratios[i]));
    }

    // The points are those of one R, in order of rate.
    private Curve OnCommonRates(RatePoint[] points)
    {
        RequireRising(points);
        double[] logRanges = new double[logRates.Length];
        int segment = 0;
        for (int i = 0; i < logRanges.Length; i++)
        {
            while (segment + 2 < points.Length && Math.Log(points[segment + 1].Rate) <= logRates[i])
                segment++;
            RatePoint start = points[segment];
            RatePoint end = points[segment + 1];
            double rise = logRates[i] - Math.Log(start.Rate);
            logRanges[i] =
                Math.Log(start.Range) + (Math.Log(end.Range / start.Range) * rise / Math.Log(end.Rate / start.Rate));
        }

        return new Curve(logRanges, points[0].Rate, points[^1].Rate);
    }

    private void RequireRising(RatePoint[] points)
    {
        string where = servesEveryRatio ? "" : Invariant($" at R = {points[0].Ratio}");
        if (points[0].Range == points[^1].Range)
            throw new CaseException(Key, $"needs two or more values of dK{where}");
        foreach ((RatePoint slower, RatePoint faster) in points.Zip(points.Skip(1)))
        {
            if (faster.Range < slower.Range || faster.Rate == slower.Rate)
            {
                throw new CaseException(
                    Key,
                    Invariant($"does not rise from dK = {faster.Range:G6} to {slower.Range:G6}{where}; ")
                        + "a table must be a rising curve, so smooth raw data first"
                );
            }
        }
    }

    /// <summary>The curve of one R at every rate of the table, and the rates between which it was measured.</summary>
    private sealed record Curve(double[] LogRanges, double LeastRate, double GreatestRate);

    /// <summary>The curve that lies a fraction of the way from one R of the table to the next.</summary>
    private readonly record struct Blend(Curve Low, Curve High, double Fraction)
    {
        public double LeastRate => Math.Max(Low.LeastRate, High.LeastRate);

        public double GreatestRate => Math.Min(Low.GreatestRate, High.GreatestRate);

        public double LogRange(int point) => double.Lerp(Low.LogRanges[point], High.LogRanges[point], Fraction);

        /// <summary>The first point of the segment that holds that range, or of the nearer end segment.</summary>
        public int SegmentOf(double logRange)
        {
            int from = 0;
            int to = Low.LogRanges.Length - 1;
            while (to - from > 1)
            {
                int middle = (from + to) / 2;
                if (LogRange(middle) < logRange)
                    from = middle;
                else
                    to = middle;
            }

            return from;
        }
    }
}
