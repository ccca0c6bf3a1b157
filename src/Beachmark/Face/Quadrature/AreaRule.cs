using System.Collections.Concurrent;
using Beachmark.Face.Meshing;

namespace Beachmark.Face.Quadrature;

/// <summary>A rule for smooth integrands over one element.</summary>
internal sealed class AreaRule
{
    private static readonly ConcurrentDictionary<int, AreaRule> Rules = new();

    private AreaRule(ElementKind kind, IEnumerable<(double U, double V, double Weight)> points)
    {
        Points = [.. points];
        Shapes = [.. Points.Select(point => ShapePoint.Of(kind, point.U, point.V))];
        Links = [.. Points.Select((point, i) => new Link(i, (float)point.Weight))];
    }

    public (double U, double V, double Weight)[] Points { get; }

    public ShapePoint[] Shapes { get; }

    /// <summary>The index and the weight of each point.</summary>
    public Link[] Links { get; }

    /// <summary>About <paramref name="order"/> Gauss points in each direction; 2 or more.</summary>
    public static AreaRule Of(ElementKind kind, int order) =>
        Rules.GetOrAdd((2 * order) + (int)kind, _ => new AreaRule(
            kind,
            kind == ElementKind.Ring ? OnSquare(order) : OnTriangle(order)
        ));

    private static IEnumerable<(double, double, double)> OnSquare(int order) =>
        from u in LineRule.Gauss(order)
        from v in LineRule.Gauss(order)
        select (u.X, v.X, u.Weight * v.Weight);

    // The symmetric rules of degree 2, 4 and 6, and beyond them a square collapsed to a triangle.
    private static IEnumerable<(double, double, double)> OnTriangle(int order) =>
        order switch
        {
            2 => Orbit(1.0 / 6, 1.0 / 6, 1.0 / 3),
            3 =>
            [
                .. Orbit(0.445948490915965, 0.445948490915965, 0.223381589678011),
                .. Orbit(0.091576213509771, 0.091576213509771, 0.109951743655322),
            ],
            4 =>
            [
                .. Orbit(0.249286745170910, 0.249286745170910, 0.116786275726379),
                .. Orbit(0.063089014491502, 0.063089014491502, 0.050844906370207),
                .. Orbit(0.053145049844817, 0.310352451033784, 0.082851075618374),
                .. Orbit(0.310352451033784, 0.053145049844817, 0.082851075618374),
            ],
            _ => from radial in LineRule.Gauss(order)
            from across in LineRule.Gauss(order)
            select (radial.X * (1 - across.X), radial.X * across.X, radial.X * radial.Weight * across.Weight),
        };

    // A point and its two turns, each with that share of the triangle's area.
    private static (double, double, double)[] Orbit(double a, double b, double share) =>
        [(a, b, share / 2), (b, 1 - a - b, share / 2), (1 - a - b, a, share / 2)];
}
