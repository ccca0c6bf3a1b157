using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Beachmark.Face.Algebra;

/// <summary>
/// A register of singles. The face's integrals are needed to about 1e-5, so single precision does, at twice the lanes.
/// </summary>
internal unsafe interface ISingles<T>
    where T : unmanaged, ISingles<T>
{
    static abstract int Lanes { get; }

    static abstract T All(float value);

    /// <summary>a b + c, fused where the processor can.</summary>
    static abstract T MulAdd(T a, T b, T c);

    static abstract T Reciprocal(T a);

    static abstract T ReciprocalSqrt(T a);

    /// <summary>1 in the lanes whose bits are set, and 0 in the others.</summary>
    static abstract T Flags(int bits);

    static abstract float Sum(T a);

    /// <summary>Transposes a square of as many registers as there are lanes.</summary>
    static abstract void Transpose(T* rows);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);
}

internal static class Singles
{
    /// <summary>The lanes of the widest register. Rows are padded to a multiple of this.</summary>
    public const int MostLanes = 16;

    /// <summary>Whether to use <see cref="WideSingles"/> and not <see cref="PortableSingles"/>.</summary>
    public static bool AreWide => Avx512F.IsSupported;

    public static int Lanes => AreWide ? WideSingles.Lanes : PortableSingles.Lanes;

    /// <summary>For each lane, its own bit.</summary>
    public static ReadOnlySpan<int> LaneBits =>
        [1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768];

    /// <summary>The first address from <paramref name="memory"/> on that starts a cache line.</summary>
    public static unsafe void* Align(void* memory) => (void*)(((nuint)memory + 63) & ~(nuint)63);
}

/// <summary>AVX-512. Its 14-bit estimates of reciprocals reach full precision with one Newton step.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct WideSingles(Vector512<float> value) : ISingles<WideSingles>
{
    private readonly Vector512<float> v = value;

    public static int Lanes => 16;

    [MethodImpl(AggressiveInlining)]
    public static WideSingles All(float value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static WideSingles MulAdd(WideSingles a, WideSingles b, WideSingles c) =>
        new(Avx512F.FusedMultiplyAdd(a.v, b.v, c.v));

    [MethodImpl(AggressiveInlining)]
    public static WideSingles Reciprocal(WideSingles a)
    {
        Vector512<float> guess = Avx512F.Reciprocal14(a.v);
        return new(guess * Avx512F.FusedMultiplyAddNegated(a.v, guess, Vector512.Create(2f)));
    }

    [MethodImpl(AggressiveInlining)]
    public static WideSingles ReciprocalSqrt(WideSingles a)
    {
        Vector512<float> guess = Avx512F.ReciprocalSqrt14(a.v);
        return new(guess * 0.5f * Avx512F.FusedMultiplyAddNegated(a.v * guess, guess, Vector512.Create(3f)));
    }

    [MethodImpl(AggressiveInlining)]
    public static WideSingles Flags(int bits)
    {
        Vector512<int> own = Vector512.Create(bits) & Vector512.Create(Singles.LaneBits);
        return new(Vector512.ConvertToSingle(Vector512.Min(own, Vector512<int>.One)));
    }

    [MethodImpl(AggressiveInlining)]
    public static float Sum(WideSingles a) => Vector512.Sum(a.v);

    // Each perfect shuffle moves one bit of an entry's column into its row, so four of them exchange the two.
    [SkipLocalsInit]
    [MethodImpl(AggressiveOptimization)]
    public static unsafe void Transpose(WideSingles* rows)
    {
        Vector512<float>* between = stackalloc Vector512<float>[Lanes];
        for (int twice = 0; twice < 2; twice++)
        {
            Shuffle((Vector512<float>*)rows, between);
            Shuffle(between, (Vector512<float>*)rows);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static unsafe void Shuffle(Vector512<float>* from, Vector512<float>* to)
    {
        Vector512<int> lower = Vector512.Create(0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
        Vector512<int> upper = lower + Vector512.Create(Lanes / 2);
        for (int i = 0; i < Lanes / 2; i++)
        {
            to[2 * i] = Avx512F.PermuteVar16x32x2(from[i], lower, from[i + (Lanes / 2)]);
            to[(2 * i) + 1] = Avx512F.PermuteVar16x32x2(from[i], upper, from[i + (Lanes / 2)]);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static WideSingles operator +(WideSingles a, WideSingles b) => new(a.v + b.v);

    [MethodImpl(AggressiveInlining)]
    public static WideSingles operator -(WideSingles a, WideSingles b) => new(a.v - b.v);

    [MethodImpl(AggressiveInlining)]
    public static WideSingles operator *(WideSingles a, WideSingles b) => new(a.v * b.v);
}

/// <summary>The runtime's own width: 256 bits with AVX2, and 128 on Arm.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct PortableSingles(Vector<float> value) : ISingles<PortableSingles>
{
    private readonly Vector<float> v = value;

    public static int Lanes => Vector<float>.Count;

    [MethodImpl(AggressiveInlining)]
    public static PortableSingles All(float value) => new(new Vector<float>(value));

    [MethodImpl(AggressiveInlining)]
    public static PortableSingles MulAdd(PortableSingles a, PortableSingles b, PortableSingles c) =>
        new(Vector.MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(AggressiveInlining)]
    public static PortableSingles Reciprocal(PortableSingles a) => new(Vector<float>.One / a.v);

    [MethodImpl(AggressiveInlining)]
    public static PortableSingles ReciprocalSqrt(PortableSingles a) => new(Vector<float>.One / Vector.SquareRoot(a.v));

    [MethodImpl(AggressiveInlining)]
    public static PortableSingles Flags(int bits)
    {
        Vector<int> own = new Vector<int>(bits) & new Vector<int>(Singles.LaneBits);
        return new(Vector.ConvertToSingle(Vector.Min(own, Vector<int>.One)));
    }

    [MethodImpl(AggressiveInlining)]
    public static float Sum(PortableSingles a) => Vector.Sum(a.v);

    [MethodImpl(AggressiveOptimization)]
    public static unsafe void Transpose(PortableSingles* rows)
    {
        for (int i = 1; i < Lanes; i++)
        {
            float* row = (float*)(rows + i);
            float* column = (float*)rows + i;
            for (int j = 0; j < i; j++)
                (row[j], column[j * Lanes]) = (column[j * Lanes], row[j]);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static PortableSingles operator +(PortableSingles a, PortableSingles b) => new(a.v + b.v);

    [MethodImpl(AggressiveInlining)]
    public static PortableSingles operator -(PortableSingles a, PortableSingles b) => new(a.v - b.v);

    [MethodImpl(AggressiveInlining)]
    public static PortableSingles operator *(PortableSingles a, PortableSingles b) => new(a.v * b.v);
}
