using Beachmark.Numerics;

namespace Beachmark.Assessment;

/// <summary>
/// The probability of failure in service: the integral, over the initial sizes that fail in time, of their density
/// times the chance that every inspection misses them. Sizes are grown, and added where they change the answer most.
/// </summary>
internal sealed class RiskIntegral
{
    /// <summary>The change, on halving every interval, at which the integral is taken as converged.</summary>
    public const double Tolerance = 5e-3;

    // The sizes leave out only this much of each tail. The large cracks are the ones that make a small risk.
    private const double LowerTail = 1e-9;
    private const double UpperTail = 1e-30;

    // A normal distribution reaches down to a size of 0, so the sizes stop at this fraction of the median.
    private const double SmallestOfMedian = 1e-3;

    private const int FewestIntervals = 4;
    private const int MostSizes = 400;

    // Between two sizes that last this many times the service, no size is taken to fail.
    private const double SafeLife = 1.5;

    // Just past the size at which a run ended, as a logarithm.
    private const double PastTheEnd = 1e-6;

    private static readonly double WidestInterval = Math.Log(2);

    private readonly RiskProblem problem;
    private readonly List<Panel> panels = [];
    private readonly List<GrownSize> grown = [];

    public RiskIntegral(RiskProblem problem)
    {
        this.problem = problem;
        List<GrownSize> sizes = FirstSizes();
        for (int i = 1; i < sizes.Count; i++)
            AddPanel(sizes[i - 1], sizes[i]);
        Smallest = sizes[0];
        Largest = sizes[^1];

        while (true)
        {
            Risks total = panels.Aggregate(default(Risks), (sum, panel) => sum + panel.Fine);
            double ErrorOf(Panel panel) => panel.ErrorIn(total);
            Error = panels.Sum(ErrorOf);
            if (Error < Tolerance || grown.Count >= MostSizes)
                return;
            Panel worst = panels.MaxBy(ErrorOf)!;
            panels.Remove(worst);
            AddPanel(worst.Small, worst.Middle);
            AddPanel(worst.Middle, worst.Large);
        }
    }

    /// <summary>The relative change on the last halving, which is about three times the error.</summary>
    public double Error { get; }

    /// <summary>The runs that failed in service, and so count toward the risk.</summary>
    public IEnumerable<GrowthResult> Failures =>
        grown.Where(size => size.Life <= problem.Service).Select(size => size.Run).OfType<GrowthResult>();

    /// <summary>The initial sizes that were grown, in rising order.</summary>
    public List<RiskSample> Samples()
    {
        GrownSize[] sizes = [.. grown.Where(size => size.LogSize >= Smallest.LogSize).OrderBy(size => size.LogSize)];
        return [.. sizes.Select((size, index) => SampleOf(size, index + 1 < sizes.Length ? sizes[index + 1] : null))];
    }

    private GrownSize Smallest { get; }

    private GrownSize Largest { get; }

    /// <summary>The risks of failure by each of those times, the last of which is the service.</summary>
    public Risks[] By(double[] times)
    {
        List<(double Life, Risks Risks)> parts = [];
        foreach (Panel panel in panels)
        {
            parts.AddRange(new SizeInterval(problem, panel.Small, panel.Middle).Stretches(times));
            parts.AddRange(new SizeInterval(problem, panel.Middle, panel.Large).Stretches(times));
        }

        parts.Add(Tail(Smallest, problem.InitialSize.Between(0, Math.Exp(Smallest.LogSize))));
        parts.Add(Tail(Largest, problem.InitialSize.Between(Math.Exp(Largest.LogSize), double.PositiveInfinity)));
        return Array.ConvertAll(times, time =>
            parts.Where(part => part.Life <= time).Aggregate(default(Risks), (sum, part) => sum + part.Risks)
        );
    }

    private RiskSample SampleOf(GrownSize own, GrownSize? next)
    {
        double size = Math.Exp(own.LogSize);
        double larger = problem.InitialSize.Between(size, double.PositiveInfinity);
        Risks adds = next is null ? Tail(own, larger).Risks : new SizeInterval(problem, own, next).Total();
        return new RiskSample(size, larger, own.Life, Tail(own, 1).Risks, adds);
    }

    // The sizes beyond the last one that was grown fare as it does.
    private (double Life, Risks Risks) Tail(GrownSize end, double probability) =>
        (
            end.Life,
            end.Life <= problem.Service ? probability * new SizeInterval(problem, end, end).MissedAt(0) : default
        );

