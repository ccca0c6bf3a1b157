namespace Beachmark;

/// <summary>
/// Jones and Molent's form of the Hartman-Schijve equation: da/dN = D ((dK - threshold) / sqrt(1 - Kmax / A))^p.
/// </summary>
/// <param name="d">The coefficient, positive.</param>
/// <param name="p">The exponent, from 0.5 to 20; usually near 2.</param>
/// <param name="threshold">The range of K at or below which nothing grows.</param>
/// <param name="toughness">A, the cyclic toughness.</param>
/// <param name="compression">Whether compression adds to the range.</param>
public sealed class HartmanSchijveLaw(
    double d,
    double p,
    double threshold,
    double toughness,
    Compression compression = Compression.Ignored
) : GrowthLaw
{
    private readonly PowerLaw power = new(d, p, "law.D", "law.p");
    private readonly double threshold = Require.NotNegative(threshold, "law.threshold");
    private readonly double toughness = Require.Positive(toughness, "law.A");

    /// <inheritdoc/>
    public override Compression Counted => compression;

    internal override double QuotedThreshold => threshold;

    internal override double? QuotedToughness => toughness;

    internal override LawStatement Statement =>
        new(
            "the Hartman-Schijve equation, in Jones and Molent's form",
            ["da/dN = D ((ΔK - ΔKth) / √(1 - Kmax / A))^p, if ΔK > ΔKth"],
            [
                LawConstant.Coefficient("D", power.C, "D", "C"),
                new("p", power.M, "p", "m"),
                LawConstant.Intensity("ΔKth", QuotedThreshold, "threshold"),
                LawConstant.Intensity("A", toughness, "A", "toughness"),
            ]
        );

    /// <inheritdoc/>
    public override double Rate(in TipCycle cycle)
    {
        double range = cycle.Range(compression);
        if (cycle.KMax >= toughness)
            return double.PositiveInfinity;
        return range > threshold ? power.Of((range - threshold) / Math.Sqrt(1 - (cycle.KMax / toughness))) : 0;
    }
}
