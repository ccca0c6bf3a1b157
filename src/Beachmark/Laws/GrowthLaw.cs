namespace Beachmark;

/// <summary>
/// A fatigue crack growth law. Derive from it to supply your own; it then works with every crack and loading.
/// </summary>
public abstract class GrowthLaw
{
    /// <summary>
    /// Whether the rate depends on <see cref="TipCycle.T"/>. A crack whose T-stress is not known then refuses the law.
    /// </summary>
    public virtual bool NeedsTStress => false;

    /// <summary>
    /// Whether the rate depends on <see cref="TipCycle.Length"/>. A front of any outline then refuses the law.
    /// </summary>
    public virtual bool NeedsLength => false;

    /// <summary>
    /// Whether the law's dK includes the compressive part of a cycle. Thresholds and figures quote ranges in the same
    /// way, so a law that takes Kmax - Kmin must return <see cref="Compression.FullRange"/>.
    /// </summary>
    public virtual Compression Counted => Compression.Ignored;

    /// <summary>The law as a report states it; null for a user's own.</summary>
    internal virtual LawStatement? Statement => null;

    /// <summary>The threshold among the law's constants; 0 if it has none.</summary>
    internal virtual double QuotedThreshold => 0;

    /// <summary>The peak K at which the law's own rate is infinite, if it has one among its constants.</summary>
    internal virtual double? QuotedToughness => null;

    /// <summary>
    /// da/dN for one cycle, in the case's units: 0 for no growth, and positive infinity for fracture. It must not fall
    /// as the whole cycle is scaled up, and it may be called from several threads.
    /// </summary>
    /// <param name="cycle">The cycle. Its peak is positive.</param>
    public abstract double Rate(in TipCycle cycle);

    /// <summary>A warning, if the law's constants do not cover this cycle.</summary>
    internal virtual Warning? Caution(in TipCycle cycle) => null;

    /// <summary>Whether the rate of this cycle lies within what was measured, as far as the law knows.</summary>
    internal virtual bool IsMeasuredAt(in TipCycle cycle) => true;

    /// <summary>
    /// Refuses a threshold that is not below the law's toughness and the material's. That slip of units would otherwise
    /// give an unlimited life.
    /// </summary>
    internal void RequireThresholdBelow(double? materialToughness)
    {
        RequireThresholdBelow(materialToughness, "material.toughness");
        RequireThresholdBelow(QuotedToughness, "the law's toughness");
    }

    /// <summary>The rate, checked, because a user's law may give anything.</summary>
    internal double CheckedRate(in TipCycle cycle)
    {
        double rate = cycle.KMax > 0 ? Rate(cycle) : 0;
        return rate >= 0 ? rate : throw BadRate(rate, cycle);
    }

    private static CaseException BadRate(double rate, TipCycle cycle) =>
        new(
            "law",
            Invariant($"gives the rate {rate} for K from {cycle.KMin:G6} to {cycle.KMax:G6}; it must be 0 or more")
        );

    private void RequireThresholdBelow(double? toughness, string name)
    {
        if (toughness is not { } limit || QuotedThreshold < limit)
            return;
        throw new CaseException(
            "law.threshold",
            Invariant($"is {QuotedThreshold:G4} in the case's units, but {name} is only {limit:G4}, ")
                + "so a crack would break before it could grow. One of them is probably in other units: "
                + "1 MPa*sqrt(m) is 31.6 MPa*sqrt(mm)"
        );
    }
}
