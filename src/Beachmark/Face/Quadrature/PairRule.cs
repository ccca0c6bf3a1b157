using Beachmark.Face.Meshing;

namespace Beachmark.Face.Quadrature;

/// <summary>One term of a double integral: a point (u, v) of each element, and a weight.</summary>
internal readonly record struct PointPair((double U, double V) Outer, (double U, double V) Inner, double Weight);

/// <summary>A term of a <see cref="RulePart"/>: which of its inner points, and the weight.</summary>
internal readonly record struct Link(int Inner, float Weight);

/// <summary>Terms that share few enough inner points for those to stay in the first-level cache.</summary>
/// <param name="Outer">The outer points.</param>
/// <param name="Inner">The inner points.</param>
/// <param name="Links">For each outer point, its terms.</param>
internal sealed record RulePart(ShapePoint[] Outer, ShapePoint[] Inner, Link[][] Links);

/// <summary>A rule for a double integral over two elements. A point that many terms share is worked out once.</summary>
internal sealed class PairRule
{
    public const int MostInnerPoints = 36;

    public PairRule(ElementKind outer, ElementKind inner, IEnumerable<PointPair> terms)
    {
        OuterKind = outer;
        InnerKind = inner;
        if (outer == ElementKind.Ring && inner == ElementKind.Ring)
            Lines = LinePair.Of(terms);
        else
            Parts = InParts(outer, inner, terms);
    }

    public ElementKind OuterKind { get; }

    public ElementKind InnerKind { get; }

    /// <summary>The terms, if both elements are of a ring.</summary>
    public LinePair[] Lines { get; } = [];

    /// <summary>The terms otherwise.</summary>
    public RulePart[] Parts { get; } = [];

    /// <summary>The product of two area rules, for elements that do not touch.</summary>
    public static PairRule Product(ElementKind outer, int outerOrder, ElementKind inner, int innerOrder) =>
        new(
            outer,
            inner,
            from q in AreaRule.Of(inner, innerOrder).Points
            from p in AreaRule.Of(outer, outerOrder).Points
            select new PointPair((p.U, p.V), (q.U, q.V), p.Weight * q.Weight)
        );

    private static RulePart[] InParts(ElementKind outer, ElementKind inner, IEnumerable<PointPair> terms)
    {
        var parts = new List<RulePart>();
        var outerPoints = new OrderedDictionary<(double U, double V), List<Link>>();
        var innerPoints = new List<(double U, double V)>();
        foreach (PointPair term in terms)
        {
            if (innerPoints.Count == MostInnerPoints && !innerPoints.Contains(term.Inner))
                EndPart();
            if (!innerPoints.Contains(term.Inner))
                innerPoints.Add(term.Inner);
            outerPoints.TryAdd(term.Outer, []);
            outerPoints[term.Outer].Add(new Link(innerPoints.IndexOf(term.Inner), (float)term.Weight));
        }

        EndPart();
        return [.. parts];

        void EndPart()
        {
            parts.Add(
                new RulePart(
                    [.. outerPoints.Keys.Select(point => ShapePoint.Of(outer, point.U, point.V))],
                    [.. innerPoints.Select(point => ShapePoint.Of(inner, point.U, point.V))],
                    [.. outerPoints.Values.Select(links => links.ToArray())]
                )
            );
            outerPoints.Clear();
            innerPoints.Clear();
        }
    }
}
