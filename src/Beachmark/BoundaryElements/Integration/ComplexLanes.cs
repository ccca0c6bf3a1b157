using System.Runtime.CompilerServices;
using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>A complex number in each lane of a vector.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly unsafe struct ComplexLanes<T>(T re, T im)
    where T : struct, ISimd<T>
{
    public readonly T Re = re;
    public readonly T Im = im;

    public ComplexLanes<T> Conjugate
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Re, default(T) - Im);
    }

    public ComplexLanes<T> TimesI
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(default(T) - Im, Re);
    }

    public ComplexLanes<T> OverI
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Im, default(T) - Re);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes<T> All(double re, double im) => new(T.All(re), T.All(im));

    /// <summary>In memory, the imaginary parts are a block of lanes after the real ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes<T> Load(double* source) => new(T.Load(source), T.Load(source + Simd.Block));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(double* target)
    {
        Re.Store(target);
        Im.Store(target + Simd.Block);
    }

    /// <summary>This plus a multiple of the numbers in memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexLanes<T> Plus(T factor, double* source) =>
        new(T.MulAdd(factor, T.Load(source), Re), T.MulAdd(factor, T.Load(source + Simd.Block), Im));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes<T> operator +(ComplexLanes<T> a, ComplexLanes<T> b) => new(a.Re + b.Re, a.Im + b.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes<T> operator -(ComplexLanes<T> a, ComplexLanes<T> b) => new(a.Re - b.Re, a.Im - b.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes<T> operator *(ComplexLanes<T> a, ComplexLanes<T> b) =>
        new((a.Re * b.Re) - (a.Im * b.Im), T.MulAdd(a.Re, b.Im, a.Im * b.Re));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes<T> operator *(ComplexLanes<T> a, T b) => new(a.Re * b, a.Im * b);
}
