using System.Runtime.InteropServices;

namespace Beachmark.Planar.Fronts;

/// <summary>The fronts of one run, packed in one buffer so that a step allocates nothing.</summary>
internal sealed class FrontLog
{
    // Past this many values (16 MB) every other front is dropped, and from then on half as many are kept.
    private const int MostValues = 2_000_000;

    private readonly List<double> values = new(32_768);
    private readonly List<(double Cycles, int Start, int Count)> entries = new(256);
    private int stride = 1, offered;
    private bool lastIsSpare;

    public int Count => entries.Count;

    public double LastCycles => entries[^1].Cycles;

    public void Add(double cycles, MovingFront front)
    {
        // The newest front is always there, in case the run ends with it.
        if (lastIsSpare)
        {
            CollectionsMarshal.SetCount(values, entries[^1].Start);
            entries.RemoveAt(entries.Count - 1);
        }

        if (values.Count > MostValues) Thin();
        lastIsSpare = offered++ % stride != 0;
        int n = front.Count;
        entries.Add((cycles, values.Count, n));
        values.AddRange(front.Shape.X.AsSpan(0, n));
        values.AddRange(front.Shape.Y.AsSpan(0, n));
        values.AddRange(front.K.AsSpan(0, n));
    }

    public (double Cycles, Nodes Nodes, double[] K) this[Index index]
    {
        get
        {
            (double cycles, int start, int n) = entries[index];
            Span<double> all = CollectionsMarshal.AsSpan(values).Slice(start, 3 * n);
            return (cycles, new Nodes(n, all[..n].ToArray(), all[n..(2 * n)].ToArray()), all[(2 * n)..].ToArray());
        }
    }

    private void Thin()
    {
        Span<double> all = CollectionsMarshal.AsSpan(values);
        int kept = 0, end = 0;
        for (int i = 0; i < entries.Count; i += 2)
        {
            (double cycles, int start, int n) = entries[i];
            all.Slice(start, 3 * n).CopyTo(all[end..]);
            entries[kept++] = (cycles, end, n);
            end += 3 * n;
        }

        CollectionsMarshal.SetCount(entries, kept);
        CollectionsMarshal.SetCount(values, end);
        stride *= 2;
    }
}