    /// <summary>The logarithms of the least and the greatest size that matter.</summary>
    private (double Low, double High) Span()
    {
        double Below(double size) => problem.InitialSize.Between(double.NegativeInfinity, size);
        double Above(double size) => problem.InitialSize.Between(size, double.PositiveInfinity);
        static double First(Func<double, bool> holds) =>
            Search.Boundary(static (size, test) => test(size), holds, Require.Smallest, Require.Largest).True;

        double median = First(size => Below(size) >= 0.5);
        double low = Math.Max(SmallestOfMedian * median, First(size => Below(size) > LowerTail));
        return (Math.Log(low), Math.Log(First(size => Above(size) < UpperTail)));
    }

    /// <summary>Evenly spread sizes in rising order, and any at which a band of failure begins between them.</summary>
    private List<GrownSize> FirstSizes()
    {
        (double low, double high) = Span();
        int intervals = Math.Max(FewestIntervals, (int)Math.Ceiling((high - low) / WidestInterval));
        List<GrownSize> sizes = [];
        double? lastImpossible = null;
        for (int i = 0; i <= intervals; i++)
        {
            GrownSize next = Grow(double.Lerp(low, high, (double)i / intervals));
            if (next.Run is null && next.LogSize < Math.Log(problem.UsualSize))
            {
                lastImpossible = next.LogSize;
                continue;
            }

            if (sizes.Count > 0 && BandBetween(sizes[^1], next) is { } band)
                sizes.Add(band);
            sizes.Add(next);
        }

        // Cracks too small for the geometry do not matter as long as the smallest one that it has survives.
        if (lastImpossible is { } logSize && (sizes.Count == 0 || sizes[0].Life <= problem.Service))
        {
            throw new CaseException(
                "inspect.initial_size",
                Invariant(
                    $"gives cracks of size {Math.Exp(logSize):G3}, which this case cannot have but which might fail; "
                ) + "cut it off with min"
            );
        }

        return sizes;
    }

    // Past a band of residual tension a larger crack outlives a smaller one, and the band may lie between two sizes.
    private GrownSize? BandBetween(GrownSize small, GrownSize large)
    {
        if (!small.HasCurve || large.Life == 0 || small.Run!.Stop == StopReason.Cycles)
            return null;
        double end = small.LogSize + Math.Log(small.Run.Final.Size / small.Run.Initial.Size) + PastTheEnd;
        return end < large.LogSize ? Grow(end) : null;
    }

    private GrownSize Grow(double logSize)
    {
        grown.Add(new GrownSize(logSize, problem.Grow(Math.Exp(logSize)), problem.Measure));
        return grown[^1];
    }

    private void AddPanel(GrownSize small, GrownSize large)
    {
        if (Math.Min(small.Life, large.Life) > SafeLife * problem.Service)
            return;
        double logSize = (small.LogSize + large.LogSize) / 2;
        bool bothHaveFailed = small.Life == 0 && large.Life == 0;
        GrownSize middle = bothHaveFailed ? new GrownSize(logSize, null, problem.Measure) : Grow(logSize);

        Risks Between(GrownSize from, GrownSize to) => new SizeInterval(problem, from, to).Total();
        var whole = new SizeInterval(problem, small, large);
        Risks fine = Between(small, middle) + Between(middle, large);
        panels.Add(new Panel(small, middle, large, whole.Total(), fine, whole.Misplacement(middle)));
    }

    /// <summary>An interval of sizes, integrated from its ends alone and again with its middle.</summary>
    private sealed record Panel(
        GrownSize Small,
        GrownSize Middle,
        GrownSize Large,
        Risks Coarse,
        Risks Fine,
        double Misplacement
    )
    {
        /// <summary>Its part of the relative error, in the totals or in the times at which the parts fail.</summary>
        public double ErrorIn(Risks totals)
        {
            double inTimes = Fine.Uninspected > 0 ? Misplacement * Fine.Uninspected / totals.Uninspected : 0;
            return Math.Max(inTimes, Fine.DifferenceFrom(Coarse, totals));
        }
    }
}

/// <summary>One initial size of a <see cref="RiskIntegral"/>, for a report.</summary>
/// <param name="Size">The initial size.</param>
/// <param name="Larger">The probability of a larger one.</param>
/// <param name="Life">In cycles.</param>
/// <param name="Missed">The chance that a part with this crack fails in service.</param>
/// <param name="Adds">What the sizes from this one to the next add to the risks.</param>
internal sealed record RiskSample(double Size, double Larger, double Life, Risks Missed, Risks Adds);
