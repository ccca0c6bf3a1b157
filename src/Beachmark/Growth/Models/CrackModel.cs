namespace Beachmark.Growth.Models;

/// <summary>
/// A crack that one or two lengths describe, and whose K is a formula. Every K and stress here is per unit load.
/// <see cref="ModelGrowth"/> grows it.
/// </summary>
internal abstract class CrackModel
{
    /// <summary>
    /// The least fraction of a ligament that is kept, so that a step that overshoots its end stays finite.
    /// </summary>
    protected const double LeastLigament = 1e-9;

    public abstract Axes Start { get; }

    /// <summary>Whether c grows at a rate of its own.</summary>
    public virtual bool HasShape => false;

    /// <summary>
    /// Whether K may rise and fall again as the crack grows, as it may with a table, a stress profile or a residual
    /// stress.
    /// </summary>
    public virtual bool HasHumps => false;

    /// <summary>The ends of the formula's range. A model without one that stops it lies in an infinite body.</summary>
    public virtual Limit[] Limits => [];

    /// <summary>The same range as a report states it.</summary>
    public virtual IEnumerable<ValidRange> Ranges => [];

    /// <summary>The formula's known error; null if it is exact, the user's own, or not known.</summary>
    public virtual ErrorBand? Band => null;

    /// <summary>
    /// The K that the law is given for each direction. It is negative where a valley would open the crack.
    /// </summary>
    public abstract Axes Driving(Axes at);

    /// <summary>The highest K along the front, which decides fracture.</summary>
    public virtual double Highest(Axes at) => Driving(at).A;

    /// <summary>K at some point of the front, for a model whose <see cref="Highest"/> takes a search.</summary>
    public virtual double AtSomePoint(Axes at) => Highest(at);

    /// <summary>The lowest K along the front if that is negative; otherwise any value that is not.</summary>
    public virtual double Lowest(Axes at) => 0;

    /// <summary>K from the residual stress in each direction, which is not per unit load.</summary>
    public virtual Axes Residual(Axes at) => default;

    public virtual double Size(Axes at) => at.A;

    /// <summary>The next length past <paramref name="a"/> at which K has a kink, which no step may jump.</summary>
    public virtual double NextKink(double a) => double.PositiveInfinity;

    /// <summary>
    /// The stress that must reach the yield strength for the net section to yield; 0 without a section.
    /// </summary>
    public virtual double NetStress(Axes at) => 0;

    /// <summary>The failure assessment diagram's reference stress; null without a section.</summary>
    public virtual double? ReferenceStress(Axes at)
    {
        double net = NetStress(at);
        return net > 0 ? net : null;
    }

    /// <summary>The crack under that load.</summary>
    public abstract CrackState State(Axes at, double peak);

    /// <summary>The load that opens the crack most: the block's peak, or its valley.</summary>
    public double OpeningEnd(Axes at, CyclicLoad load)
    {
        if (load.Valley >= 0 && Residual(at) == default)
            return load.Peak;
        (Tip highest, Tip? reversed) = ExtremeTips(at, load, default);
        double lowest = reversed?.K ?? highest.K;
        double HighestAt(double end) => Math.Max(highest.K * end, lowest * end) + highest.Residual;
        return load.OpeningEnd(HighestAt(load.Peak), HighestAt(load.Valley));
    }

    /// <summary>The size of the load at which yield is judged: that end of the block, or the limit load.</summary>
    public double FailureLoad(Axes at, CyclicLoad load) =>
        Math.Abs(OpeningEnd(at, load) == load.Peak ? load.Highest : load.Valley);

    /// <summary>The point with the highest K, and that with the lowest if a reversed load opens it.</summary>
    /// <param name="at">The crack.</param>
    /// <param name="load">The block.</param>
    /// <param name="like">Gives the T-stresses.</param>
    public (Tip Highest, Tip? Reversed) ExtremeTips(Axes at, CyclicLoad load, Tip like)
    {
        var highest = new Tip(Highest(at), like.T, like.Tz, at.A) { Residual = Residual(at).A };
        double lowest = load.Valley < 0 ? Lowest(at) : 0;
        return (highest, lowest < 0 ? highest with { K = lowest } : null);
    }

    /// <summary>The point of the initial front that opens most, and what the job's law needs to know of it.</summary>
    public Tip MostLoadedTip(Job job)
    {
        CyclicLoad load = job.Case.Load;
        (Tip tip, Tip? reversed) = ExtremeTips(Start, load, default);
        if (reversed is { } other && other.PeakK(load) > tip.PeakK(load))
            tip = other;

        // A crack that only its residual stress holds shut is no mistake: it has arrested. The load sets its scale.
        if (tip.PeakK(load) <= 0)
            tip = tip with { Residual = 0 };
        BlockRates.RequireOpen(tip, load);
        return job.Case.Law is { NeedsTStress: true } ? WithTStress(tip, job) : tip;
    }

    /// <summary>
    /// The yield strength at which a rectangular section is fully plastic under those net stresses. It is the root of
    /// the plastic hinge's (Sm / Sy)^2 + 2 Sb / (3 Sy) = 1.
    /// </summary>
    public static double CollapseStress(double membrane, double bending) =>
        (Math.Abs(bending) + Math.Sqrt((bending * bending) + (9 * membrane * membrane))) / 3;

    protected virtual Tip WithTStress(Tip tip, Job job) =>
        throw new CaseException(
            "law.type",
            "needs a T-stress, which is not known for this geometry; use another law, or a custom crack with t_factor"
        );
}
