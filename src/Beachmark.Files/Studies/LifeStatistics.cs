namespace Beachmark.Files.Studies;

/// <summary>A value and its 95% confidence interval. What the runs cannot tell is null.</summary>
/// <param name="At">The probability of a quantile, or the cycles of a probability of failure.</param>
/// <param name="Value">The estimate.</param>
/// <param name="Low">The interval's lower end.</param>
/// <param name="High">Its upper end.</param>
internal readonly record struct IntervalEstimate(double At, double? Value, double? Low, double? High);

/// <summary>
/// The distribution of life over the runs that did not fail. An arrested run, or one that met the cycle limit, ranks
/// above the others, and a figure that would depend on its life is null. The intervals assume nothing of the
/// distribution.
/// </summary>
internal sealed class LifeStatistics
{
    /// <summary>With fewer runs the 1% quantile lies outside the sample.</summary>
    public const int FewestForTail = 100;

    // The probability beyond each end of a 95% interval.
    private const double TailProbability = 0.025;

    // Quantiles from this one up are always listed; lower ones only where a run falls below them.
    private const double LowestAlwaysListed = 0.01;

    // Enough for a smooth curve of the probability of failure, on a linear or a logarithmic axis.
    private const int CurveSteps = 100;

    private static readonly double[] ListedQuantiles = [1e-5, 1e-4, 0.001, 0.01, 0.05, 0.1, 0.5, 0.9, 0.95, 0.99];

    // In rising order, with infinity for each that is not known.
    private readonly double[] lives;

    // The earliest cycle limit that a run met. Past it the order of the lives is not known.
    private readonly double censoredAt;
    private readonly bool isSample;
    private readonly int unsolved;

    public LifeStatistics(RunOutcomes outcomes, bool isSample)
    {
        this.isSample = isSample;
        IReadOnlyList<int> solved = outcomes.Solved;
        censoredAt = double.PositiveInfinity;
        for (int i = 0; i < solved.Count; i++)
            censoredAt = Math.Min(censoredAt, outcomes.CensoredAt(solved[i]));
        lives = new double[solved.Count];
        for (int i = 0; i < lives.Length; i++)
        {
            double life = outcomes.Life(solved[i]);
            lives[i] = life <= censoredAt ? life : double.PositiveInfinity;
        }

        Array.Sort(lives);
        unsolved = outcomes.Done - lives.Length;
        Ended = FirstWhere(lives.Length, i => double.IsPositiveInfinity(lives[i]));
    }

    /// <summary>The count of runs whose life is known.</summary>
    public int Ended { get; }

    public int Count => lives.Length;

    public double? Shortest => Quantile(0).Value;

    public double? Longest => Quantile(1).Value;

    public (string Name, double? Value)[] Summary =>
        [
            ("mean", IfFinite(lives.Sum() / lives.Length)),
            ("median", Quantile(0.5).Value),
            ("p01", Quantile(0.01).Value),
            ("p99", Quantile(0.99).Value),
            ("min", Shortest),
            ("max", Longest),
        ];

    /// <summary>The quantiles that so many runs can speak of.</summary>
    public IEnumerable<IntervalEstimate> Quantiles =>
        ListedQuantiles
            .Where(probability => probability >= LowestAlwaysListed || probability * lives.Length >= 1)
            .Select(Quantile);

    /// <summary>The probability of failure by each of some counts, up to the cycle limit.</summary>
    public IEnumerable<IntervalEstimate> Failure =>
        CurveRanks()
            .Select(rank => lives[Math.Clamp((int)Math.Round(rank), 1, Ended) - 1])
            .Append(censoredAt)
            .Where(double.IsFinite)
            .Order()
            .Distinct()
            .Select(FailureBy);

    private static double? IfFinite(double value) => double.IsFinite(value) ? value : null;

    // The first index below the count at which a condition holds, by bisection; the count if there is none.
    private static int FirstWhere(int count, Func<int, bool> holds)
    {
        int low = 0;
        int high = count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (holds(middle))
                high = middle;
            else
                low = middle + 1;
        }

        return low;
    }

    // Spaced evenly, and also geometrically for the sake of the lower tail.
    private IEnumerable<double> CurveRanks()
    {
        if (Ended == 0)
            yield break;
        for (int i = 0; i <= CurveSteps; i++)
        {
            yield return Math.Pow(Ended, i / (double)CurveSteps);
            yield return Ended * i / (double)CurveSteps;
        }
    }

    // Clopper and Pearson's interval. Its upper end counts every run that could not be solved as a failure, and its
    // lower end as none.
    private IntervalEstimate FailureBy(double cycles)
    {
        int failures = FirstWhere(lives.Length, i => lives[i] > cycles);
        double probability = (double)failures / lives.Length;
        if (!isSample)
            return new IntervalEstimate(cycles, probability, null, null);

        int runs = lives.Length + unsolved;
        int atMost = failures + unsolved;
        double low = failures == 0 ? 0 : new BetaDistribution(failures, runs - failures + 1).Quantile(TailProbability);
        double high =
            atMost == runs ? 1 : new BetaDistribution(atMost + 1, runs - atMost).Quantile(1 - TailProbability);
        return new IntervalEstimate(cycles, probability, low, high);
    }

    private IntervalEstimate Quantile(double probability)
    {
        int n = lives.Length;
        if (n == 0)
            return new IntervalEstimate(probability, null, null, null);

        double? life = IfFinite(LifeAtRank(probability * (n - 1)));
        if (!isSample)
            return new IntervalEstimate(probability, life, null, null);

        // The r-th shortest of n lives lies below the true p-quantile with the probability I(p; r, n - r + 1).
        double ChanceBelow(int index) => new BetaDistribution(index + 1, n - index).Cumulative(probability);
        int low = FirstWhere(n, i => ChanceBelow(i) < 1 - TailProbability) - 1;
        int high = FirstWhere(n, i => ChanceBelow(i) <= TailProbability);
        return new IntervalEstimate(
            probability,
            life,
            low >= 0 ? IfFinite(lives[low]) : null,
            high < n ? IfFinite(lives[high]) : null
        );
    }

    private double LifeAtRank(double rank)
    {
        int below = (int)rank;
        double fraction = rank % 1;
        return fraction == 0 ? lives[below] : double.Lerp(lives[below], lives[below + 1], fraction);
    }
}
