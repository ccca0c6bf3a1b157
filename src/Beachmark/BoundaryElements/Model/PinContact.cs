using System.Numerics;
using Beachmark.Geometry;
using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>
/// A frictionless pin in a round hole. At an angle t from the force, within the half angle h of the contact, the
/// radial pressure is p cos(pi t / (2 h)).
/// </summary>
internal static class PinContact
{
    // The arcs of a round hole share their centre to within this share of the radius.
    private const double Roundness = 1e-6;

    // Enough to integrate a product of two cosines to rounding.
    private const int GaussPoints = 16;

    /// <summary>The hole's edges anew: the arc in contact, and the rest in two halves.</summary>
    /// <param name="hole">The hole's edges as drawn.</param>
    /// <param name="free">The pin's condition, with no traction.</param>
    /// <param name="force">The pin's force per thickness, in the solver's frame.</param>
    public static Edge[] Edges(Edge[] hole, EdgeLoad free, Complex force)
    {
        Side side = free.Condition.Side;
        double halfAngle = free.Condition.HalfAngle;
        Complex centre = hole[0].Piece.Centre;
        double radius = hole[0].Piece.Radius;
        if (!hole.All(edge => !edge.Piece.IsStraight && Euclid.Norm(edge.Piece.Centre - centre) < Roundness * radius))
            throw new CaseException(EdgeLoad.Key, $"puts a pin in {side}, which is not round");

        double peakPressure = force.Magnitude / ForcePerPeakPressure(halfAngle, radius);
        Complex Traction(Complex z, Complex tangent)
        {
            double angle = ((z - centre) * Complex.Conjugate(force)).Phase;
            return Complex.ImaginaryOne * tangent * peakPressure * double.CosPi(angle / (2 * halfAngle));
        }

        Complex At(double angle) => centre + Complex.FromPolarCoordinates(radius, force.Phase + angle);
        return
        [
            new(new Piece(At(halfAngle), At(-halfAngle), -2 * halfAngle), side, free with { Traction = Traction }),
            new(new Piece(At(-halfAngle), At(Math.PI), halfAngle - Math.PI), side, free),
            new(new Piece(At(Math.PI), At(halfAngle), halfAngle - Math.PI), side, free),
        ];
    }

    // The integral over the contact of the pressure's component along the force.
    private static double ForcePerPeakPressure(double halfAngle, double radius)
    {
        var gauss = GaussLegendre.Of(GaussPoints);
        double mean = 0;
        for (int i = 0; i < GaussPoints; i++)
            mean += gauss.Weights[i] * double.CosPi(gauss.Nodes[i] / 2) * Math.Cos(gauss.Nodes[i] * halfAngle);
        return 2 * halfAngle * radius * mean;
    }
}
