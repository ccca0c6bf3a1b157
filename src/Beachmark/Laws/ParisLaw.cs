namespace Beachmark;

/// <summary>
/// Paris and Erdogan's da/dN = C dK^m (equation 7 of Mantilla et al.), and zero at or below the threshold.
/// </summary>
/// <param name="c">The coefficient, positive.</param>
/// <param name="m">The exponent, from 0.5 to 20.</param>
/// <param name="threshold">The range of K at or below which nothing grows.</param>
/// <param name="compression">Whether compression adds to the range.</param>
public sealed class ParisLaw(double c, double m, double threshold = 0, Compression compression = Compression.Ignored)
    : GrowthLaw
{
    private readonly PowerLaw power = new(c, m);
    private readonly double threshold = Require.NotNegative(threshold, "law.threshold");

    /// <inheritdoc/>
    public override Compression Counted => compression;

    internal override double QuotedThreshold => threshold;

    internal override LawStatement Statement =>
        new(
            "Paris and Erdogan's law",
            ["da/dN = C ΔK^m, if ΔK > ΔKth"],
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
        return range > threshold ? power.Of(range) : 0;
    }
}
