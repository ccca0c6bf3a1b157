namespace Beachmark;

/// <summary>Forman's da/dN = C dK^m / ((1 - R) toughness - dK) (equation 9 of Mantilla et al.).</summary>
/// <param name="c">The coefficient, positive.</param>
/// <param name="m">The exponent, from 0.5 to 20.</param>
/// <param name="toughness">The peak K at which the rate becomes infinite.</param>
/// <param name="compression">Whether compression adds to the range, and makes R negative.</param>
public sealed class FormanLaw(double c, double m, double toughness, Compression compression = Compression.Ignored)
    : GrowthLaw
{
    private readonly PowerLaw power = new(c, m);
    private readonly double toughness = Require.Positive(toughness, "law.toughness");

    /// <inheritdoc/>
    public override Compression Counted => compression;

    internal override double? QuotedToughness => toughness;

    internal override LawStatement Statement =>
        new(
            "Forman's law",
            ["da/dN = C ΔK^m / ((1 - R) Kc - ΔK)"],
            [
                LawConstant.Coefficient("C", power.C, "C"),
                new("m", power.M, "m"),
                LawConstant.Intensity("Kc", toughness, "toughness"),
            ]
        );

    /// <inheritdoc/>
    public override double Rate(in TipCycle cycle)
    {
        double range = cycle.Range(compression);
        if (cycle.KMax >= toughness)
            return double.PositiveInfinity;

        // With 1 - R = dK / Kmax, the denominator is dK (toughness - Kmax) / Kmax.
        return range > 0 ? power.Of(range) * cycle.KMax / (range * (toughness - cycle.KMax)) : 0;
    }
}
