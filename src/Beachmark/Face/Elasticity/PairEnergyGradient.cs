using System.Runtime.CompilerServices;
using Beachmark.Face.Algebra;
using Beachmark.Face.Meshing;
using Beachmark.Face.Quadrature;

namespace Beachmark.Face.Elasticity;

/// <summary>
/// How the double integral of grad w . M grad w over a batch of pairs changes as their handles move, while the opening
/// w moves with the mesh.
/// </summary>
internal static unsafe class PairEnergyGradient<T>
    where T : unmanaged, ISingles<T>
{
    /// <summary>
    /// Writes 24 registers: for the outer element and then the inner, six derivatives in x and six in y.
    /// </summary>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Integrate(in PairBatch batch, Pose[] poses, FaceBody body, float[] opening, T* gradient)
    {
        const int Values = 2 * Element.Functions;
        int pointBytes = (PairRule.MostInnerPoints + 1) * sizeof(SlopePoint<T>);
        byte* memory = stackalloc byte[pointBytes + (Values * sizeof(T)) + (2 * sizeof(ElementLanes<T>)) + 192];
        var outerPoint = (SlopePoint<T>*)Singles.Align(memory);
        SlopePoint<T>* innerPoints = outerPoint + 1;
        var outerOpening = (T*)(innerPoints + PairRule.MostInnerPoints);
        T* innerOpening = outerOpening + Element.Functions;
        var outer = (ElementLanes<T>*)(outerOpening + Values);
        var inner = (ElementLanes<T>*)Singles.Align(outer + 1);
        FaceKernel<T> kernel = ElementLanes<T>.Gather(batch, poses, body, outer, inner);
        GatherOpening(batch, poses, opening, outerOpening, innerOpening);
        new Span<T>(gradient, 2 * Values).Clear();
        RingEnergyGradient<T>.Add(kernel, outer, inner, batch.Rule.Lines, outerOpening, gradient);
        foreach (RulePart part in batch.Rule.Parts)
        {
            fixed (
                ShapePoint* outerShapes = part.Outer,
                    innerShapes = part.Inner
            )
            {
                for (int i = 0; i < part.Inner.Length; i++)
                    Evaluate(inner, innerOpening, innerShapes + i, innerPoints + i);
                for (int i = 0; i < part.Outer.Length; i++)
                {
                    Evaluate(outer, outerOpening, outerShapes + i, outerPoint);
                    kernel.AddDerivatives(outerPoint, innerPoints, part.Links[i]);
                    PullBack(outerPoint, outerShapes + i, outer->HandleCount, gradient);
                }

                for (int i = 0; i < part.Inner.Length; i++)
                    PullBack(innerPoints + i, innerShapes + i, inner->HandleCount, gradient + Values);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void GatherOpening(in PairBatch batch, Pose[] poses, float[] opening, T* outer, T* inner)
    {
        ReadOnlySpan<ElementPair> pairs = batch.Span;
        for (int lane = 0; lane < T.Lanes; lane++)
        {
            ElementPair pair = pairs[Math.Min(lane, pairs.Length - 1)];
            ref Pose outerPose = ref poses[pair.Outer];
            ref Pose innerPose = ref poses[pair.Inner];
            for (int i = 0; i < Element.Functions; i++)
            {
                ((float*)(outer + i))[lane] = opening[outerPose.Unknowns[i]];
                ((float*)(inner + i))[lane] = opening[innerPose.Unknowns[i]];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Evaluate(ElementLanes<T>* element, T* opening, ShapePoint* shape, SlopePoint<T>* point)
    {
        ElementLanes<T>.Locate(element, shape, out T x, out T y, out T xu, out T yu, out T xv, out T yv);
        T byU = default;
        T byV = default;
        for (int i = 0; i < Element.Functions; i++)
        {
            byU = T.MulAdd(T.All(((float*)&shape->OpeningU)[i]), opening[i], byU);
            byV = T.MulAdd(T.All(((float*)&shape->OpeningV)[i]), opening[i], byV);
        }

        point->X = x;
        point->Y = y;
        point->OpeningU = byU;
        point->OpeningV = byV;
        point->SlopeX = (byU * yv) - (byV * yu);
        point->SlopeY = (byV * xu) - (byU * xv);
        point->ClearSums();
    }

    /// <summary>The chain rule through Evaluate: a handle moves the point, and turns its slope.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void PullBack(SlopePoint<T>* point, ShapePoint* shape, int handles, T* gradient)
    {
        for (int i = 0; i < handles; i++)
        {
            T place = T.All(((float*)&shape->Place)[i]);
            T turn =
                (T.All(((float*)&shape->PlaceU)[i]) * point->OpeningV)
                - (T.All(((float*)&shape->PlaceV)[i]) * point->OpeningU);
            gradient[i] = T.MulAdd(place, point->ByX, T.MulAdd(turn, point->BySlopeY, gradient[i]));
            T* byY = gradient + Element.Functions + i;
            *byY = T.MulAdd(place, point->ByY, *byY) - (turn * point->BySlopeX);
        }
    }
}
