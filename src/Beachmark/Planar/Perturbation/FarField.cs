using System.Numerics;
using System.Runtime.CompilerServices;
using Beachmark.Numerics;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.Perturbation;

/// <summary>
/// The stress that an open crack adds to its plane at x, (E' / 8 pi) int opening(y) / |x - y|^3 dA, as a double Taylor
/// series in the <see cref="Monomials"/> m. With x about the target's origin and y about the source's,
/// <code>
///   coefficient a of the stress = sum over b of (-1)^(degree b) D^(a + b) (1 / |z|^3) moment_b
///   moment_b = (E' / 8 pi) int opening(y) m_b(y) dA
/// </code>
/// where z is the target's origin less the source's, and D^(a + b) differentiates by the powers of both monomials.
/// </summary>
internal static unsafe class FarField
{
    /// <summary>Entry (a, b) becomes moment a of the opening under monomial stress b.</summary>
    /// <remarks>
    /// The opening itself is never found. A moment is the work of one stress on the other's opening, which goes as the
    /// size to the power p = degree a + degree b + 3. Irwin's energy release rate gives its change under a dilation, so
    /// the entry is the integral along the front of K_a K_b (z . n) ds, over 4 pi p.
    /// </remarks>
    public static void Compliance(PerturbedGroup group, NativeMatrix scratch, NativeMatrix compliance)
    {
        TransposeKTimesDilation(group, scratch);
        MatrixProduct.Multiply(scratch, group.MonomialK, compliance);
        int terms = group.Terms;
        for (int a = 0; a < terms; a++)
        {
            double* row = compliance.Row(a);
            int b = 0;
            for (int degreeB = 0; degreeB <= group.Degree; degreeB++)
            {
                double inversePower = 1.0 / (Monomials.Degree(a) + degreeB + 3);
                for (int j = 0; j <= degreeB; j++, b++)
                    row[b] *= inversePower;
            }
        }
    }

    /// <summary>Fills the span with the derivatives of 1 / |z|^3, in the order of the monomials.</summary>
    /// <remarks>
    /// By Gegenbauer's recurrence. With d(i, j) the derivative taken i times by x and j times by y, and n = i + j:
    /// <code>
    ///   -n |z|^2 d(i, j) = (2n + 1) (i x d(i-1, j) + j y d(i, j-1))
    ///                    + (n + 1) (i (i-1) d(i-2, j) + j (j-1) d(i, j-2))
    /// </code>
    /// </remarks>
    public static void Derivatives(Complex z, Span<double> d)
    {
        double inverseSquare = 1 / ((z.Real * z.Real) + (z.Imaginary * z.Imaginary));
        d[0] = inverseSquare * Math.Sqrt(inverseSquare);
        int index = 1;
        for (int n = 1; index < d.Length; n++)
        {
            for (int j = 0; j <= n; j++, index++)
            {
                // The places of d(i-1, j) and d(i-2, j). Lowering j in place of i is one and two places earlier.
                int i = n - j;
                int oneLower = index - n;
                int twoLower = oneLower - (n - 1);
                double onceByX = i > 0 ? i * z.Real * d[oneLower] : 0;
                double onceByY = j > 0 ? j * z.Imaginary * d[oneLower - 1] : 0;
                double twiceByX = i > 1 ? i * (i - 1) * d[twoLower] : 0;
                double twiceByY = j > 1 ? j * (j - 1) * d[twoLower - 2] : 0;
                double sum = (((2 * n) + 1) * (onceByX + onceByY)) + ((n + 1) * (twiceByX + twiceByY));
                d[index] = -sum * inverseSquare / n;
            }
        }
    }

    /// <summary>The series as a matrix: entry (a, b) becomes coefficient a of the stress of a unit moment b.</summary>
    public static void FillStressPerMoment(ReadOnlySpan<double> derivatives, MatrixView matrix)
    {
        for (int a = 0; a < matrix.Rows; a++)
        {
            (int i, int j) = Monomials.Powers(a);
            for (int b = 0; b < matrix.Columns; b++)
            {
                (int k, int l) = Monomials.Powers(b);
                int sign = (k + l) % 2 == 0 ? 1 : -1;
                matrix[a, b] = sign * derivatives[Monomials.Index(i + k, j + l)];
            }
        }
    }

    /// <summary>Adds the stress of those moments, with both series cut at that degree.</summary>
    public static void AddStress(
        ReadOnlySpan<double> derivatives,
        int degree,
        ReadOnlySpan<double> moments,
        Span<double> stress
    )
    {
        int a = 0;
        for (int degreeA = 0; degreeA <= degree; degreeA++)
        {
            for (int j = 0; j <= degreeA; j++, a++)
            {
                // The moments of one degree, and the derivatives that they multiply, are each contiguous.
                // Negating the sum before each lower degree gives the alternating signs.
                double sum = 0;
                for (int degreeB = degree; degreeB >= 0; degreeB--)
                {
                    int count = degreeB + 1;
                    ReadOnlySpan<double> ofDegree = moments.Slice(Monomials.Index(degreeB, 0), count);
                    ReadOnlySpan<double> factors = derivatives.Slice(Monomials.Index(degreeA + degreeB, 0) + j, count);
                    sum = -sum;
                    for (int l = 0; l < ofDegree.Length; l++)
                        sum += ofDegree[l] * factors[l];
                }

                stress[a] += sum;
            }
        }
    }

    // Entry (a, node) becomes K_a (z . n) ds / 4 pi. The rows are padded with zeros, as a product asks.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void TransposeKTimesDilation(PerturbedGroup group, NativeMatrix result)
    {
        NativeMatrix k = group.MonomialK;
        int terms = group.Terms;
        result.Clear(Simd.RoundUp(terms), k.Rows);
        nint stride = result.Stride;
        int node = 0;
        foreach (Front front in group.Fronts)
        {
            FrontShape shape = front.Shape;
            for (int i = 0; i < shape.Count; i++, node++)
            {
                double x = shape.X[i] - group.Origin.Real;
                double y = shape.Y[i] - group.Origin.Imaginary;
                double weight = ((x * shape.Y1[i]) - (y * shape.X1[i])) / (4 * Math.PI);
                double* from = k.Row(node);
                double* to = result.Data + node;
                for (nint term = 0; term < terms; term++, to += stride)
                    *to = weight * from[term];
            }
        }
    }
}
