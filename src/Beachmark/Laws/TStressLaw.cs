namespace Beachmark;

/// <summary>
/// Brugier et al.'s law for short and long cracks (their equations 11 and 15): da/dN = alpha f^gamma, with f from the
/// ranges of K, T and Tz.
/// </summary>
/// <param name="criterion">Gives f.</param>
/// <param name="alpha">The rate at f = 1.</param>
/// <param name="gamma">The exponent, from 0.25 to 10.</param>
/// <param name="compression">Whether compression adds to the ranges.</param>
public sealed class TStressLaw(
    TStressCriterion criterion,
    double alpha,
    double gamma,
    Compression compression = Compression.Ignored
) : GrowthLaw
{
    // The criterion keeps two terms of the field about the tip, which needs a crack several times longer than delta.
    private const double LeastLengthOverDelta = 5;

    private readonly double alpha = Require.Positive(alpha, "law.alpha");

    // f goes as the square of K, so gamma is half an exponent of Paris's.
    private readonly double gamma = Require.Between(
        gamma,
        PowerLaw.LeastExponent / 2,
        PowerLaw.GreatestExponent / 2,
        "law.gamma"
    );

    /// <summary>The threshold criterion.</summary>
    public TStressCriterion Criterion { get; } = criterion ?? throw new ArgumentNullException(nameof(criterion));

    /// <inheritdoc/>
    public override bool NeedsTStress => true;

    /// <inheritdoc/>
    public override Compression Counted => compression;

    internal override double QuotedThreshold => Criterion.Threshold;

    /// <summary>
    /// The law that tends to da/dN = C dK^m for a long crack: gamma = m / 2 and alpha = C threshold^m.
    /// </summary>
    /// <param name="criterion">Gives f.</param>
    /// <param name="c">Paris's coefficient.</param>
    /// <param name="m">Paris's exponent.</param>
    /// <param name="compression">Whether compression adds to the ranges.</param>
    public static TStressLaw FromParis(
        TStressCriterion criterion,
        double c,
        double m,
        Compression compression = Compression.Ignored
    )
    {
        ArgumentNullException.ThrowIfNull(criterion);
        return new TStressLaw(criterion, new PowerLaw(c, m).Of(criterion.Threshold), m / 2, compression);
    }

    internal override LawStatement Statement =>
        new(
            "the T-stress law of Brugier et al.",
            [
                "da/dN = α f^γ, if f > 0",
                "f = (ΔK^2 + c1 ΔK ΔT + c2 ΔK ΔTz + c3 ΔT^2 + c4 ΔT ΔTz + c5 ΔTz^2) / ΔKth^2 - 1",
            ],
            [
                new("α", alpha, "alpha") { Unit = LawUnit.Rate },
                new("γ", gamma, "gamma"),
                LawConstant.Intensity("ΔKth", QuotedThreshold, "threshold"),
                new("δ", Criterion.Delta, "delta") { Unit = LawUnit.Length },
                .. Criterion.OpeningTerms,
            ]
        )
        {
            Remark =
                "ΔT and ΔTz are the ranges of the T-stresses, counted as ΔK is. The coefficients c1 to c5 follow "
                + "from δ and Poisson's ratio, and are in the case's units. Unless they are given, "
                + "α = C ΔKth^m and γ = m / 2.",
        };

    /// <inheritdoc/>
    public override double Rate(in TipCycle cycle)
    {
        double range = cycle.Range(compression);

        // T and Tz are given at the peak, and vary in proportion to K.
        double rangeOverPeak = range / cycle.KMax;
        var ranges = new TipLoad(range, T: rangeOverPeak * cycle.T, Tz: rangeOverPeak * cycle.Tz);
        return Rate(Criterion.Index(ranges));
    }

    /// <summary>da/dN for a multiaxial cycle.</summary>
    /// <param name="effectivePart">From <see cref="TStressCriterion.EffectivePart"/>.</param>
    public double Rate(double effectivePart) => effectivePart > 0 ? alpha * Math.Pow(effectivePart, gamma) : 0;

    internal override Warning? Caution(in TipCycle cycle)
    {
        if (!(cycle.Length < LeastLengthOverDelta * Criterion.Delta))
            return null;
        return new Warning(
            "near-delta",
            Invariant($"The crack is only {cycle.Length / Criterion.Delta:G2} times delta. ")
                + "The T-stress criterion assumes that it is much longer."
        );
    }
}
