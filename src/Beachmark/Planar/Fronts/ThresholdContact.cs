using System.Runtime.CompilerServices;
using Beachmark.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>
/// Speeds under a law that steps from zero to a finite rate at its threshold. Between the pinned and the free stretches the front
/// creeps with K exactly at the threshold, at a speed that the law does not give. That is an obstacle problem: with A the response
/// of K to a normal advance, find 0 &lt;= V &lt;= the free speed such that K + lookAhead A V is on the threshold wherever V is
/// strictly between its bounds. The step in the law stays sharp, and the equations do not become stiff.
/// </summary>
internal sealed unsafe class ThresholdContact : IDisposable
{
    private const double OverRelaxation = 1.6;

    // Row k holds column k of A, since a change of one speed updates every node's excess.
    private readonly NativeMatrix response = new(), nodes = new();
    private readonly double[] slope = FrontShape.NodeArray(), exact = FrontShape.NodeArray();

    private enum Field { X, Y, Nx, Ny, Diagonal, Excess, Count }

    /// <summary>
    /// On entry the speeds are the free ones, as if just above the threshold where K is below it. Returns whether any is left so.
    /// </summary>
    public bool Limit(MovingFront front, double threshold, double lookAhead, double tolerance, double[] speeds)
    {
        FrontShape shape = front.Shape;
        int n = shape.Count;
        response.Reshape(n, n);
        nodes.Reshape((int)Field.Count, n);
        shape.Grid.Derivative.Apply(front.K, slope);
        for (int i = 0; i < n; i++)
        {
            (Of(Field.X)[i], Of(Field.Y)[i]) = (shape.X[i], shape.Y[i]);
            (Of(Field.Nx)[i], Of(Field.Ny)[i]) = (shape.Y1[i] / shape.Spacing[i], -shape.X1[i] / shape.Spacing[i]);
            (Of(Field.Diagonal)[i], Of(Field.Excess)[i]) = (0, (front.K[i] - threshold) / lookAhead);
        }

        var solve = new Kernel(this, front, speeds, tolerance);
        Simd.Run(ref solve);
        for (int i = 0; i < n; i++)
        {
            if (speeds[i] >= 0.999 * Of(Field.Diagonal)[i]) return true;
        }

        return false;
    }

    public void Dispose()
    {
        response.Dispose();
        nodes.Dispose();
    }

    private double* Of(Field field) => nodes.Row((int)field);

    // Rice's first equation for a normal velocity. A method without W gets the circle's, which is 1.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assemble<T>(MovingFront front)
        where T : struct, ISimd<T>
    {
        FrontShape shape = front.Shape;
        int n = shape.Count;
        double* x = Of(Field.X), y = Of(Field.Y), nx = Of(Field.Nx), ny = Of(Field.Ny), diagonal = Of(Field.Diagonal);
        for (int k = 0; k < n; k++)
        {
            double* w = front.Influence is { } influence ? influence.Row(k) : null, row = response.Row(k);
            T xk = T.All(x[k]), yk = T.All(y[k]), nxk = T.All(nx[k]), nyk = T.All(ny[k]);
            T weight = T.All(front.K[k] * shape.Spacing[k] / (2 * Math.PI));
            for (int i = 0; i < n; i += T.Lanes)
            {
                T dx = xk - T.Load(x + i), dy = yk - T.Load(y + i), square = T.MulAdd(dx, dx, dy * dy);
                T entry = T.IfGreater(square, default, (w == null ? weight : weight * T.Load(w + i)) / square, default);
                entry.Store(row + i);
                (T.Load(diagonal + i) - (entry * T.MulAdd(nxk, T.Load(nx + i), nyk * T.Load(ny + i)))).Store(diagonal + i);
            }
        }

        // The pole leaves (K V'' / 2 + K' V' + K turn^2 V / 2) / (2 pi h).
        for (int i = 0; i < n; i++)
        {
            double scale = 1 / (4 * Math.PI * shape.Spacing[i]), turn = shape.Curvature[i] * shape.Spacing[i];
            response[i, i] = Math.Min(diagonal[i] + (scale * front.K[i] * ((turn * turn) - 2)), -scale * Math.Abs(front.K[i]));
            response[shape.Grid.Wrap(i + 1), i] += scale * (front.K[i] + slope[i]);
            response[shape.Grid.Wrap(i - 1), i] += scale * (front.K[i] - slope[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Solve<T>(MovingFront front, double[] speeds, double tolerance)
        where T : struct, ISimd<T>
    {
        int n = front.Count;
        double* excess = Of(Field.Excess), free = Of(Field.Diagonal);
        double slowest = double.PositiveInfinity;
        for (int i = 0; i < n; i++) (free[i], slowest, speeds[i]) = (speeds[i], Math.Min(slowest, speeds[i]), excess[i] > 0 ? speeds[i] : 0);
        new Span<double>(excess, n).CopyTo(slope);
        for (int i = 0; i < n; i++) AddColumn<T>(i, speeds[i], n);
        Relax<T>(n, speeds, tolerance * slowest);

        // Rice's response is only near that of an approximate method, so the method's own corrects it.
        for (int pass = 0; front is DirectFront direct && pass < 3 && Creeps(n, speeds); pass++)
        {
            direct.Response(speeds, exact);
            for (int i = 0; i < n; i++) excess[i] = slope[i] + exact[i];
            Relax<T>(n, speeds, tolerance * slowest);
        }
    }

    private bool Creeps(int n, double[] speeds)
    {
        for (int i = 0; i < n; i++)
        {
            if (speeds[i] > 0 && speeds[i] < 0.999 * Of(Field.Diagonal)[i]) return true;
        }

        return false;
    }

    // Projected successive over-relaxation. Only the creeping nodes keep changing, and only a change costs a column.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Relax<T>(int n, double[] speeds, double tolerance)
        where T : struct, ISimd<T>
    {
        double* excess = Of(Field.Excess), free = Of(Field.Diagonal);
        for (int sweep = 0; sweep < 40 * n; sweep++)
        {
            double most = 0;
            for (int i = 0; i < n; i++)
            {
                double change = Math.Clamp(speeds[i] - (OverRelaxation * excess[i] / response[i, i]), 0, free[i]) - speeds[i];
                speeds[i] += change;
                most = Math.Max(most, Math.Abs(change));
                AddColumn<T>(i, change, n);
            }

            if (most <= tolerance) return;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddColumn<T>(int column, double factor, int n)
        where T : struct, ISimd<T>
    {
        if (factor == 0) return;
        double* excess = Of(Field.Excess), entries = response.Row(column);
        T times = T.All(factor);
        for (int i = 0; i < n; i += T.Lanes) T.MulAdd(times, T.Load(entries + i), T.Load(excess + i)).Store(excess + i);
    }

    private readonly struct Kernel(ThresholdContact contact, MovingFront front, double[] speeds, double tolerance) : ISimdKernel
    {
        public void Run<T>()
            where T : struct, ISimd<T>
        {
            contact.Assemble<T>(front);
            contact.Solve<T>(front, speeds, tolerance);
        }
    }
}
