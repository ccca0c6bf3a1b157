using System.Numerics;
using Beachmark.Geometry;

namespace Beachmark.BoundaryElements;

/// <summary>Where an element starts or ends.</summary>
/// <param name="At">The point.</param>
/// <param name="Parameter">0 at the start and 1 at the end.</param>
/// <param name="IsMouth">Whether a crack meets the boundary there.</param>
internal sealed record ElementEnd(Complex At, double Parameter, bool IsMouth)
{
    /// <summary>Its sign in an integral along the element.</summary>
    public double Sign => (2 * Parameter) - 1;

    public Targets Resultant => field ??= Targets.Resultant(At);
}

/// <summary>A discontinuous element: an <see cref="ElementShape"/> laid on a patch.</summary>
internal sealed class Element
{
    public Element(Patch patch, ElementShape shape, CrackSet cracks)
    {
        Patch = patch;
        Shape = shape;
        Order = shape.Order;
        From = patch.Piece.From;
        Chord = patch.Piece.Chord;
        Length = patch.Length;
        Middle = patch.Middle;
        Complex to = patch.Piece.To;
        Ends = [new ElementEnd(From, 0, cracks.HasMouthAt(From)), new ElementEnd(to, 1, cracks.HasMouthAt(to))];
        Load = patch.Edge?.Load;
        Normal = Complex.ImaginaryOne * patch.Piece.Tangent(0.5);
        Points = NodesFrom(From);
        Collocation = TargetsAt(Points);
        AppliedTractions = new Complex[Order];
        for (int node = 0; Load is not null && node < Order; node++)
        {
            AppliedTractions[node] = Load.Traction(Points[node], patch.Piece.Tangent(shape.NodeFractions[node]));
            BearsTraction |= AppliedTractions[node] != 0;
        }

        BearsTraction |= IsSupport;
    }

    public Patch Patch { get; }

    public ElementShape Shape { get; }

    /// <summary>The number of nodes.</summary>
    public int Order { get; }

    public Complex From { get; }

    public Complex Chord { get; }

    public double Length { get; }

    public Complex Middle { get; }

    public ElementEnd[] Ends { get; }

    /// <summary>The unit vector to the left, at the middle.</summary>
    public Complex Normal { get; }

    /// <summary>Where the nodes are.</summary>
    public Complex[] Points { get; }

    /// <summary>The nodes, with the field that is set at them: traction on a crack, or else displacement.</summary>
    public Targets Collocation { get; }

    public EdgeLoad? Load { get; }

    /// <summary>The traction that the element's condition applies at each node.</summary>
    public Complex[] AppliedTractions { get; }

    /// <summary>Whether a load or a reaction acts on it.</summary>
    public bool BearsTraction { get; }

    public bool IsSupport => Patch.Edge is { IsSupport: true };

    /// <summary>Whether the displacement is given in that direction: 0 for x, 1 for y.</summary>
    public bool IsFixed(int component) => Load is not null && Load.Fixes(component);

    /// <summary>The length that a node of a boundary element stands for.</summary>
    public double Weight(int node) => Length * Shape.Weights[node];

    /// <summary>The end at that point, if there is one. A joint very near to a corner is at that corner.</summary>
    public ElementEnd? EndAt(Complex z)
    {
        foreach (ElementEnd end in Ends)
        {
            if (Euclid.Norm(end.At - z) < Math.Min(2 * Mesher.ShortestElement, Length / 4))
                return end;
        }

        return null;
    }

    /// <summary>As <see cref="Collocation"/>, but measured from the element's start, which keeps all digits.</summary>
    public Targets CollocationFromStart() => TargetsAt(NodesFrom(0));

    private Targets TargetsAt(Complex[] points) =>
        Patch.IsOnCrack ? Targets.Traction(points, Chord / Length) : Targets.Displacement(points);

    private Complex[] NodesFrom(Complex start)
    {
        var points = new Complex[Order];
        for (int node = 0; node < Order; node++)
            points[node] = start + (Chord * Shape.Nodes[node]);
        return points;
    }
}
