using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Beachmark.Numerics;

/// <summary>The radix-2 Cooley-Tukey transform, in place and unscaled.</summary>
internal static class Fft
{
    private static readonly ConcurrentDictionary<int, Complex[]> RootsByLength = new();

    /// <summary>Replaces a_j by the sum of a_k exp(sign 2 pi i j k / n). The length is a power of two.</summary>
    public static void Transform(Complex[] values, int sign)
    {
        int n = values.Length;
        if (!BitOperations.IsPow2(n))
            throw new ArgumentException("The length must be a power of two.", nameof(values));
        Complex[] roots = RootsByLength.GetOrAdd(n, RootsOfUnity);
        SortByReversedBits(values);

        // Each pass merges pairs of transforms of length `half`, of the even and the odd samples, into one.
        for (int half = 1; half < n; half *= 2)
        {
            int rootStride = n / (2 * half);
            for (int start = 0; start < n; start += 2 * half)
            {
                for (int k = 0; k < half; k++)
                {
                    Complex root = roots[k * rootStride];
                    Complex even = values[start + k];
                    Complex odd = values[start + k + half] * new Complex(root.Real, sign * root.Imaginary);
                    values[start + k] = even + odd;
                    values[start + k + half] = even - odd;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SortByReversedBits(Complex[] values)
    {
        int reversed = 0;
        for (int i = 1; i < values.Length; i++)
        {
            // Add one to `reversed`, carrying from its top bit downward.
            int bit = values.Length >> 1;
            for (; (reversed & bit) != 0; bit >>= 1)
                reversed ^= bit;
            reversed ^= bit;
            if (i < reversed)
                (values[i], values[reversed]) = (values[reversed], values[i]);
        }
    }

    private static Complex[] RootsOfUnity(int n)
    {
        var roots = new Complex[Math.Max(1, n / 2)];
        for (int k = 0; k < roots.Length; k++)
            roots[k] = Complex.FromPolarCoordinates(1, 2 * Math.PI * k / n);
        return roots;
    }
}
