using Beachmark.Growth;
using Beachmark.Planar.Fronts;
using Beachmark.Planar.Perturbation;

namespace Beachmark;

/// <summary>A flat crack of any outline in an infinite body, under a uniform stress normal to its plane.</summary>
/// <param name="outline">The edge of the defect.</param>
public sealed class PlanarCrack(Outline outline) : Crack
{
    private static readonly Method[] Known = [Method.Perturbation];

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
        using var front = new PerturbedFront(job.Case.Threads);
        return new FrontSolver(job, this, front).Solve();
    }

    internal override GrowthResult Grow(Job job)
    {
        if (job.Case is { Material.Toughness: null, Stop: { Size: null, Cycles: null } })
            throw new CaseException("stop", "is missing: in an infinite body growth needs material.toughness, stop.size or stop.cycles to end it");
        using var front = new PerturbedFront(job.Case.Threads);
        return new FrontSolver(job, this, front).Grow();
    }
}
