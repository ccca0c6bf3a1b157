using System.Numerics;

namespace Beachmark.Geometry;

/// <summary>Checks that a user's points bound one area.</summary>
internal static class SimplePolygon
{
    // Over the polygon's extent: points this near each other differ only by rounding.
    private const double SamePointWithin = 1e-12;

    // Over the polygon's extent: a strip this thin is a line whose points were rounded when they were written.
    private const double OneLineWithin = 1e-10;

    /// <summary>The polygon's vertices, counter-clockwise and without repeats.</summary>
    /// <param name="points">In either winding.</param>
    /// <param name="key">The key that an error names.</param>
    /// <exception cref="CaseException">The points do not make a simple polygon.</exception>
    public static Complex[] Vertices(IEnumerable<Point> points, string key)
    {
        Complex[] given = AtMostTheLimit(points, key);
        RequireFinite(given, key);

        double extent = given.Length == 0 ? 0 : Complex.Abs(LongestChordFromFirst(given));
        Complex[] vertices = Regions.WithoutRepeats(given, SamePointWithin * extent);
        RequireArea(vertices, extent, key);
        RequireNoCrossing(vertices, key);
        if (Euclid.SignedArea(vertices) < 0)
            Array.Reverse(vertices);
        return vertices;
    }

    private static Complex[] AtMostTheLimit(IEnumerable<Point> points, string key)
    {
        var given = new List<Complex>();
        foreach (Point point in points)
        {
            if (given.Count == Outline.MaxPoints)
                throw new CaseException(key, Invariant($"has more than {Outline.MaxPoints} points; thin them out"));
            given.Add(point.Z);
        }

        return [.. given];
    }

    private static Complex LongestChordFromFirst(Complex[] points)
    {
        Complex longest = 0;
        foreach (Complex point in points)
        {
            if (Complex.Abs(point - points[0]) > Complex.Abs(longest))
                longest = point - points[0];
        }

        return longest;
    }

    private static void RequireFinite(Complex[] points, string key)
    {
        int index = Array.FindIndex(points, z => !(Complex.Abs(z) < Require.Largest));
        if (index < 0)
            return;
        Complex bad = points[index];
        throw new CaseException(
            key,
            Invariant($"point {index + 1} is ({bad.Real}, {bad.Imaginary}); it must be finite")
        );
    }

    private static void RequireArea(Complex[] vertices, double extent, string key)
    {
        if (vertices.Length < 3)
        {
            throw new CaseException(
                key,
                Invariant($"has {vertices.Length} different points and so no area; it needs at least 3")
            );
        }

        Require.Positive(extent, key);
        Complex first = vertices[0];
        Complex axis = LongestChordFromFirst(vertices);
        if (Array.TrueForAll(vertices, z => Math.Abs(Euclid.Cross(axis, z - first)) <= OneLineWithin * extent * extent))
            throw new CaseException(key, "has no area: its points lie on one line");
    }

    private static void RequireNoCrossing(Complex[] vertices, string key)
    {
        if (Regions.Crossing(vertices) is not { } at)
            return;
        string place = Invariant($"({at.Real:G6}, {at.Imaginary:G6})");
        throw new CaseException(key, $"crosses itself at {place}; list the points in order along the edge");
    }
}
