using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Beachmark.Numerics;

namespace Beachmark.Face.Algebra;

/// <summary>
/// A dense symmetric positive definite matrix of singles, and its Cholesky factor U with U'U = A, which overwrites the
/// upper triangle. The memory is kept from one solve to the next.
/// </summary>
internal sealed unsafe class StiffnessMatrix : IDisposable
{
    /// <summary>Rows are eliminated in bands of this many, and columns are shared out in panels as wide.</summary>
    public const int Band = 32;

    // The rows above a panel are taken this many at a time, so that they stay in the first-level cache.
    private const int RowsAtOnce = 96;

    private readonly AlignedBuffer buffer = new();
    private float* data;
    private int padded;

    public int Size { get; private set; }

    public int Stride { get; private set; }

    public float* Row(int row) => data + ((nint)row * Stride);

    /// <summary>Makes this the zero matrix of that order.</summary>
    public void Clear(int size)
    {
        Size = size;
        padded = (size + Band - 1) / Band * Band;

        // An odd number of cache lines to a row spreads a column over all cache sets.
        Stride = padded + Singles.MostLanes;
        long needed = (long)padded * Stride;
        data = buffer.Reserve<float>(needed);
        NativeMemory.Clear(data, (nuint)needed * sizeof(float));
        for (int i = size; i < padded; i++)
            Row(i)[i] = 0.5f;
    }

    /// <summary>Makes the upper triangle that of A + A'.</summary>
    public void AddTranspose()
    {
        if (Singles.AreWide)
            AddTranspose<WideSingles>();
        else
            AddTranspose<PortableSingles>();
    }

    /// <summary>Returns false if the matrix is not positive definite.</summary>
    public bool Factor(ThreadTeam? team) => Singles.AreWide ? Factor<WideSingles>(team) : Factor<PortableSingles>(team);

    /// <summary>The solution x of A x = load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float[] Solve(ReadOnlySpan<float> load)
    {
        float[] x = load.ToArray();
        for (int i = 0; i < Size; i++)
        {
            x[i] /= Row(i)[i];
            Rows.AddScaled(x.AsSpan(i + 1), -x[i], RightOfDiagonal(i));
        }

        for (int i = Size - 1; i >= 0; i--)
            x[i] = (x[i] - Rows.Dot(x.AsSpan(i + 1), RightOfDiagonal(i))) / Row(i)[i];
        return x;
    }

    public void Dispose() => buffer.Dispose();

    private ReadOnlySpan<float> RightOfDiagonal(int row) => new(Row(row) + row + 1, Size - row - 1);

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddTranspose<T>()
        where T : unmanaged, ISingles<T>
    {
        T* tile = stackalloc T[T.Lanes];
        for (int top = 0; top < padded; top += T.Lanes)
        {
            for (int left = top; left < padded; left += T.Lanes)
            {
                for (int i = 0; i < T.Lanes; i++)
                    tile[i] = *(T*)(Row(left + i) + top);
                T.Transpose(tile);
                for (int i = 0; i < T.Lanes; i++)
                    *(T*)(Row(top + i) + left) += tile[i];
            }
        }
    }

    private bool Factor<T>(ThreadTeam? team)
        where T : unmanaged, ISingles<T>
    {
        for (int top = 0; top < padded; top += Band)
        {
            if (!EliminatePanel<T>(top, top))
                return false;
            int band = top;
            TeamLoop.Run(team, ((padded - top) / Band) - 1, i => EliminatePanel<T>(band, band + ((i + 1) * Band)));
        }

        return true;
    }

    // Finishes the square of U at that row and column. The one on the diagonal must be done first.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool EliminatePanel<T>(int top, int left)
        where T : unmanaged, ISingles<T>
    {
        for (int above = 0; above < top; above += RowsAtOnce)
        {
            for (int first = top; first < top + Band; first += Tile.Rows)
                SubtractRows<T>(first, left, above, Math.Min(RowsAtOnce, top - above));
        }

        for (int first = top; first < top + Band; first += Tile.Rows)
        {
            SubtractRows<T>(first, left, top, first - top);
            for (int i = first; i < first + Tile.Rows; i++)
            {
                if (!FinishRow<T>(first, i, left))
                    return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FinishRow<T>(int firstOfTile, int i, int left)
        where T : unmanaged, ISingles<T>
    {
        var row = (T*)(Row(i) + left);
        for (int k = firstOfTile; k < i; k++)
        {
            T factor = T.All(-Row(k)[i]);
            var above = (T*)(Row(k) + left);
            for (int j = 0; j < Band / T.Lanes; j++)
                row[j] = T.MulAdd(factor, above[j], row[j]);
        }

        bool holdsDiagonal = left <= i;
        float pivot = holdsDiagonal ? MathF.Sqrt(Row(i)[i]) : Row(i)[i];
        if (!(pivot > 0))
            return false;

        // What lies left of the diagonal is never used, but must not overflow or become subnormal.
        for (int j = left; j < i; j++)
            Row(i)[j] = 0;
        for (int j = 0; j < Band / T.Lanes; j++)
            row[j] *= T.All(1 / pivot);
        return true;
    }

    // From a panel's tiles in the rows from the first on, takes their products of some finished rows.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SubtractRows<T>(int first, int left, int above, int count)
        where T : unmanaged, ISingles<T>
    {
        for (int column = left; column < left + Band; column += Tile.Registers * T.Lanes)
        {
            Tile.SubtractProduct<T>(
                Row(first) + column,
                Row(above) + column,
                Stride,
                Row(above) + first,
                Stride,
                count
            );
        }
    }
}
