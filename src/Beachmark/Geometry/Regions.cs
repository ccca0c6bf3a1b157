using System.Numerics;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using NetTopologySuite.Operation.Valid;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Beachmark.Geometry;

/// <summary>Polygon tests and set operations, by NetTopologySuite.</summary>
internal static class Regions
{
    // The facets of an arc then stray from it by about a thousandth of its radius.
    private const int SegmentsPerQuadrant = 16;

    // The first part of a dilation that is left in place to keep a neck whole: several times the facets' error.
    private const double ThinnestMargin = 0.01;

    // Over the size of an operation: points of its result this near each other are one.
    private const double SamePointWithin = 1e-9;

    /// <summary>A place where the closed polygon crosses or touches itself, or null if it is simple.</summary>
    public static Complex? Crossing(Complex[] polygon)
    {
        var test = new IsSimpleOp(Ring(polygon));
        return test.IsSimple() ? null : ToComplex(test.NonSimpleLocation);
    }

    /// <summary>
    /// The morphological closing: a dilation by <paramref name="radius"/>, then an erosion. It fills every gap narrower
    /// than twice the radius, the bridge if there is one, and any island that they enclose.
    /// </summary>
    public static Complex[] FillGaps(Complex[][] polygons, double radius, (Complex From, Complex To)? bridge = null)
    {
        Shape dilated = polygons.Select(polygon => Dilate(polygon, radius)).Aggregate((all, next) => all.Union(next));
        if (bridge is { } ends)
        {
            // Dilated twice as far, the bridge keeps one radius on each side after the erosion.
            dilated = dilated.Union(Line([ends.From, ends.To]).Buffer(2 * radius, SegmentsPerQuadrant));
        }

        var filled = new Polygon(LargestPart(dilated).Shell);
        Shape closed = filled.Buffer(-radius, SegmentsPerQuadrant);

        // Erosion can cut a neck that was thinner than the arcs' facets, so erode less until it stays whole.
        for (double margin = ThinnestMargin; margin < 1 && !IsOnePiece(closed); margin *= 2)
            closed = filled.Buffer(-radius * (1 - margin), SegmentsPerQuadrant);
        return OuterEdge(closed, radius);
    }

    /// <summary>The nearest points of two simple polygons. If they overlap, both are one shared point.</summary>
    public static (Complex From, Complex To) Nearest(Complex[] a, Complex[] b)
    {
        var first = new Polygon(Ring(a));
        var second = new Polygon(Ring(b));
        if (first.Intersects(second))
        {
            Complex shared = ToComplex(first.Intersection(second).Coordinate);
            return (shared, shared);
        }

        Coordinate[] ends = IndexedFacetDistance.NearestPoints(first, second);
        return (ToComplex(ends[0]), ToComplex(ends[1]));
    }

    /// <summary>The outer edge of two simple polygons that share some area or an edge; null if they do not.</summary>
    public static Complex[]? Union(Complex[] a, Complex[] b)
    {
        var first = new Polygon(Ring(a));
        var second = new Polygon(Ring(b));
        if (!first.Intersects(second))
            return null;

        // Two that touch only at points unite into several parts.
        return first.Union(second) is Polygon whole ? OuterEdge(whole, Math.Sqrt(whole.Area)) : null;
    }

    /// <summary>The outer edge of all that lies within that distance of the polygon.</summary>
    public static Complex[] Offset(Complex[] polygon, double distance) =>
        OuterEdge(new Polygon(Ring(polygon)).Buffer(distance, SegmentsPerQuadrant), distance);

    /// <summary>The outer edge of all that lies within that distance of some open lines.</summary>
    public static Complex[] Thicken(IEnumerable<Complex[]> lines, double halfWidth)
    {
        var all = new MultiLineString([.. lines.Select(Line)]);
        return OuterEdge(all.Buffer(halfWidth, SegmentsPerQuadrant), halfWidth);
    }

    /// <summary>The ring without points that repeat the one before, the closing point included.</summary>
    public static Complex[] WithoutRepeats(Complex[] ring, double tolerance)
    {
        var kept = new List<Complex>(ring.Length);
        foreach (Complex z in ring)
        {
            if (kept.Count == 0 || Complex.Abs(z - kept[^1]) > tolerance)
                kept.Add(z);
        }

        while (kept.Count > 1 && Complex.Abs(kept[0] - kept[^1]) <= tolerance)
            kept.RemoveAt(kept.Count - 1);
        return [.. kept];
    }

    // A polygon that crosses itself has no inside to dilate, but the band along its edge does.
    private static Shape Dilate(Complex[] polygon, double radius)
    {
        LinearRing ring = Ring(polygon);
        Shape shape = ring.IsSimple ? new Polygon(ring) : ring;
        return shape.Buffer(radius, SegmentsPerQuadrant);
    }

    private static bool IsOnePiece(Shape shape) => shape.NumGeometries == 1 && !shape.IsEmpty;

    // Of the largest part, counter-clockwise.
    private static Complex[] OuterEdge(Shape shape, double scale)
    {
        Complex[] points = [.. LargestPart(shape).Shell.Coordinates.SkipLast(1).Select(ToComplex)];
        if (Euclid.SignedArea(points) < 0)
            Array.Reverse(points);
        return WithoutRepeats(points, SamePointWithin * scale);
    }

    private static Polygon LargestPart(Shape shape) =>
        Enumerable.Range(0, shape.NumGeometries).Select(shape.GetGeometryN).OfType<Polygon>().MaxBy(part => part.Area)!;

    private static Coordinate ToCoordinate(Complex z) => new(z.Real, z.Imaginary);

    private static Complex ToComplex(Coordinate point) => new(point.X, point.Y);

    private static LineString Line(Complex[] points) => new([.. points.Select(ToCoordinate)]);

    private static LinearRing Ring(Complex[] polygon) => new(Array.ConvertAll([.. polygon, polygon[0]], ToCoordinate));
}
