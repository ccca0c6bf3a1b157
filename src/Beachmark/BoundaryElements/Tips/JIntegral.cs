using System.Numerics;
using Beachmark.Geometry;
using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>
/// Finds K and T from integrals on a circle round a tip. J (Mantilla et al., eq. 4) of the field's symmetric part is
/// KI^2 / E', and J of its antisymmetric part is KII^2 / E'. The interaction with Williams's fields gives the signs,
/// and the interaction with a point force at the tip gives T.
/// </summary>
internal static class JIntegral
{
    // Half way keeps the circle as far from the tip as from whatever else is singular.
    private const double UsualRadiusShare = 0.5;

    // The root of a J near zero would magnify its error. So a mode with less than this share of the squares, which is
    // a tenth of the whole K, takes its value from the interaction instead.
    private const double MinorMode = 0.01;

    /// <summary>K and T at one tip.</summary>
    /// <param name="solution">The solved part.</param>
    /// <param name="end">The tip.</param>
    /// <param name="radiusShare">
    /// The circle's radius, as a share of the last straight segment or of the ligament, whichever is shorter.
    /// </param>
    public static TipField Evaluate(Solution solution, End end, double radiusShare = UsualRadiusShare)
    {
        CrackSet cracks = solution.Cracks;
        double kappa = solution.Elasticity.Kappa;
        double radius = radiusShare * Math.Min(cracks.LastSegment(end).Length, cracks.NearestObstacle(end).Distance);

        // The rule covers the upper half circle, and gains points as the elements gain nodes.
        var gauss = GaussLegendre.Of((2 * solution.HighestOrder) + 2);
        var normals = new Complex[gauss.Nodes.Length];
        for (int i = 0; i < normals.Length; i++)
            normals[i] = Complex.FromPolarCoordinates(1, Math.PI * gauss.Nodes[i]);
        StressFunctions[] fields = FieldsInPairs(solution, end, radius, normals);

        // E' over twice the shear modulus, which turns J into K squared.
        double modulus = 4 / (1 + kappa);
        double k1Squared = 0;
        double k2Squared = 0;
        double k1 = 0;
        double k2 = 0;
        double tStress = 0;
        for (int i = 0; i < normals.Length; i++)
        {
            Complex normal = normals[i];
            StressFunctions upper = fields[2 * i];
            StressFunctions lower = fields[(2 * i) + 1].Mirrored;
            var symmetric = new StressFunctions((upper.Phi + lower.Phi) / 2, (upper.E + lower.E) / 2);
            var antisymmetric = new StressFunctions((upper.Phi - lower.Phi) / 2, (upper.E - lower.E) / 2);

            double weight = 2 * Math.PI * radius * gauss.Weights[i] * modulus;
            k1Squared += weight * Interaction(symmetric, symmetric, normal, kappa) / 2;
            k2Squared += weight * Interaction(antisymmetric, antisymmetric, normal, kappa) / 2;
            k1 += weight * Interaction(symmetric, UnitOpening(radius, normal), normal, kappa) / 2;
            k2 += weight * Interaction(antisymmetric, UnitSliding(radius, normal), normal, kappa) / 2;
            tStress += weight * Interaction(symmetric, PointForce(radius, normal), normal, kappa);
        }

        double allSquares = (k1 * k1) + (k2 * k2) + (tStress * tStress * radius);
        double InCaseUnits(double squareFromJ, double fromInteraction)
        {
            bool isMajor = squareFromJ > MinorMode * allSquares;
            double k = isMajor ? Math.CopySign(Math.Sqrt(squareFromJ), fromInteraction) : fromInteraction;
            return Math.Sqrt(cracks.Body.Scale) * k;
        }

        return new TipField(InCaseUnits(k1Squared, k1), InCaseUnits(k2Squared, k2), tStress);
    }

    // The field in the tip's axes, at each point of the upper half circle and then at its mirror image.
    private static StressFunctions[] FieldsInPairs(Solution solution, End end, double radius, Complex[] normals)
    {
        Complex tip = solution.Cracks.Position(end);
        Complex heading = solution.Cracks.Heading(end);
        var points = new Complex[2 * normals.Length];
        for (int i = 0; i < normals.Length; i++)
        {
            points[2 * i] = tip + (radius * heading * normals[i]);
            points[(2 * i) + 1] = tip + (radius * heading * Complex.Conjugate(normals[i]));
        }

        // A rigid rotation adds nothing to J, but would multiply the rule's error.
        StressFunctions[] fields = solution.StressAt(points);
        Complex rotation = 0;
        foreach (StressFunctions field in fields)
            rotation += new Complex(0, field.Phi.Imaginary / fields.Length);
        foreach (ref StressFunctions field in fields.AsSpan())
            field = new StressFunctions(field.Phi - rotation, field.E).InAxesAlong(heading);
        return fields;
    }

    // The integrand of the interaction integral. For one field with itself it is twice J's, W n1 - t . du/dx1.
    private static double Interaction(StressFunctions a, StressFunctions b, Complex normal, double kappa)
    {
        double mutualEnergy = (4 * (kappa - 1) * a.Phi.Real * b.Phi.Real) + (2 * Euclid.Dot(a.E, b.E));
        return (mutualEnergy * normal.Real)
            - Euclid.Dot(a.Traction(normal), b.DisplacementGradient(kappa))
            - Euclid.Dot(b.Traction(normal), a.DisplacementGradient(kappa));
    }

    // Williams's singular field with KI = 1, at the point radius * normal.
    private static StressFunctions UnitOpening(double radius, Complex normal)
    {
        Complex phi = SingularPhi(radius, normal);
        return new StressFunctions(phi, OpeningEOverPhi(normal) * phi);
    }

    // The same with KII = 1.
    private static StressFunctions UnitSliding(double radius, Complex normal)
    {
        Complex phi = -Complex.ImaginaryOne * SingularPhi(radius, normal);
        return new StressFunctions(phi, (OpeningEOverPhi(normal) - 2) * phi);
    }

    private static Complex SingularPhi(double radius, Complex normal) =>
        0.5 / Complex.Sqrt(2 * Math.PI * radius * normal);

    private static Complex OpeningEOverPhi(Complex normal) => (1 - Complex.Conjugate(normal * normal)) / 2;

    // A unit force on the tip, along the crack: a purely radial stress of -cos(angle) / (pi radius).
    private static StressFunctions PointForce(double radius, Complex normal) =>
        new(
            -Complex.Conjugate(normal) / (4 * Math.PI * radius),
            normal.Real * Complex.Conjugate(normal * normal) / (2 * Math.PI * radius)
        );
}
