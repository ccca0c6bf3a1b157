using System.Numerics;
using System.Runtime.CompilerServices;
using Beachmark.Face.Algebra;
using Beachmark.Face.Meshing;
using Beachmark.Face.Quadrature;

namespace Beachmark.Face.Elasticity;

/// <summary>
/// An element with its corners turned as a rule needs them, and its handles measured from its centre.
/// </summary>
internal struct Pose
{
    public Complex Centre;
    public Six<float> X;
    public Six<float> Y;
    public Six<int> Handles;
    public Six<int> Unknowns;

    /// <summary>The poses of a mesh, indexed as in an <see cref="ElementPair"/>.</summary>
    public static Pose[] Of(FaceMesh mesh)
    {
        var poses = new Pose[ElementPair.Turns * mesh.Elements.Count];
        foreach ((int index, Element element) in mesh.Elements.Index())
        {
            int turns = element.Kind == ElementKind.Ring ? 1 : ElementPair.Turns;
            for (int turn = 0; turn < turns; turn++)
            {
                ref Pose pose = ref poses[(ElementPair.Turns * index) + turn];
                pose.Centre = element.Centre;
                for (int i = 0; i < Element.Functions; i++)
                    pose.Unknowns[i] = element.Unknowns[Element.Turned(i, turn)];
                for (int i = 0; i < element.HandleCount; i++)
                {
                    pose.Handles[i] = element.Handles[Element.Turned(i, turn)];
                    Complex offset = mesh.Handles[pose.Handles[i]] - element.Centre;
                    pose.X[i] = (float)offset.Real;
                    pose.Y[i] = (float)offset.Imaginary;
                }
            }
        }

        return poses;
    }
}

/// <summary>
/// One element in each lane. Each pair is measured from its outer element, so singles lose no digits.
/// </summary>
internal unsafe struct ElementLanes<T>
    where T : unmanaged, ISingles<T>
{
    public Six<T> X;
    public Six<T> Y;
    public T CentreX;
    public T CentreY;
    public int HandleCount;

    /// <summary>Fills the lanes from a batch. Spare lanes repeat its last pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static FaceKernel<T> Gather(
        in PairBatch batch,
        Pose[] poses,
        FaceBody body,
        ElementLanes<T>* outer,
        ElementLanes<T>* inner
    )
    {
        var kernel = new FaceKernel<T>(body);
        outer->HandleCount = Element.HandlesOf(batch.Rule.OuterKind);
        inner->HandleCount = Element.HandlesOf(batch.Rule.InnerKind);
        ReadOnlySpan<ElementPair> pairs = batch.Span;
        for (int lane = 0; lane < T.Lanes; lane++)
        {
            ElementPair pair = pairs[Math.Min(lane, pairs.Length - 1)];
            Complex origin = poses[pair.Outer].Centre;
            Set(outer, lane, poses[pair.Outer], origin);
            Set(inner, lane, poses[pair.Inner], origin);
            kernel.SetOrigin(lane, origin.Imaginary, body.Thickness);
        }

        return kernel;
    }

    /// <summary>Fills the lanes from a block, each measured from its own centre. Spare lanes repeat the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static FaceKernel<T> Gather(ElementBlock block, Pose[] poses, FaceBody body, ElementLanes<T>* lanes)
    {
        var kernel = new FaceKernel<T>(body);
        lanes->HandleCount = Element.HandlesOf(block.Kind);
        for (int lane = 0; lane < T.Lanes; lane++)
        {
            ref Pose pose = ref poses[ElementPair.Turns * block.InLane(lane)];
            Set(lanes, lane, pose, pose.Centre);
            kernel.SetOrigin(lane, pose.Centre.Imaginary, body.Thickness);
        }

        return kernel;
    }

    /// <summary>A point of each element, and its derivatives in the element's coordinates u and v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Locate(
        ElementLanes<T>* element,
        ShapePoint* shape,
        out T x,
        out T y,
        out T xu,
        out T yu,
        out T xv,
        out T yv
    )
    {
        var handleX = (T*)&element->X;
        var handleY = (T*)&element->Y;
        x = element->CentreX + SumOfThree((float*)&shape->Place, handleX);
        y = element->CentreY + SumOfThree((float*)&shape->Place, handleY);
        xu = SumOfThree((float*)&shape->PlaceU, handleX);
        yu = SumOfThree((float*)&shape->PlaceU, handleY);
        xv = SumOfThree((float*)&shape->PlaceV, handleX);
        yv = SumOfThree((float*)&shape->PlaceV, handleY);
        if (element->HandleCount == 3)
            return;
        x = AddThree((float*)&shape->Place + 3, handleX + 3, x);
        y = AddThree((float*)&shape->Place + 3, handleY + 3, y);
        xu = AddThree((float*)&shape->PlaceU + 3, handleX + 3, xu);
        yu = AddThree((float*)&shape->PlaceU + 3, handleY + 3, yu);
        xv = AddThree((float*)&shape->PlaceV + 3, handleX + 3, xv);
        yv = AddThree((float*)&shape->PlaceV + 3, handleY + 3, yv);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SumOfThree(float* factors, T* values) =>
        T.MulAdd(T.All(factors[2]), values[2], T.MulAdd(T.All(factors[1]), values[1], T.All(factors[0]) * values[0]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T AddThree(float* factors, T* values, T sum)
    {
        sum = T.MulAdd(T.All(factors[0]), values[0], sum);
        sum = T.MulAdd(T.All(factors[1]), values[1], sum);
        return T.MulAdd(T.All(factors[2]), values[2], sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Set(ElementLanes<T>* lanes, int lane, in Pose pose, Complex origin)
    {
        ((float*)&lanes->CentreX)[lane] = (float)(pose.Centre.Real - origin.Real);
        ((float*)&lanes->CentreY)[lane] = (float)(pose.Centre.Imaginary - origin.Imaginary);
        for (int i = 0; i < lanes->HandleCount; i++)
        {
            ((float*)&lanes->X)[(i * T.Lanes) + lane] = pose.X[i];
            ((float*)&lanes->Y)[(i * T.Lanes) + lane] = pose.Y[i];
        }
    }
}
