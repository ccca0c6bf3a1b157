using System.Runtime.CompilerServices;
using Beachmark.Numerics;

namespace Beachmark.Face.Fronts;

/// <summary>
/// The cubic spline through values at uneven knots: periodic, or with not-a-knot ends. Its parameter is the number of a
/// segment plus the fraction of it.
/// </summary>
internal sealed class Spline
{
    private const int MostOnStack = 256;

    private readonly double[] lengths;

    /// <param name="values">Four or more.</param>
    /// <param name="lengths">Of the segments. With as many as there are values, the spline is periodic.</param>
    public Spline(double[] values, double[] lengths)
    {
        this.lengths = lengths;
        Values = values;
        Slopes = FindSlopes();
    }

    public double[] Values { get; }

    /// <summary>Per unit length.</summary>
    public double[] Slopes { get; }

    public int Segments => lengths.Length;

    public double At(double t)
    {
        int segment = Math.Clamp((int)t, 0, Segments - 1);
        double u = t - segment;
        (double rise, double start, double end) = Piece(segment);
        double bow = ((1 - u) * (start - rise)) - (u * (end - rise));
        return u == 1 ? Values[Next(segment)] : Values[segment] + (u * (rise + ((1 - u) * bow)));
    }

    /// <summary>The derivative in the fraction of a segment.</summary>
    public double SlopeAt(int segment, double u)
    {
        (double rise, double start, double end) = Piece(segment);
        return rise + ((1 - u) * (1 - (3 * u)) * (start - rise)) - (u * (2 - (3 * u)) * (end - rise));
    }

    /// <summary>The greatest value if the sign is 1, and the least if it is -1.</summary>
    public double Extreme(int sign)
    {
        double best = sign * Values[^1];
        for (int segment = 0; segment < Segments; segment++)
        {
            best = Math.Max(best, sign * Values[segment]);
            (double rise, double start, double end) = Piece(segment);
            if (sign * start <= 0 || sign * end > 0)
                continue;

            // The slope is a u^2 + b u + c, and this is its root between 0 and 1.
            double a = sign * ((3 * (start + end)) - (6 * rise));
            double b = sign * ((6 * rise) - (4 * start) - (2 * end));
            double c = sign * start;
            double root = 2 * c / (Math.Sqrt(Math.Max(0, (b * b) - (4 * a * c))) - b);
            best = Math.Max(best, sign * At(segment + Math.Clamp(root, 0, 1)));
        }

        return sign * best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Next(int knot) => knot + 1 == Values.Length ? 0 : knot + 1;

    // A segment's change of value, and the derivatives in its fraction at its two ends.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Rise, double Start, double End) Piece(int segment) =>
        (
            Values[Next(segment)] - Values[segment],
            Slopes[segment] * lengths[segment],
            Slopes[Next(segment)] * lengths[segment]
        );

    // Each row makes the second derivative continuous at a knot.
    private double[] FindSlopes()
    {
        int n = Values.Length;
        bool periodic = Segments == n;
        Span<double> work = n <= MostOnStack ? stackalloc double[6 * n] : new double[6 * n];
        Span<double> below = work[..n];
        Span<double> diagonal = work.Slice(n, n);
        Span<double> above = work.Slice(2 * n, n);
        Span<double> secants = work.Slice(3 * n, n);
        double[] slopes = new double[n];
        for (int i = 0; i < Segments; i++)
            secants[i] = (Values[Next(i)] - Values[i]) / lengths[i];
        for (int i = periodic ? 0 : 1; i < Segments; i++)
        {
            int before = i == 0 ? n - 1 : i - 1;
            below[i] = lengths[i];
            above[i] = lengths[before];
            diagonal[i] = 2 * (below[i] + above[i]);
            slopes[i] = 3 * ((below[i] * secants[before]) + (above[i] * secants[i]));
        }

        if (periodic)
        {
            CyclicTridiagonal.Solve(below, diagonal, above, slopes, work[(4 * n)..]);
            return slopes;
        }

        (diagonal[0], above[0], slopes[0]) = NotAKnot(0, 1, secants);
        (diagonal[^1], below[^1], slopes[^1]) = NotAKnot(n - 2, n - 3, secants);
        for (int i = 1; i < n; i++)
        {
            double factor = below[i] / diagonal[i - 1];
            diagonal[i] -= factor * above[i - 1];
            slopes[i] -= factor * slopes[i - 1];
        }

        slopes[^1] /= diagonal[^1];
        for (int i = n - 2; i >= 0; i--)
            slopes[i] = (slopes[i] - (above[i] * slopes[i + 1])) / diagonal[i];
        return slopes;
    }

    // The row that makes an end segment and its neighbour one cubic.
    private (double OfEnd, double OfNeighbour, double Right) NotAKnot(int end, int neighbour, Span<double> secants)
    {
        double outer = lengths[end];
        double inner = lengths[neighbour];
        double both = outer + inner;
        return (
            inner,
            both,
            (((outer + (2 * both)) * inner * secants[end]) + (outer * outer * secants[neighbour])) / both
        );
    }
}
