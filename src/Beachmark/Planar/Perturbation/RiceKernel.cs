using System.Runtime.CompilerServices;
using Beachmark.Numerics;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.Perturbation;

/// <summary>
/// The rates of K and W under any node velocity U (David and Lazarus, eq. 7 and 8), fused with the Runge-Kutta update of W.
/// <code>
///   dK_i  = PV sum_k Z_ik K_k (U_k - U_i) . m_k                          Z_ik = W_ik / (2 pi |z_i - z_k|^2)
///   dW_ij = 2 pi |z_i - z_j|^2 PV sum_k Z_ik Z_jk (U_k - a - b z_k) . m_k    a + b z moves i and j as U does
/// </code>
/// A principal value is the trapezoid rule without the singular nodes, plus g''/2 for each pole g / (k - i)^2.
/// This file has the O(N^2) pass; RiceKernel.Products.cs has the O(N^3) one.
/// </summary>
internal sealed unsafe partial class RiceKernel(ThreadTeam team, int bits = 0) : ITeamWork, IDisposable
{
    // Below this a loop ends before a second thread has fetched its operands.
    private const int SharedFrom = 128;

    private readonly NativeMatrix z = new(), poles = new(), nodes = new();
    private readonly double[] ux1 = FrontShape.NodeArray(), uy1 = FrontShape.NodeArray(), ux2 = FrontShape.NodeArray(), uy2 = FrontShape.NodeArray();
    private readonly double[] k1 = FrontShape.NodeArray(), stencil = new double[16];
    private FrontShape shape = null!;
    private InfluenceUpdate update;
    private int halfWidth;
    private bool multiplying;

    // Rows of `nodes`: aligned copies of what the vector loops read.
    private enum Field { X, Y, Ux, Uy, Kmx, Kmy, Count }

    /// <summary>dK/dt at each node, after <see cref="Evaluate"/>.</summary>
    public double[] KRate { get; } = FrontShape.NodeArray();

    /// <summary>Sets the half width of the central difference that gives the slope of W along the front.</summary>
    public void UseStencil(int half)
    {
        // A wide difference is as good as the FFT for resolved waves, and runs along the rows that are being read anyway.
        halfWidth = half;
        double ratio = 1;
        for (int d = 1; d <= half; d++)
        {
            ratio *= -(half - d + 1.0) / (half + d);
            stencil[d] = -ratio / d;
        }
    }

    public void Evaluate(FrontShape front, double[] k, (double[] X, double[] Y) u, in InfluenceUpdate influence)
    {
        int n = front.Count;
        (shape, update) = (front, influence);
        z.Reshape(n, n);
        poles.Reshape(n, n);
        nodes.Reshape((int)Field.Count, n);
        front.Grid.Derivative.Apply(u.X, ux1);
        front.Grid.Derivative.Apply(u.Y, uy1);
        front.Grid.SecondDerivative.Apply(u.X, ux2);
        front.Grid.SecondDerivative.Apply(u.Y, uy2);
        front.Grid.Derivative.Apply(k, k1);
        for (int i = 0; i < n; i++)
        {
            (Of(Field.X)[i], Of(Field.Y)[i], Of(Field.Ux)[i], Of(Field.Uy)[i]) = (front.X[i], front.Y[i], u.X[i], u.Y[i]);
            (Of(Field.Kmx)[i], Of(Field.Kmy)[i]) = (k[i] * front.Y1[i], -k[i] * front.X1[i]);
            Pole pole = PoleAt(i);
            KRate[i] = pole.F * ((pole.Q2 * k[i] / 2) + (pole.Q1 * ((pole.G * k[i]) + k1[i])));
        }

        PrepareProducts();
        multiplying = false;
        team.Run(this, n / Simd.Block, n >= SharedFrom);
        multiplying = true;
        team.Run(this, n / Simd.Block, n >= SharedFrom);
    }

    /// <summary>Two matrices that are free between evaluations.</summary>
    public (NativeMatrix First, NativeMatrix Second) Scratch => (z, poles);

    public void Do(int item, int member)
    {
        var block = new Block(this, item * Simd.Block, member);
        Simd.Run(ref block, bits);
    }

    public void Dispose()
    {
        foreach (NativeMatrix matrix in (NativeMatrix[])[z, poles, nodes, weights, .. panels]) matrix.Dispose();
    }

    private double* Of(Field field) => nodes.Row((int)field);

