using System.Runtime.CompilerServices;
using Beachmark.Face.Algebra;
using Beachmark.Face.Meshing;
using Beachmark.Face.Quadrature;

namespace Beachmark.Face.Elasticity;

/// <summary>
/// <see cref="PairStiffness{T}"/> for two ring elements, whose rules have by far the most terms. A shape function is
/// f(u) g(v). With D the reach from the front to the wall, its slope is f' g 2v (D_y, -D_x) along
/// the front plus f g' (-y_u, x_u) across it. So the sums over v are made first, and need only the two g.
/// </summary>
internal static unsafe class RingStiffness<T>
    where T : unmanaged, ISingles<T>
{
    private const int AlongFunctions = 3;

    /// <summary>Adds to 36 registers: the outer element's functions by the inner one's.</summary>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(
        in FaceKernel<T> kernel,
        ElementLanes<T>* outer,
        ElementLanes<T>* inner,
        LinePair[] rule,
        T* block
    )
    {
        byte* memory = stackalloc byte[(2 * sizeof(LineLanes<T>)) + sizeof(Sixteen<T>) + 64];
        var p = (LineLanes<T>*)Singles.Align(memory);
        LineLanes<T>* q = p + 1;
        var sums = (T*)(q + 1);
        foreach (LinePair lines in rule)
        {
            fixed (
                RingLine* outerLine = &lines.Outer,
                    innerLine = &lines.Inner
            )
            {
                p->Locate(outer, outerLine);
                q->Locate(inner, innerLine);
                SumAcross(kernel, p, q, lines.Terms, sums);
                AddAlong(&outerLine->AtWall, &innerLine->AtWall, sums, block);
            }
        }
    }

    // Writes sums in the order of LineTerm.Products.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SumAcross(in FaceKernel<T> kernel, LineLanes<T>* p, LineLanes<T>* q, LineTerm[] terms, T* sums)
    {
        Four alongAlong = default;
        Four alongAcross = default;
        Four acrossAlong = default;
        Four acrossAcross = default;
        fixed (LineTerm* first = terms)
        {
            for (LineTerm* term = first; term < first + terms.Length; term++)
            {
                p->At(term->Outer.Share, out T x, out T y, out T xu, out T yu);
                q->At(term->Inner.Share, out T xi, out T eta, out T xiU, out T etaU);
                kernel.Matrix(x - xi, y, eta, out T xx, out T xy, out T yx, out T yy);

                // M times the two parts of the inner slope.
                T alongX = (xx * q->ReachY) - (xy * q->ReachX);
                T alongY = (yx * q->ReachY) - (yy * q->ReachX);
                T acrossX = (xy * xiU) - (xx * etaU);
                T acrossY = (yy * xiU) - (yx * etaU);
                var products = (float*)&term->Products;
                alongAlong.Add(products, (p->ReachY * alongX) - (p->ReachX * alongY));
                alongAcross.Add(products + 4, (p->ReachY * acrossX) - (p->ReachX * acrossY));
                acrossAlong.Add(products + 8, (xu * alongY) - (yu * alongX));
                acrossAcross.Add(products + 12, (xu * acrossY) - (yu * acrossX));
            }
        }

        alongAlong.Store(sums);
        alongAcross.Store(sums + 4);
        acrossAlong.Store(sums + 8);
        acrossAcross.Store(sums + 12);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddAlong(ShapePoint* outer, ShapePoint* inner, T* sums, T* block)
    {
        var values = (float*)&outer->Opening;
        var slopes = (float*)&outer->OpeningU;
        for (int pair = 0; pair < 4; pair++)
        {
            // The block's quarter for one g of each element.
            T* quarter = block + (AlongFunctions * ((pair / 2 * Element.Functions) + (pair % 2)));
            for (int j = 0; j < AlongFunctions; j++)
            {
                T value = T.All(((float*)&inner->Opening)[j]);
                T slope = T.All(((float*)&inner->OpeningU)[j]);
                T along = T.MulAdd(slope, sums[pair], value * sums[4 + pair]);
                T across = T.MulAdd(slope, sums[8 + pair], value * sums[12 + pair]);
                for (int i = 0; i < AlongFunctions; i++)
                {
                    T* entry = quarter + (i * Element.Functions) + j;
                    *entry = T.MulAdd(T.All(slopes[i]), along, T.MulAdd(T.All(values[i]), across, *entry));
                }
            }
        }
    }

    // A sum for each pair of the two elements' g. They are named one by one, so that they stay in registers.
    private struct Four
    {
        private T wallWall;
        private T wallTip;
        private T tipWall;
        private T tipTip;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(float* factors, T value)
        {
            wallWall = T.MulAdd(T.All(factors[0]), value, wallWall);
            wallTip = T.MulAdd(T.All(factors[1]), value, wallTip);
            tipWall = T.MulAdd(T.All(factors[2]), value, tipWall);
            tipTip = T.MulAdd(T.All(factors[3]), value, tipTip);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(T* sums)
        {
            sums[0] = wallWall;
            sums[1] = wallTip;
            sums[2] = tipWall;
            sums[3] = tipTip;
        }
    }
}

/// <summary>A line across a ring element in each lane: where it leaves the front, and its reach to the wall.</summary>
internal unsafe struct LineLanes<T>
    where T : unmanaged, ISingles<T>
{
    public T X;
    public T Y;
    public T ReachX;
    public T ReachY;

    /// <summary>The derivatives of those four in u.</summary>
    public T XU;
    public T YU;
    public T ReachXU;
    public T ReachYU;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Locate(ElementLanes<T>* element, RingLine* line)
    {
        ElementLanes<T>.Locate(element, &line->AtFront, out T x, out T y, out T xu, out T yu, out _, out _);
        ElementLanes<T>.Locate(
            element,
            &line->AtWall,
            out T wallX,
            out T wallY,
            out T wallXU,
            out T wallYU,
            out _,
            out _
        );
        X = x;
        Y = y;
        XU = xu;
        YU = yu;
        ReachX = wallX - x;
        ReachY = wallY - y;
        ReachXU = wallXU - xu;
        ReachYU = wallYU - yu;
    }

    /// <summary>The point at that share of the way to the wall, and its derivatives in u.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void At(float share, out T x, out T y, out T xu, out T yu)
    {
        x = T.MulAdd(T.All(share), ReachX, X);
        y = T.MulAdd(T.All(share), ReachY, Y);
        xu = T.MulAdd(T.All(share), ReachXU, XU);
        yu = T.MulAdd(T.All(share), ReachYU, YU);
    }
}
