using System.Diagnostics;
using System.Text;
using Beachmark.Files.Cases;

namespace Beachmark.Files.Studies;

/// <summary>One run: its result unless it failed or was not kept, and its line of the table.</summary>
internal sealed record StudyRun(GrowthResult? Result, Warning[] Warnings, string Line, StudyRow Row);

/// <summary>Does the runs of a study, one on each thread.</summary>
internal sealed class StudyRunner(Study study, int threads, CancellationToken cancellation)
{
    // Runs that take microseconds are handed over together, so that the threads do not queue for each.
    private static readonly TimeSpan LongestBatch = TimeSpan.FromMilliseconds(5);

    private readonly ValueColumn[] columns = ValueColumn.Of(study);

    public int Threads => threads;

    /// <summary>
    /// Does those runs, and hands them over as they finish, from one thread at a time. An interruption leaves the rest
    /// undone. Results that are not kept are gone before the collector has to move them.
    /// </summary>
    public void Run(
        IReadOnlyList<int> runs,
        Action<IReadOnlyList<StudyRun>> finished,
        IProgress<SolverProgress>? progress,
        bool keepResults = true
    )
    {
        var queue = new RunQueue(runs, threads, finished, progress);
        int threadsPerRun = Math.Max(1, threads / Math.Max(1, runs.Count));
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        void WorkOrStopTheOthers()
        {
            try
            {
                Work(queue, new Workbench(threadsPerRun, keepResults), stop.Token);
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

    public StudyRun One(int run) => One(run, new Workbench(threads, KeepsResults: true), cancellation);

    private void Work(RunQueue queue, Workbench bench, CancellationToken stop)
    {
        var batch = new List<StudyRun>();
        var sinceHandOver = Stopwatch.StartNew();

        // Taking as many in a row as fit a batch leaves the table in long stretches that are in order.
        int atOnce = 1;
        while (!stop.IsCancellationRequested)
        {
            (int start, int end) = queue.Take(atOnce);
            if (start == end)
                break;
            for (int place = start; place < end && !stop.IsCancellationRequested; place++)
            {
                StudyRun run = One(queue[place], bench, stop);

                // A run that was interrupted has not failed, so it gets no row.
                if (run.Row.Stop != StopReason.Incomplete || !stop.IsCancellationRequested)
                    batch.Add(run);
                if (sinceHandOver.Elapsed < LongestBatch)
                    continue;
                atOnce = Math.Max(1, batch.Count);
                queue.HandOver(batch);
                batch.Clear();
                sinceHandOver.Restart();
            }
        }

        queue.HandOver(batch);
    }

    private StudyRun One(int run, Workbench bench, CancellationToken stop)
    {
        Setting[] values = study.Plan.Values(run);

        // The row is read back from its line, so that the statistics are the same whether or not it has been to disk.
        StudyRun Finished(GrowthResult? result, Warning[] warnings, string failure)
        {
            StudyRow.AppendValues(bench.Line.Clear(), run, columns, values);
            StudyRow.AppendOutcome(bench.Line, result, warnings, failure);
            string line = bench.Line.ToString();
            return new StudyRun(bench.KeepsResults ? result : null, warnings, line, StudyRow.Parse(line, study)!.Value);
        }

        StudyRun Failed(string cause) => Finished(null, [], WithoutStudyFolder(cause));

        try
        {
            CaseDocument file = study.Case(values);
            FatigueCase read = file.ToCase(withLaw: true, bench.Memo) with { Threads = bench.ThreadsPerRun };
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

    /// <summary>What one thread uses again from run to run.</summary>
    private sealed record Workbench(int ThreadsPerRun, bool KeepsResults)
    {
        public CaseMemo Memo { get; } = new();

        public StringBuilder Line { get; } = new();
    }
}
