using System.Numerics;

namespace Beachmark.Face.Fronts;

/// <summary>One connected crack: its outer front or fronts, and those round its islands. Immutable.</summary>
/// <param name="Fronts">With the stretches of free face between their ends, they bound the crack.</param>
/// <param name="Numbers">As <see cref="Contour.Numbers"/>.</param>
/// <param name="AreaWhenCut">As <see cref="Contour.AreaWhenCut"/>.</param>
internal sealed record Flaw(Front[] Fronts, int[] Numbers, double AreaWhenCut = 0)
{
    public double Area => Fronts.Sum(front => front.Area);

    public int NodeCount => Fronts.Sum(front => front.Count);

    public Box Bounds => Fronts.Select(front => front.Bounds).Aggregate((all, next) => all.Union(next));

    /// <summary>Whether it runs from one face of a plate to the other.</summary>
    public bool IsThrough =>
        Fronts.Any(front => !front.Closed && front.Nodes[0].Imaginary != front.Nodes[^1].Imaginary);

    public Contour Contour => new([.. Fronts], Numbers, AreaWhenCut);

    /// <summary>
    /// Of the open curves that start at those points, the one that follows a curve's end along its face. With the crack
    /// on the left, the edge runs toward +x along the face y = 0, and back along the other.
    /// </summary>
    public static int NextAlongFace(Complex end, IEnumerable<(Complex Start, bool Closed)> curves)
    {
        int direction = end.Imaginary == 0 ? 1 : -1;
        int next = -1;
        double nearest = double.PositiveInfinity;
        foreach ((int index, (Complex start, bool closed)) in curves.Index())
        {
            double ahead = direction * (start.Real - end.Real);
            if (closed || start.Imaginary != end.Imaginary || ahead < 0 || ahead >= nearest)
                continue;
            next = index;
            nearest = ahead;
        }

        return next >= 0 ? next : throw new MeshException("the ends of a front have crossed");
    }

    /// <summary>The open front that starts where the crack's mouth ends, on the face on which this one ends.</summary>
    public int FrontAfter(int front) =>
        NextAlongFace(Fronts[front].Nodes[^1], Fronts.Select(other => (other.Nodes[0], other.Closed)));
}
