namespace Beachmark;

/// <summary>
/// Klesnil and Lukas's da/dN = C (dK^m - threshold^m) (equation 8 of Mantilla et al.), and zero at or below the
/// threshold.
/// </summary>
/// <param name="c">The coefficient, positive.</param>
/// <param name="m">The exponent, from 0.5 to 20.</param>
/// <param name="threshold">The range of K at or below which nothing grows.</param>
/// <param name="compression">Whether compression adds to the range.</param>
public sealed class KlesnilLukasLaw(double c, double m, double threshold, Compression compression = Compression.Ignored)
    : GrowthLaw
{
    private readonly PowerLaw power = new(c, m);
    private readonly double parisAtThreshold = c * Math.Pow(Require.NotNegative(threshold, "law.threshold"), m);

    /// <inheritdoc/>
    public override Compression Counted => compression;

    internal override double QuotedThreshold { get; } = threshold;

    internal override LawStatement Statement =>
        new(
            "Klesnil and Lukas's law",
            ["da/dN = C (ΔK^m - ΔKth^m), if ΔK > ΔKth"],
            [
                LawConstant.Coefficient("C", power.C, "C"),
                new("m", power.M, "m"),
                LawConstant.Intensity("ΔKth", QuotedThreshold, "threshold"),
            ]
        );

    /// <inheritdoc/>
    public override double Rate(in TipCycle cycle)
    {
        double range = cycle.Range(compression);
        return Math.Max(0, power.Of(range) - parisAtThreshold);
    }
}
