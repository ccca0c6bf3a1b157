using System.Collections.Concurrent;
using Beachmark.Files.Cases;

namespace Beachmark.Files.Studies;

/// <summary>What is kept of one run.</summary>
/// <param name="Stop">Incomplete for a run that failed.</param>
/// <param name="Cycles">The count at which it stopped; null for one that failed or was arrested.</param>
/// <param name="Numbers">The cells of <see cref="StudyResults.Columns"/>.</param>
/// <param name="Warnings">Its warnings.</param>
/// <param name="Failure">Why it failed, or null.</param>
internal sealed record StudyRow(StopReason Stop, double? Cycles, double?[] Numbers, Warning[] Warnings, string? Failure);

/// <summary>Does the runs of a study, one on each thread.</summary>
internal sealed class StudyRunner(Study study, int threads)
{
    /// <summary>Called with each whole result, on the thread that made it.</summary>
    public Action<int, GrowthResult>? Finished { get; init; }

    /// <summary>A row for each run; null for those that an interruption left undone.</summary>
    public StudyRow?[] Run(IProgress<SolverProgress>? progress, CancellationToken cancellation)
    {
        var rows = new StudyRow?[study.Count];
        var files = new ConcurrentDictionary<string, bool>();
        int next = -1, done = 0;
        void Work()
        {
            for (int run; !cancellation.IsCancellationRequested && (run = Interlocked.Increment(ref next)) < rows.Length;)
            {
                StudyRow row = One(run, files, cancellation);
                if (row.Failure is null || !cancellation.IsCancellationRequested) rows[run] = row;
                int count = Interlocked.Increment(ref done);
                progress?.Report(new SolverProgress(Invariant($"{count} of {rows.Length} runs"), (double)count / rows.Length));
            }
        }

        Task.WhenAll(Enumerable.Range(0, Math.Min(threads, rows.Length)).Select(_ => Task.Factory.StartNew(Work, TaskCreationOptions.LongRunning))).GetAwaiter().GetResult();
        foreach (string file in files.Keys) study.Context.Uses(file);
        return rows;
    }

    private StudyRow One(int run, ConcurrentDictionary<string, bool> files, CancellationToken cancellation)
    {
        CaseFile? file = null;
        try
        {
            file = study.Case(run);
            FatigueCase read = file.ToCase(withLaw: true) with { Threads = Math.Max(1, threads / study.Count) };
            GrowthResult result = file.Explaining(() => read.Run(null, cancellation));
            Finished?.Invoke(run, result);
            string? failure = result.Stop == StopReason.Incomplete ? result.Warnings[^1].Message : null;
            return new StudyRow(result.Stop, result.Cycles, StudyResults.Numbers(result), [.. file.Context.Warnings, .. result.Warnings], failure);
        }
        catch (Exception error) when (error is InputException or SolverException or OperationCanceledException)
        {
            return new StudyRow(StopReason.Incomplete, null, [], [], error.Message);
        }
        finally
        {
            foreach (string used in file?.Context.Files ?? []) files.TryAdd(used, true);
        }
    }
}
