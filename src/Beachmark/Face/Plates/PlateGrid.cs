using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Beachmark.Face.Algebra;

namespace Beachmark.Face.Plates;

/// <summary>Values on a run of the grid's knots: for each, the terms of <see cref="PlateSpectrum"/>.</summary>
internal sealed class KnotValues(int first, int count)
{
    public int First => first;

    public int Count => count;

    public float[] Values { get; } = new float[count * PlateSpectrum.Size];

    /// <summary>The x terms and then the y terms, for each knot from that one on.</summary>
    public Span<Vector256<float>> From(int knot) =>
        MemoryMarshal.Cast<float, Vector256<float>>(Values.AsSpan((knot - first) * PlateSpectrum.Size));
}

/// <summary>
/// Some points of a plate on the grid of its remainder: B-splines along x, times Chebyshev polynomials in y. The
/// remainder is smooth, so it is applied by spreading the slopes onto the grid, and reading the field back.
/// </summary>
internal sealed class PlateGrid
{
    private const int Order = RemainderTable.SplineOrder;

    private readonly FaceBody body;
    private readonly Stencil[] stencils;

    // The grid's own coordinates per unit length.
    private readonly float perX;
    private readonly float perY;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PlateGrid(FaceBody body, Complex[] points)
    {
        this.body = body;
        perX = (float)(RemainderTable.KnotsPerThickness / body.Thickness);
        perY = (float)(2 / body.Thickness);
        stencils = new Stencil[points.Length];
        int last = int.MinValue;
        FirstKnot = int.MaxValue;
        for (int i = 0; i < points.Length; i++)
        {
            ref Stencil stencil = ref stencils[i];
            double place = points[i].Real * RemainderTable.KnotsPerThickness / body.Thickness;
            stencil.Knot = (int)Math.Floor(place);
            Splines((float)(place - stencil.Knot), out stencil.AlongX, out stencil.SlopeX);
            Chebyshev.At((2 * points[i].Imaginary / body.Thickness) - 1, out stencil.AlongY, out stencil.SlopeY);
            FirstKnot = Math.Min(FirstKnot, stencil.Knot);
            last = Math.Max(last, stencil.Knot);
        }

        KnotCount = last + Order - FirstKnot;
    }

    public int FirstKnot { get; }

    public int KnotCount { get; }

    /// <summary>The first of the knots that a point is spread over.</summary>
    public int KnotOf(int point) => stencils[point].Knot;

    public KnotValues Empty() => new(FirstKnot, KnotCount);

