using System.Collections.Concurrent;

namespace Beachmark.Numerics;

/// <summary>Spectral calculus on equally spaced periodic samples. The parameter is the sample's index.</summary>
internal sealed class PeriodicGrid
{
    private static readonly ConcurrentDictionary<int, PeriodicGrid> Grids = new();
    private readonly ConcurrentDictionary<(double Cut, int Order), Circulant> filters = new();
    private readonly double[] halfCos, halfSin;

    private PeriodicGrid(int n)
    {
        Count = n;
        (Cos, Sin, halfCos, halfSin) = (new double[n], new double[n], new double[n], new double[n]);
        for (int i = 0; i < n; i++)
        {
            (Sin[i], Cos[i]) = double.SinCosPi(2.0 * i / n);
            (halfSin[i], halfCos[i]) = double.SinCosPi((double)i / n);
        }

        double step = 2 * Math.PI / n;
        Derivative = new Circulant(this, odd: true, k => k * step);
        SecondDerivative = new Circulant(this, odd: false, k => -k * step * k * step);
        Antiderivative = new Circulant(this, odd: true, k => -1 / (k * step));
    }

    public int Count { get; }

    public double[] Cos { get; }

    public double[] Sin { get; }

    public Circulant Derivative { get; }

    public Circulant SecondDerivative { get; }

    public Circulant Antiderivative { get; }

    /// <summary>The shared grid of n samples, a multiple of eight.</summary>
    public static PeriodicGrid Of(int n) => Grids.GetOrAdd(n, static n => new PeriodicGrid(n));

    /// <summary>The filter exp(-(f / cut)^order), with f in waves per sample.</summary>
    public Circulant Lowpass(double cut, int order) => filters.GetOrAdd((cut, order), static (key, grid) => grid.Filter(key), this);

    /// <summary>The trigonometric interpolant at a fractional index.</summary>
    public double Interpolate(ReadOnlySpan<double> values, double index)
    {
        // Barycentric form: the weights are (-1)^k cot(pi (index - k) / n).
        double nearest = Math.Round(index);
        if (Math.Abs(index - nearest) < 1e-11) return values[Wrap((int)nearest)];
        (double sin, double cos) = double.SinCosPi(index / Count);
        double sum = 0, total = 0, sign = 1;
        for (int k = 0; k < Count; k++, sign = -sign)
        {
            double weight = sign * ((cos * halfCos[k]) + (sin * halfSin[k])) / ((sin * halfCos[k]) - (cos * halfSin[k]));
            sum += weight * values[k];
            total += weight;
        }

        return sum / total;
    }

    /// <summary>The interpolant's highest value (sign 1) or lowest (sign -1), and where it is.</summary>
    public (double Index, double Value) Extreme(double[] values, int sign)
    {
        (double Index, double Value) best = (0, double.NegativeInfinity);
        for (int i = 0; i < Count; i++)
        {
            if (sign * values[i] > best.Value) best = (i, sign * values[i]);
        }

        for (int i = 0; i < Count; i++)
        {
            double before = sign * values[Wrap(i - 1)], here = sign * values[i], after = sign * values[Wrap(i + 1)];

            // A peak rises above its node by less than the second difference, so most need no search.
            double bend = (2 * here) - before - after;
            if (here < before || here < after || here + bend <= best.Value + (1e-13 * Math.Abs(here))) continue;
            (double index, double lowest) = Search.Minimum(
                static (t, s) => -s.sign * s.grid.Interpolate(s.values, t), (grid: this, values, sign), i - 1, i + 1, 1e-5);
            if (-lowest > best.Value) best = (index, -lowest);
        }

        return (best.Index, sign * best.Value);
    }

    /// <summary>The weights that give the value at sample <paramref name="row"/> of a grid of m, by Fourier padding or truncation.</summary>
    public void ResamplingWeights(PeriodicGrid other, int row, Span<double> weights)
    {
        // The Dirichlet kernel of the waves that both grids hold: sin((w + 1/2) x) / sin(x / 2), from the two grids' tables.
        int m = other.Count, order = Math.Min(m, Count) - 1, phase = 0;
        (double sinHigh, double cosHigh) = other.HalfAngle(order * row % (2 * m));
        for (int k = 0; k < Count; k++, phase = phase + order >= 2 * Count ? phase + order - (2 * Count) : phase + order)
        {
            (double sin, double cos) = HalfAngle(phase);
            double below = (other.halfSin[row] * halfCos[k]) - (other.halfCos[row] * halfSin[k]);
            weights[k] = (row * Count == k * m ? order : ((sinHigh * cos) - (cosHigh * sin)) / below) / Count;
        }
    }

    /// <summary>The same function on another grid. The target must not be the source.</summary>
    public void Resample(double[] source, PeriodicGrid other, double[] target)
    {
        Span<double> weights = stackalloc double[Count];
        for (int row = 0; row < other.Count; row++)
        {
            ResamplingWeights(other, row, weights);
            double sum = 0;
            for (int k = 0; k < weights.Length; k++) sum += weights[k] * source[k];
            target[row] = sum;
        }
    }

    public int Wrap(int index) => (uint)index < (uint)Count ? index : ((index % Count) + Count) % Count;

    private (double Sin, double Cos) HalfAngle(int phase) =>
        phase < Count ? (halfSin[phase], halfCos[phase]) : (-halfSin[phase - Count], -halfCos[phase - Count]);

    private Circulant Filter((double Cut, int Order) shape) =>
        new(this, odd: false, k => Math.Exp(-Math.Pow(k / (Count * shape.Cut), shape.Order)));
}
