using System.Runtime.CompilerServices;

namespace Beachmark.Numerics;

/// <summary>
/// Forward substitution by the rows of L, then back substitution by the columns of U. The forward values of rows that
/// have not changed are kept from the last time.
/// </summary>
internal sealed unsafe class LuSubstitution : IDisposable
{
    private const int Width = Strips.Width;

    // For each row, the products of U with the solution so far, spread over a block of lanes.
    private readonly NativeMatrix products = new();

    private double[] forward = [];
    private int known;

    public void ForgetFrom(int row) => known = Math.Min(known, row);

    public double[] Solve(LuFactors factors, ReadOnlySpan<double> rightSide)
    {
        int count = rightSide.Length;
        if (Simd.RoundUp(count) > forward.Length)
        {
            Array.Resize(ref forward, 2 * Simd.RoundUp(count));
            products.Reshape(1, forward.Length * Width);
        }

        known = known / Width * Width;
        rightSide[known..].CopyTo(forward.AsSpan(known));
        double[] solution = new double[count];
        var kernel = new Kernel(this, factors, solution);
        Simd.Run(ref kernel);
        known = count;
        return solution;
    }

    public void Dispose() => products.Dispose();

    private readonly struct Kernel(LuSubstitution state, LuFactors factors, double[] solution) : ISimdKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ISimd<T>
        {
            fixed (double* forward = state.forward)
            {
                for (int first = state.known; first < solution.Length; first += Width)
                    Forward<T>(forward, first);
            }

            new Span<double>(state.products.Data, solution.Length * Width).Clear();
            for (int first = Simd.RoundUp(solution.Length) - Width; first >= 0; first -= Width)
                Backward<T>(first);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Forward<T>(double* y, int first)
            where T : struct, ISimd<T>
        {
            double* strip = factors.Lower.Line(first);
            for (int lane = 0; lane < Width; lane += T.Lanes)
            {
                // Two sums, so that one multiply-add need not wait for the last.
                T even = default;
                T odd = default;
                double* entries = strip + lane;
                for (nint k = 0; k < first; k += 2, entries += 2 * Width)
                {
                    even = T.MulAdd(T.Load(entries), T.All(y[k]), even);
                    odd = T.MulAdd(T.Load(entries + Width), T.All(y[k + 1]), odd);
                }

                (T.Load(y + first + lane) - even - odd).Store(y + first + lane);
            }

            for (int i = first + 1; i < Math.Min(solution.Length, first + Width); i++)
            {
                for (int k = first; k < i; k++)
                    y[i] -= strip[(k * Width) + i - first] * y[k];
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Backward<T>(int first)
            where T : struct, ISimd<T>
        {
            double* strip = factors.Upper.Line(first);
            double* products = state.products.Data;
            double* x = stackalloc double[Width];
            int count = Math.Min(Width, solution.Length - first);
            for (int lane = count - 1; lane >= 0; lane--)
            {
                int row = first + lane;
                double sum = 0;
                for (int j = 0; j < Width; j += T.Lanes)
                    sum += T.Load(products + (row * Width) + j).Sum();
                for (int j = count - 1; j > lane; j--)
                    sum += strip[(row * Width) + j] * x[j];
                x[lane] = (state.forward[row] / factors.Pivots[row]) - sum;
                solution[row] = x[lane];
            }

            for (int lane = 0; lane < Width; lane += T.Lanes)
            {
                var values = T.Load(x + lane);
                for (nint at = lane; at < first * Width; at += Width)
                    T.MulAdd(T.Load(strip + at), values, T.Load(products + at)).Store(products + at);
            }
        }
    }
}
