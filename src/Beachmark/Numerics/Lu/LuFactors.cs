using System.Runtime.CompilerServices;

namespace Beachmark.Numerics;

/// <summary>The storage of L, D and U.</summary>
internal sealed unsafe class LuFactors : IDisposable
{
    private double[] pivots = [];

    /// <summary>The rows of L. Those not yet factored hold A, with its diagonal blocks of two by two.</summary>
    public Strips Lower { get; } = new();

    /// <summary>The columns of U.</summary>
    public Strips Upper { get; } = new();

    /// <summary>The diagonal D.</summary>
    public double[] Pivots => pivots;

    /// <summary>
    /// The largest (|L| |D| |U|)_ii / |A_ii| so far. A small pivot shows as growth in the rows after it. This measure
    /// is the same however rows and columns are scaled, but needs a diagonal without zeros.
    /// </summary>
    public double Growth { get; private set; }

    /// <summary>Where an entry of A is kept until it is factored.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double* Entry(int row, int column) =>
        (row | 1) >= column ? Lower.Line(row) + (column * Strips.Width) : Upper.Line(column) + (row * Strips.Width);

    public void NoteGrowth(double growth) => Growth = Math.Max(Growth, growth);

    public void Resize(int count)
    {
        Lower.Resize(count);
        Upper.Resize(count);
        if (count > pivots.Length)
            Array.Resize(ref pivots, 2 * count);
    }

    public void Dispose()
    {
        Lower.Dispose();
        Upper.Dispose();
    }
}
