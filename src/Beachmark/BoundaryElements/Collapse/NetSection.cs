using System.Numerics;
using Beachmark.Geometry;
using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>
/// The stress at which the section in line with a crack is fully plastic, under the force and the moment that the
/// elastic solution sends across it. For a strip with an edge or a centre crack this is the handbook's net stress.
/// </summary>
internal static class NetSection
{
    // Enough for a pin's cosine, or for the polynomial of a support's reaction.
    private const int GaussPoints = 8;

    // A point this share of an element inside the part is on the same side of the section as the element.
    private const double Inward = 1e-6;

    // The stress is stationary in the place of the neutral axis, so this share of a stretch is ample.
    private const double AxisTolerance = 1e-6;

    /// <summary>For the section through one tip, per unit load.</summary>
    public static double Stress(Solution solution, End tip, double kink)
    {
        var cut = new SectionCut(solution.Cracks, tip, kink);
        double area = cut.Stretches.Sum(stretch => stretch.Length);
        Complex centroid = 0;
        foreach (Piece stretch in cut.Stretches)
            centroid += stretch.At(0.5) * stretch.Length / area;

        (Complex force, double moment) = LoadOnOneSide(solution, cut, centroid);
        double normalForce = Euclid.Cross(cut.Direction, force);
        double shearStress = Euclid.Dot(cut.Direction, force) / area;
        double Along(Complex z) => Euclid.Dot(cut.Direction, z - centroid);
        (double From, double To)[] spans = [.. cut.Stretches.Select(piece => (Along(piece.From), Along(piece.To)))];

        // By von Mises's criterion, with the shear spread evenly.
        return double.Hypot(CollapseStress(spans, normalForce, moment), Math.Sqrt(3) * shearStress);
    }

    // The upper bound theorem: for a hinge at c, the moment about c is the yield stress times the integral of |s - c|.
    // The hinge that needs the highest stress is the true one.
    private static double CollapseStress((double From, double To)[] spans, double force, double moment)
    {
        double StressForHingeAt(double c)
        {
            static double Antiderivative(double s) => s * Math.Abs(s) / 2;
            double plasticModulus = spans.Sum(span => Antiderivative(span.To - c) - Antiderivative(span.From - c));
            return Math.Abs(moment - (force * c)) / plasticModulus;
        }

        // The moment about c changes sign on the line of the force, and the stress has one peak on each side of it.
        double lineOfForce = force == 0 ? 0 : moment / force;
        double highest = 0;
        foreach ((double from, double to) in spans)
        {
            double split = Math.Clamp(lineOfForce, from, to);
            double tolerance = AxisTolerance * (to - from);
            double below = -Search.Minimum((c, _) => -StressForHingeAt(c), 0, from, split, tolerance).Value;
            double above = -Search.Minimum((c, _) => -StressForHingeAt(c), 0, split, to, tolerance).Value;
            highest = Math.Max(highest, Math.Max(below, above));
        }

        return highest;
    }

    // The resultant of the loads and the reactions on one side of the cut, with its moment about a point.
    private static (Complex Force, double Moment) LoadOnOneSide(Solution solution, SectionCut cut, Complex about)
    {
        var gauss = GaussLegendre.Of(GaussPoints);
        Complex force = 0;
        double moment = 0;
        foreach ((int index, Element element) in solution.Elements.Index())
        {
            if (element.Load is null)
                continue;
            Piece piece = element.Patch.Piece;
            double[] limits = [0, .. cut.Crossings(piece).Order(), 1];
            foreach ((double from, double to) in limits.Zip(limits.Skip(1)))
            {
                double middle = (from + to) / 2;
                Complex inward = Inward * element.Length * Complex.ImaginaryOne * piece.Tangent(middle);
                if (!cut.IsOnChosenSide(piece.At(middle) + inward))
                    continue;
                foreach ((double node, double weight) in gauss.Nodes.Zip(gauss.Weights))
                {
                    double t = double.Lerp(from, to, node);
                    Complex part = weight * (to - from) * element.Length * solution.TractionAt(index, t);
                    force += part;
                    moment += Euclid.Cross(piece.At(t) - about, part);
                }
            }
        }

        return (force, moment);
    }
}
