using Beachmark.Growth;
using Beachmark.Growth.Models;
using Beachmark.Planar.Equivalent;
using Beachmark.Planar.Fronts;
using Beachmark.Planar.OoreBurns;
using Beachmark.Planar.Perturbation;

namespace Beachmark;

/// <summary>A flat crack of any outline in an infinite body, under a uniform stress normal to its plane.</summary>
/// <param name="outline">The edge of the defect.</param>
public sealed class PlanarCrack(Outline outline) : Crack
{
    private static readonly Method[] Known =
    [
        Method.Perturbation, Method.OoreBurns, Method.FirstOrder, Method.GaoRice,
        Method.AreaCircle, Method.Circumcircle, Method.LengthCircle, Method.EnclosingEllipse,
    ];

    /// <summary>The edge of the defect, before rounding.</summary>
    public Outline Outline { get; } = outline ?? throw new ArgumentNullException(nameof(outline));

    /// <summary>
    /// A corner has no finite K, so the outline is smoothed along its arc by a Gaussian of this standard deviation, keeping its area.
    /// Null means 3% of the area radius and at least one pixel, or none for a smooth shape. 0 means that the points lie on a smooth curve.
    /// </summary>
    public double? Rounding { get; init => field = value is { } given ? Require.NotNegative(given, "crack.rounding") : null; }

    /// <summary>Fixed points. Each state gives the point of the front nearest to each, and its K.</summary>
    public IReadOnlyList<Point> Probes
    {
        get;
        init => field = [.. value.Select(p => new Point(Require.Finite(p.X, "output.probes"), Require.Finite(p.Y, "output.probes")))];
    } = [];

    /// <inheritdoc/>
    public override IReadOnlyList<Method> Methods => Known;

    internal override StressIntensityResult Solve(Job job)
    {
        if (Substitute.For(job.Method, this) is { } model) return ModelGrowth.Solve(job, model);
        using MovingFront front = FrontFor(job);
        return new FrontSolver(job, this, front).Solve();
    }

    internal override GrowthResult Grow(Job job)
    {
        if (Substitute.For(job.Method, this) is { } model) return ModelGrowth.Grow(job, model);
        using MovingFront front = FrontFor(job);
        return new FrontSolver(job, this, front).Grow();
    }

    private static MovingFront FrontFor(Job job) =>
        job.Method == Method.Perturbation ? new PerturbedFront(job.Case.Threads)
        : job.Method == Method.OoreBurns ? new OoreBurnsFront(job.Case.Threads)
        : new FirstOrderFront(exact: job.Method == Method.GaoRice);
}
