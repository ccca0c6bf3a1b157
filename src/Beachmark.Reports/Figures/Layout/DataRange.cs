using Beachmark.Files.Charts;

namespace Beachmark.Reports.Figures.Layout;

/// <summary>Gathers the values along one axis, and chooses the ends of the axis from them.</summary>
internal sealed class DataRange(bool isLogarithmic)
{
    // The share of the data's span that is left clear at each end.
    private const double Margin = 0.04;

    // An axis starts at zero if the data come this near to it, as a share of their greatest value.
    private const double NearZero = 0.25;

    private double low = double.PositiveInfinity;
    private double high = double.NegativeInfinity;

    public void Add(double value)
    {
        if (!Axis.CanShow(value, isLogarithmic))
            return;
        low = Math.Min(low, value);
        high = Math.Max(high, value);
    }

    /// <summary>The data with a margin.</summary>
    /// <param name="leastSpan">A share of the values, below which a difference is not magnified any further.</param>
    /// <param name="prefersZero">Whether to start at zero if the data come near it.</param>
    public Extent Ends(double leastSpan, bool prefersZero)
    {
        if (low > high)
            return isLogarithmic ? new Extent(1, 10) : new Extent(0, 1);
        if (isLogarithmic)
        {
            Extent powers = Padded(Math.Log(low), Math.Log(high), leastSpan);
            return new Extent(Math.Exp(powers.Low), Math.Exp(powers.High));
        }

        double size = Math.Max(Math.Abs(low), Math.Abs(high));
        if (size == 0)
            return new Extent(-Margin, 1);
        double start = prefersZero && low > 0 && low < NearZero * high ? 0 : low;
        return Padded(start, high, leastSpan * size);
    }

    private static Extent Padded(double from, double to, double leastSpan)
    {
        double middle = (from / 2) + (to / 2);
        double half = (0.5 + Margin) * Math.Max(to - from, leastSpan);
        return new Extent(middle - half, middle + half);
    }
}
