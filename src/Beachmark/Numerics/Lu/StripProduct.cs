using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Beachmark.Numerics;

/// <summary>The product in which nearly all of a factorisation's time is spent.</summary>
internal static unsafe class StripProduct
{
    private const int Width = Strips.Width;

    // Large factors come from main memory, whose delay is about the time that this many doubles take to use.
    private const int FetchDistance = 512;

    /// <summary>
    /// From entry start + c of every line of a panel, for c below 8, subtracts the dot product of that line with line c
    /// of a known strip, over the entries before the depth.
    /// </summary>
    /// <param name="panel">A strip in each row.</param>
    /// <param name="known">The known strip.</param>
    /// <param name="depth">The number of terms.</param>
    /// <param name="start">The first entry to change. It is not before the depth.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Subtract<T>(NativeMatrix panel, double* known, int depth, int start)
        where T : struct, ISimd<T>
    {
        nint end = (nint)depth * Width;
        nint target = (nint)start * Width;
        for (int lane = 0; lane < Width; lane += T.Lanes)
        {
            int strip = 0;
            for (; T.ManyRegisters && strip + 2 <= panel.Rows; strip += 2)
                TwoVectors<T>(panel.Row(strip) + lane, panel.Row(strip + 1) + lane, known, end, target);
            for (; strip < panel.Rows; strip++)
                OneVector<T>(panel.Row(strip) + lane, known, end, target);
        }
    }

    // Sixteen sums stay in registers, and ten loads feed them.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void TwoVectors<T>(double* first, double* second, double* known, nint end, nint target)
        where T : struct, ISimd<T>
    {
        T a0 = default;
        T a1 = default;
        T a2 = default;
        T a3 = default;
        T a4 = default;
        T a5 = default;
        T a6 = default;
        T a7 = default;
        T b0 = default;
        T b1 = default;
        T b2 = default;
        T b3 = default;
        T b4 = default;
        T b5 = default;
        T b6 = default;
        T b7 = default;
        for (nint k = 0; k < end; k += Width)
        {
            FetchAhead(known + k);
            T a = T.Load(first + k);
            T b = T.Load(second + k);
            T factor = T.All(known[k]);
            a0 = T.MulAdd(factor, a, a0);
            b0 = T.MulAdd(factor, b, b0);
            factor = T.All(known[k + 1]);
            a1 = T.MulAdd(factor, a, a1);
            b1 = T.MulAdd(factor, b, b1);
            factor = T.All(known[k + 2]);
            a2 = T.MulAdd(factor, a, a2);
            b2 = T.MulAdd(factor, b, b2);
            factor = T.All(known[k + 3]);
            a3 = T.MulAdd(factor, a, a3);
            b3 = T.MulAdd(factor, b, b3);
            factor = T.All(known[k + 4]);
            a4 = T.MulAdd(factor, a, a4);
            b4 = T.MulAdd(factor, b, b4);
            factor = T.All(known[k + 5]);
            a5 = T.MulAdd(factor, a, a5);
            b5 = T.MulAdd(factor, b, b5);
            factor = T.All(known[k + 6]);
            a6 = T.MulAdd(factor, a, a6);
            b6 = T.MulAdd(factor, b, b6);
            factor = T.All(known[k + 7]);
            a7 = T.MulAdd(factor, a, a7);
            b7 = T.MulAdd(factor, b, b7);
        }

        Take(a0, first + target, 0);
        Take(a1, first + target, 1);
        Take(a2, first + target, 2);
        Take(a3, first + target, 3);
        Take(a4, first + target, 4);
        Take(a5, first + target, 5);
        Take(a6, first + target, 6);
        Take(a7, first + target, 7);
        Take(b0, second + target, 0);
        Take(b1, second + target, 1);
        Take(b2, second + target, 2);
        Take(b3, second + target, 3);
        Take(b4, second + target, 4);
        Take(b5, second + target, 5);
        Take(b6, second + target, 6);
        Take(b7, second + target, 7);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void OneVector<T>(double* first, double* known, nint end, nint target)
        where T : struct, ISimd<T>
    {
        T a0 = default;
        T a1 = default;
        T a2 = default;
        T a3 = default;
        T a4 = default;
        T a5 = default;
        T a6 = default;
        T a7 = default;
        for (nint k = 0; k < end; k += Width)
        {
            FetchAhead(known + k);
            T a = T.Load(first + k);
            a0 = T.MulAdd(T.All(known[k]), a, a0);
            a1 = T.MulAdd(T.All(known[k + 1]), a, a1);
            a2 = T.MulAdd(T.All(known[k + 2]), a, a2);
            a3 = T.MulAdd(T.All(known[k + 3]), a, a3);
            a4 = T.MulAdd(T.All(known[k + 4]), a, a4);
            a5 = T.MulAdd(T.All(known[k + 5]), a, a5);
            a6 = T.MulAdd(T.All(known[k + 6]), a, a6);
            a7 = T.MulAdd(T.All(known[k + 7]), a, a7);
        }

        Take(a0, first + target, 0);
        Take(a1, first + target, 1);
        Take(a2, first + target, 2);
        Take(a3, first + target, 3);
        Take(a4, first + target, 4);
        Take(a5, first + target, 5);
        Take(a6, first + target, 6);
        Take(a7, first + target, 7);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FetchAhead(double* entries)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(entries + FetchDistance);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Take<T>(T sum, double* entries, int entry)
        where T : struct, ISimd<T> => (T.Load(entries + (entry * Width)) - sum).Store(entries + (entry * Width));
}
