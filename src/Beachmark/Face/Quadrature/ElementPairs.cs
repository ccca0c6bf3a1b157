using System.Runtime.InteropServices;
using Beachmark.Face.Algebra;
using Beachmark.Face.Meshing;

namespace Beachmark.Face.Quadrature;

/// <summary>Two elements, each as a pose: three times its index, plus the turn of a triangle's corners.</summary>
internal readonly record struct ElementPair(ushort Outer, ushort Inner)
{
    public const int Turns = 3;

    public static ElementPair Of(int outer, int outerTurn, int inner, int innerTurn) =>
        new((ushort)((Turns * outer) + outerTurn), (ushort)((Turns * inner) + innerTurn));
}

/// <summary>Pairs that take the same rule, one for each lane of a register.</summary>
internal readonly record struct PairBatch(PairRule Rule, List<ElementPair> Pairs, int Start, int Count)
{
    public ReadOnlySpan<ElementPair> Span => CollectionsMarshal.AsSpan(Pairs).Slice(Start, Count);
}

/// <summary>
/// Every pair of a mesh's elements once. Those that touch or lie near are sorted by the rule that they need, and the
/// others are listed block by block. The lists are used again.
/// </summary>
internal sealed class ElementPairs
{
    private readonly List<ElementPair>[] byRule =
    [
        .. Enumerable.Range(0, RuleSet.Count).Select(_ => new List<ElementPair>()),
    ];

    private readonly List<Partner> partners = [];
    private Element[] elements = [];
    private int[] firstPartners = [];

    public List<PairBatch> Batches { get; } = [];

    public RuleSet Rules { get; private set; } = RuleSet.Of(0);

    public ElementBlock[] Blocks { get; private set; } = [];

    /// <summary>The elements of that block and of those before it that lie apart from some of its own.</summary>
    public ReadOnlySpan<Partner> PartnersOf(int block) =>
        CollectionsMarshal.AsSpan(partners)[firstPartners[block]..firstPartners[block + 1]];

    public void Sort(FaceMesh mesh, RuleSet rules)
    {
        foreach (List<ElementPair> pairs in byRule)
            pairs.Clear();
        partners.Clear();
        Rules = rules;
        elements = [.. mesh.Elements];
        for (int i = 0; i < elements.Length; i++)
            Add(elements[i].Kind == ElementKind.Ring ? Contact.RingWithItself : Contact.TriangleWithItself, i, 0, i, 0);

        Blocks = ElementBlock.Of(elements);
        firstPartners = new int[Blocks.Length + 1];
        for (int block = 0; block < Blocks.Length; block++)
        {
            for (int other = 0; other <= block; other++)
            {
                for (int lane = 0; lane < Blocks[other].Elements.Length; lane++)
                    Sort(Blocks[block], other, lane, firstLane: other == block ? lane + 1 : 0);
            }

            firstPartners[block + 1] = partners.Count;
        }

        Batches.Clear();
        foreach ((int rule, List<ElementPair> pairs) in byRule.Index())
        {
            for (int start = 0; start < pairs.Count; start += Singles.Lanes)
            {
                Batches.Add(new PairBatch(rules[rule], pairs, start, Math.Min(Singles.Lanes, pairs.Count - start)));
            }
        }
    }

    private static int CornerOf(Element triangle, int handle)
    {
        for (int corner = 0; corner < 3; corner++)
        {
            if (triangle.Handles[corner] == handle)
                return corner;
        }

        return -1;
    }

    // One element against a block's, from a lane on.
    private void Sort(ElementBlock block, int ownBlock, int ownLane, int firstLane)
    {
        int index = Blocks[ownBlock].Elements[ownLane];
        (int mayTouch, int nearToElement, int nearToBlock) = block.Nearness(elements[index], Rules.FarGap);
        int apart = (1 << block.Elements.Length) - (1 << firstLane);
        for (int left = mayTouch & apart; left != 0; left &= left - 1)
        {
            int lane = int.TrailingZeroCount(left);
            if (AddIfNear(index, block.Elements[lane]))
                apart -= 1 << lane;
        }

        if (apart != 0)
        {
            partners.Add(
                new Partner(ownBlock, ownLane, apart, (apart & nearToElement) == 0, (apart & nearToBlock) == 0)
            );
        }
    }

    private bool AddIfNear(int i, int j)
    {
        Element a = elements[i];
        Element b = elements[j];
        (int first, int second) = a.Kind <= b.Kind ? (i, j) : (j, i);
        if (AddIfTouching(first, second))
            return true;
        double gap = Geometry.Euclid.Norm(a.Centre - b.Centre) - double.MinNative(a.Radius, b.Radius);
        if (gap >= RuleSet.ApartGap * double.MaxNative(a.Radius, b.Radius))
            return false;
        byRule[RuleSet.Near(a, b)].Add(ElementPair.Of(second, 0, first, 0));
        return true;
    }

    // Of a mixed pair, the first is the ring element.
    private bool AddIfTouching(int first, int second)
    {
        Element a = elements[first];
        Element b = elements[second];
        if (a.Kind == ElementKind.Triangle)
            return AddIfTrianglesTouch(a, first, b, second);
        if (b.Kind == ElementKind.Ring)
        {
            if (a.Handles[Element.WallEnd] == b.Handles[Element.WallStart])
                return Add(Contact.RingWithNext, first, 0, second, 0);
            return b.Handles[Element.WallEnd] == a.Handles[Element.WallStart]
                && Add(Contact.RingWithNext, second, 0, first, 0);
        }

        int start = CornerOf(b, a.Handles[Element.WallStart]);
        int end = CornerOf(b, a.Handles[Element.WallEnd]);
        return (start >= 0, end >= 0) switch
        {
            (true, true) => Add(Contact.RingOnSide, first, 0, second, start),
            (true, false) => Add(Contact.RingAtWallStart, first, 0, second, start),
            (false, true) => Add(Contact.RingAtWallEnd, first, 0, second, end),
            _ => false,
        };
    }

    private bool AddIfTrianglesTouch(Element a, int first, Element b, int second)
    {
        int shared = -1;
        for (int corner = 0; corner < 3; corner++)
        {
            if (CornerOf(b, a.Handles[corner]) < 0)
                continue;
            int next = CornerOf(b, a.Handles[(corner + 1) % 3]);
            if (next >= 0)
                return Add(Contact.TrianglesOnSide, first, corner, second, next);
            shared = corner;
        }

        return shared >= 0 && Add(Contact.TrianglesAtCorner, first, shared, second, CornerOf(b, a.Handles[shared]));
    }

    private bool Add(Contact contact, int outer, int outerTurn, int inner, int innerTurn)
    {
        byRule[RuleSet.Touching(contact, elements[outer], elements[inner])]
            .Add(ElementPair.Of(outer, outerTurn, inner, innerTurn));
        return true;
    }
}
