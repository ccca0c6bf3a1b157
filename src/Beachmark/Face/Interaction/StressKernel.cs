using System.Runtime.CompilerServices;
using Beachmark.Face.Algebra;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Beachmark.Face.Interaction;

/// <summary>
/// The stress across the cracks' plane at P, outside a crack, is E' / (8 pi) times the integral of H(P, Q) w(Q) over
/// that crack. H is minus the divergence in both P and Q of <see cref="Elasticity.FaceKernel{T}"/>. In its notation:
/// <code>
/// H = 1/r1^3 - (5 - 20 nu + 24 nu^2) / r2^3 + 12 (1 - nu) (1 - 2 nu) q + 6 (3 y eta - 2 nu (1 - 2 nu) s^2) / r2^5
/// </code>
/// </summary>
internal readonly struct StressKernel
{
    private readonly bool hasDirect;
    private readonly bool hasFront;
    private readonly bool hasBack;
    private readonly float ofInverseCube;
    private readonly float ofQ;
    private readonly float ofDepthSumSquared;

    private StressKernel(double nu, bool hasDirect, bool hasFront, bool hasBack)
    {
        this.hasDirect = hasDirect;
        this.hasFront = hasFront;
        this.hasBack = hasBack;
        ofInverseCube = (float)-(5 - (20 * nu) + (24 * nu * nu));
        ofQ = (float)(12 * (1 - nu) * (1 - (2 * nu)));
        ofDepthSumSquared = (float)(-12 * nu * (1 - (2 * nu)));
    }

    /// <summary>All the terms, but for a plate's remainder.</summary>
    public static StressKernel Whole(FaceBody body) =>
        new(body.PoissonsRatio, hasDirect: true, hasFront: body.Faces.Length > 0, hasBack: body.IsPlate);

    /// <summary>The terms of the faces that a simpler body lacks.</summary>
    public static StressKernel Beyond(FaceBody simpler, FaceBody body) =>
        new(body.PoissonsRatio, hasDirect: false, hasFront: simpler.Faces.Length == 0, hasBack: body.IsPlate);

    /// <summary>H for points that are <paramref name="x"/> apart along x, and at those y from an origin.</summary>
    /// <param name="x">Their distance along x.</param>
    /// <param name="yP">The y of P.</param>
    /// <param name="yQ">The y of Q.</param>
    /// <param name="frontDepth">The origin's depth below the face y = 0.</param>
    /// <param name="backDepth">Its depth below the back face.</param>
    [MethodImpl(AggressiveInlining)]
    public T At<T>(T x, T yP, T yQ, T frontDepth, T backDepth)
        where T : unmanaged, ISingles<T>
    {
        T xSquared = x * x;
        T kernel = default;
        if (hasDirect)
        {
            T rise = yP - yQ;
            T inverse = T.ReciprocalSqrt(T.MulAdd(rise, rise, xSquared));
            kernel = inverse * inverse * inverse;
        }

        if (hasFront)
            kernel += OfFace(xSquared, frontDepth + yP, frontDepth + yQ);
        if (hasBack)
            kernel += OfFace(xSquared, backDepth - yP, backDepth - yQ);
        return kernel;
    }

    [MethodImpl(AggressiveInlining)]
    private T OfFace<T>(T xSquared, T y, T eta)
        where T : unmanaged, ISingles<T>
    {
        T s = y + eta;
        T square = T.MulAdd(s, s, xSquared);
        T inverse = T.ReciprocalSqrt(square);
        T inverseSum = T.Reciprocal(T.MulAdd(square, inverse, s));
        T inverseSquare = inverse * inverse;
        T depths = T.MulAdd(T.All(18) * y, eta, T.All(ofDepthSumSquared) * s * s);
        T overCube = T.MulAdd(depths, inverseSquare, T.All(ofInverseCube));
        return inverse * T.MulAdd(overCube, inverseSquare, T.All(ofQ) * inverseSum * inverseSum);
    }
}
