using Beachmark.Files.Cases;

namespace Beachmark.Files.Studies;

/// <summary>One run: its result unless it failed, and its line of the table.</summary>
internal sealed record StudyRun(GrowthResult? Result, Warning[] Warnings, string Line);

/// <summary>Does the runs of a study, one on each thread.</summary>
internal sealed class StudyRunner(Study study, int threads, CancellationToken cancellation)
{
    /// <summary>Does those runs, and hands each over as it finishes, one at a time. An interruption leaves the rest undone.</summary>
    public void Run(IReadOnlyList<int> runs, Action<int, StudyRun> finished, IProgress<SolverProgress>? progress)
    {
        (int next, int done, var gate, int each) = (-1, 0, new Lock(), Math.Max(1, threads / Math.Max(1, runs.Count)));
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        void Work()
        {
            var memo = new CaseMemo();
            try
            {
                for (int index; !stop.IsCancellationRequested && (index = Interlocked.Increment(ref next)) < runs.Count;)
                {
                    StudyRun run = One(runs[index], each, memo, stop.Token);
                    lock (gate)
                    {
                        if (run.Result is null && stop.IsCancellationRequested) return;
                        finished(runs[index], run);
                        if (++done % (1 + (runs.Count / 2000)) == 0) progress?.Report(new SolverProgress(Invariant($"{done:N0} of {runs.Count:N0} runs"), (double)done / runs.Count));
                    }
                }
            }
            catch
            {
                stop.Cancel();
                throw;
            }
        }

        Task.WhenAll(Enumerable.Range(0, Math.Min(threads, runs.Count)).Select(_ => Task.Factory.StartNew(Work, TaskCreationOptions.LongRunning))).GetAwaiter().GetResult();
    }

    public StudyRun One(int run) => One(run, threads, new CaseMemo(), cancellation);

    private StudyRun One(int run, int cores, CaseMemo memo, CancellationToken token)
    {
        Setting[] values = study.Plan.Values(run);
        string failure;
        try
        {
            CaseFile file = study.Case(values);
            FatigueCase read = file.ToCase(withLaw: true, memo) with { Threads = cores };
            GrowthResult result = file.Explaining(() => read.Run(null, token));
            Warning[] warnings = [.. file.Context.Warnings, .. result.Warnings];
            if (result.Stop != StopReason.Incomplete) return new StudyRun(result, warnings, StudyRow.Line(run, values, result, warnings, ""));
            failure = result.Warnings.Last(warning => warning.Code is "solver-failed" or "interrupted").Message;
        }
        catch (Exception error) when (error is InputException or SolverException or OperationCanceledException)
        {
            failure = error.Message;
        }

        // The row must not depend on the folder from which the study was started.
        string folder = Path.GetDirectoryName(study.Context.Path) is [_, ..] parent ? Path.TrimEndingDirectorySeparator(parent) + Path.DirectorySeparatorChar : "\0";
        return new StudyRun(null, [], StudyRow.Line(run, values, null, [], $" {failure}".Replace($" {folder}", " ", StringComparison.Ordinal).Replace($"({folder}", "(", StringComparison.Ordinal).Trim()));
    }
}
