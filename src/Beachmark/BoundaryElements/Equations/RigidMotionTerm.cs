using System.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>
/// A term of the displacement equation that vanishes when the boundary's mean rigid motion does, and so takes the
/// free motions out of the equations. It is the sum over those motions of the motion at the target, times the mean
/// over the boundary of the motion's product with the displacement.
/// </summary>
internal sealed class RigidMotionTerm(Body body)
{
    private readonly double perimeter = body.Edges.Sum(edge => edge.Piece.Length);

    /// <summary>One for each free motion; none on a crack.</summary>
    public NodalMotion[] At(Element element)
    {
        if (element.Patch.IsOnCrack)
            return [];
        return Array.ConvertAll(body.FreeModes, mode => At(element, mode));
    }

    private NodalMotion At(Element element, Func<Complex, Complex> mode)
    {
        var motion = new NodalMotion(new Complex[element.Order], new Complex[element.Order]);
        for (int node = 0; node < element.Order; node++)
        {
            motion.Values[node] = mode(element.Points[node]);
            motion.Weighted[node] = motion.Values[node] * element.Weight(node) / perimeter;
        }

        return motion;
    }
}

/// <summary>A rigid motion at an element's nodes, and the same times each node's share of the boundary.</summary>
internal sealed record NodalMotion(Complex[] Values, Complex[] Weighted);
