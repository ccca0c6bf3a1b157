using System.Numerics;
using Beachmark.Geometry;

namespace Beachmark.Face.Fronts;

/// <summary>
/// A front at its landmarks, with what lies round each. A closed one repeats its first point at the end.
/// </summary>
internal sealed class Trace
{
    public Trace(IFrontCurve curve, int owner, double size)
    {
        Curve = curve;
        Owner = owner;
        Size = size;
        Parameters = curve.Landmarks(size);
        Points = Array.ConvertAll(Parameters, curve.At);
        Bounds = Box.Round(Points);
        Arc = new double[Points.Length];
        for (int i = 1; i < Points.Length; i++)
            Arc[i] = Arc[i - 1] + Euclid.Norm(Points[i] - Points[i - 1]);
        Normals = FindNormals();
        Gaps = new Gap[Points.Length];
        Widths = new double[Points.Length];
    }

    public IFrontCurve Curve { get; }

    /// <summary>The index of its crack.</summary>
    public int Owner { get; }

    /// <summary>The size of its crack.</summary>
    public double Size { get; }

    public double[] Parameters { get; }

    public Complex[] Points { get; }

    /// <summary>Unit normals, away from the crack.</summary>
    public Complex[] Normals { get; }

    /// <summary>The length of the front up to each point.</summary>
    public double[] Arc { get; }

    public Box Bounds { get; }

    /// <summary>The ligament ahead of each point.</summary>
    public Gap[] Gaps { get; }

    /// <summary>The width of the crack behind each point; infinite where it is wide.</summary>
    public double[] Widths { get; }

    public int Count => Points.Length;

    /// <summary>
    /// The radius of the tightest circle that touches the front at a point and passes through a neighbour, negative in
    /// a notch. Ripples lower than <paramref name="ripple"/> do not count, nor neighbours nearer than the last length.
    /// </summary>
    public double BendRadius(int point, double ripple, double nearest)
    {
        // Sines of the chord's angle to the front: above the first it is a bend and no ripple; the second ends the
        // walk.
        const double RealBend = 0.35;
        const double LastBend = 0.6;
        int period = Count - 1;
        double radius = double.PositiveInfinity;
        for (int direction = -1; direction <= 1; direction += 2)
        {
            for (int step = 1; step <= period / 2; step++)
            {
                int other = point + (direction * step);
                if (!Curve.Closed && (other < 0 || other > period))
                    break;
                Complex chord = Points[Curve.Closed ? (other + period) % period : other] - Points[point];
                double length = Euclid.Norm(chord);
                if (length < nearest)
                    continue;
                double drop = -Euclid.Dot(chord, Normals[point]);
                double height = Math.Abs(drop) - (Math.Abs(drop) < RealBend * length ? ripple : 0);
                if (length * length < 2 * height * Math.Abs(radius))
                    radius = Math.CopySign(length * length / (2 * height), drop);
                if (Math.Abs(drop) > LastBend * length || length > Math.Abs(radius))
                    break;
            }
        }

        return radius;
    }

    /// <summary>At each point, that of the circle through it and its neighbours.</summary>
    public double[] Curvatures()
    {
        double[] curvatures = new double[Count];
        for (int i = 1; i < Count - 1; i++)
            curvatures[i] = 2 * Euclid.Dot(Points[i] - Points[i + 1], Normals[i]) / Math.Pow(Arc[i + 1] - Arc[i], 2);
        curvatures[0] = curvatures[1];
        curvatures[^1] = curvatures[^2];
        return curvatures;
    }

    // Each is the normal of the circle through the point and its two neighbours.
    private Complex[] FindNormals()
    {
        var normals = new Complex[Count];
        for (int i = Curve.Closed ? 0 : 1; i < Count - 1; i++)
        {
            Complex behind = Points[i] - Points[i == 0 ? Count - 2 : i - 1];
            Complex ahead = Points[i + 1] - Points[i];
            normals[i] = Front.NormalTo((behind / Euclid.Dot(behind, behind)) + (ahead / Euclid.Dot(ahead, ahead)));
        }

        if (Curve.Closed)
        {
            normals[^1] = normals[0];
            return normals;
        }

        normals[0] = Reflect(normals[1], Front.NormalTo(Points[1] - Points[0]));
        normals[^1] = Reflect(normals[^2], Front.NormalTo(Points[^1] - Points[^2]));
        return normals;
    }

    private static Complex Reflect(Complex vector, Complex axis) => (axis * (2 * Euclid.Dot(vector, axis))) - vector;
}

/// <summary>The ligament ahead of a point of a front.</summary>
/// <param name="Width">
/// Across it, to another stretch of front or to the point's image in a free face; or infinite.
/// </param>
/// <param name="FarSide">That stretch or image.</param>
/// <param name="Other">The index of the crack on the far side.</param>
internal readonly record struct Gap(double Width, Complex FarSide, int Other);
