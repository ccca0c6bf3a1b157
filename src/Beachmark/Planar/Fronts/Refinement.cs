using Beachmark.Growth;

namespace Beachmark.Planar.Fronts;

/// <summary>Climbs the levels of resolution. Cost goes as the cube of the node count, so all coarser runs together cost less than the last.</summary>
/// <param name="job">Gives the tolerance and takes the warnings.</param>
/// <param name="fits">Whether a level's initial front is within the node limit.</param>
/// <param name="solve">One run, given its resolution and its name for the progress bar.</param>
/// <param name="difference">The relative difference between a coarser result and a finer one.</param>
internal sealed class Refinement<T>(Job job, Func<int, bool> fits, Func<Resolution, string, T> solve, Func<T, T, double> difference)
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
    public Func<T, bool> IsSound { get; init; } = _ => true;

    /// <exception cref="SolverException">No two levels gave results that agree even roughly.</exception>
    public void Climb(int firstLevel, double tolerance)
    {
        // A coarse run can fail where a finer one does not, so a failure only moves on to the next level.
        for (int level = firstLevel, failures = 0; level < firstLevel + MostLevels && failures < MostFailures; level++)
        {
            if (!fits(level))
            {
                obstacle = Invariant($"a finer run would need more than {Resolution.MaxNodes} nodes");
                break;
            }

            T? result = Try(level, out bool outOfNodes);
            failures += outOfNodes ? MostFailures : result is null ? 1 : 0;
            if (result is null) continue;
            if (best is not null) Error = Estimate(difference(best, result), level);
            (best, bestLevel) = (result, level);
            if (Error <= tolerance && (IsSound(result) || ++doubts > MostFailures)) break;
        }

        if (best is not null && passes <= 2 && double.IsInfinity(Error) && firstLevel > 0 && Try(firstLevel - 1, out _) is { } coarser)
            Error = Estimate(difference(coarser, best), bestLevel);
        if (!(Error <= Math.Max(Useless, tolerance))) throw new SolverException(obstacle);
        if (Error <= tolerance) obstacle = Invariant($"{job.Method} is not refined below {tolerance:G2}, far less than its own error");
        job.WarnOfError(Error, obstacle);
    }

    // Two levels can agree by chance, so the estimate falls no faster than the method can converge.
    // The first pair has shown no convergence yet, so its whole difference counts.
    private double Estimate(double change, int level) =>
        change == 0 ? 0 : double.IsFinite(Error) ? Math.Max(Share * change, Math.Min(Error, 30 * change) / 8) : Math.Max(change, new Resolution(level).LeastError);

    private T? Try(int level, out bool outOfNodes)
    {
        outOfNodes = false;
        try
        {
            return solve(new Resolution(level), ++passes == 1 ? "Coarse pass" : Invariant($"Finer pass {passes - 1}"));
        }
        catch (Exception error) when (error is SolverException or NodeLimitException)
        {
            (obstacle, outOfNodes) = (error.Message, error is NodeLimitException);
            return null;
        }
    }
}
