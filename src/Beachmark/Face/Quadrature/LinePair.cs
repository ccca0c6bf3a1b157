using System.Runtime.CompilerServices;
using Beachmark.Face.Meshing;

namespace Beachmark.Face.Quadrature;

/// <summary>
/// The terms of a rule for two ring elements that lie on the same line of constant u in each. Such a line runs straight
/// from the front to the wall, so all that depends on u is worked out once for them.
/// </summary>
internal sealed class LinePair(double outerU, double innerU, LineTerm[] terms)
{
    public RingLine Outer = new(outerU);
    public RingLine Inner = new(innerU);

    public LineTerm[] Terms => terms;

    public static LinePair[] Of(IEnumerable<PointPair> terms)
    {
        var byLines = new OrderedDictionary<(double U, double V), List<LineTerm>>();
        foreach (PointPair term in terms)
        {
            byLines.TryAdd((term.Outer.U, term.Inner.U), []);
            byLines[(term.Outer.U, term.Inner.U)].Add(new LineTerm(term.Outer.V, term.Inner.V, term.Weight));
        }

        var pairs = new LinePair[byLines.Count];
        for (int i = 0; i < pairs.Length; i++)
        {
            ((double outerU, double innerU), List<LineTerm> shared) = byLines.GetAt(i);
            pairs[i] = new LinePair(outerU, innerU, [.. shared]);
        }

        return pairs;
    }
}

/// <summary>
/// The two ends of a line across a ring element. At the wall, the first three shape functions are the three along the
/// front.
/// </summary>
internal struct RingLine(double u)
{
    public ShapePoint AtFront = ShapePoint.Of(ElementKind.Ring, u, 0);
    public ShapePoint AtWall = ShapePoint.Of(ElementKind.Ring, u, 1);
}

/// <summary>The two shape functions across a ring element at one v, and their derivatives.</summary>
internal readonly struct AcrossRing(double v)
{
    /// <summary>The share of the way from the front to the wall.</summary>
    public readonly float Share = (float)(v * v);
    public readonly float ShareSlope = (float)(2 * v);
    public readonly float Wall = (float)(v * v * v);
    public readonly float WallSlope = (float)(3 * v * v);
    public readonly float Tip = (float)(v * (1 - (v * v)));
    public readonly float TipSlope = (float)(1 - (3 * v * v));
}

/// <summary>One term of a <see cref="LinePair"/>.</summary>
internal readonly struct LineTerm
{
    /// <summary>
    /// A slope has a part from the change along the front and a part from that across it. These are the weight times
    /// the factors in v: by the outer point's part, the inner point's part, the outer function and the inner function.
    /// </summary>
    public readonly Sixteen<float> Products;

    public readonly AcrossRing Outer;
    public readonly AcrossRing Inner;
    public readonly float Weight;

    public LineTerm(double outerV, double innerV, double weight)
    {
        Outer = new AcrossRing(outerV);
        Inner = new AcrossRing(innerV);
        Weight = (float)weight;
        Sixteen<float> products = default;
        int index = 0;
        foreach (float[] outerPart in Parts(Outer))
        {
            foreach (float[] innerPart in Parts(Inner))
            {
                foreach (float outer in outerPart)
                {
                    foreach (float inner in innerPart)
                        products[index++] = Weight * outer * inner;
                }
            }
        }

        Products = products;
    }

    private static float[][] Parts(AcrossRing point) =>
        [
            [point.Wall * point.ShareSlope, point.Tip * point.ShareSlope],
            [point.WallSlope, point.TipSlope],
        ];
}

[InlineArray(16)]
internal struct Sixteen<T>
{
    private T first;
}
