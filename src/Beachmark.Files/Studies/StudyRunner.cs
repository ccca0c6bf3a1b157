using System.Diagnostics;
using Beachmark.Files.Cases;

namespace Beachmark.Files.Studies;

/// <summary>One run: its result unless it failed, and its line of the table.</summary>
internal sealed record StudyRun(GrowthResult? Result, Warning[] Warnings, string Line, StudyRow Row);

/// <summary>Does the runs of a study, one on each thread.</summary>
internal sealed class StudyRunner(Study study, int threads, CancellationToken cancellation)
{
    // Runs that take microseconds are handed over together, so that the threads do not queue for each.
    private static readonly TimeSpan LongestBatch = TimeSpan.FromMilliseconds(5);

    private readonly ValueColumn[] columns = ValueColumn.Of(study);

    /// <summary>
    /// Does those runs, and hands them over as they finish, from one thread at a time. An interruption leaves the rest
    /// undone.
    /// </summary>
    public void Run(
        IReadOnlyList<int> runs,
        Action<IReadOnlyList<StudyRun>> finished,
        IProgress<SolverProgress>? progress
    )
    {
        var queue = new RunQueue(runs, finished, progress);
        int threadsPerRun = Math.Max(1, threads / Math.Max(1, runs.Count));
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        void WorkOrStopTheOthers()
        {
            try
            {
                Work(queue, threadsPerRun, stop.Token);
            }
            catch
            {
                stop.Cancel();
                throw;
            }
        }

        var workers = new Task[Math.Min(threads, runs.Count)];
        for (int i = 0; i < workers.Length; i++)
            workers[i] = Task.Factory.StartNew(WorkOrStopTheOthers, TaskCreationOptions.LongRunning);

        // Unlike Wait, this throws a worker's own exception.
        Task.WhenAll(workers).GetAwaiter().GetResult();
    }

    public StudyRun One(int run) => One(run, threads, new CaseMemo(), cancellation);

    private void Work(RunQueue queue, int threadsPerRun, CancellationToken stop)
    {
        var memo = new CaseMemo();
        var batch = new List<StudyRun>();
        var sinceHandOver = Stopwatch.StartNew();
        while (!stop.IsCancellationRequested && queue.TryTake(out int next))
        {
            StudyRun run = One(next, threadsPerRun, memo, stop);

            // A run that was interrupted has not failed, so it gets no row.
            if (run.Result is not null || !stop.IsCancellationRequested)
                batch.Add(run);
            if (sinceHandOver.Elapsed < LongestBatch)
                continue;
            queue.HandOver(batch);
            batch.Clear();
            sinceHandOver.Restart();
        }

        queue.HandOver(batch);
    }

    private StudyRun One(int run, int threadsPerRun, CaseMemo memo, CancellationToken stop)
    {
        Setting[] values = study.Plan.Values(run);

        // The row is read back from its line, so that the statistics are the same whether or not it has been to disk.
        StudyRun Finished(GrowthResult? result, Warning[] warnings, string failure)
        {
            string line = StudyRow.Line(run, columns, values, result, warnings, failure);
            return new StudyRun(result, warnings, line, StudyRow.Parse(line, study)!.Value);
        }

        StudyRun Failed(string cause) => Finished(null, [], WithoutStudyFolder(cause));

        try
        {
            CaseDocument file = study.Case(values);
            FatigueCase read = file.ToCase(withLaw: true, memo) with { Threads = threadsPerRun };
            GrowthResult result = file.Explaining(() => read.Run(null, stop));
            if (result.Stop != StopReason.Incomplete)
                return Finished(result, [.. file.Context.Warnings, .. result.Warnings], "");
            return Failed(result.Warnings.Last(warning => warning.Code is "solver-failed" or "interrupted").Message);
        }
        catch (Exception error) when (error is InputException or SolverException or OperationCanceledException)
        {
            return Failed(error.Message);
        }
    }

    // A row must not depend on the folder from which the study was started.
    private string WithoutStudyFolder(string message)
    {
        string? parent = Path.GetDirectoryName(study.Context.Path);
        if (string.IsNullOrEmpty(parent))
            return message.Trim();

        // In a message a path follows a space or a bracket, or comes first.
        string folder = Path.TrimEndingDirectorySeparator(parent) + Path.DirectorySeparatorChar;
        return $" {message}"
            .Replace($" {folder}", " ", StringComparison.Ordinal)
            .Replace($"({folder}", "(", StringComparison.Ordinal)
            .Trim();
    }

    /// <summary>Deals runs out to the threads, and takes their results back from one thread at a time.</summary>
    private sealed class RunQueue(
        IReadOnlyList<int> runs,
        Action<IReadOnlyList<StudyRun>> finished,
        IProgress<SolverProgress>? progress
    )
    {
        private readonly Lock handingOver = new();
        private int taken;
        private int done;

        public bool TryTake(out int run)
        {
            int index = Interlocked.Increment(ref taken) - 1;
            run = index < runs.Count ? runs[index] : -1;
            return index < runs.Count;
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
}
