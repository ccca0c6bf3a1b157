using Beachmark.Face.Meshing;
using static Beachmark.Face.Quadrature.LineRule;

namespace Beachmark.Face.Quadrature;

/// <summary>
/// Rules for 1/r between elements that touch, in the manner of Sauter and Schwab. The coordinates that vanish together
/// at the singularity are written as a radius times a direction, and the Jacobian of that cancels it. A rule of an
/// element with itself covers half of the pairs of points, since the matrix is later added to its transpose.
/// </summary>
internal static class SingularRules
{
    /// <summary>
    /// Gauss points in the radius, in each angle, and in each coordinate that the distance hardly feels.
    /// </summary>
    public readonly record struct Orders(int Radius, int Angle, int Position);

    // A point of an element by its place along a side and its distance from that side, with the Jacobian.
    private delegate (double U, double V, double Jacobian) FromSide(double along, double away);

    public static PairRule RingWithItself(Orders orders) => new(ElementKind.Ring, ElementKind.Ring, RingTerms(orders));

    public static PairRule TriangleWithItself(Orders orders) =>
        new(ElementKind.Triangle, ElementKind.Triangle, TriangleTerms(orders));

    /// <summary>A ring element and the next one along the front.</summary>
    public static PairRule RingWithNext(Orders orders) =>
        new(ElementKind.Ring, ElementKind.Ring, SideTerms((s, d) => (1 - d, s, 1), (s, d) => (d, s, 1), orders));

    /// <summary>A ring element and the triangle whose first side is its wall.</summary>
    public static PairRule RingOnSide(Orders orders) =>
        new(ElementKind.Ring, ElementKind.Triangle, SideTerms((s, d) => (s, 1 - d, 1), FromFirstSide, orders));

    /// <summary>Two triangles that share their first sides.</summary>
    public static PairRule TrianglesOnSide(Orders orders) =>
        new(
            ElementKind.Triangle,
            ElementKind.Triangle,
            SideTerms(FromFirstSide, (s, d) => FromFirstSide(1 - s, d), orders)
        );

    /// <summary>A ring element, and a triangle whose first corner is the end of its wall at that u.</summary>
    public static PairRule RingAtCorner(int u, Orders orders) =>
        new(
            ElementKind.Ring,
            ElementKind.Triangle,
            CornerTerms(new Fan((u, 1), (u, 0), (1 - u, 0)), orders)
                .Concat(CornerTerms(new Fan((u, 1), (1 - u, 0), (1 - u, 1)), orders))
        );

    /// <summary>Two triangles that share their first corners.</summary>
    public static PairRule TrianglesAtCorner(Orders orders) =>
        new(ElementKind.Triangle, ElementKind.Triangle, CornerTerms(Fan.Triangle, orders));

    private static (double, double, double) FromFirstSide(double along, double away) =>
        (along * (1 - away), away, 1 - away);

    // The offsets in u and v fill a square, which is two triangles with a corner at the singularity.
    private static IEnumerable<PointPair> RingTerms(Orders orders) =>
        from radius in Gauss(orders.Radius)
        from angle in Gauss(orders.Angle)
        from offset in new[] { (U: radius.X, V: radius.X * angle.X), (U: radius.X * angle.X, V: radius.X) }
        from u in Gauss(orders.Position)
        from v in Gauss(orders.Position)
        let low = (U: u.X * (1 - offset.U), V: v.X * (1 - offset.V))
        let high = (U: low.U + offset.U, V: low.V + offset.V)
        let weight = radius.X * radius.Weight * angle.Weight * (1 - offset.U) * u.Weight * (1 - offset.V) * v.Weight
        from term in new PointPair[] { new(low, high, weight), new((low.U, high.V), (high.U, low.V), weight) }
        select term;

    // Both points start from one place. One moves toward a corner, and the other toward the opposite side.
    private static IEnumerable<PointPair> TriangleTerms(Orders orders)
    {
        (double U, double V)[] corners = [(0, 0), (1, 0), (0, 1)];
        return from corner in Enumerable.Range(0, 3)
            from radius in Gauss(orders.Radius)
            from start in AreaRule.Of(ElementKind.Triangle, orders.Position).Points
            from angle in Gauss(orders.Angle)
            let opposite = Between(corners[(corner + 1) % 3], corners[(corner + 2) % 3], angle.X)
            select new PointPair(
                Between((start.U, start.V), corners[corner], radius.X),
                Between((start.U, start.V), opposite, radius.X),
                radius.X * (1 - radius.X) * (1 - radius.X) * radius.Weight * angle.Weight * start.Weight
            );
    }

    // The offset along the side and the two distances from it fill a cube, which is three pyramids.
    private static IEnumerable<PointPair> SideTerms(FromSide outer, FromSide inner, Orders orders) =>
        from pyramid in Enumerable.Range(0, 3)
        from outerLeads in Enumerable.Range(0, 2)
        from radius in GaussJacobi(orders.Radius, 1)
        from position in Gauss(orders.Position)
        from a in Gauss(orders.Angle)
        from b in Gauss(orders.Angle)
        let cube = InPyramid(pyramid, radius.X, a.X, b.X)
        let behind = position.X * (1 - cube.Offset)
        let p = outer(behind + (outerLeads * cube.Offset), cube.Outer)
        let q = inner(behind + ((1 - outerLeads) * cube.Offset), cube.Inner)
        let weight = radius.X * radius.X * radius.Weight * a.Weight * b.Weight * (1 - cube.Offset) * position.Weight
        select new PointPair((p.U, p.V), (q.U, q.V), weight * p.Jacobian * q.Jacobian);

    private static (double Offset, double Outer, double Inner) InPyramid(
        int pyramid,
        double radius,
        double a,
        double b
    ) =>
        pyramid switch
        {
            0 => (radius, radius * a, radius * b),
            1 => (radius * a, radius, radius * b),
            _ => (radius * a, radius * b, radius),
        };

    // The two distances from the corner fill a square, which is two triangles.
    private static IEnumerable<PointPair> CornerTerms(Fan outer, Orders orders) =>
        from radius in GaussJacobi(orders.Radius, 2)
        from ratio in GaussJacobi(orders.Position, 1)
        from reach in new[]
        {
            (Outer: radius.X, Inner: radius.X * ratio.X),
            (Outer: radius.X * ratio.X, Inner: radius.X),
        }
        from a in Gauss(orders.Angle)
        from b in Gauss(orders.Angle)
        select new PointPair(
            outer.At(reach.Outer, a.X),
            Fan.Triangle.At(reach.Inner, b.X),
            radius.X * reach.Outer * reach.Inner * radius.Weight * ratio.Weight * a.Weight * b.Weight
        );

    private static (double U, double V) Between((double U, double V) from, (double U, double V) to, double share) =>
        (double.Lerp(from.U, to.U, share), double.Lerp(from.V, to.V, share));

    // Half of the unit square, seen from one corner.
    private sealed record Fan((double, double) Corner, (double, double) From, (double, double) To)
    {
        public static Fan Triangle { get; } = new((0, 0), (1, 0), (0, 1));

        public (double U, double V) At(double reach, double angle) => Between(Corner, Between(From, To, angle), reach);
    }
}
