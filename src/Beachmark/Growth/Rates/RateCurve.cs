using Beachmark.Numerics;

namespace Beachmark.Growth;

/// <summary>
/// A block's mean growth per cycle against the size of K per unit load, for points with no residual K whose K has one
/// sign. All such points lie on this one curve, so its threshold and its pole are found once.
/// </summary>
internal sealed class RateCurve
{
    /// <summary>A block with more different cycles than this has its mean rate tabulated.</summary>
    public const int MostLevelsSummed = 16;

    private readonly GrowthLaw law;
    private readonly CyclicLoad load;
    private readonly LazyTable? table;

    /// <summary>The curve of a job, for points like this one.</summary>
    public RateCurve(Job job, Tip tip, GrowthLaw? steadyLaw = null)
    {
        law = steadyLaw ?? job.Law;
        load = job.Case.Load;
        Tip = tip;
        if (load.Levels.Count > MostLevelsSummed)
            table = new LazyTable(Summed);

        double k = Math.Abs(tip.K);
        Pole = FindPole(k);

        Threshold = FindThreshold(k);
    }

    /// <summary>The point that the curve was made for.</summary>
    public Tip Tip { get; }

    /// <summary>The highest K per unit load at which nothing grows; 0 without a threshold.</summary>
    public double Threshold { get; }

    /// <summary>The highest K per unit load at which the rate is finite.</summary>
    public double Pole { get; }

    public double this[double k]
    {
        get
        {
            if (!(k > 0))
                return 0;
            return table is null ? Summed(k) : table[k];
        }
    }

    private double Summed(double k) => load.MeanRate(law, Tip with { K = Math.CopySign(k, Tip.K) });

    private double FindPole(double k)
    {
        static bool Breaks(double trial, RateCurve curve) => double.IsPositiveInfinity(curve.Summed(trial));

        double high = k * CycleLimits.Reach;
        return Breaks(high, this)
            ? Search.Boundary(Breaks, this, k / CycleLimits.Reach, high).False
            : double.PositiveInfinity;
    }

    // A T-stress alone can drive growth at the lowest K, so the search starts from the crack's own.
    private double FindThreshold(double k)
    {
        static bool Grows(double trial, RateCurve curve) => curve.Summed(trial) > 0;

        double low = k / CycleLimits.Reach;
        double high = k * CycleLimits.Reach;
        if (Grows(k, this))
            return Grows(low, this) ? 0 : Search.Boundary(Grows, this, low, k).False;
        return Grows(high, this) ? Search.Boundary(Grows, this, k, high).False : double.PositiveInfinity;
    }
}
