using System.Diagnostics;
using Beachmark.Files.Results;
using Beachmark.Files.Slurm;
using Beachmark.Files.Studies;
using Beachmark.Files.Studies.Storage;
using Beachmark.Reports.Analyses;

namespace Beachmark;

public sealed partial record Analysis
{
    /// <summary>
    /// Whether a study discards the rows that <see cref="Folder"/> has, in place of going on from them.
    /// </summary>
    public bool Restart { get; init; }

    /// <summary>
    /// Does the runs of a study, as <c>beachmark study</c> does. With a <see cref="Folder"/>, each row is stored as it
    /// comes, and the same call goes on after an interruption.
    /// </summary>
    /// <param name="study">The study.</param>
    /// <exception cref="InputException">The folder has rows of other inputs, or cannot be written.</exception>
    public Report<StudyResult> Study(StudyFile study) => RunShard(study, Shard.Whole);

    /// <summary>Does one shard of a study, and stores its rows in <see cref="Folder"/> for a later merge.</summary>
    /// <param name="study">The study.</param>
    /// <param name="shard">"i/n" for shard i of n, counted from 1.</param>
    /// <exception cref="InputException">The folder has rows of other inputs, or cannot be written.</exception>
    /// <exception cref="InvalidOperationException"><see cref="Folder"/> is null.</exception>
    public Report<StudyResult> StudyShard(StudyFile study, string shard)
    {
        ArgumentNullException.ThrowIfNull(shard);
        RequireFolder();
        return RunShard(study, Shard.Parse(shard));
    }

    /// <summary>Makes the results of a study, in <see cref="Folder"/>, from a whole set of its shards.</summary>
    /// <param name="study">The study.</param>
    /// <param name="otherFolders">Where to look for shards, besides <see cref="Folder"/>.</param>
    /// <exception cref="InputException">A shard is missing, incomplete or of other inputs.</exception>
    /// <exception cref="InvalidOperationException"><see cref="Folder"/> is null.</exception>
    public Report<StudyResult> MergeStudy(StudyFile study, params IEnumerable<string> otherFolders)
    {
        ArgumentNullException.ThrowIfNull(otherFolders);
        RequireFolder();
        return Conduct("study", session =>
        {
            StudyJob job = BeginStudy(session, study, Shard.Whole);
            return DeliverStudy(session, job, _ => job.Merge(session.Folder!, [.. otherFolders]));
        });
    }

    /// <summary>
    /// Submits the missing shards of a study to Slurm as a job array, with a job that will merge them.
    /// </summary>
    /// <param name="study">The study.</param>
    /// <param name="options">How to submit it.</param>
    /// <returns>
    /// A report with the status <see cref="ReportStatus.Queued"/>; or, once every shard is done, a
    /// <see cref="Report{T}"/> of the <see cref="StudyResult"/>.
    /// </returns>
    /// <exception cref="InputException">
    /// Slurm is missing or refuses the job, or the folder is of other inputs.
    /// </exception>
    /// <exception cref="InvalidOperationException"><see cref="Folder"/> is null.</exception>
    public Report SubmitStudy(StudyFile study, SlurmOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        RequireFolder();
        using var session = new Session(this, "study");
        StudyJob job = BeginStudy(session, study, Shard.Whole);
        ResultFolder folder = session.Folder!;
        if (job.IsDone(folder))
            return DeliverStudy(session, job, runner => job.Run(runner, folder, Progress));
        if (new Submission(job, folder, study.Assignments, options).Submit() is not { } receipt)
            return DeliverStudy(session, job, _ => job.Merge(folder, []));

        var outcome = new Outcome
        {
            Status = ReportStatus.Queued,
            IsPart = true,
            Headline = receipt.Describe,
            Json = receipt.Json,
        };
        return session.Deliver(outcome, text => new Report(text));
    }

    private Report<StudyResult> RunShard(StudyFile study, Shard shard) => Conduct("study", session =>
        {
            StudyJob job = BeginStudy(session, study, shard);
            if (Restart && shard == Shard.Whole && session.Folder is not null)
                ShardFiles.Remove(session.Folder);
            return DeliverStudy(session, job, runner => job.Run(runner, session.Folder, Progress));
        });

    private StudyJob BeginStudy(Session session, StudyFile source, Shard shard)
    {
        ArgumentNullException.ThrowIfNull(source);
        Study study = source.Study;

        // A Slurm task that was cancelled may still hold its table when its successor starts.
        bool underSlurm = Environment.GetEnvironmentVariable("SLURM_JOB_ID") is not null;
        var job = new StudyJob(study, shard)
        {
            Restart = Restart,
            LockTimeout = TimeSpan.FromSeconds(underSlurm ? 120 : 2),
        };
        session.Begin(
            new Subject(study.Title)
            {
                Context = study.Context,
                TitleBlock = study.TitleBlock,
                Files = study.Context.Files,
                Checksums = () => job.Manifest.Checksums,
                Stored = [shard.File, Manifest.Beside(shard.File)],
                Keys = () => study.Inputs,
                MoreReadings = study.Typical.Context.Readings,
            }
        );
        return job;
    }

    private Report<StudyResult> DeliverStudy(Session session, StudyJob job, Func<StudyRunner, StudyResults> getRows)
    {
        var clock = Stopwatch.StartNew();
        var runner = new StudyRunner(job.Study, Threads, Cancellation);
        StudyResults results = getRows(runner);
        var described = new StudyOutcome(job, results, runner, session.Folder);
        return session.Deliver(new StudyResult(results), described.After(clock.Elapsed));
    }

    private void RequireFolder()
    {
        if (Folder is null)
            throw new InvalidOperationException("The shards of a study need a Folder for their rows.");
    }
}
