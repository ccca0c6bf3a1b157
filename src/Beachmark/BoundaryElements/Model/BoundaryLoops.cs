using System.Numerics;
using Beachmark.Geometry;

namespace Beachmark.BoundaryElements;

/// <summary>Builds and checks the closed loops of a boundary. Loop 0 is the outline, and the rest are holes.</summary>
internal static class BoundaryLoops
{
    // This bulge is an arc of 358 degrees.
    private const double LargestBulge = 100;

    // A flatter arc is taken as straight, since its centre is too far away to compute with.
    private const double SmallestBulge = 1e-7;

    // As shares of the perimeter and of its square. Anything less is rounding in the user's coordinates.
    private const double ShortestEdge = 1e-8;
    private const double SmallestArea = 1e-9;

    // A sample this near to each edge's end shows a loop that doubles back at a corner.
    private const double NearEnd = 1 - 1e-6;

    // As shares of a hole's radius. The gap is what the chords between a hole's samples leave undecided.
    private const double SearchRadius = 1.01;
    private const double TouchingGap = 2e-4;

    // Longer than any part, at a slope that no corner is likely to lie on.
    private static readonly Complex Ray = new(1.8372811, 0.9134579);

    /// <summary>The edges of one loop in the body's frame, wound so that the part is on their left.</summary>
    public static Edge[] Build(Body body, IReadOnlyList<Vertex> vertices, int loop)
    {
        string key = Key(loop);
        Complex Corner(Vertex v) => body.ToSolver(new Point(Require.Finite(v.X, key), Require.Finite(v.Y, key)));

        bool repeatsFirst = vertices.Count > 2 && Corner(vertices[0]) == Corner(vertices[^1]);
        var edges = new Edge[repeatsFirst ? vertices.Count - 1 : vertices.Count];
        for (int i = 0; i < edges.Length; i++)
        {
            Vertex next = vertices[(i + 1) % edges.Length];
            var piece = new Piece(Corner(vertices[i]), Corner(next), TurnOf(vertices[i].Bulge, key));
            edges[i] = new Edge(piece, new Side(Edge: i + 1, Hole: loop == 0 ? null : loop));
        }

        double area = edges.Sum(edge => edge.Piece.Area);
        CheckShape(body, edges, area, loop);
        bool isCounterClockwise = area > 0;
        bool isOutline = loop == 0;
        if (isCounterClockwise == isOutline)
            return edges;
        return [.. edges.Reverse().Select(edge => edge with { Piece = edge.Piece.Reversed })];
    }

    /// <summary>Refuses a hole that is not inside the outline, or that overlaps another.</summary>
    public static void CheckHoles(Edge[][] loops)
    {
        for (int hole = 1; hole < loops.Length; hole++)
        {
            Complex[] ring = [.. Samples(loops[hole]), loops[hole][0].Piece.From];
            (Complex centre, double radius) = Euclid.Circumcircle(ring);
            for (int other = 0; other < hole; other++)
            {
                bool isOutline = other == 0;
                bool isMisplaced =
                    loops[other].Any(edge => Touches(edge.Piece, ring, centre, radius))
                    || Enclose(loops[other], ring[0]) != isOutline
                    || Enclose(loops[hole], loops[other][0].Piece.From);
                if (!isMisplaced)
                    continue;
                string fault = isOutline
                    ? Invariant($"hole {hole} is not wholly inside the outline")
                    : Invariant($"holes {other} and {hole} overlap");
                throw new CaseException("body.holes", $"is not valid: {fault}");
            }
        }
    }

    /// <summary>Points along those edges, in order.</summary>
    public static Complex[] Samples(Edge[] edges)
    {
        var samples = new List<Complex>();
        foreach (Edge edge in edges)
            samples.AddRange(edge.Piece.Samples().AsSpan());
        return [.. samples];
    }

    /// <summary>The even-odd rule: a ray from an enclosed point crosses the edges an odd number of times.</summary>
    public static bool Enclose(IEnumerable<Edge> edges, Complex z) =>
        edges.Sum(edge => edge.Piece.Intersections(z, z + Ray).Count) % 2 == 1;

    private static string Key(int loop) => loop == 0 ? "body.outline" : "body.holes";

    private static double TurnOf(double bulge, string key)
    {
        Require.Between(bulge, -LargestBulge, LargestBulge, key);
        return Math.Abs(bulge) < SmallestBulge ? 0 : 4 * Math.Atan(bulge);
    }

    private static void CheckShape(Body body, Edge[] edges, double area, int loop)
    {
        string name = loop == 0 ? "the outline" : Invariant($"hole {loop}");
        double perimeter = edges.Sum(edge => edge.Piece.Length);
        Edge? degenerate = edges.FirstOrDefault(edge => !(edge.Piece.Length > ShortestEdge * perimeter));
        if (degenerate is not null)
            throw new CaseException(Key(loop), $"gives {degenerate.Side} no length");

        var polygon = new List<Complex>();
        foreach (Edge edge in edges)
        {
            polygon.AddRange(edge.Piece.Samples().AsSpan());
            polygon.Add(edge.Piece.At(NearEnd));
        }

        if (edges.Length >= 2 && Regions.Crossing(polygon.ToArray()) is { } crossing)
            throw new CaseException(Key(loop), $"is not valid: {name} crosses itself at {body.Describe(crossing)}");
        if (!(Math.Abs(area) > SmallestArea * perimeter * perimeter))
            throw new CaseException(Key(loop), $"is not valid: {name} has no area");
    }

    // Whether the piece touches the closed polygon of a hole, which lies within the given circle.
    private static bool Touches(Piece piece, Complex[] ring, Complex centre, double radius)
    {
        if (piece.Distance(centre) >= SearchRadius * radius)
            return false;
        return ring.Zip(ring.Skip(1))
            .Any(chord =>
                piece.Distance(chord.First) < TouchingGap * radius
                || piece.Intersections(chord.First, chord.Second).Count > 0
            );
    }
}
