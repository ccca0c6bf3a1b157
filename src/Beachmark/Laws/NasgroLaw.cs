namespace Beachmark;

/// <summary>
/// Forman and Mettu's da/dN = C ((1 - f) dK / (1 - R))^n (1 - dKth / dK)^p / (1 - Kmax / toughness)^q, with Newman's
/// opening function f. dK is the full range.
/// </summary>
/// <param name="c">The coefficient, positive.</param>
/// <param name="n">The exponent, from 0.5 to 20.</param>
/// <param name="threshold">dK0, the threshold of a long crack at R = 0.</param>
/// <param name="toughness">The peak K at fracture.</param>
/// <param name="alpha">The constraint factor, from 1 (plane stress) to 3 (plane strain).</param>
/// <param name="stressRatio">The peak stress over the flow stress, from 0 to 0.99; usually 0.3.</param>
public sealed class NasgroLaw(double c, double n, double threshold, double toughness, double alpha, double stressRatio)
    : GrowthLaw
{
    /// <summary>The largest p or q. Published values are 2 or less.</summary>
    internal const double GreatestTailExponent = 5;

    /// <summary>Published values of Cth lie well within this and <see cref="LeastCth"/>.</summary>
    internal const double GreatestCth = 10;

    private const double LeastCth = -5;

    private readonly PowerLaw power = new(c, n, mKey: "law.n");
    private readonly double threshold = Require.NotNegative(threshold, "law.threshold");
    private readonly double toughness = Require.Positive(toughness, "law.toughness");
    private readonly NewmanOpening opening = new(alpha, stressRatio);
    private readonly double alpha = alpha;
    private readonly double stressRatio = stressRatio;

    /// <summary>The exponent of the threshold term, from 0 to 5.</summary>
    public required double P
    {
        get;
        init => field = Require.Between(value, 0, GreatestTailExponent, "law.p");
    }

    /// <summary>The exponent of the toughness term, from 0 to 5.</summary>
    public required double Q
    {
        get;
        init => field = Require.Between(value, 0, GreatestTailExponent, "law.q");
    }

    /// <summary>Cth, the spread of the threshold with R, for R from 0 up.</summary>
    public double Cth
    {
        get;
        init => field = Require.Between(value, LeastCth, GreatestCth, "law.cth");
    }

    /// <summary>The same for negative R.</summary>
    public double CthMinus
    {
        get;
        init => field = Require.Between(value, LeastCth, GreatestCth, "law.cth_minus");
    }

    /// <summary>a0, which lowers the threshold of a crack of length a by sqrt(a / (a + a0)).</summary>
    public double IntrinsicLength
    {
        get;
        init => field = Require.NotNegative(value, "law.a0");
    }

    /// <inheritdoc/>
    public override bool NeedsLength => IntrinsicLength > 0;

    /// <inheritdoc/>
    public override Compression Counted => Compression.FullRange;

    internal override double QuotedThreshold => threshold;

    internal override double? QuotedToughness => toughness;

    /// <summary>
    /// The threshold dK0 at R = 0, from the dK1 of NASGRO 4 and later, which is the threshold as R tends to 1:
    /// dK0 = dK1 / (1 - A0)^(1 + Cth). The two forms of the threshold then agree at every R.
    /// </summary>
    /// <param name="dK1">The threshold of a long crack as R tends to 1.</param>
    /// <param name="cth">Cth for R from 0 up.</param>
    /// <param name="alpha">The constraint factor, from 1 to 3.</param>
    /// <param name="stressRatio">The peak stress over the flow stress, from 0 to 0.99.</param>
    public static double ThresholdFromDK1(double dK1, double cth, double alpha, double stressRatio)
    {
        Require.NotNegative(dK1, "law.dK1");
        Require.Between(cth, LeastCth, GreatestCth, "law.cth");
        return dK1 / Math.Pow(1 - new NewmanOpening(alpha, stressRatio).A0, 1 + cth);
    }

    internal override LawStatement Statement =>
        new(
            "the NASGRO equation of Forman and Mettu",
            [
                "da/dN = C ((1 - f) ΔK / (1 - R))^n (1 - ΔKth / ΔK)^p / (1 - Kmax / Kc)^q, if ΔK > ΔKth",
                "ΔKth = ΔK0 √(a / (a + a0)) / ((1 - f) / ((1 - A0) (1 - R)))^(1 + Cth R), if R ≥ 0",
                "ΔKth = ΔK0 √(a / (a + a0)) / ((1 - f) / ((1 - A0) (1 - R)))^(1 + Cneg R), if R < 0",
                "f = max(R, A0 + A1 R + A2 R^2 + A3 R^3), if R ≥ 0",
                "f = A0 + A1 R, if R < 0",
                "A0 = (0.825 - 0.34 α + 0.05 α^2) cos(π s / 2)^(1 / α)",
                "A1 = (0.415 - 0.071 α) s",
                "A2 = 1 - A0 - A1 - A3",
                "A3 = 2 A0 + A1 - 1",
            ],
            [
                LawConstant.Coefficient("C", power.C, "C"),
                new("n", power.M, "n", "m"),
                new("p", P, "p"),
                new("q", Q, "q"),
                LawConstant.Intensity("ΔK0", threshold, "threshold", "dK1"),
                LawConstant.Intensity("Kc", toughness, "toughness"),
                new("α", alpha, "alpha"),
                new("s", stressRatio, "smax_ratio"),
                new("Cth", Cth, "cth"),
                new("Cneg", CthMinus, "cth_minus"),
                new("a0", IntrinsicLength, "a0") { Unit = LawUnit.Length },
            ]
        )
        {
            Remark =
                "f is Newman's opening function. An R below -2 counts as -2, in ΔK too. "
                + "Where dK1 is given, ΔK0 = dK1 / (1 - A0)^(1 + Cth).",
        };

    /// <inheritdoc/>
    public override double Rate(in TipCycle cycle)
    {
        if (cycle.KMax >= toughness)
            return double.PositiveInfinity;

        double ratio = Math.Max(NewmanOpening.LeastRatio, cycle.Ratio);
        double range = cycle.KMax * (1 - ratio);
        double openFraction = 1 - opening.At(ratio);
        double thresholdRange = ThresholdAt(ratio, openFraction, cycle.Length);
        if (!(range > thresholdRange))
            return 0;

        double effectiveRange = openFraction * cycle.KMax;
        double thresholdTerm = Math.Pow(1 - (thresholdRange / range), P);
        double toughnessTerm = Math.Pow(1 - (cycle.KMax / toughness), Q);
        return power.Of(effectiveRange) * thresholdTerm / toughnessTerm;
    }

    // dKth = dK0 sqrt(a / (a + a0)) / ((1 - f) / ((1 - A0) (1 - R)))^(1 + Cth R)
    private double ThresholdAt(double ratio, double openFraction, double length)
    {
        double cth = ratio < 0 ? CthMinus : Cth;
        double relativeOpening = openFraction / ((1 - opening.A0) * (1 - ratio));
        double longCrack = threshold * Math.Pow(relativeOpening, -1 - (ratio * cth));
        return NeedsLength ? longCrack * Math.Sqrt(length / (length + IntrinsicLength)) : longCrack;
    }
}
