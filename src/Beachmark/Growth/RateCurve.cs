using Beachmark.Numerics;

namespace Beachmark.Growth;

/// <summary>
/// The mean growth per cycle as a function of K per unit load: all that a solver needs of the law and the loading.
/// The threshold and the pole are found by bisection, so a law has only to give its rate.
/// </summary>
internal sealed class RateCurve
{
    private readonly GrowthLaw law;
    private readonly CyclicLoad load;

    /// <summary>The curve of a job. <paramref name="typical"/> is any K per unit load of the crack's own magnitude.</summary>
    public RateCurve(Job job, double typical)
    {
        (law, load) = (job.Law, job.Case.Load);
        double low = typical * 1e-6, high = typical * 1e6;
        if (double.IsPositiveInfinity(this[high])) Pole = Search.Boundary(static (k, c) => double.IsPositiveInfinity(c[k]), this, low, high).False;
        Critical = Math.Min(Pole, job.Case.Material.Toughness / load.Peak ?? Pole);
        if (this[low] > 0) return;
        if (this[high] == 0)
        {
            Threshold = double.PositiveInfinity;
            return;
        }

        (Threshold, double above) = Search.Boundary(static (k, c) => c[k] > 0, this, low, high);
        if (this[above] > 1e-3 * this[above * (1 + 1e-6)]) Jump = this[above];
    }

    /// <summary>The highest K per unit load at which nothing grows; 0 without a threshold.</summary>
    public double Threshold { get; }

    /// <summary>The rate just above the threshold; 0 if it rises from zero without a step.</summary>
    public double Jump { get; }

    /// <summary>The highest K per unit load at which the rate is finite.</summary>
    public double Pole { get; } = double.PositiveInfinity;

    /// <summary>The K per unit load at fracture: the toughness or the law's pole, whichever is lower.</summary>
    public double Critical { get; }

    public double this[double k] => k > 0 ? load.MeanRate(law, k) : 0;
}
