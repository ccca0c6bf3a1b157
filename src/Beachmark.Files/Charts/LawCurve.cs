using Beachmark.Growth;
using Beachmark.Numerics;

namespace Beachmark.Files.Charts;

/// <summary>The mean rate of a law over a block, against K, at one point of a crack.</summary>
internal sealed class LawCurve(GrowthLaw law, CyclicLoad load, Tip tip)
{
    // Enough that a curve looks smooth on logarithmic axes.
    private const int Intervals = 160;

    // These stand for no growth and for fracture. They are off any axis, so the curve runs straight to its edge.
    private const double NoGrowth = 1e-100;
    private const double Fracture = 1e100;

    /// <summary>The least and the greatest rate on a curve, of those that are neither zero nor infinite.</summary>
    public static Extent? RatesOf(Point[] curve)
    {
        var rates = new Extent(Fracture, NoGrowth);
        foreach (Point point in curve)
        {
            if (point.Y is > NoGrowth and < Fracture)
                rates = new Extent(Math.Min(rates.Low, point.Y), Math.Max(rates.High, point.Y));
        }

        return rates.High >= rates.Low ? rates : null;
    }

    /// <summary>The curve between two values of K per unit load, from the threshold on and up to fracture.</summary>
    public Point[] Between(double from, double to)
    {
        if (At(to).Y == NoGrowth || At(from).Y == Fracture)
            return [];

        List<Point> curve = [];
        if (At(from).Y == NoGrowth)
        {
            from = Search.Boundary((k, self) => self.At(k).Y > NoGrowth, this, from, to).True;
            curve.Add(At(from) with { Y = NoGrowth });
        }

        bool breaks = At(to).Y == Fracture;
        if (breaks)
            to = Search.Boundary((k, self) => self.At(k).Y == Fracture, this, from, to).False;
        for (int i = 0; i <= Intervals; i++)
            curve.Add(At(Math.Min(to, from * Math.Pow(to / from, (double)i / Intervals))));
        if (breaks)
            curve.Add(curve[^1] with { Y = Fracture });
        return curve.ToArray();
    }

    // Any residual K keeps its first proportion to the cyclic K, so that R stays the same along the curve.
    private Point At(double kPerUnitLoad)
    {
        Tip at = tip.Scaled(kPerUnitLoad / Math.Abs(tip.K));
        double k = load.IsHistory ? at.PeakK(load) : at.Under(load.Levels[0]).Range(law.Counted);
        return new Point(k, Math.Clamp(load.MeanRate(law, at, load.Binned), NoGrowth, Fracture));
    }
}
