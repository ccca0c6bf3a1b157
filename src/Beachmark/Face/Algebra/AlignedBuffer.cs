using System.Runtime.InteropServices;

namespace Beachmark.Face.Algebra;

/// <summary>Native memory that starts on a cache line, and grows as it is needed.</summary>
internal sealed unsafe class AlignedBuffer : IDisposable
{
    private void* data;
    private long capacity;

    /// <summary>Room for that many values. What the buffer held before is lost.</summary>
    public T* Reserve<T>(long count)
        where T : unmanaged
    {
        long needed = count * sizeof(T);
        if (needed > capacity)
        {
            Dispose();
            capacity = needed + (needed / 4);
            data = NativeMemory.AlignedAlloc((nuint)capacity, 64);
        }

        return (T*)data;
    }

    public void Dispose()
    {
        NativeMemory.AlignedFree(data);
        data = null;
        capacity = 0;
    }
}
