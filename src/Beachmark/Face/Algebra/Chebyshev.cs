using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Beachmark.Face.Algebra;

/// <summary>The first eight Chebyshev polynomials on -1 to 1, which fill one 256-bit register of singles.</summary>
internal static class Chebyshev
{
    public const int Terms = 8;

    /// <summary>The roots of the next polynomial, at which functions are sampled.</summary>
    public static double[] Points { get; } = [.. Enumerable.Range(0, Terms).Select(i => Math.Cos(Angle(i)))];

    /// <summary>For each point, the coefficients of the polynomial that is 1 there and 0 at the others.</summary>
    public static double[][] Cardinals { get; } =
    [
        .. Enumerable
            .Range(0, Terms)
            .Select(point =>
                Enumerable.Range(0, Terms).Select(k => (k == 0 ? 1 : 2) * Math.Cos(k * Angle(point)) / Terms).ToArray()
            ),
    ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void At(double x, out Vector256<float> values, out Vector256<float> slopes)
    {
        // Horner's rule on all the polynomials at once. Row k holds their coefficients of x^k.
        // csharpier-ignore
        ReadOnlySpan<float> powers =
        [
            1, 0, -1, 0, 1, 0, -1, 0,
            0, 1, 0, -3, 0, 5, 0, -7,
            0, 0, 2, 0, -8, 0, 18, 0,
            0, 0, 0, 4, 0, -20, 0, 56,
            0, 0, 0, 0, 8, 0, -48, 0,
            0, 0, 0, 0, 0, 16, 0, -112,
            0, 0, 0, 0, 0, 0, 32, 0,
            0, 0, 0, 0, 0, 0, 0, 64,
        ];
        Vector256<float> value = default;
        Vector256<float> slope = default;
        for (int k = Terms - 1; k >= 0; k--)
        {
            slope = (slope * (float)x) + value;
            value = (value * (float)x) + Vector256.Create(powers[(k * Terms)..]);
        }

        values = value;
        slopes = slope;
    }

    private static double Angle(int point) => Math.PI * (point + 0.5) / Terms;
}
