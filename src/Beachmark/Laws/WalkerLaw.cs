namespace Beachmark;

/// <summary>
/// Walker's da/dN = C (dK / (1 - R)^(1 - gamma))^m, and zero where that equivalent range is at or below the threshold.
/// </summary>
/// <param name="c">The coefficient, positive.</param>
/// <param name="m">The exponent, from 0.5 to 20.</param>
/// <param name="gamma">From 0, where only the peak counts, to 1, where only the range does.</param>
/// <param name="threshold">The threshold at R = 0.</param>
/// <param name="compression">Whether compression adds to the range, and makes R negative.</param>
public sealed class WalkerLaw(
    double c,
    double m,
    double gamma,
    double threshold = 0,
    Compression compression = Compression.Ignored
) : GrowthLaw
{
    private readonly PowerLaw power = new(c, m);
    private readonly double gamma = Require.Between(gamma, 0, 1, "law.gamma");
    private readonly double threshold = Require.NotNegative(threshold, "law.threshold");

    /// <inheritdoc/>
    public override Compression Counted => compression;

    internal override double QuotedThreshold => threshold;

    internal override LawStatement Statement =>
        new(
            "Walker's law",
            ["da/dN = C ΔKw^m, if ΔKw > ΔKth", "ΔKw = ΔK / (1 - R)^(1 - γ)"],
            [
                LawConstant.Coefficient("C", power.C, "C"),
                new("m", power.M, "m"),
                new("γ", gamma, "gamma"),
                LawConstant.Intensity("ΔKth", QuotedThreshold, "threshold"),
            ]
        );

    /// <inheritdoc/>
    public override double Rate(in TipCycle cycle)
    {
        double range = cycle.Range(compression);

        // With 1 - R = dK / Kmax, the equivalent range is Kmax (1 - R)^gamma.
        double equivalent = range > 0 ? cycle.KMax * Math.Pow(range / cycle.KMax, gamma) : 0;
        return equivalent > threshold ? power.Of(equivalent) : 0;
    }
}
