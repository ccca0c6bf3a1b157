using System.Numerics;
using Beachmark.Numerics;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.Perturbation;

/// <summary>
/// What <see cref="RiceKernel"/> reads at each node. The nodes of all the fronts are numbered in one run, with an array
/// for each quantity, so that a vector loop goes over them without regard to where a front ends.
/// </summary>
internal sealed unsafe class KernelNodes : IDisposable
{
    private const int Quantities = 8;

    private readonly NativeMatrix table = new();
    private readonly PoleExpansion[] poles = new PoleExpansion[Resolution.MaxNodes];

    // Every front has whole blocks of nodes, so one entry serves a block.
    private readonly FrontNodes[] frontOfBlock = new FrontNodes[Resolution.MaxNodes / Simd.Block];

    // The first and second derivatives of one front's velocity.
    private readonly double[] ux1 = FrontShape.NodeArray();
    private readonly double[] uy1 = FrontShape.NodeArray();
    private readonly double[] ux2 = FrontShape.NodeArray();
    private readonly double[] uy2 = FrontShape.NodeArray();

    public int Count { get; private set; }

    /// <summary>The position about the origin.</summary>
    public double* X { get; private set; }

    public double* Y { get; private set; }

    /// <summary>The velocity.</summary>
    public double* Ux { get; private set; }

    public double* Uy { get; private set; }

    /// <summary>The outward normal times the node spacing.</summary>
    public double* Mx { get; private set; }

    public double* My { get; private set; }

    /// <summary>K, if there is only one load.</summary>
    public double* K { get; private set; }

    /// <summary>Its derivative by the node's index.</summary>
    public double* KSlope { get; private set; }

    public ref readonly PoleExpansion PoleAt(int node) => ref poles[node];

    public FrontNodes FrontOf(int node) => frontOfBlock[node / Simd.Block];

    public void Load(List<Front> fronts, Complex origin, MatrixView k)
    {
        Reserve(k.Rows);
        int first = 0;
        foreach (Front front in fronts)
        {
            CopyNodes(front, first, origin);
            ExpandPoles(front, first);
            if (k.Columns == 1)
                CopyK(front, first, k);
            first += front.Count;
        }
    }

    /// <summary>The greatest ratio of a node's distance from the origin to its spacing.</summary>
    public double GreatestDistanceOverSpacing()
    {
        double greatestSquare = 0;
        for (int node = 0; node < Count; node++)
        {
            double distanceSquared = (X[node] * X[node]) + (Y[node] * Y[node]);
            double spacingSquared = poles[node].SpacingSquared;
            if (distanceSquared > greatestSquare * spacingSquared)
                greatestSquare = distanceSquared / spacingSquared;
        }

        return Math.Sqrt(greatestSquare);
    }

    public void Dispose() => table.Dispose();

    private void Reserve(int count)
    {
        Count = count;
        table.Reshape(Quantities, count);
        X = table.Row(0);
        Y = table.Row(1);
        Ux = table.Row(2);
        Uy = table.Row(3);
        Mx = table.Row(4);
        My = table.Row(5);
        K = table.Row(6);
        KSlope = table.Row(7);
    }

    private void CopyNodes(Front front, int first, Complex origin)
    {
        FrontShape shape = front.Shape;
        (double[] ux, double[] uy) = front.Velocity;
        for (int i = 0; i < shape.Count; i++)
        {
            int node = first + i;
            X[node] = shape.X[i] - origin.Real;
            Y[node] = shape.Y[i] - origin.Imaginary;
            Ux[node] = ux[i];
            Uy[node] = uy[i];
            Mx[node] = shape.Y1[i];
            My[node] = -shape.X1[i];
        }

        for (int node = first; node < first + shape.Count; node += Simd.Block)
            frontOfBlock[node / Simd.Block] = new FrontNodes(shape.Grid, first);
    }

    private void CopyK(Front front, int first, MatrixView k)
    {
        for (int node = first; node < first + front.Count; node++)
            K[node] = k[node, 0];
        front.Shape.Grid.Derivative.Apply(
            new Span<double>(K + first, front.Count),
            new Span<double>(KSlope + first, front.Count)
        );
    }

    private void ExpandPoles(Front front, int first)
    {
        FrontShape shape = front.Shape;
        (double[] ux, double[] uy) = front.Velocity;
        shape.Grid.Derivative.Apply(ux, uy, ux1, uy1);
        shape.Grid.SecondDerivative.Apply(ux, uy, ux2, uy2);
        for (int i = 0; i < shape.Count; i++)
        {
            poles[first + i] = PoleExpansion.Of(
                z1: new Complex(shape.X1[i], shape.Y1[i]),
                z2: new Complex(shape.X2[i], shape.Y2[i]),
                u1: new Complex(ux1[i], uy1[i]),
                u2: new Complex(ux2[i], uy2[i])
            );
        }
    }
}

/// <summary>One front's nodes among those of its group: their grid, and the number of the first.</summary>
internal readonly record struct FrontNodes(PeriodicGrid Grid, int First);
