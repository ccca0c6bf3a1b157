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
        job.RefuseRetardation();
        WarnOfAssumptions(job);
        if (Substitute.For(job.Method, this) is { } model) return ModelGrowth.Grow(job, _ => model);
        using MovingFront front = FrontFor(job);
        return new FrontSolver(job, this, front).Grow();
    }

    internal override Tip Strongest(Job job)
    {
        WarnOfAssumptions(job);
        return Substitute.For(job.Method, this)?.Strongest(job) ?? TipOf(job, Solve(job).State.KMax / job.Case.Load.Peak);
    }

    /// <summary>A point of the front with that K per unit stress.</summary>
    internal Tip TipOf(Job job, double k)
    {
        if (job.Law.NeedsLength) throw new CaseException("law", $"depends on the crack's length, which {job.Method} does not define; leave out law.a0, or use area-circle");
        var tip = new Tip(k, 0, 0, Math.Sqrt(Outline.Area / Math.PI));
        return job.Law.NeedsTStress ? tip.AsPenny(job.Case.Material) : tip;
    }

    private static MovingFront FrontFor(Job job) =>
        job.Method == Method.Perturbation ? new PerturbedFront(job.Case.Threads)
        : job.Method == Method.OoreBurns ? new OoreBurnsFront(job.Case.Threads)
        : new FirstOrderFront(exact: job.Method == Method.GaoRice);

    private void WarnOfAssumptions(Job job)
    {
        if (job.Case.Load.Peak >= job.Case.Material.YieldStrength) job.Warn("above-yield", "The peak stress is at or above the yield strength, where K does not govern growth.");
        if (job.Law.NeedsTStress && Outline.Measure().Circularity is < 0.9 and var circularity)
            job.Warn("t-stress-shape", Invariant($"The T-stresses are those of a circular crack, but this one's circularity is {circularity:F2}."));
    }
}
