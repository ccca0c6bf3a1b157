using Beachmark.Growth;
using Beachmark.Numerics;

namespace Beachmark.Files.Charts;

/// <summary>The mean rate of a law over a block, against K, at one point of a crack.</summary>
internal sealed class LawCurve(GrowthLaw law, CyclicLoad load, Tip tip)
{
    // Enough that a curve looks smooth on logarithmic axes.
    private const int Intervals = 120;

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
        {
            // The points crowd toward the ends, where a law bends most.
            double share = (1 - Math.Cos(Math.PI * i / Intervals)) / 2;
            curve.Add(At(Math.Min(to, from * Math.Pow(to / from, share))));
        }

        if (breaks)
            curve.Add(curve[^1] with { Y = Fracture });
        return curve.ToArray();
    }

    /// <summary>The rate in each state of a through crack, with the R that its residual K gives it there.</summary>
    public Point[] Through(IEnumerable<ThroughState> states)
    {
        double openingLoad = tip.K < 0 ? load.Valley : load.Peak;
        Point PointOf(ThroughState state)
        {
            double residual = state.KResidual.GetValueOrDefault();
            return At(tip with { K = (state.KMax - residual) / openingLoad, Residual = residual, Length = state.Size });
        }

        return [.. states.Select(PointOf)];
    }

    // A residual K would change R along the curve, so it is left out.
    private Point At(double kPerUnitLoad) => At(tip.Scaled(kPerUnitLoad / Math.Abs(tip.K)) with { Residual = 0 });

    private Point At(Tip at)
    {
        double k = load.IsHistory ? at.PeakK(load) : at.Under(load.Levels[0]).Range(law.Counted);
        return new Point(k, Math.Clamp(load.MeanRate(law, at, load.Binned), NoGrowth, Fracture));
    }
}
