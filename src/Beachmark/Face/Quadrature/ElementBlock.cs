using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Beachmark.Face.Algebra;
using Beachmark.Face.Fronts;
using Beachmark.Face.Meshing;

namespace Beachmark.Face.Quadrature;

/// <summary>An element that lies apart from some of the elements of a block.</summary>
/// <param name="Block">The block that holds it.</param>
/// <param name="Lane">Its lane there.</param>
/// <param name="ApartLanes">A bit for each of those that it lies apart from.</param>
/// <param name="IsFar">Whether it may take the rule for what is far.</param>
/// <param name="BlockIsFar">Whether they all may.</param>
internal readonly record struct Partner(int Block, int Lane, int ApartLanes, bool IsFar, bool BlockIsFar);

/// <summary>Neighbouring elements of one kind, one for each lane of a register.</summary>
internal sealed class ElementBlock
{
    // Two elements that share only a corner must not be parted by rounding.
    private const double TouchingSlack = 1.001;

    private readonly double[] x = new double[Singles.Lanes];
    private readonly double[] y = new double[Singles.Lanes];
    private readonly double[] radii = new double[Singles.Lanes];

    private ElementBlock(int[] members, Element[] all)
    {
        Elements = members;
        Kind = all[members[0]].Kind;
        for (int lane = 0; lane < radii.Length; lane++)
        {
            Element element = all[InLane(lane)];
            x[lane] = element.Centre.Real;
            y[lane] = element.Centre.Imaginary;
            radii[lane] = element.Radius;
        }
    }

    /// <summary>Their indices in the mesh.</summary>
    public int[] Elements { get; }

    public ElementKind Kind { get; }

    /// <summary>
    /// The blocks of a mesh. A block meets every element before it, so those with spare lanes come first, and then the
    /// triangles, which have the fewer points.
    /// </summary>
    public static ElementBlock[] Of(Element[] elements)
    {
        // The mesh holds its rings first, each in order along its front.
        int[] order = [.. Enumerable.Range(0, elements.Length)];
        int rings = Array.FindIndex(elements, element => element.Kind == ElementKind.Triangle);
        SortByPlace(order.AsSpan(rings), elements);
        int[][] blocks = [.. order[rings..].Chunk(Singles.Lanes), .. order[..rings].Chunk(Singles.Lanes)];
        return [.. blocks.OrderBy(members => members.Length).Select(members => new ElementBlock(members, elements))];
    }

    /// <summary>The element in a lane. Spare lanes repeat the last.</summary>
    public int InLane(int lane) => Elements[Math.Min(lane, Elements.Length - 1)];

    /// <summary>
    /// A bit for each lane that may touch an element; that is not far from it, by the element's size; and
    /// that is not far from it, by the lane's own size.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int MayTouch, int NearToElement, int NearToBlock) Nearness(Element element, double farGap)
    {
        int mayTouch = 0;
        int nearToElement = 0;
        int nearToBlock = 0;
        Vector256<double> own = Vector256.Create(element.Radius);
        for (int lane = 0; lane < radii.Length; lane += Vector256<double>.Count)
        {
            Vector256<double> alongX = Vector256.Create(x, lane) - Vector256.Create(element.Centre.Real);
            Vector256<double> alongY = Vector256.Create(y, lane) - Vector256.Create(element.Centre.Imaginary);
            Vector256<double> square = (alongX * alongX) + (alongY * alongY);
            Vector256<double> other = Vector256.Create(radii, lane);
            mayTouch |= Within(square, TouchingSlack * (own + other)) << lane;
            nearToElement |= Within(square, other + (farGap * own)) << lane;
            nearToBlock |= Within(square, own + (farGap * other)) << lane;
        }

        return (mayTouch, nearToElement, nearToBlock);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Within(Vector256<double> squaredDistance, Vector256<double> reach) =>
        (int)Vector256.LessThan(squaredDistance, reach * reach).ExtractMostSignificantBits();

    // Splits them across the longer side of their box, at a whole number of blocks, and then each part likewise.
    private static void SortByPlace(Span<int> order, Element[] elements)
    {
        int blocks = (order.Length + Singles.Lanes - 1) / Singles.Lanes;
        if (blocks < 2)
            return;
        var centres = new Complex[order.Length];
        for (int i = 0; i < centres.Length; i++)
            centres[i] = elements[order[i]].Centre;
        Box box = Box.Round(centres);
        double[] places = Array.ConvertAll(centres, centre => box.Width > box.Height ? centre.Real : centre.Imaginary);
        places.AsSpan().Sort(order);
        int split = blocks / 2 * Singles.Lanes;
        SortByPlace(order[..split], elements);
        SortByPlace(order[split..], elements);
    }
}