    public KnotValues Spread(Complex[] slopes)
    {
        KnotValues moments = Empty();
        for (int point = 0; point < slopes.Length; point++)
            Spread(point, slopes[point], moments);
        return moments;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Spread(int point, Complex slope, KnotValues moments)
    {
        ref Stencil stencil = ref stencils[point];
        Span<Vector256<float>> terms = moments.From(stencil.Knot)[..(2 * Order)];
        Vector256<float> x = stencil.AlongY * (float)slope.Real;
        Vector256<float> y = stencil.AlongY * (float)slope.Imaginary;
        for (int i = 0; i < Order; i++)
        {
            terms[2 * i] += x * stencil.AlongX[i];
            terms[(2 * i) + 1] += y * stencil.AlongX[i];
        }
    }

    /// <summary>
    /// The moments of an opening that is given as a volume at each point. They leave out the step at a crack's mouth,
    /// as <see cref="Interaction.StressKernel"/> does: over the whole of a plate's kernel, that step causes no stress.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public KnotValues SpreadVolumes(float[] volumes)
    {
        KnotValues moments = Empty();
        for (int point = 0; point < volumes.Length; point++)
        {
            ref Stencil stencil = ref stencils[point];
            Span<Vector256<float>> terms = moments.From(stencil.Knot)[..(2 * Order)];
            Vector256<float> x = stencil.AlongY * (-perX * volumes[point]);
            Vector256<float> y = stencil.SlopeY * (-perY * volumes[point]);
            for (int i = 0; i < Order; i++)
            {
                terms[2 * i] += x * stencil.SlopeX[i];
                terms[(2 * i) + 1] += y * stencil.AlongX[i];
            }
        }

        return moments;
    }

    /// <summary>The divergence of a field at each point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float[] Divergence(KnotValues field)
    {
        float[] divergence = new float[stencils.Length];
        for (int point = 0; point < divergence.Length; point++)
        {
            ref Stencil stencil = ref stencils[point];
            Span<Vector256<float>> terms = field.From(stencil.Knot)[..(2 * Order)];
            Vector256<float> x = default;
            Vector256<float> y = default;
            for (int i = 0; i < Order; i++)
            {
                x += terms[2 * i] * stencil.SlopeX[i];
                y += terms[(2 * i) + 1] * stencil.AlongX[i];
            }

            divergence[point] = Vector256.Sum((x * stencil.AlongY * perX) + (y * stencil.SlopeY * perY));
        }

        return divergence;
    }

    /// <summary>Adds the integral of the remainder times the slopes that were spread into the source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddField(KnotValues source, KnotValues field)
    {
        int reach = Math.Max(field.First + field.Count - source.First, source.First + source.Count - field.First);
        RemainderTable table = RemainderTable.For(body.PoissonsRatio, reach);
        float scale = (float)(1 / body.Thickness);
        for (int knot = 0; knot < source.Count; knot++)
        {
            int offset = field.First - source.First - knot;
            for (int term = 0; term < PlateSpectrum.Size; term += 4)
            {
                Rows.AddFourScaled(
                    field.Values,
                    scale * Vector128.Create(source.Values, (knot * PlateSpectrum.Size) + term),
                    table.Column(term, offset, field.Count),
                    table.Column(term + 1, offset, field.Count),
                    table.Column(term + 2, offset, field.Count),
                    table.Column(term + 3, offset, field.Count)
                );
            }
        }
    }

    /// <summary>The field at a point, and its derivatives in x and in y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Complex Value, Complex ByX, Complex ByY) Read(int point, KnotValues field)
    {
        ref Stencil stencil = ref stencils[point];
        Span<Vector256<float>> terms = field.From(stencil.Knot)[..(2 * Order)];
        Vector256<float> x = default;
        Vector256<float> y = default;
        Vector256<float> xSlope = default;
        Vector256<float> ySlope = default;
        for (int i = 0; i < Order; i++)
        {
            x += terms[2 * i] * stencil.AlongX[i];
            y += terms[(2 * i) + 1] * stencil.AlongX[i];
            xSlope += terms[2 * i] * stencil.SlopeX[i];
            ySlope += terms[(2 * i) + 1] * stencil.SlopeX[i];
        }

        return (
            Sum(x, y, stencil.AlongY),
            Sum(xSlope, ySlope, stencil.AlongY) * perX,
            Sum(x, y, stencil.SlopeY) * perY
        );
    }

    private static Complex Sum(Vector256<float> x, Vector256<float> y, Vector256<float> terms) =>
        new(Vector256.Dot(x, terms), Vector256.Dot(y, terms));

    // The six quintic B-splines that are not zero in a cell, by Horner's rule. Row k is 120 times the terms in u^k.
    private static void Splines(float u, out Vector256<float> values, out Vector256<float> slopes)
    {
        // csharpier-ignore
        ReadOnlySpan<float> powers =
        [
            1, 26, 66, 26, 1, 0, 0, 0,
            -5, -50, 0, 50, 5, 0, 0, 0,
            10, 20, -60, 20, 10, 0, 0, 0,
            -10, 20, 0, -20, 10, 0, 0, 0,
            5, -20, 30, -20, 5, 0, 0, 0,
            -1, 5, -10, 10, -5, 1, 0, 0,
        ];
        values = default;
        slopes = default;
        for (int k = Order - 1; k >= 0; k--)
        {
            slopes = (slopes * u) + values;
            values = (values * u) + Vector256.Create(powers[(k * Vector256<float>.Count)..]);
        }

        values /= 120;
        slopes /= 120;
    }

    private struct Stencil
    {
        public Vector256<float> AlongX;
        public Vector256<float> SlopeX;
        public Vector256<float> AlongY;
        public Vector256<float> SlopeY;
        public int Knot;
    }
}
