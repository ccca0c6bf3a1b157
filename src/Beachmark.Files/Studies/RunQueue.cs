namespace Beachmark.Files.Studies;

/// <summary>Deals runs out to the threads, and takes their results back from one thread at a time.</summary>
internal sealed class RunQueue(
    IReadOnlyList<int> runs,
    int threads,
    Action<IReadOnlyList<StudyRun>> finished,
    IProgress<SolverProgress>? progress
)
{
    // A thread takes at most this part of its share of what is left, so that all finish at about the same time.
    private const int PartsOfShare = 8;

    private readonly Lock handingOver = new();
    private int taken;
    private int done;

    public int this[int place] => runs[place];

    /// <summary>The next places in the queue: up to that many, and none if it is empty.</summary>
    public (int Start, int End) Take(int most)
    {
        int left = runs.Count - Volatile.Read(ref taken);
        int count = Math.Clamp(left / (PartsOfShare * threads), 1, most);
        int end = Interlocked.Add(ref taken, count);
        return (Math.Min(end - count, runs.Count), Math.Min(end, runs.Count));
    }

    public void HandOver(List<StudyRun> batch)
    {
        lock (handingOver)
        {
            finished(batch);
            done += batch.Count;
            progress?.Report(
                new SolverProgress(Invariant($"{done:N0} of {runs.Count:N0} runs"), (double)done / runs.Count)
            );
        }
    }
}
