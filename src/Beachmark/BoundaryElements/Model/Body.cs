using System.Numerics;
using Beachmark.Geometry;

namespace Beachmark.BoundaryElements;

/// <summary>A stretch of the boundary, with the part on its left.</summary>
/// <param name="Piece">Its shape.</param>
/// <param name="Side">Its place in the user's numbering.</param>
/// <param name="Load">Its condition, or null if it is free.</param>
internal sealed record Edge(Piece Piece, Side Side, EdgeLoad? Load = null)
{
    /// <summary>0 for the outline, or else the number of its hole.</summary>
    public int Loop => Side.Hole ?? 0;

    public bool IsSupport => Load?.Condition.Kind == ConditionKind.Displacement;
}

/// <summary>
/// A checked part in the solver's frame, in which its diameter is 1/2. Below a size of 1 the logarithm in Kelvin's
/// solution keeps its sign, so the equations cannot become singular by an accident of scale.
/// </summary>
internal sealed class Body
{
    /// <summary>The radius of the circle round the part, in the solver's frame.</summary>
    public const double Radius = 0.25;

    // Each corner costs several elements, so more would not fit within the limit on unknowns.
    private const int MostVertices = 400;

    // Coordinates in messages are rounded to this many decimals of the scale, so that a zero prints as 0.
    private const int ShownDecimals = 9;

    public Body(Part part, Complex origin)
    {
        IReadOnlyList<Vertex>[] loops = [part.Outline, .. part.Holes];
        if (loops.Sum(loop => loop.Count) > MostVertices)
        {
            throw new CaseException(
                "body",
                Invariant($"has more than {MostVertices} corners, the limit; use arcs, or leave out far detail")
            );
        }

        Part = part;
        Origin = origin;

        // The outline is built once at the user's own scale, to measure it.
        Scale = 1;
        Edge[] outline = BoundaryLoops.Build(this, part.Outline, loop: 0);
        (Complex centre, double radius) = Euclid.Circumcircle(BoundaryLoops.Samples(outline));
        Scale = radius / Radius;
        Centre = centre / Scale;

        Edge[][] edgesByLoop = [.. loops.Select((vertices, loop) => BoundaryLoops.Build(this, vertices, loop))];
        BoundaryLoops.CheckHoles(edgesByLoop);
        Edges = EdgeLoad.Apply([.. edgesByLoop.SelectMany(edges => edges)], part, Scale);
        FreeModes = RigidModes.Free(this);
    }

    public Part Part { get; }

    /// <summary>The point of the case that is the solver's origin.</summary>
    public Complex Origin { get; }

    /// <summary>The length in the case that is 1 in the solver's frame.</summary>
    public double Scale { get; }

    /// <summary>The centre of the circle round the part.</summary>
    public Complex Centre { get; }

    /// <summary>Loop by loop, each in order.</summary>
    public Edge[] Edges { get; }

    /// <summary>The rigid motions that the supports leave free, each as the displacement of a point.</summary>
    public Func<Complex, Complex>[] FreeModes { get; }

    public Complex ToSolver(Point point) => (point.Z - Origin) / Scale;

    public Point ToCase(Complex z) => Point.Of(Origin + (Scale * z));

    /// <summary>A point as the user's coordinates, for a message.</summary>
    public string Describe(Complex z)
    {
        Point point = ToCase(z);
        return Invariant($"({Rounded(point.X):G5}, {Rounded(point.Y):G5})");
    }

    public bool Contains(Complex z) => BoundaryLoops.Enclose(Edges, z);

    // Adding 0 turns -0 into 0.
    private double Rounded(double coordinate) => (Math.Round(coordinate / Scale, ShownDecimals) * Scale) + 0;
}
