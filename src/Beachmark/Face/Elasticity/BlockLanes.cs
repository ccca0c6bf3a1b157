using System.Numerics;
using System.Runtime.CompilerServices;
using Beachmark.Face.Algebra;
using Beachmark.Face.Quadrature;

namespace Beachmark.Face.Elasticity;

/// <summary>The elements of a block in registers. Each lane is measured from its own element's centre.</summary>
internal unsafe struct BlockLanes<T>
    where T : unmanaged, ISingles<T>
{
    // A partner is moved this far from the lanes that it must not meet, so that the kernel stays finite in them.
    private const float Aside = 1e6f;

    /// <summary>A centre is a single plus the rest of it, so the offset of two near ones keeps its digits.</summary>
    public T CentreX;
    public T CentreY;
    public T RestX;
    public T RestY;

    public ElementLanes<T> Elements;
    public FaceKernel<T> Kernel;

    public static void Gather(ElementBlock block, Pose[] poses, FaceBody body, BlockLanes<T>* lanes)
    {
        lanes->Kernel = ElementLanes<T>.Gather(block, poses, body, &lanes->Elements);
        for (int lane = 0; lane < T.Lanes; lane++)
        {
            Complex centre = poses[ElementPair.Turns * block.InLane(lane)].Centre;
            ((float*)&lanes->CentreX)[lane] = (float)centre.Real;
            ((float*)&lanes->CentreY)[lane] = (float)centre.Imaginary;
            ((float*)&lanes->RestX)[lane] = Rest(centre.Real);
            ((float*)&lanes->RestY)[lane] = Rest(centre.Imaginary);
        }
    }

    /// <summary>One lane of a register, in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Spread(T* register, int lane) => T.All(((float*)register)[lane]);

    /// <summary>A partner's centre from each lane's, or a distant point in the lanes whose flag is 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void OffsetTo(Complex centre, T flags, out T x, out T y)
    {
        x = T.All((float)centre.Real) - CentreX + (T.All(Rest(centre.Real)) - RestX);
        y = T.All((float)centre.Imaginary) - CentreY + (T.All(Rest(centre.Imaginary)) - RestY);
        x = T.MulAdd(x, flags, (T.All(1) - flags) * T.All(Aside));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Rest(double value) => (float)(value - (float)value);
}
