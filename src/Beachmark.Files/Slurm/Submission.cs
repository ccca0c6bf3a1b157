using Beachmark.Files.Results;
using Beachmark.Files.Studies;
using Beachmark.Files.Studies.Storage;

namespace Beachmark.Files.Slurm;

/// <summary>
/// Submits a study's missing shards as a job array, and a merge that waits for them. The queue and the shards on disk
/// are its only memory.
/// </summary>
internal sealed class Submission
{
    // Enough to fill a fair share of a cluster, and well within Slurm's default limit on an array.
    private const int UsualShards = 100;

    private readonly StudyJob job;
    private readonly ResultFolder folder;
    private readonly IReadOnlyList<string> assignments;
    private readonly SlurmOptions options;
    private readonly SbatchOptions sbatch;
    private readonly Scheduler scheduler;
    private readonly JobScripts scripts;

    public Submission(StudyJob job, ResultFolder folder, IReadOnlyList<string> assignments, SlurmOptions options)
    {
        if (!job.Study.IsOnDisk)
            throw new InputException("a study for Slurm must be a file, since each job reads it again");

        this.job = job;
        this.folder = folder;
        this.assignments = assignments;
        this.options = options;
        sbatch = new SbatchOptions(options.Sbatch);
        scheduler = new Scheduler(sbatch.Cluster);
        scripts = new JobScripts(folder.Path);
    }

    /// <summary>Null if every shard is complete.</summary>
    public Receipt? Submit()
    {
        // The queue is read before the disk, so a task that ends in between is not taken for a failed one.
        QueuedJob[] live = [.. scheduler.Queue().Where(scripts.Owns)];
        QueuedJob[] tasks = [.. live.Where(queued => queued.Task is not null)];
        string? waitingMerge = live.FirstOrDefault(queued => queued.Task is null)?.Id;
        sbatch.RequireValues(scheduler);
        if (job.Restart)
            DiscardRows(live);
        (string Path, Shard Shard)[] stored = ShardSet.Find(job, [folder.Path]);
        if (tasks.Length > 0)
            job.Manifest.RequireSame(scripts.Merge);

        int count = ShardCount(EarlierCount(stored, tasks));
        int[] missing = ShardSet.Missing(job.Study, stored, count);
        if (missing.Length == 0)
            return null;
        int[] inQueue = [.. missing.Intersect(tasks.Select(task => task.Task!.Value))];
        int[] toSubmit = [.. missing.Except(inQueue)];
        if (toSubmit.Length == 0 && waitingMerge is not null)
            return new Receipt(count, [], inQueue, null, waitingMerge, folder.Path);

        scripts.Write(StudyCommand(), count, job.Manifest);
        string? array = toSubmit.Length > 0 ? SubmitShards(toSubmit, count) : null;

        // The earlier merge would not wait for the new shards.
        if (waitingMerge is not null)
            scheduler.Cancel(waitingMerge);
        return new Receipt(count, toSubmit, inQueue, array, SubmitMerge(tasks, array), folder.Path);
    }

    private static int? EarlierCount((string Path, Shard Shard)[] stored, QueuedJob[] tasks)
    {
        if (stored.Length > 0)
            return stored[0].Shard.Of;
        return tasks.Length > 0 ? JobScripts.ShardCount(tasks[0]) : null;
    }

    private void DiscardRows(QueuedJob[] live)
    {
        if (live.Length > 0)
        {
            string ids = string.Join(' ', live.Select(queued => queued.Id).Distinct());
            throw new InputException($"jobs of this study are still in the queue; stop them first with scancel {ids}");
        }

        ShardSet.Discard(folder);
        ShardFiles.Remove(folder);
    }

    private int ShardCount(int? earlier)
    {
        int highest = Math.Min(scheduler.HighestIndex(), Shard.Most);
        int usual = Math.Min(Math.Min(UsualShards, highest), job.Study.Count);
        int count = options.Shards ?? earlier ?? usual;
        if (count < 1 || count > highest)
        {
            throw new InputException(
                Invariant($"--shards is {count}; it must be from 1 to {highest}, ")
                    + "which is one less than this cluster's MaxArraySize"
            );
        }

        if (earlier is not null && count != earlier)
        {
            throw new InputException(
                Invariant($"--shards is {count}, but {folder.Path} has a split into {earlier}; ")
                    + "leave it out, or add --restart"
            );
        }

        return count;
    }

    private List<string> StudyCommand()
    {
        string study = Path.GetFullPath(job.Study.Context.Path);
        List<string> words = [.. options.Tool, "study", study, "--out", Path.GetFullPath(folder.Path)];
        foreach (string assignment in assignments)
            words.AddRange("--set", assignment);
        return words;
    }

    private string SubmitShards(int[] shards, int count) =>
        scheduler.Submit(
            [.. JobOptions("shard", "shard-%a-%A.log"), $"--array={ShardSet.Ranges(shards)}"],
            scripts.Shards(count)
        );

    private string SubmitMerge(QueuedJob[] earlierTasks, string? array)
    {
        IEnumerable<string> awaited = earlierTasks.Select(task => task.Id).Append(array).OfType<string>().Distinct();

        // With afterok, one failed task would leave the merge in the queue for ever. This way it runs, and says what
        // is missing.
        string dependency = $"--dependency=afterany:{string.Join(':', awaited)}";
        try
        {
            return scheduler.Submit([.. JobOptions("merge", "merge-%j.log"), dependency], scripts.Merge);
        }
        catch (InputException error) when (array is not null)
        {
            throw new InputException(
                $"the shards are in the queue as job {array}, but their merge is not: {error.Message}. "
                    + "The same command tries the merge again"
            );
        }
    }

    // The user's options come last, and so override the name and the log.
    private string[] JobOptions(string name, string log) =>
        [$"--job-name=beachmark-{name}", $"--output={scripts.Log(log)}", .. sbatch.Words];
}
