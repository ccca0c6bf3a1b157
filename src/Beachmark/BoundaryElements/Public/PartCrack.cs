using Beachmark.BoundaryElements;
using Beachmark.Growth;

namespace Beachmark;

/// <summary>
/// Through cracks of any path in a plane part, solved by dual boundary elements. The material needs both elastic
/// constants.
/// </summary>
public sealed class PartCrack : Crack
{
    private const string PathsKey = "crack.paths";

    // As a share of the body's scale. A shorter step could not cross any part within the limit on steps.
    private const double ShortestIncrement = 1e-6;

    private static readonly Method[] KnownMethods = [Method.Dbem];

    /// <summary>Checks the part and its cracks.</summary>
    /// <param name="part">The part, with its loads per unit load.</param>
    /// <param name="paths">
    /// Each crack's corners. An end on the boundary is a mouth, one on another crack a branch, and any other a tip.
    /// </param>
    /// <exception cref="CaseException">The geometry is not valid, or the loads do not balance.</exception>
    public PartCrack(Part part, IEnumerable<IEnumerable<Point>> paths)
    {
        ArgumentNullException.ThrowIfNull(part);
        Point[][] corners = [.. paths.Select(path => Array.ConvertAll([.. path], Finite))];
        if (corners.Length == 0 || corners[0].Length == 0)
            throw new CaseException(PathsKey, "is empty; give a list of cracks, each a list of points");

        // With the origin on a crack, a short crack far from the user's origin loses no digits.
        Body = new Body(part, origin: corners[0][0].Z);
        Start = InitialCracks.Build(Body, corners);
    }

    /// <summary>
    /// A fixed step for the fastest tip, straight along its last kink angle, as Mantilla et al. take it. The error
    /// estimate then leaves out the error of that step. Null lets the solver choose and correct its steps.
    /// </summary>
    public double? Increment
    {
        get;
        init => field = value is { } step ? CheckedIncrement(step) : null;
    }

    /// <summary>How KI and KII combine.</summary>
    public EquivalentK EquivalentK { get; init; }

    /// <inheritdoc/>
    public override IReadOnlyList<Method> Methods => KnownMethods;

    internal Body Body { get; }

    /// <summary>The cracks before any growth.</summary>
    internal CrackSet Start { get; }

    internal override double? LeastHalfAxis => Start.Tips.IsEmpty ? null : Start.ForEachTip(Start.NominalLength).Max();

    internal override StressIntensityResult Solve(Job job)
    {
        (Stage stage, double error) = new PartSolver(job, this).SolveInitial();
        var state = new PartState(stage, job.Case.Load, stage.OpeningLoad(job.Case.Load));
        return new StressIntensityResult(job, state) { ErrorEstimate = error };
    }

    internal override GrowthResult Grow(Job job)
    {
        return new PartSolver(job, this).Grow();
    }

    internal override IReadOnlyList<Tip> ThresholdTips(Job job) =>
        [.. new PartSolver(job, this).SolveAsGrowthStarts().Tips.Select(tip => tip.Driving)];

    private static Point Finite(Point point) =>
        new(Require.Finite(point.X, PathsKey), Require.Finite(point.Y, PathsKey));

    private double CheckedIncrement(double step)
    {
        bool inRange = step > ShortestIncrement * Body.Scale && step < Body.Scale;
        return Require.That(inRange, step, "method.increment", "positive, and from 2e-6 to 2 times the part's size");
    }
}
