using System.Collections.Concurrent;
using Beachmark.Face.Meshing;
using Orders = Beachmark.Face.Quadrature.SingularRules.Orders;

namespace Beachmark.Face.Quadrature;

/// <summary>The ways in which two elements touch.</summary>
internal enum Contact
{
    RingWithItself,
    RingWithNext,
    RingOnSide,
    RingAtWallStart,
    RingAtWallEnd,
    TriangleWithItself,
    TrianglesOnSide,
    TrianglesAtCorner,
}

/// <summary>
/// A rule for each way of touching, the same for slender elements, and one for each pair of kinds that lie near.
/// Elements that lie apart take an area rule each. Each is made when it is first needed.
/// The orders keep the quadrature's error in K to a few times 1e-4.
/// </summary>
internal sealed class RuleSet
{
    public const int Count = (2 * Contacts) + KindPairs;

    /// <summary>From this gap on, in radii of the larger one, two elements that do not touch lie apart.</summary>
    public const double ApartGap = 0.4;

    private const double UsualFarGap = 2.5;
    private const int Contacts = 8;
    private const int KindPairs = 3;

    // The orders for elements that lie near without touching.
    private const int NearRingOrder = 6;
    private const int NearTriangleOrder = 5;

    // Between slender elements the distance varies sharply with the direction.
    private const int MoreAnglesIfSlender = 2;

    private static readonly ConcurrentDictionary<int, RuleSet> Sets = new();

    // Two threads may both make a rule, which is harmless.
    private readonly PairRule?[] rules = new PairRule?[Count];
    private readonly int extra;

    private RuleSet(int extra) => this.extra = extra;

    /// <summary>From this gap on, in its own radii, an element takes the rule for what is far.</summary>
    public double FarGap => UsualFarGap * (1 + extra);

    public PairRule this[int index] =>
        rules[index] ??=
            index < 2 * Contacts ? Singular((Contact)(index % Contacts), index >= Contacts) : Product(index);

    /// <summary>The usual rules with that many more Gauss points in every direction.</summary>
    public static RuleSet Of(int extraOrder) => Sets.GetOrAdd(extraOrder, extra => new RuleSet(extra));

    public static int Touching(Contact contact, Element a, Element b) =>
        (int)contact + (a.IsSlender || b.IsSlender ? Contacts : 0);

    /// <summary>The rule of an element that lies apart from another. Far from it, the error is the least.</summary>
    public AreaRule Apart(ElementKind kind, bool isFar) =>
        isFar ? AreaRule.Of(kind, (kind == ElementKind.Ring ? 3 : 2) + (extra / 2)) : AreaRule.Of(kind, 3 + extra);

    /// <summary>The index of the rule for elements that lie near. A triangle is outer to a ring.</summary>
    public static int Near(Element a, Element b) => (2 * Contacts) + (int)a.Kind + (int)b.Kind;

    private PairRule Singular(Contact contact, bool isSlender)
    {
        Orders With(int radius, int angle, int position) =>
            new(radius + extra, angle + extra + (isSlender ? MoreAnglesIfSlender : 0), position + extra);
        return contact switch
        {
            // The angle within a ring element converges the most slowly, so it takes the extra points twice.
            Contact.RingWithItself => SingularRules.RingWithItself(With(4, 6 + extra, 5)),
            Contact.RingWithNext => SingularRules.RingWithNext(With(3, 3, 2)),
            Contact.RingOnSide => SingularRules.RingOnSide(With(3, 3, 3)),
            Contact.RingAtWallStart => SingularRules.RingAtCorner(0, With(3, 3, 2)),
            Contact.RingAtWallEnd => SingularRules.RingAtCorner(1, With(3, 3, 2)),
            Contact.TriangleWithItself => SingularRules.TriangleWithItself(With(3, isSlender ? 9 : 5, 2)),
            Contact.TrianglesOnSide => SingularRules.TrianglesOnSide(With(3, 2, 2)),
            _ => SingularRules.TrianglesAtCorner(With(2, 2, 2)),
        };
    }

    private PairRule Product(int index)
    {
        int triangles = index - (2 * Contacts);
        (ElementKind, int) Side(bool isTriangle) =>
            isTriangle ? (ElementKind.Triangle, NearTriangleOrder + extra) : (ElementKind.Ring, NearRingOrder + extra);
        (ElementKind outer, int outerOrder) = Side(triangles > 0);
        (ElementKind inner, int innerOrder) = Side(triangles > 1);
        return PairRule.Product(outer, outerOrder, inner, innerOrder);
    }
}
