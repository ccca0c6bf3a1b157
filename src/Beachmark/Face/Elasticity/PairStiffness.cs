using System.Runtime.CompilerServices;
using Beachmark.Face.Algebra;
using Beachmark.Face.Meshing;
using Beachmark.Face.Quadrature;

namespace Beachmark.Face.Elasticity;

/// <summary>
/// The double integrals of grad f . M grad g over a batch of pairs, for their shape functions f and g.
/// </summary>
internal static unsafe class PairStiffness<T>
    where T : unmanaged, ISingles<T>
{
    /// <summary>Writes 36 registers: the outer element's functions by the inner one's.</summary>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Integrate(in PairBatch batch, Pose[] poses, FaceBody body, T* block)
    {
        byte* memory =
            stackalloc byte[
                ((PairRule.MostInnerPoints + 1) * sizeof(BasisPoint<T>)) + (2 * sizeof(ElementLanes<T>)) + 192
            ];
        var outerPoint = (BasisPoint<T>*)Singles.Align(memory);
        BasisPoint<T>* innerPoints = outerPoint + 1;
        var outer = (ElementLanes<T>*)(innerPoints + PairRule.MostInnerPoints);
        var inner = (ElementLanes<T>*)Singles.Align(outer + 1);
        FaceKernel<T> kernel = ElementLanes<T>.Gather(batch, poses, body, outer, inner);
        new Span<T>(block, Element.Functions * Element.Functions).Clear();
        RingStiffness<T>.Add(kernel, outer, inner, batch.Rule.Lines, block);
        Six<int> rows = default;
        for (int i = 0; i < Element.Functions; i++)
            rows[i] = i;
        foreach (RulePart part in batch.Rule.Parts)
        {
            fixed (
                ShapePoint* outerShapes = part.Outer,
                    innerShapes = part.Inner
            )
            {
                for (int i = 0; i < part.Inner.Length; i++)
                    Evaluate(inner, innerShapes + i, innerPoints + i);
                for (int i = 0; i < part.Outer.Length; i++)
                {
                    Evaluate(outer, outerShapes + i, outerPoint);
                    AddTerms(kernel, outerPoint, innerPoints, part.Links[i], block, rows);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Evaluate(ElementLanes<T>* element, ShapePoint* shape, BasisPoint<T>* point)
    {
        ElementLanes<T>.Locate(element, shape, out T x, out T y, out T xu, out T yu, out T xv, out T yv);
        point->X = x;
        point->Y = y;
        for (int i = 0; i < Element.Functions; i++)
        {
            T byU = T.All(((float*)&shape->OpeningU)[i]);
            T byV = T.All(((float*)&shape->OpeningV)[i]);
            ((T*)&point->SlopeX)[i] = (byU * yv) - (byV * yu);
            ((T*)&point->SlopeY)[i] = (byV * xu) - (byU * xv);
        }
    }

    /// <summary>Adds an outer point's terms: for each of its functions, six registers in that row of sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddTerms(
        in FaceKernel<T> kernel,
        BasisPoint<T>* p,
        BasisPoint<T>* inner,
        Link[] links,
        T* sums,
        in Six<int> rows
    )
    {
        // The sums of M grad g for the six inner functions are named one by one, so that they stay in registers.
        T x0 = default;
        T x1 = default;
        T x2 = default;
        T x3 = default;
        T x4 = default;
        T x5 = default;
        T y0 = default;
        T y1 = default;
        T y2 = default;
        T y3 = default;
        T y4 = default;
        T y5 = default;
        if (kernel.HasFaces)
        {
            foreach (Link link in links)
            {
                BasisPoint<T>* q = inner + link.Inner;
                kernel.Matrix(p->X - q->X, p->Y, q->Y, out T xx, out T xy, out T yx, out T yy);
                T weight = T.All(link.Weight);
                xx *= weight;
                xy *= weight;
                yx *= weight;
                yy *= weight;
                var slopeX = (T*)&q->SlopeX;
                var slopeY = (T*)&q->SlopeY;
                x0 = T.MulAdd(xx, slopeX[0], T.MulAdd(xy, slopeY[0], x0));
                y0 = T.MulAdd(yx, slopeX[0], T.MulAdd(yy, slopeY[0], y0));
                x1 = T.MulAdd(xx, slopeX[1], T.MulAdd(xy, slopeY[1], x1));
                y1 = T.MulAdd(yx, slopeX[1], T.MulAdd(yy, slopeY[1], y1));
                x2 = T.MulAdd(xx, slopeX[2], T.MulAdd(xy, slopeY[2], x2));
                y2 = T.MulAdd(yx, slopeX[2], T.MulAdd(yy, slopeY[2], y2));
                x3 = T.MulAdd(xx, slopeX[3], T.MulAdd(xy, slopeY[3], x3));
                y3 = T.MulAdd(yx, slopeX[3], T.MulAdd(yy, slopeY[3], y3));
                x4 = T.MulAdd(xx, slopeX[4], T.MulAdd(xy, slopeY[4], x4));
                y4 = T.MulAdd(yx, slopeX[4], T.MulAdd(yy, slopeY[4], y4));
                x5 = T.MulAdd(xx, slopeX[5], T.MulAdd(xy, slopeY[5], x5));
                y5 = T.MulAdd(yx, slopeX[5], T.MulAdd(yy, slopeY[5], y5));
            }
        }
        else
        {
            foreach (Link link in links)
            {
                BasisPoint<T>* q = inner + link.Inner;
                T direct = T.All(link.Weight) * FaceKernel<T>.Direct(p->X - q->X, p->Y - q->Y);
                var slopeX = (T*)&q->SlopeX;
                var slopeY = (T*)&q->SlopeY;
                x0 = T.MulAdd(direct, slopeX[0], x0);
                y0 = T.MulAdd(direct, slopeY[0], y0);
                x1 = T.MulAdd(direct, slopeX[1], x1);
                y1 = T.MulAdd(direct, slopeY[1], y1);
                x2 = T.MulAdd(direct, slopeX[2], x2);
                y2 = T.MulAdd(direct, slopeY[2], y2);
                x3 = T.MulAdd(direct, slopeX[3], x3);
                y3 = T.MulAdd(direct, slopeY[3], y3);
                x4 = T.MulAdd(direct, slopeX[4], x4);
                y4 = T.MulAdd(direct, slopeY[4], y4);
                x5 = T.MulAdd(direct, slopeX[5], x5);
                y5 = T.MulAdd(direct, slopeY[5], y5);
            }
        }

        for (int i = 0; i < Element.Functions; i++)
        {
            T* block = sums + (rows[i] * Element.Functions);
            T slopeX = ((T*)&p->SlopeX)[i];
            T slopeY = ((T*)&p->SlopeY)[i];
            block[0] = T.MulAdd(slopeX, x0, T.MulAdd(slopeY, y0, block[0]));
            block[1] = T.MulAdd(slopeX, x1, T.MulAdd(slopeY, y1, block[1]));
            block[2] = T.MulAdd(slopeX, x2, T.MulAdd(slopeY, y2, block[2]));
            block[3] = T.MulAdd(slopeX, x3, T.MulAdd(slopeY, y3, block[3]));
            block[4] = T.MulAdd(slopeX, x4, T.MulAdd(slopeY, y4, block[4]));
            block[5] = T.MulAdd(slopeX, x5, T.MulAdd(slopeY, y5, block[5]));
        }
    }
}

/// <summary>A quadrature point, with the gradient of each shape function times the Jacobian.</summary>
internal struct BasisPoint<T>
    where T : unmanaged
{
    public T X;
    public T Y;
    public Six<T> SlopeX;
    public Six<T> SlopeY;
}
