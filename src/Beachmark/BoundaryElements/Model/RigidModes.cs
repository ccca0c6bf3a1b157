using System.Numerics;
using Beachmark.Geometry;
using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>
/// The rigid motions of a part. Each is a vector of three weights: a shift along x, one along y, and a rotation.
/// </summary>
internal static class RigidModes
{
    // The share of the total load that may be out of balance: room for loads rounded to four or five digits.
    private const double BalanceTolerance = 1e-4;

    // A motion with less than this outside the span of the others is one of them, but for rounding.
    private const double Independent = 1e-7;

    // Enough to integrate a pin's pressure, or a pressure on nearly a whole circle, to rounding.
    private const int GaussPoints = 24;

    // A resultant is rounded to this many decimals of the total load, so that a zero prints as 0.
    private const int ShownDecimals = 9;

    /// <summary>The motions that the supports leave free. Loads that would drive one are refused.</summary>
    public static Func<Complex, Complex>[] Free(Body body)
    {
        List<double[]> basis = Restrained(body);
        int restrained = basis.Count;
        ExtendBasis(basis, [1, 0, 0]);
        ExtendBasis(basis, [0, 1, 0]);
        ExtendBasis(basis, [0, 0, 1]);
        Func<Complex, Complex>[] modes = [.. basis.Skip(restrained).Select(weights => Motion(body, weights))];
        RequireBalance(body, modes);
        return modes;
    }

    // Scaled so that it moves the rim of the part as far as a unit shift does.
    private static Complex Rotation(Body body, Complex z) => 1 / Body.Radius * Complex.ImaginaryOne * (z - body.Centre);

    private static Func<Complex, Complex> Motion(Body body, double[] weights) =>
        z => new Complex(weights[0], weights[1]) + (weights[2] * Rotation(body, z));

    // An orthonormal basis of the motions that would move a support. Three points settle a line or an arc.
    private static List<double[]> Restrained(Body body)
    {
        var basis = new List<double[]>();
        foreach (Edge edge in body.Edges)
        {
            if (edge.Load is not { } load)
                continue;
            Complex[] points = [edge.Piece.From, edge.Piece.At(0.5), edge.Piece.To];
            foreach (Complex z in points)
            {
                if (load.Fixes(0))
                    ExtendBasis(basis, [1, 0, Rotation(body, z).Real]);
                if (load.Fixes(1))
                    ExtendBasis(basis, [0, 1, Rotation(body, z).Imaginary]);
            }
        }

        return basis;
    }

    // One step of Gram-Schmidt.
    private static void ExtendBasis(List<double[]> basis, double[] vector)
    {
        foreach (double[] known in basis)
        {
            double along = Dot(known, vector);
            for (int i = 0; i < vector.Length; i++)
                vector[i] -= along * known[i];
        }

        double norm = Math.Sqrt(Dot(vector, vector));
        if (norm > Independent)
            basis.Add([vector[0] / norm, vector[1] / norm, vector[2] / norm]);
    }

    private static double Dot(double[] a, double[] b) => (a[0] * b[0]) + (a[1] * b[1]) + (a[2] * b[2]);

    // The loads balance if they do no work in any free motion.
    private static void RequireBalance(Body body, Func<Complex, Complex>[] modes)
    {
        PointForce[] forces = [.. body.Edges.SelectMany(PointForces)];
        double total = forces.Sum(force => force.Value.Magnitude);
        double Work(Func<Complex, Complex> mode) => forces.Sum(force => Euclid.Dot(force.Value, mode(force.At)));
        if (modes.All(mode => Math.Abs(Work(mode)) <= BalanceTolerance * total))
            return;

        // Adding 0 turns -0 into 0.
        double toCase = body.Scale * body.Part.Thickness;
        double Resultant(Func<PointForce, double> term) =>
            (Math.Round(forces.Sum(term) / total, ShownDecimals) * total * toCase) + 0;

        double x = Resultant(force => force.Value.Real);
        double y = Resultant(force => force.Value.Imaginary);
        Complex origin = body.Origin / body.Scale;
        double moment = body.Scale * Resultant(force => Euclid.Cross(force.At + origin, force.Value));
        throw new CaseException(
            EdgeLoad.Key,
            Invariant($"does not balance: the loads sum to ({x:G5}, {y:G5}) with a moment of {moment:G5} ")
                + "about the origin, and no support holds that"
        );
    }

    private static IEnumerable<PointForce> PointForces(Edge edge)
    {
        if (edge.Load is not { } load)
            yield break;
        var gauss = GaussLegendre.Of(GaussPoints);
        for (int i = 0; i < GaussPoints; i++)
        {
            double t = gauss.Nodes[i];
            Complex z = edge.Piece.At(t);
            yield return new PointForce(
                z,
                gauss.Weights[i] * edge.Piece.Length * load.Traction(z, edge.Piece.Tangent(t))
            );
        }
    }

    private sealed record PointForce(Complex At, Complex Value);
}
