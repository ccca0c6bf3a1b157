using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Beachmark.Numerics;

/// <summary>
/// One triangle of a matrix, as lines that end at the diagonal: the rows of L, or the columns of U. Eight lines lie
/// side by side in a strip, so that their entries k are one vector, and a new line moves nothing.
/// </summary>
internal sealed unsafe class Strips : IDisposable
{
    /// <summary>The lines in a strip, and so the distance from one entry of a line to the next.</summary>
    public const int Width = Simd.Block;

    private const int CacheLineBytes = 64;

    private nint[] strips = [];
    private int allocated;

    /// <summary>The first entry of a line. The lines after it in its strip follow directly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double* Line(int line) => (double*)strips[(uint)line / Width] + ((uint)line % Width);

    /// <summary>Copies the first entries of two neighbouring lines.</summary>
    public static void CopyPair(double* from, double* to, int entries)
    {
        for (double* end = from + ((nint)entries * Width); from < end; from += Width, to += Width)
            *(Pair*)to = *(Pair*)from;
    }

    /// <summary>Makes room for that many lines. The rest of the last strip is set to zero.</summary>
    public void Resize(int lines)
    {
        int length = Simd.RoundUp(lines);
        if (length / Width > strips.Length)
            Array.Resize(ref strips, 2 * length / Width);
        for (; allocated < length / Width; allocated++)
        {
            nuint bytes = (nuint)(allocated + 1) * Width * Width * sizeof(double);
            strips[allocated] = (nint)NativeMemory.AlignedAlloc(bytes, CacheLineBytes);
            NativeMemory.Clear((void*)strips[allocated], bytes);
        }

        for (int line = lines; line < length; line += 2)
        {
            double* spare = Line(line);
            for (int k = 0; k < length; k++)
                *(Pair*)(spare + (k * Width)) = default;
        }
    }

    public void Dispose()
    {
        while (allocated > 0)
            NativeMemory.AlignedFree((void*)strips[--allocated]);
    }

    /// <summary>The same entry of two neighbouring lines, which is copied in one move.</summary>
    public readonly record struct Pair(double First, double Second);
}
