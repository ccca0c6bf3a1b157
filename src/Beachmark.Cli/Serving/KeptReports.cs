namespace Beachmark.Cli.Serving;

/// <summary>The latest reports, so that a page or a large table is made only if it is asked for.</summary>
internal sealed class KeptReports
{
    // More than the cells of a notebook. A long loop must not fill the memory.
    private const int MostKept = 200;

    // A report holds its case, and so perhaps a history of millions of cycles.
    private const long MostHeapBytes = 1L << 30;

    private readonly Report?[] ring = new Report?[MostKept];
    private long latest;

    /// <summary>Keeps a report in place of the oldest, and returns its number.</summary>
    public long Add(Report report)
    {
        if (GC.GetTotalMemory(forceFullCollection: false) > MostHeapBytes)
        {
            Array.Clear(ring);
            GC.Collect();
        }

        latest++;
        ring[latest % MostKept] = report;
        return latest;
    }

    public Report Find(long number)
    {
        bool isRecent = number >= 1 && number <= latest && number > latest - MostKept;
        Report? report = isRecent ? ring[number % MostKept] : null;
        return report ?? throw new InputException(Invariant($"report {number} is not kept; run its command again"));
    }
}
