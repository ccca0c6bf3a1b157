using System.Numerics;
using Beachmark.Geometry;

namespace Beachmark.BoundaryElements;

/// <summary>The stresses, displacements and reactions of a solution at one load, in the case's units.</summary>
internal sealed class LoadedPart(Solution solution, double load)
{
    // A point this near to an element lies on it, where the field has no single value.
    private const double OnElement = 1e-9;

    // Enough chords to draw the root-shaped opening of a tip element.
    private const int ChordsPerElement = 8;

    // Drawn points stay this share of an element from its ends, where the discontinuous elements disagree.
    private const double EndClearance = 1e-3;

    // A crack's left face is sampled this share of an element off the crack.
    private const double FaceOffset = 1e-5;

    private Body Body => solution.Cracks.Body;

    public PointField FieldAt(Point point)
    {
        Complex z = Body.ToSolver(point);
        if (!Body.Contains(z) || solution.Elements.Any(element => element.Patch.Piece.Distance(z) < OnElement))
        {
            string fault = Invariant($"({point.X}, {point.Y}) is not inside the part, or lies on a crack");
            throw new CaseException("point", fault);
        }

        StressFunctions stress = solution.StressAt([z])[0];
        Complex displacement = Displacement(z);
        return new PointField(
            load * stress.Sxx,
            load * stress.Syy,
            load * stress.Sxy,
            displacement.Real,
            displacement.Imaginary
        );
    }

    /// <summary>The tractions on a support, summed by its elements' own Gauss rule.</summary>
    public Reaction ReactionOf(BoundaryCondition support)
    {
        Complex force = 0;
        double moment = 0;
        foreach ((int index, Element element) in solution.Elements.Index())
        {
            if (element.Load?.Condition != support)
                continue;
            for (int node = 0; node < element.Order; node++)
            {
                double loadTimesArea = load * Body.Scale * Body.Part.Thickness * element.Weight(node);
                Complex nodalForce = loadTimesArea * solution.Traction(index, node);
                force += nodalForce;
                moment += Euclid.Cross(Body.ToCase(element.Points[node]).Z, nodalForce);
            }
        }

        return new Reaction(support.Side, force.Real, force.Imaginary, moment);
    }

    /// <summary>
    /// Each element of the boundary, and each face of each element of a crack, as points with their displacements.
    /// </summary>
    public IEnumerable<(Point At, Complex Moved)[]> DeformedElements()
    {
        double[] parameters =
        [
            .. Enumerable
                .Range(0, ChordsPerElement + 1)
                .Select(i => Math.Clamp((double)i / ChordsPerElement, EndClearance, 1 - EndClearance)),
        ];
        foreach ((int index, Element element) in solution.Elements.Index())
        {
            Piece piece = element.Patch.Piece;
            Complex[] points = [.. parameters.Select(parameter => piece.At(element.Shape.Fraction(parameter)))];
            Point[] places = [.. points.Select(Body.ToCase)];
            Complex[] jumps = [.. parameters.Select(parameter => Jump(index, parameter))];
            if (!element.Patch.IsOnCrack)
            {
                yield return [.. places.Zip(jumps)];
                continue;
            }

            // The unknown on a crack is only the opening, so one face's displacement comes from the field beside it.
            Complex toLeft = FaceOffset * Complex.ImaginaryOne * (piece.To - piece.From);
            Complex[] leftFace = [.. points.Select(z => Displacement(z + toLeft))];
            yield return [.. places.Zip(leftFace)];
            yield return [.. places.Zip(leftFace.Zip(jumps, Complex.Subtract))];
        }
    }

    private Complex Jump(int element, double parameter) => ToCase(solution.JumpAt(element, parameter));

    private Complex Displacement(Complex z) => ToCase(solution.DisplacementAt(z));

    private Complex ToCase(Complex displacement) => displacement * load / solution.Elasticity.Stiffness;
}
