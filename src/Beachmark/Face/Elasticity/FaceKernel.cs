using System.Runtime.CompilerServices;
using Beachmark.Face.Algebra;
using Beachmark.Face.Quadrature;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Beachmark.Face.Elasticity;

/// <summary>
/// The kernel M of the energy E' / (16 pi) times the double integral of grad w(P) . M(P, Q) grad w(Q), where w is the
/// opening. With P = (x, y) and Q = (xi, eta) at depths y and eta below a face, X = x - xi, s = y + eta, r1 their
/// distance, r2 = sqrt(X^2 + s^2) and q = 1 / (r2 (r2 + s)^2):
/// <code>
/// Mxx = 1/r1 + 1/r2 - 8 nu^2 s / (r2 (r2 + s))      Mxy = -4 nu eta X q
/// Myy = 1/r1 - 1/r2 - 6 y eta q                     Myx =  4 nu y X q
/// </code>
/// The 1/r1 terms are the infinite body. A plate has the other terms for each face, and a smooth remainder besides.
/// </summary>
internal unsafe struct FaceKernel<T>
    where T : unmanaged, ISingles<T>
{
    // The depth below each face of the origin from which the points are measured, lane by lane.
    private T frontDepth;
    private T backDepth;

    private readonly int faces;
    private readonly float fourNu;
    private readonly float eightNuSquared;

    public FaceKernel(FaceBody body)
    {
        faces = body.Faces.Length;
        fourNu = (float)(4 * body.PoissonsRatio);
        eightNuSquared = (float)(8 * body.PoissonsRatio * body.PoissonsRatio);
    }

    public readonly bool HasFaces => faces > 0;

    /// <summary>Mxx and Myy in an infinite body, for points that are that far apart along x and along y.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Direct(T x, T y) => T.ReciprocalSqrt(T.MulAdd(y, y, x * x));

    /// <summary>Says at which y the origin of one lane's points lies.</summary>
    [MethodImpl(AggressiveInlining)]
    public void SetOrigin(int lane, double y, double thickness)
    {
        Unsafe.Add(ref Unsafe.As<T, float>(ref frontDepth), lane) = (float)y;
        Unsafe.Add(ref Unsafe.As<T, float>(ref backDepth), lane) = (float)(thickness - y);
    }

    /// <summary>M for points that are <paramref name="x"/> apart along x, and at those y from the origin.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void Matrix(T x, T yP, T yQ, out T xx, out T xy, out T yx, out T yy)
    {
        T xSquared = x * x;
        T rise = yP - yQ;
        xx = T.ReciprocalSqrt(T.MulAdd(rise, rise, xSquared));
        yy = xx;
        xy = default;
        yx = default;
        if (faces > 0)
            AddFace(x * T.All(fourNu), xSquared, frontDepth + yP, frontDepth + yQ, ref xx, ref xy, ref yx, ref yy);
        if (faces > 1)
            AddFace(x * T.All(-fourNu), xSquared, backDepth - yP, backDepth - yQ, ref xx, ref xy, ref yx, ref yy);
    }

    /// <summary>
    /// Adds the derivatives of weight g . M h, where g and h are the two points' slopes, to both points' sums.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void AddDerivatives(SlopePoint<T>* p, SlopePoint<T>* inner, ReadOnlySpan<Link> links)
    {
        foreach (Link link in links)
        {
            SlopePoint<T>* q = inner + link.Inner;
            T weight = T.All(link.Weight);
            T x = p->X - q->X;
            T rise = p->Y - q->Y;
            T inverse = T.ReciprocalSqrt(T.MulAdd(rise, rise, x * x));
            T kernel = weight * inverse;
            T pull = kernel * inverse * inverse * T.MulAdd(p->SlopeX, q->SlopeX, p->SlopeY * q->SlopeY);
            p->BySlopeX = T.MulAdd(kernel, q->SlopeX, p->BySlopeX);
            p->BySlopeY = T.MulAdd(kernel, q->SlopeY, p->BySlopeY);
            q->BySlopeX = T.MulAdd(kernel, p->SlopeX, q->BySlopeX);
            q->BySlopeY = T.MulAdd(kernel, p->SlopeY, q->BySlopeY);
            p->ByX -= pull * x;
            p->ByY -= pull * rise;
            q->ByX = T.MulAdd(pull, x, q->ByX);
            q->ByY = T.MulAdd(pull, rise, q->ByY);
        }

        if (faces > 0)
            AddFaceDerivatives(p, inner, links, frontDepth, 1);
        if (faces > 1)
            AddFaceDerivatives(p, inner, links, backDepth, -1);
    }

    // For the back face y runs the other way, which turns the sign of the shear, 4 nu X.
    [MethodImpl(AggressiveInlining)]
    private readonly void AddFace(T shear, T xSquared, T y, T eta, ref T xx, ref T xy, ref T yx, ref T yy)
    {
        T s = y + eta;
        T square = T.MulAdd(s, s, xSquared);
        T inverse = T.ReciprocalSqrt(square);
        T inverseSum = T.Reciprocal(T.MulAdd(square, inverse, s));
        T both = inverse * inverseSum;
        T q = both * inverseSum;
        T etaQ = eta * q;
        xx += T.MulAdd(s * both, T.All(-eightNuSquared), inverse);
        yy -= T.MulAdd(y * etaQ, T.All(6), inverse);
        xy -= shear * etaQ;
        yx = T.MulAdd(shear * y, q, yx);
    }

    [MethodImpl(AggressiveOptimization)]
    private readonly void AddFaceDerivatives(
        SlopePoint<T>* p,
        SlopePoint<T>* inner,
        ReadOnlySpan<Link> links,
        T originDepth,
        float inward
    )
    {
        T sign = T.All(inward);
        T y = T.MulAdd(sign, p->Y, originDepth);
        T gx = p->SlopeX;
        T gy = p->SlopeY;
        T shear = T.All(inward * fourNu);
        T shearGx = shear * gx;
        T shearGy = shear * gy;
        T lateralFactor = T.All(-eightNuSquared);
        foreach (Link link in links)
        {
            SlopePoint<T>* other = inner + link.Inner;
            T hx = other->SlopeX;
            T hy = other->SlopeY;
            T x = p->X - other->X;
            T eta = T.MulAdd(sign, other->Y, originDepth);
            T s = y + eta;
            T square = T.MulAdd(s, s, x * x);
            T inverse = T.ReciprocalSqrt(square);
            T inverseSum = T.Reciprocal(T.MulAdd(square, inverse, s));

            // The face's part of M, with the weight.
            T mirror = T.All(link.Weight) * inverse;
            T both = mirror * inverseSum;
            T q = both * inverseSum;
            T lateral = lateralFactor * both;
            T sixYEta = T.All(6) * y * eta;
            T xx = T.MulAdd(lateral, s, mirror);
            T minusYy = T.MulAdd(sixYEta, q, mirror);
            T shearQ = shear * x * q;
            T minusXy = shearQ * eta;
            T yx = shearQ * y;
            p->BySlopeX = T.MulAdd(xx, hx, p->BySlopeX) - (minusXy * hy);
            p->BySlopeY = T.MulAdd(yx, hx, p->BySlopeY) - (minusYy * hy);
            other->BySlopeX = T.MulAdd(xx, gx, T.MulAdd(yx, gy, other->BySlopeX));
            other->BySlopeY -= T.MulAdd(minusXy, gx, minusYy * gy);

            // The derivatives of g . M h in X and s, and then in y and eta where they stand alone.
            T alongX = gx * hx;
            T alongY = gy * hy;
            T crossY = shearGy * hx;
            T crossEta = shearGx * hy;
            T cross = (y * crossY) - (eta * crossEta);
            T rest = q * inverse * ((x * cross) - (sixYEta * alongY));
            T mirrorSlope = (alongY - alongX) * mirror * inverse * inverse;
            T lateralPart = lateral * alongX;
            T cosine = s * inverse;
            T sum = inverse + inverseSum;
            T radial = mirrorSlope - T.MulAdd(lateralPart * cosine, sum, rest * (sum + inverseSum));
            T byX = T.MulAdd(x, radial, q * cross);
            T byS =
                T.MulAdd(s, mirrorSlope, lateralPart)
                - T.MulAdd(lateralPart, T.MulAdd(cosine, cosine, cosine), rest * (cosine + T.All(2)));
            T sixAlongY = T.All(6) * alongY;
            p->ByX += byX;
            other->ByX -= byX;
            p->ByY = T.MulAdd(sign, T.MulAdd(q, (x * crossY) - (eta * sixAlongY), byS), p->ByY);
            other->ByY = T.MulAdd(sign, byS - (q * T.MulAdd(x, crossEta, y * sixAlongY)), other->ByY);
        }
    }
}

/// <summary>A quadrature point of an opened crack, and the derivatives of the energy that are summed there.</summary>
internal struct SlopePoint<T>
    where T : unmanaged
{
    public T X;
    public T Y;

    /// <summary>The gradient of the opening, times the Jacobian.</summary>
    public T SlopeX;
    public T SlopeY;

    /// <summary>The derivatives of the opening in the element's own coordinates.</summary>
    public T OpeningU;
    public T OpeningV;

    public T ByX;
    public T ByY;
    public T BySlopeX;
    public T BySlopeY;

    [MethodImpl(AggressiveInlining)]
    public void ClearSums()
    {
        ByX = default;
        ByY = default;
        BySlopeX = default;
        BySlopeY = default;
    }
}
