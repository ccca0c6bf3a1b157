using System.Runtime.CompilerServices;
using Beachmark.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>
/// The matrix A for which A V is the rate of each node's driving K under the normal speeds V: Rice's formula
/// (David and Lazarus 2022, eq. 7) by the trapezoid rule. A method without W gets the circle's, which is 1.
/// </summary>
internal sealed unsafe class ResponseMatrix(NodeRates rates) : IDisposable
{
    // The advance by which the gradient of the stress is felt, in node spacings.
    private const double DifferenceStep = 1e-4;

    // A node's own advance must lower its K, so the diagonal is at least that of this driving K.
    private const double LeastK = 0.1;

    // Row k holds column k of A, since a change of one speed updates every node.
    private readonly NativeMatrix columns = new();
    private readonly NativeMatrix nodes = new();
    private readonly double[] slopeOfK = FrontShape.NodeArray();
    private int count;

    // The rows of the nodes' table.
    private enum Row
    {
        X,
        Y,
        NormalX,
        NormalY,
        Weight,
        Translation,
        Count,
    }

    /// <summary>The rate of K at one node per unit of the speed at another.</summary>
    public double this[int node, int other]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => columns.Row(other)[node];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Assemble<T>(FrontGroup group)
        where T : struct, ISimd<T>
    {
        count = group.Count;
        columns.Reshape(count, count);
        LoadNodes(group);
        double* x = Of(Row.X);
        double* y = Of(Row.Y);
        double* nx = Of(Row.NormalX);
        double* ny = Of(Row.NormalY);
        double* translation = Of(Row.Translation);
        NativeMatrix? influence = group.Influence;
        for (int k = 0; k < count; k++)
        {
            double* w = influence is null ? null : influence.Row(k);
            double* column = columns.Row(k);
            T xk = T.All(x[k]);
            T yk = T.All(y[k]);
            T nxk = T.All(nx[k]);
            T nyk = T.All(ny[k]);
            T weight = T.All(Of(Row.Weight)[k]);
            for (int i = 0; i < count; i += T.Lanes)
            {
                T dx = xk - T.Load(x + i);
                T dy = yk - T.Load(y + i);
                T chordSquared = T.MulAdd(dx, dx, dy * dy);
                T numerator = w == null ? weight : weight * T.Load(w + i);
                T entry = T.IfGreater(chordSquared, default, numerator / chordSquared, default);
                entry.Store(column + i);

                // The formula takes away the translation that moves node i as its own speed does.
                T cosine = T.MulAdd(nxk, T.Load(nx + i), nyk * T.Load(ny + i));
                (T.Load(translation + i) - (entry * cosine)).Store(translation + i);
            }
        }

        int first = 0;
        foreach (Front front in group.Fronts)
        {
            AddLocalTerms(group, front, first);
            first += front.Count;
        }
    }

    /// <summary>Adds to each node's rate of K the effect of those speeds at eight nodes, from that one on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddColumns<T>(int first, double* speeds, double* rateOfK)
        where T : struct, ISimd<T>
    {
        T speed0 = T.All(speeds[0]);
        T speed1 = T.All(speeds[1]);
        T speed2 = T.All(speeds[2]);
        T speed3 = T.All(speeds[3]);
        T speed4 = T.All(speeds[4]);
        T speed5 = T.All(speeds[5]);
        T speed6 = T.All(speeds[6]);
        T speed7 = T.All(speeds[7]);
        nint stride = columns.Stride;
        double* lower = columns.Row(first);
        double* upper = columns.Row(first + 4);
        for (double* end = rateOfK + count; rateOfK < end; rateOfK += T.Lanes, lower += T.Lanes, upper += T.Lanes)
        {
            T ofLower = T.MulAdd(speed0, T.Load(lower), T.Load(rateOfK));
            T ofUpper = speed4 * T.Load(upper);
            ofLower = T.MulAdd(speed1, T.Load(lower + stride), ofLower);
            ofUpper = T.MulAdd(speed5, T.Load(upper + stride), ofUpper);
            ofLower = T.MulAdd(speed2, T.Load(lower + (2 * stride)), ofLower);
            ofUpper = T.MulAdd(speed6, T.Load(upper + (2 * stride)), ofUpper);
            ofLower = T.MulAdd(speed3, T.Load(lower + (3 * stride)), ofLower);
            ofUpper = T.MulAdd(speed7, T.Load(upper + (3 * stride)), ofUpper);
            (ofLower + ofUpper).Store(rateOfK);
        }
    }

    public void Dispose()
    {
        columns.Dispose();
        nodes.Dispose();
    }

    private double* Of(Row row) => nodes.Row((int)row);

    private void LoadNodes(FrontGroup group)
    {
        nodes.Reshape((int)Row.Count, count);
        int node = 0;
        foreach (Front front in group.Fronts)
        {
            FrontShape shape = front.Shape;
            for (int i = 0; i < front.Count; i++, node++)
            {
                Of(Row.X)[node] = shape.X[i];
                Of(Row.Y)[node] = shape.Y[i];
                Of(Row.NormalX)[node] = shape.Y1[i] / shape.Spacing[i];
                Of(Row.NormalY)[node] = -shape.X1[i] / shape.Spacing[i];
                Of(Row.Weight)[node] = front.DrivingK[i] * shape.Spacing[i] / (2 * Math.PI);
                Of(Row.Translation)[node] = 0;
            }
        }
    }

    // The pole, which the trapezoid rule leaves out, gives (K V'' / 2 + K' V' + K turn^2 V / 2) / (2 pi h).
    // The derivatives of V are central differences.
    private void AddLocalTerms(FrontGroup group, Front front, int first)
    {
        FrontShape shape = front.Shape;
        double[] k = front.DrivingK;
        shape.Grid.Derivative.Apply(k, slopeOfK);
        for (int i = 0; i < shape.Count; i++)
        {
            int node = first + i;
            double scale = 1 / (4 * Math.PI * shape.Spacing[i]);
            double turn = shape.Curvature[i] * shape.Spacing[i];
            double ofPole = scale * k[i] * ((turn * turn) - 2);
            double diagonal = Of(Row.Translation)[node] + StressGradientTerm(group, front, i, node) + ofPole;
            columns[node, node] = Math.Min(diagonal, -scale * Math.Max(k[i], LeastK));
            columns[first + shape.Grid.Wrap(i + 1), node] += scale * (k[i] + slopeOfK[i]);
            columns[first + shape.Grid.Wrap(i - 1), node] += scale * (k[i] - slopeOfK[i]);
        }
    }

    // The translation also moves the crack into a different stress.
    private double StressGradientTerm(FrontGroup group, Front front, int i, int node)
    {
        double nx = Of(Row.NormalX)[node];
        double ny = Of(Row.NormalY)[node];
        double advance = DifferenceStep * front.Shape.Spacing[i];
        double k = front.K[i] + (advance * group.Gradient(node, nx, ny, residual: false));
        double residual = front.Residual[i] + (advance * group.Gradient(node, nx, ny, residual: true));
        return (rates.DrivingK(k, residual) - front.DrivingK[i]) / advance;
    }
}
