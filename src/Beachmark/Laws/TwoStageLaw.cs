namespace Beachmark;

/// <summary>
/// Two of Paris's lines that meet at a knee: da/dN = C1 dK^m1 below it and C2 dK^m2 above, and zero at or below the
/// threshold. Either line may be the steeper.
/// </summary>
public sealed class TwoStageLaw : GrowthLaw
{
    private readonly PowerLaw lower;
    private readonly PowerLaw upper;
    private readonly double threshold;

    /// <summary>The law of those two lines.</summary>
    /// <param name="c1">The coefficient below the knee, positive.</param>
    /// <param name="m1">The exponent below the knee, from 0.5 to 20.</param>
    /// <param name="c2">The coefficient above the knee.</param>
    /// <param name="m2">The exponent above the knee. It must differ from the other.</param>
    /// <param name="threshold">The range of K at or below which nothing grows.</param>
    /// <param name="compression">Whether compression adds to the range.</param>
    public TwoStageLaw(
        double c1,
        double m1,
        double c2,
        double m2,
        double threshold = 0,
        Compression compression = Compression.Ignored
    )
    {
        lower = new PowerLaw(c1, m1, "law.C1", "law.m1");
        upper = new PowerLaw(c2, m2, "law.C2", "law.m2");
        Require.That(m1 != m2, m2, "law.m2", "other than law.m1, since parallel lines have no knee");
        this.threshold = Require.NotNegative(threshold, "law.threshold");
        Counted = compression;
        Knee = Math.Exp((Math.Log(c2) - Math.Log(c1)) / (m1 - m2));
    }

    /// <summary>The range of K at which the lines meet: (C2 / C1)^(1 / (m1 - m2)).</summary>
    public double Knee { get; }

    /// <inheritdoc/>
    public override Compression Counted { get; }

    internal override double QuotedThreshold => threshold;

    internal override LawStatement Statement =>
        new(
            "a law of two Paris lines",
            ["da/dN = C2 ΔK^m2, if ΔK ≥ ΔKknee", "da/dN = C1 ΔK^m1, if ΔKth < ΔK < ΔKknee"],
            [
                LawConstant.Coefficient("C1", lower.C, "C1"),
                new("m1", lower.M, "m1"),
                LawConstant.Coefficient("C2", upper.C, "C2"),
                new("m2", upper.M, "m2"),
                LawConstant.Intensity("ΔKth", QuotedThreshold, "threshold"),
                LawConstant.Intensity("ΔKknee", Knee),
            ]
        )
        {
            Remark = "The knee is where the two lines meet.",
        };

    /// <inheritdoc/>
    public override double Rate(in TipCycle cycle)
    {
        double range = cycle.Range(Counted);
        if (!(range > threshold))
            return 0;
        return range < Knee ? lower.Of(range) : upper.Of(range);
    }
}
