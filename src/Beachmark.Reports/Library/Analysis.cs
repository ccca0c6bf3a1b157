using System.Runtime.ExceptionServices;
using Beachmark.Reports.Analyses;

namespace Beachmark;

/// <summary>
/// Does what the commands of the beachmark tool do: each method reads a file, solves, and gives a
/// <see cref="Report"/>. The settings are immutable, and may be used again and from several threads.
/// </summary>
/// <remarks>
/// Bad input throws <see cref="InputException"/>. A solver that fails or is cancelled still gives a report, whose
/// <see cref="Report.Status"/> says so. Any other exception, such as one from a law or from <see cref="Progress"/>,
/// reaches the caller as it is.
/// </remarks>
public sealed partial record Analysis
{
    /// <summary>
    /// The folder for the report, the figures, the tables and the JSON; null writes nothing. It is made before the
    /// solver starts. If the files cannot be written after that, <see cref="ReportNotWrittenException"/> is thrown.
    /// </summary>
    public string? Folder { get; init; }

    /// <summary>
    /// Whether to note the keys, the defaults and the inputs' checksums even without a <see cref="Folder"/>, so that
    /// <see cref="Report.Page"/> can be made later.
    /// </summary>
    public bool WithPage { get; init; }

    /// <summary>The most threads to use, from 1 to 4096. Results do not depend on it. Default: all cores.</summary>
    public int Threads
    {
        get;
        init => field = (int)Require.Between(value, 1, 4096, "threads");
    } = Environment.ProcessorCount;

    /// <summary>
    /// Told how far the solver has come, perhaps from another thread. The fraction is 1 once it has ended.
    /// </summary>
    public IProgress<SolverProgress>? Progress { get; init; }

    /// <summary>Stops the solver. The report then has what there was.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The status of a solver that stopped short.</summary>
    private ReportStatus Unfinished =>
        Cancellation.IsCancellationRequested ? ReportStatus.Interrupted : ReportStatus.Failed;

    /// <summary>Does the work of one command, and reports even a solver that stopped before it had anything.</summary>
    private Report<T> Conduct<T>(string command, Func<Session, Report<T>> work)
        where T : class
    {
        using var session = new Session(this, command);
        try
        {
            return work(session);
        }
        catch (Exception error) when (StoppedSolver(error))
        {
            return session.Deliver(Outcome.Nothing(error), text => new Report<T>(
                text,
                ExceptionDispatchInfo.Capture(error)
            ));
        }
    }

    private bool StoppedSolver(Exception error) =>
        error is SolverException || (error is OperationCanceledException && Cancellation.IsCancellationRequested);
}
