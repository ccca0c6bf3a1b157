using System.Runtime.CompilerServices;
using Beachmark.Face.Algebra;
using Beachmark.Face.Meshing;
using Beachmark.Face.Quadrature;

namespace Beachmark.Face.Elasticity;

/// <summary>
/// <see cref="PairEnergyGradient{T}"/> for two ring elements. As in <see cref="RingStiffness{T}"/>, the sums over v are
/// made first. They give the derivatives in each line, which are then passed on to the handles.
/// </summary>
internal static unsafe class RingEnergyGradient<T>
    where T : unmanaged, ISingles<T>
{
    /// <summary>Adds to 24 registers, given the six values of the opening on each element, outer first.</summary>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(
        in FaceKernel<T> kernel,
        ElementLanes<T>* outer,
        ElementLanes<T>* inner,
        LinePair[] rule,
        T* opening,
        T* gradient
    )
    {
        byte* memory = stackalloc byte[(2 * (sizeof(OpenedLine) + sizeof(SlopePoint<T>))) + 64];
        var outerLine = (OpenedLine*)Singles.Align(memory);
        OpenedLine* innerLine = outerLine + 1;
        var p = (SlopePoint<T>*)(innerLine + 1);
        SlopePoint<T>* q = p + 1;
        foreach (LinePair lines in rule)
        {
            fixed (
                RingLine* outerEnds = &lines.Outer,
                    innerEnds = &lines.Inner
            )
            {
                outerLine->Begin(outer, outerEnds, opening);
                innerLine->Begin(inner, innerEnds, opening + Element.Functions);
                AddTerms(kernel, outerLine, innerLine, lines.Terms, p, q);
                outerLine->PullBack(outerEnds, gradient);
                innerLine->PullBack(innerEnds, gradient + (2 * Element.Functions));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddTerms(
        in FaceKernel<T> kernel,
        OpenedLine* outer,
        OpenedLine* inner,
        LineTerm[] terms,
        SlopePoint<T>* p,
        SlopePoint<T>* q
    )
    {
        foreach (ref readonly LineTerm term in terms.AsSpan())
        {
            outer->Evaluate(term.Outer, p);
            inner->Evaluate(term.Inner, q);
            var link = new Link(0, term.Weight);
            kernel.AddDerivatives(p, q, new ReadOnlySpan<Link>(in link));
            outer->Take(term.Outer, p);
            inner->Take(term.Inner, q);
        }
    }

    // A line, the opening on it, and the derivatives of the energy in each value of the line.
    private struct OpenedLine
    {
        private LineLanes<T> line;
        private LineLanes<T> by;

        // The factors of the two shape functions across the ring, and their derivatives in u.
        private T wall;
        private T tip;
        private T wallU;
        private T tipU;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Begin(ElementLanes<T>* element, RingLine* ends, T* opening)
        {
            line.Locate(element, ends);
            by = default;
            wall = ElementLanes<T>.SumOfThree((float*)&ends->AtWall.Opening, opening);
            tip = ElementLanes<T>.SumOfThree((float*)&ends->AtWall.Opening, opening + 3);
            wallU = ElementLanes<T>.SumOfThree((float*)&ends->AtWall.OpeningU, opening);
            tipU = ElementLanes<T>.SumOfThree((float*)&ends->AtWall.OpeningU, opening + 3);
        }

        // The point's OpeningU includes the factor 2v, by which the reach becomes the derivative in v.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Evaluate(in AcrossRing across, SlopePoint<T>* point)
        {
            line.At(across.Share, out T x, out T y, out T xu, out T yu);
            T byU = T.All(across.ShareSlope) * T.MulAdd(T.All(across.Wall), wallU, T.All(across.Tip) * tipU);
            T byV = T.MulAdd(T.All(across.WallSlope), wall, T.All(across.TipSlope) * tip);
            point->X = x;
            point->Y = y;
            point->OpeningU = byU;
            point->OpeningV = byV;
            point->SlopeX = (byU * line.ReachY) - (byV * yu);
            point->SlopeY = (byV * xu) - (byU * line.ReachX);
            point->ClearSums();
        }

        // The chain rule through Evaluate.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Take(in AcrossRing across, SlopePoint<T>* point)
        {
            T share = T.All(across.Share);
            T byXU = point->OpeningV * point->BySlopeY;
            T againstYU = point->OpeningV * point->BySlopeX;
            by.X += point->ByX;
            by.Y += point->ByY;
            by.ReachX = T.MulAdd(share, point->ByX, by.ReachX) - (point->OpeningU * point->BySlopeY);
            by.ReachY = T.MulAdd(share, point->ByY, T.MulAdd(point->OpeningU, point->BySlopeX, by.ReachY));
            by.XU += byXU;
            by.YU -= againstYU;
            by.ReachXU = T.MulAdd(share, byXU, by.ReachXU);
            by.ReachYU -= share * againstYU;
        }

        // The front's four handles move the line's start against its reach, and the wall's two move the reach alone.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public readonly void PullBack(RingLine* ends, T* gradient)
        {
            T* byY = gradient + Element.Functions;
            for (int i = 0; i < Element.WallStart; i++)
            {
                T place = T.All(((float*)&ends->AtFront.Place)[i]);
                T placeU = T.All(((float*)&ends->AtFront.PlaceU)[i]);
                gradient[i] = T.MulAdd(place, by.X - by.ReachX, T.MulAdd(placeU, by.XU - by.ReachXU, gradient[i]));
                byY[i] = T.MulAdd(place, by.Y - by.ReachY, T.MulAdd(placeU, by.YU - by.ReachYU, byY[i]));
            }

            for (int i = Element.WallStart; i <= Element.WallEnd; i++)
            {
                T place = T.All(((float*)&ends->AtWall.Place)[i]);
                T placeU = T.All(((float*)&ends->AtWall.PlaceU)[i]);
                gradient[i] = T.MulAdd(place, by.ReachX, T.MulAdd(placeU, by.ReachXU, gradient[i]));
                byY[i] = T.MulAdd(place, by.ReachY, T.MulAdd(placeU, by.ReachYU, byY[i]));
            }
        }
    }
}
