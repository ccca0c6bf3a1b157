using System.Text;
using Beachmark.Files.Results;
using Beachmark.Files.Studies.Storage;

namespace Beachmark.Files.Studies;

/// <summary>A study, or one shard of it, brought to an end from whatever rows its folder already has.</summary>
internal sealed class StudyJob(Study study, Shard shard)
{
    /// <summary>A study of up to this many runs keeps their results to plot. More would hide each other.</summary>
    public const int MostKept = 12;

    // Enough to make the cost of a write negligible, and little to hold in memory.
    private const int RowsPerWrite = 1000;

    private readonly Dictionary<int, StudyRun> kept = [];

    public Study Study => study;

    public Shard Shard => shard;

    public Manifest Manifest => field ??= new Manifest(study);

    /// <summary>Whether to discard the rows that are there.</summary>
    public bool Restart { get; init; }

    /// <summary>How long to wait for another process to let go of the table.</summary>
    public TimeSpan LockTimeout { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>The rows that were there at the start.</summary>
    public int Resumed { get; private set; }

    /// <summary>Does the missing runs. Without a folder, nothing is stored.</summary>
    public StudyResults Run(StudyRunner runner, ResultFolder? folder, IProgress<SolverProgress>? progress)
    {
        var outcomes = new RunOutcomes(study.Count);
        using RowFile? rows = folder is null ? null : new RowFile(folder, this, outcomes);
        if (rows is not null && shard == Shard.Whole && !Restart && outcomes.Done < study.Count)
            CopyRows(ShardSet.OfThisStudy(this, folder!.Path), rows, outcomes);
        Resumed = outcomes.Done;

        int[] missing = [.. Enumerable.Range(0, study.Count).Where(run => shard.Holds(run) && !outcomes.Has(run))];
        runner.Run(missing, finished => Record(finished, rows, outcomes), progress, study.Count <= MostKept);
        rows?.Finish();
        if (folder is not null)
            RequireUnchangedInputs();
        return new StudyResults(study, outcomes, shard.Size(study.Count)) { Threads = runner.Threads };
    }

    /// <summary>Makes the whole table from a complete set of shards.</summary>
    public StudyResults Merge(ResultFolder folder, IReadOnlyList<string> others)
    {
        (string Path, Shard Shard)[] shards = ShardSet.Complete(this, [folder.Path, .. others]);
        var outcomes = new RunOutcomes(study.Count);
        using var rows = new RowFile(folder, this, outcomes);
        CopyRows(shards, rows, outcomes);
        rows.Finish();
        return new StudyResults(study, outcomes, study.Count);
    }

    /// <summary>A run that this process did, or else that run again.</summary>
    public StudyRun Recall(int run, StudyRunner runner)
    {
        if (!kept.ContainsKey(run))
            kept[run] = runner.One(run);
        return kept[run];
    }

    /// <summary>Whether the folder has the whole table already.</summary>
    public bool IsDone(ResultFolder folder)
    {
        string table = Path.Combine(folder.Path, Shard.Whole.File);
        if (Restart || !File.Exists(table))
            return false;
        Manifest.RequireSame(table);
        return StoredRows.Read(table, study, Shard.Whole).Count() == study.Count;
    }

    private static bool IsFirstWithAWarning(StudyRun run, RunOutcomes outcomes)
    {
        foreach (Warning warning in run.Warnings)
        {
            if (outcomes.Warnings[warning.Code].First == run.Row.Run)
                return true;
        }

        return false;
    }

    private void Record(IReadOnlyList<StudyRun> finished, RowFile? rows, RunOutcomes outcomes)
    {
        rows?.Append(finished);
        foreach (StudyRun run in finished)
        {
            outcomes.Add(run.Row);

            // Of a large study, only the words of the first warning of each code are needed later.
            if (study.Count <= MostKept || IsFirstWithAWarning(run, outcomes))
                kept[run.Row.Run] = run;
        }
    }

    private void RequireUnchangedInputs()
    {
        if (new Manifest(study).Fingerprint == Manifest.Fingerprint)
            return;
        throw new InputException(
            $"an input of {study.Context.Path} changed while the study ran, so its rows may be of two kinds; "
                + "run it again with --restart"
        );
    }

    private void CopyRows(IEnumerable<(string Path, Shard Shard)> shards, RowFile rows, RunOutcomes outcomes)
    {
        IEnumerable<StudyRun> missing = shards
            .SelectMany(table => StoredRows.Read(table.Path, study, table.Shard))
            .Where(stored => !outcomes.Has(stored.Row.Run))
            .Select(stored => new StudyRun(null, [], Encoding.UTF8.GetString(stored.Bytes.AsSpan(..^1)), stored.Row));
        foreach (StudyRun[] batch in missing.Chunk(RowsPerWrite))
        {
            rows.Append(batch);
            foreach (StudyRun run in batch)
                outcomes.Add(run.Row);
        }
    }
}
