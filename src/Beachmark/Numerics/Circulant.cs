using System.Runtime.CompilerServices;

namespace Beachmark.Numerics;

/// <summary>
/// A filter or derivative of periodic samples, applied as a direct convolution. At the sizes of a front this is as
/// quick as a pair of FFTs, and it takes every multiple of eight.
/// </summary>
internal sealed unsafe class Circulant
{
    // The vectors of results that are summed at once. The last of them may lie past the end, and are not stored.
    private const int VectorsAtOnce = 4;

    // Two periods, so that a rotated kernel is one contiguous run, and room for those vectors.
    private readonly double[] kernel;

    /// <summary>Multiplies the wave exp(i k t) by gain(k), or by i gain(k) if <paramref name="odd"/>.</summary>
    public Circulant(PeriodicGrid grid, bool odd, Func<int, double> gain)
    {
        int n = grid.Count;
        Count = n;
        kernel = new double[(2 * n) + (VectorsAtOnce * Simd.Block)];

        // The inverse Fourier transform of the gains. Waves k and -k pair into a cosine, or into a sine if odd.
        double[] wave = odd ? grid.Sin : grid.Cos;
        int divisor = odd ? -n : n;
        for (int k = odd ? 1 : 0; k <= n / 2; k++)
        {
            int multiplicity = k == 0 || k == n / 2 ? 1 : 2;
            double weight = gain(k) * multiplicity / divisor;
            int phase = 0;
            for (int offset = 0; offset < n; offset++)
            {
                kernel[offset] += weight * wave[phase];
                phase += k;
                if (phase >= n)
                    phase -= n;
            }
        }

        Array.Copy(kernel, 0, kernel, n, n);
    }

    private int Count { get; }

    /// <summary>Entry k is the weight of sample <paramref name="source"/> in result k.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Column(int source) => kernel.AsSpan(Count - source, Count);

    /// <summary>The target must not be the source.</summary>
    public void Apply(ReadOnlySpan<double> source, Span<double> target) => Apply(source, source, target, target);

    /// <summary>The same for two sets of samples, which take no longer than one.</summary>
    public void Apply(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> targetX, Span<double> targetY)
    {
        int shortest = Math.Min(Math.Min(x.Length, y.Length), Math.Min(targetX.Length, targetY.Length));
        ArgumentOutOfRangeException.ThrowIfLessThan(shortest, Count);
        fixed (double* weights = kernel)
        fixed (double* fromX = x)
        fixed (double* fromY = y)
        fixed (double* toX = targetX)
        fixed (double* toY = targetY)
        {
            var convolution = new Convolution(weights, fromX, fromY, toX, toY, Count);
            Simd.Run(ref convolution);
        }
    }

    /// <summary>Replaces each column of the matrix, which has a row for each sample.</summary>
    public void ApplyToColumns(MatrixView matrix)
    {
        int n = Count;
        ArgumentOutOfRangeException.ThrowIfNotEqual(matrix.Rows, n);
        Span<double> x = stackalloc double[n];
        Span<double> y = stackalloc double[n];
        Span<double> targetX = stackalloc double[n];
        Span<double> targetY = stackalloc double[n];
        for (int column = 0; column < matrix.Columns; column += 2)
        {
            // An odd column at the end is paired with itself.
            int next = Math.Min(column + 1, matrix.Columns - 1);
            for (int i = 0; i < n; i++)
            {
                x[i] = matrix[i, column];
                y[i] = matrix[i, next];
            }

            Apply(x, y, targetX, targetY);
            for (int i = 0; i < n; i++)
            {
                matrix[i, column] = targetX[i];
                matrix[i, next] = targetY[i];
            }
        }
    }

    /// <summary>
    /// target_i = sum over k of kernel_(i - k) source_k. When k moves on by one vector, each vector of results needs
    /// the weights that the one before it had. So they are handed on in registers, and one load feeds eight sums.
    /// </summary>
    private readonly struct Convolution(
        double* kernel,
        double* x,
        double* y,
        double* targetX,
        double* targetY,
        int count
    ) : ISimdKernel
    {
        public void Run<T>()
            where T : struct, ISimd<T>
        {
            for (int i = 0; i < count; i += VectorsAtOnce * T.Lanes)
                SumFrom<T>(i);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void SumFrom<T>(int i)
            where T : struct, ISimd<T>
        {
            // Locals stay in registers; the struct's fields would be read again at every use.
            double* samplesX = x;
            double* samplesY = y;
            double* weights = kernel + count + i;
            nint n = count;
            T x0 = default;
            T x1 = default;
            T x2 = default;
            T x3 = default;
            T y0 = default;
            T y1 = default;
            T y2 = default;
            T y3 = default;
            for (nint first = 0; first < T.Lanes; first++)
            {
                T weight1 = T.Load(weights - first + T.Lanes);
                T weight2 = T.Load(weights - first + (2 * T.Lanes));
                T weight3 = T.Load(weights - first + (3 * T.Lanes));
                for (nint k = first; k < n; k += T.Lanes)
                {
                    T weight0 = T.Load(weights - k);
                    T xk = T.All(samplesX[k]);
                    T yk = T.All(samplesY[k]);
                    x0 = T.MulAdd(xk, weight0, x0);
                    y0 = T.MulAdd(yk, weight0, y0);
                    x1 = T.MulAdd(xk, weight1, x1);
                    y1 = T.MulAdd(yk, weight1, y1);
                    x2 = T.MulAdd(xk, weight2, x2);
                    y2 = T.MulAdd(yk, weight2, y2);
                    x3 = T.MulAdd(xk, weight3, x3);
                    y3 = T.MulAdd(yk, weight3, y3);
                    weight3 = weight2;
                    weight2 = weight1;
                    weight1 = weight0;
                }
            }

            Store(i, x0, y0);
            Store(i + T.Lanes, x1, y1);
            Store(i + (2 * T.Lanes), x2, y2);
            Store(i + (3 * T.Lanes), x3, y3);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Store<T>(int i, T sumX, T sumY)
            where T : struct, ISimd<T>
        {
            if (i >= count)
                return;
            sumX.Store(targetX + i);
            sumY.Store(targetY + i);
        }
    }
}