    // Near node i, (k - i)^2 Z = F (1 + G (k - i)), and (U_k - U_i) . m_k = Q1 (k - i) + Q2 (k - i)^2 / 2.
    private Pole PoleAt(int i)
    {
        double x1 = shape.X1[i], y1 = shape.Y1[i], x2 = shape.X2[i], y2 = shape.Y2[i], square = (x1 * x1) + (y1 * y1);
        double along = (x1 * x2) + (y1 * y2), across = (x1 * y2) - (y1 * x2);
        double q1 = (y1 * ux1[i]) - (x1 * uy1[i]), q2 = (y1 * ux2[i]) - (x1 * uy2[i]) + (2 * ((y2 * ux1[i]) - (x2 * uy1[i])));
        return new Pole(1 / (2 * Math.PI * square), -along / square, q1, q2, square, along, across);
    }

    // Row i of Z, the sum for dK_i, and the term that the pole at i adds to dW_ij.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void FillRow<T>(int i)
        where T : struct, ISimd<T>
    {
        int n = shape.Count;
        double* x = Of(Field.X), y = Of(Field.Y), ux = Of(Field.Ux), uy = Of(Field.Uy), kmx = Of(Field.Kmx), kmy = Of(Field.Kmy);
        double* w = update.Current.Row(i), zRow = z.Row(i), poleRow = poles.Row(i);
        Slope<T>(i, poleRow);

        // Subtracting b z as well changes Q1 by Im(b) |z'|^2, and Q2 by 3 Im(b) z'.z'' - Re(b) z' x z''.
        Pole p = PoleAt(i);
        T xi = T.All(x[i]), yi = T.All(y[i]), ui = T.All(ux[i]), vi = T.All(uy[i]), one = T.All(1), overTwoPi = T.All(0.5 / Math.PI);
        T q1 = T.All(p.F * p.Q1), q1Im = T.All(p.F * p.Square), g = T.All(p.G), tx = T.All(-2 * shape.X1[i]), ty = T.All(-2 * shape.Y1[i]);
        T q2 = T.All(p.F * p.Q2 / 2), q2Re = T.All(-p.F * p.Across / 2), q2Im = T.All(1.5 * p.F * p.Along), sum = default;
        for (int j = 0; j < n; j += T.Lanes)
        {
            T dx = xi - T.Load(x + j), dy = yi - T.Load(y + j), du = ui - T.Load(ux + j), dv = vi - T.Load(uy + j);
            T square = T.MulAdd(dx, dx, dy * dy), inverse = T.IfGreater(square, default, one / square, default);
            T wij = T.Load(w + j), zij = wij * inverse * overTwoPi;
            zij.Store(zRow + j);
            sum = T.MulAdd(zij, T.MulAdd(du, T.Load(kmx + j), dv * T.Load(kmy + j)), sum);

            T re = T.MulAdd(du, dx, dv * dy) * inverse, im = ((dv * dx) - (du * dy)) * inverse;
            T slope = T.MulAdd(wij, T.MulAdd(T.MulAdd(dx, tx, dy * ty), inverse, g), T.Load(poleRow + j));
            T.MulAdd(T.MulAdd(im, q1Im, q1), slope, wij * T.MulAdd(re, q2Re, T.MulAdd(im, q2Im, q2))).Store(poleRow + j);
        }

        KRate[i] -= sum.Sum();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Slope<T>(int i, double* slope)
        where T : struct, ISimd<T>
    {
        int n = shape.Count, half = halfWidth;
        double** rows = stackalloc double*[32];
        double* weight = stackalloc double[16];
        for (int d = 1; d <= half; d++)
        {
            rows[2 * d] = update.Current.Row(i + d < n ? i + d : i + d - n);
            rows[(2 * d) + 1] = update.Current.Row(i >= d ? i - d : i - d + n);
            weight[d] = stencil[d];
        }

        for (nint j = 0; j < n; j += T.Lanes)
        {
            T sum = default;
            for (nint d = 1; d <= half; d++) sum = T.MulAdd(T.All(weight[d]), T.Load(rows[2 * d] + j) - T.Load(rows[(2 * d) + 1] + j), sum);
            sum.Store(slope + j);
        }
    }

    private readonly record struct Pole(double F, double G, double Q1, double Q2, double Square, double Along, double Across);

    private readonly struct Block(RiceKernel kernel, int first, int member) : ISimdKernel
    {
        public void Run<T>()
            where T : struct, ISimd<T>
        {
            if (kernel.multiplying)
            {
                kernel.UpdateColumns<T>(first, member);
                return;
            }

            for (int i = first; i < first + Simd.Block; i++) kernel.FillRow<T>(i);
        }
    }
}

/// <summary>
/// What one evaluation does to W. With dW the rate at Current: Next = NextFrom + NextWeight dW, whole, and
/// Sum = SumFrom + SumWeight dW, upper triangle only. Next may be Current.
/// </summary>
internal readonly record struct InfluenceUpdate(
    NativeMatrix Current, NativeMatrix Next, NativeMatrix NextFrom, double NextWeight, NativeMatrix Sum, NativeMatrix SumFrom, double SumWeight);
