using System.Numerics;
using Beachmark.Geometry;
using Beachmark.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>The nodes of a closed front, counter-clockwise. The arrays may be longer than the count.</summary>
internal readonly record struct Nodes(int Count, double[] X, double[] Y)
{
    public Complex this[int i] => new(X[i], Y[i]);

    public static Nodes CopyOf(FrontShape shape) => new(shape.Count, shape.X[..shape.Count], shape.Y[..shape.Count]);

    public static Nodes Of(Complex[] points) =>
        new(points.Length, Array.ConvertAll(points, z => z.Real), Array.ConvertAll(points, z => z.Imaginary));

    public Complex[] Points()
    {
        var points = new Complex[Count];
        for (int i = 0; i < Count; i++)
            points[i] = this[i];
        return points;
    }

    /// <summary>The trigonometric interpolant.</summary>
    public FourierCurve Curve() => FourierCurve.Through(Points());

    /// <summary>A copy that keeps only the waves up to <paramref name="band"/> per node.</summary>
    public Nodes Filtered(double band)
    {
        Circulant filter = PeriodicGrid.Of(Count).Lowpass(band, Resolution.FilterOrder);
        var filtered = new Nodes(Count, new double[Count], new double[Count]);
        filter.Apply(X, Y, filtered.X, filtered.Y);
        return filtered;
    }
}
