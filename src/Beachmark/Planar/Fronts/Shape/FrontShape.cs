using System.Numerics;
using Beachmark.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>
/// The differential geometry of a front at its nodes, which run counter-clockwise. Derivatives are by node index,
/// so the outward normal times the node spacing is m = (Y1, -X1).
/// </summary>
internal sealed class FrontShape(int capacity = Resolution.MaxNodes)
{
    public PeriodicGrid Grid { get; private set; } = PeriodicGrid.Of(Simd.Block);

    public int Count => Grid.Count;

    public double[] X { get; private set; } = [];

    public double[] Y { get; private set; } = [];

    /// <summary>The first derivatives of X and Y, which make up the tangent.</summary>
    public double[] X1 { get; } = new double[capacity];

    public double[] Y1 { get; } = new double[capacity];

    /// <summary>The second derivatives of X and Y.</summary>
    public double[] X2 { get; } = new double[capacity];

    public double[] Y2 { get; } = new double[capacity];

    /// <summary>The arc length from one node to the next.</summary>
    public double[] Spacing { get; } = new double[capacity];

    /// <summary>Positive where the crack is convex.</summary>
    public double[] Curvature { get; } = new double[capacity];

    /// <summary>The arc length from the first node.</summary>
    public double[] Arc { get; } = new double[capacity];

    public double Area { get; private set; }

    public double Perimeter { get; private set; }

    /// <summary>Room for a value at each node of the largest front, so that resizing allocates nothing.</summary>
    public static double[] NodeArray() => new double[Resolution.MaxNodes];

    /// <summary>Describes these nodes. The arrays are kept, not copied.</summary>
    public void Update(int count, double[] x, double[] y)
    {
        if (count != Count)
            Grid = PeriodicGrid.Of(count);
        X = x;
        Y = y;
        Grid.Derivative.Apply(x, y, X1, Y1);
        Grid.SecondDerivative.Apply(x, y, X2, Y2);
        double twiceArea = 0;
        double arc = 0;
        for (int i = 0; i < count; i++)
        {
            double h = Math.Sqrt((X1[i] * X1[i]) + (Y1[i] * Y1[i]));
            Spacing[i] = h;
            Curvature[i] = ((X1[i] * Y2[i]) - (Y1[i] * X2[i])) / (h * h * h);
            Arc[i] = arc + ((h - Spacing[0]) / 2);
            arc += h;
            twiceArea += (x[i] * Y1[i]) - (y[i] * X1[i]);
        }

        Area = twiceArea / 2;
        Perimeter = arc;
    }

    public Complex Node(int i) => new(X[i], Y[i]);

    /// <summary>The point of the interpolant at a node index that need not be whole.</summary>
    public Complex PointAt(double index) => new(Grid.Interpolate(X, index), Grid.Interpolate(Y, index));

    /// <summary>The node of least curvature.</summary>
    public int SharpestNotch()
    {
        int sharpest = 0;
        for (int i = 1; i < Count; i++)
            sharpest = Curvature[i] < Curvature[sharpest] ? i : sharpest;
        return sharpest;
    }

    /// <summary>The node of greatest curvature.</summary>
    public int SharpestTip()
    {
        int sharpest = 0;
        for (int i = 1; i < Count; i++)
            sharpest = Curvature[i] > Curvature[sharpest] ? i : sharpest;
        return sharpest;
    }

    /// <summary>The integral of nodal values along the front, by the trapezoid rule.</summary>
    public double Integral(double[] values)
    {
        double sum = 0;
        for (int i = 0; i < Count; i++)
            sum += values[i] * Spacing[i];
        return sum;
    }
}
