using Beachmark.Growth;
using Beachmark.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>Climbs the levels of resolution. Cost goes as the cube of the node count, so all coarser runs together cost less than the last.</summary>
/// <param name="job">Gives the tolerance and takes the warnings.</param>
/// <param name="fits">Whether a level's initial front is within the node limit.</param>
/// <param name="solve">One run, given its resolution, its threads and what to tell of its progress.</param>
/// <param name="difference">The relative difference between a coarser result and a finer one.</param>
internal sealed class Refinement<T>(Job job, Func<int, bool> fits, Func<Resolution, ThreadTeam, Action<double>, T> solve, Func<T, T, double> difference) : IDisposable
    where T : class
{
    private const int MostLevels = 8, MostFailures = 3;

    // Each level cuts the error by 1.3^4 at least, so the finer run's error is at most this share of the difference.
    private const double Share = 0.55;

    // A result less sure than this is not given at all.
    private const double Useless = 0.1;

    private T? best;
    private int passes, bestLevel, doubts;
    private string obstacle = "finer runs did not converge";

    public T Best => best!;

    public double Error { get; private set; } = double.PositiveInfinity;

    /// <summary>A second test, of a result that meets the tolerance. If it fails, up to three more levels are tried.</summary>
    public Func<T, ThreadTeam, bool> IsSound { get; init; } = (_, _) => true;

    /// <summary>Whether the first two levels may run at once. They share no state then, and give no warnings.</summary>
    public bool SideBySide { get; init; }

    public ThreadTeam Team { get; } = ThreadTeam.AtMost(job.Case.Threads);

    public void Dispose() => Team.Dispose();

    /// <exception cref="SolverException">No two levels gave results that agree even roughly.</exception>
    public void Climb(int firstLevel, double tolerance)
    {
        Outcome? ahead = null;

        // A coarse run can fail where a finer one does not, so a failure only moves on to the next level.
        for (int level = firstLevel, failures = 0; level < firstLevel + MostLevels && failures < MostFailures; level++)
        {
            if (!fits(level))
            {
                obstacle = Invariant($"a finer run would need more than {Resolution.MaxNodes} nodes");
                break;
            }

            ((T? result, Exception? failure), ahead) = ahead is { } done ? (done, null)
                : level == firstLevel && SideBySide && Team.Size > 1 && fits(level + 1) ? TryPair(level)
                : (Try(level, Team, Progress(level - firstLevel)), null);
            (passes, obstacle) = (passes + 1, failure?.Message ?? obstacle);
            failures += failure is NodeLimitException ? MostFailures : result is null ? 1 : 0;
            if (result is null) continue;
            if (best is not null) Error = Estimate(difference(best, result), level);
            (best, bestLevel) = (result, level);
            if (Error <= tolerance && (IsSound(result, Team) || ++doubts > MostFailures)) break;
        }

        if (best is not null && passes <= 2 && double.IsInfinity(Error) && firstLevel > 0 && Try(firstLevel - 1, Team, Progress(0)).Result is { } coarser)
            Error = Estimate(difference(coarser, best), bestLevel);
        if (!(Error <= Math.Max(Useless, tolerance))) throw new SolverException(obstacle);
        if (Error <= tolerance) obstacle = Invariant($"{job.Method} is not refined below {tolerance:G2}, far less than its own error");
        job.WarnOfError(Error, obstacle);
    }

    // Two levels can agree by chance, so the estimate falls no faster than the method can converge.
    // The first pair has shown no convergence yet, so its whole difference counts.
    private double Estimate(double change, int level) =>
        change == 0 ? 0 : double.IsFinite(Error) ? Math.Max(Share * change, Math.Min(Error, 30 * change) / 8) : Math.Max(change, new Resolution(level).LeastError);

    private Action<double> Progress(int pass)
    {
        string stage = pass == 0 ? "Coarse pass" : Invariant($"Finer pass {pass}");
        return share => job.Report(stage, share);
    }

    // The coarser run takes one core for about half the time of the finer one, which then gets that core too.
    private (Outcome Coarse, Outcome? Fine) TryPair(int level)
    {
        Team.Paused = Team.Size < 4;
        Task<Outcome> coarse = Task.Factory.StartNew(
            () =>
            {
                using var alone = new ThreadTeam(1);
                Outcome outcome = Try(level, alone, _ => job.Cancellation.ThrowIfCancellationRequested());
                Team.Paused = false;
                return outcome;
            },
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        Outcome fine;
        try
        {
            fine = Try(level + 1, Team, Progress(1));
        }
        finally
        {
            Task.WaitAny(coarse);
        }

        return (coarse.GetAwaiter().GetResult(), fine);
    }

    private Outcome Try(int level, ThreadTeam team, Action<double> progress)
    {
        try
        {
            return new Outcome(solve(new Resolution(level), team, progress), null);
        }
        catch (Exception error) when (error is SolverException or NodeLimitException or TrappedException)
        {
            return new Outcome(null, error);
        }
    }

    private readonly record struct Outcome(T? Result, Exception? Failure);
}
