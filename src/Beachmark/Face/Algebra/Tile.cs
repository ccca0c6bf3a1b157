using System.Runtime.CompilerServices;

namespace Beachmark.Face.Algebra;

/// <summary>Products into four rows by two registers of a matrix, whose sums stay in registers.</summary>
internal static unsafe class Tile
{
    public const int Rows = 4;
    public const int Registers = 2;

    /// <summary>Takes the sum over k of factor(i, k) times row k of the terms from each row i of a tile.</summary>
    /// <param name="tile">The tile's first entry.</param>
    /// <param name="terms">The first entry of the terms.</param>
    /// <param name="stride">The distance between rows, in both.</param>
    /// <param name="factors">The factors, with those of one k side by side.</param>
    /// <param name="factorStride">The distance from those of one k to those of the next.</param>
    /// <param name="count">How many terms there are.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SubtractProduct<T>(
        float* tile,
        float* terms,
        nint stride,
        float* factors,
        nint factorStride,
        int count
    )
        where T : unmanaged, ISingles<T>
    {
        T left0 = default;
        T left1 = default;
        T left2 = default;
        T left3 = default;
        T right0 = default;
        T right1 = default;
        T right2 = default;
        T right3 = default;
        for (int k = 0; k < count; k++, factors += factorStride, terms += stride)
        {
            T left = ((T*)terms)[0];
            T right = ((T*)terms)[1];
            T factor = T.All(factors[0]);
            left0 = T.MulAdd(factor, left, left0);
            right0 = T.MulAdd(factor, right, right0);
            factor = T.All(factors[1]);
            left1 = T.MulAdd(factor, left, left1);
            right1 = T.MulAdd(factor, right, right1);
            factor = T.All(factors[2]);
            left2 = T.MulAdd(factor, left, left2);
            right2 = T.MulAdd(factor, right, right2);
            factor = T.All(factors[3]);
            left3 = T.MulAdd(factor, left, left3);
            right3 = T.MulAdd(factor, right, right3);
        }

        Subtract((T*)tile, left0, right0);
        Subtract((T*)(tile + stride), left1, right1);
        Subtract((T*)(tile + (2 * stride)), left2, right2);
        Subtract((T*)(tile + (3 * stride)), left3, right3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract<T>(T* row, T left, T right)
        where T : unmanaged, ISingles<T>
    {
        row[0] -= left;
        row[1] -= right;
    }
}
