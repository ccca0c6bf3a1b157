namespace Beachmark;

/// <summary>
/// Brugier et al.'s threshold (their equations 4 to 8): the distortional energy within a distance delta of the tip,
/// with the T-stresses.
/// </summary>
public sealed class TStressCriterion
{
    // The paper's Table 1 is for this Poisson's ratio alone.
    private const double PublishedPoissonsRatio = 0.29;
    private const double PoissonsRatioTolerance = 1e-9;

    private readonly Coefficients coefficients;

    /// <summary>The criterion for a known delta.</summary>
    /// <param name="threshold">K_IY, the threshold range of a long crack.</param>
    /// <param name="delta">The radius of the region about the tip.</param>
    /// <param name="poissonsRatio">From 0 to 0.5.</param>
    /// <param name="published">
    /// Whether to take the paper's Table 1, for a Poisson's ratio of 0.29 only, in place of the closed forms.
    /// </param>
    public TStressCriterion(double threshold, double delta, double poissonsRatio, bool published = false)
    {
        const string Key = "material.poissons_ratio";
        Threshold = Require.Positive(threshold, "law.threshold");
        Delta = Require.Positive(delta, "law.delta");
        coefficients = Coefficients.ClosedForm(delta, Require.Between(poissonsRatio, 0, 0.5, Key));
        if (!published)
            return;

        bool suitsTable = Math.Abs(poissonsRatio - PublishedPoissonsRatio) < PoissonsRatioTolerance;
        Require.That(suitsTable, poissonsRatio, Key, "0.29 for the published coefficients");
        coefficients = coefficients.WithTable1(delta);
    }

    /// <summary>K_IY, the threshold range of a long crack.</summary>
    public double Threshold { get; }

    /// <summary>The radius of the region about the tip.</summary>
    public double Delta { get; }

    /// <summary>The coefficients that f has in mode I, as a report states them.</summary>
    internal LawConstant[] OpeningTerms =>
        [
            new("c1", coefficients.K1T),
            new("c2", coefficients.K1Tz),
            new("c3", coefficients.TT),
            new("c4", coefficients.TTz),
            new("c5", coefficients.TzTz),
        ];

    /// <summary>
    /// The criterion that gives a centre crack of that half length, under uniaxial stress, 90% of the long-crack
    /// threshold.
    /// </summary>
    /// <param name="threshold">K_IY, the threshold range of a long crack.</param>
    /// <param name="transitionLength">That half length.</param>
    /// <param name="poissonsRatio">From 0 to 0.5.</param>
    /// <param name="published">Whether to take the paper's Table 1 in place of the closed forms.</param>
    public static TStressCriterion FromTransition(
        double threshold,
        double transitionLength,
        double poissonsRatio,
        bool published = false
    )
    {
        // Equation 13, with y^2 = delta / (pi a) and the coefficients for a delta of 1, is the quadratic
        // TT y^2 - K1T y = 1 / 0.9^2 - 1 = 19 / 81.
        Coefficients unit = new TStressCriterion(threshold, 1, poissonsRatio, published).coefficients;
        double discriminant = (unit.K1T * unit.K1T) + (4 * unit.TT * 19 / 81);
        double y = (unit.K1T + Math.Sqrt(discriminant)) / (2 * unit.TT);
        double delta = Math.PI * Require.Positive(transitionLength, "law.transition_length") * y * y;
        return new TStressCriterion(threshold, delta, poissonsRatio, published);
    }

    /// <summary>The paper's f (equation 8): negative while the tip is elastic, and 0 at the threshold.</summary>
    /// <param name="load">The load, from the elastic state's origin.</param>
    public double Index(in TipLoad load) => (coefficients.SquaredEquivalentK(load) / (Threshold * Threshold)) - 1;

    /// <summary>
    /// The effective part of any cycle: the sum of df while f and df are positive and the crack is open (K1 at least
    /// 0).
    /// </summary>
    /// <param name="cycle">The corners of a path of straight lines. The last is joined to the first.</param>
    public double EffectivePart(IReadOnlyList<TipLoad> cycle)
    {
        ArgumentNullException.ThrowIfNull(cycle);
        double sum = 0;
        for (int i = 0; i < cycle.Count; i++)
        {
            TipLoad from = cycle[i];
            TipLoad to = cycle[(i + 1) % cycle.Count];
            Require.Finite(Index(from), "cycle");
            if (from.K1 < 0 && to.K1 < 0)
                continue;

            // Only the part of the line on which the crack is open counts.
            if (from.K1 < 0)
                from = from.Toward(to, from.K1 / (from.K1 - to.K1));
            else if (to.K1 < 0)
                to = to.Toward(from, to.K1 / (to.K1 - from.K1));
            sum += PositiveRise(from, to);
        }

        return sum;
    }

    // Along a line f is a convex parabola, so it rises once: from its lowest point to the end.
    private double PositiveRise(TipLoad from, TipLoad to)
    {
        double start = Index(from);
        double end = Index(to);
        double middle = Index(from.Toward(to, 0.5));
        double quadraticTerm = 2 * (start + end - (2 * middle));
        double lowest = Math.Min(start, end);
        if (quadraticTerm > 0)
        {
            double vertex = 0.5 - ((end - start) / (2 * quadraticTerm));
            lowest = Index(from.Toward(to, Math.Clamp(vertex, 0, 1)));
        }

        return Math.Max(0, end - Math.Max(0, lowest));
    }

    /// <summary>
    /// The terms of the squared equivalent K, each named for the two quantities that it multiplies. That of K1^2 is 1.
    /// </summary>
    private readonly record struct Coefficients(
        double K2K2,
        double K3K3,
        double TT,
        double TzTz,
        double GammaGamma,
        double K1T,
        double K1Tz,
        double TTz
    )
    {
        /// <summary>The integral of equation 4, for the singular and the constant terms of the field.</summary>
        public static Coefficients ClosedForm(double delta, double nu)
        {
            // The energy of K1 alone, by which every term is divided.
            double opening = 7 - (16 * nu * (1 - nu));
            double constantStress = 8 * Math.PI * delta / opening;
            double crossTerm = 64.0 / 15 * Math.Sqrt(2 * delta / Math.PI) / opening;
            return new Coefficients(
                K2K2: (opening + 12) / opening,
                K3K3: 24 / opening,
                TT: constantStress * (1 - (nu * (1 - nu))),
                TzTz: constantStress,
                GammaGamma: 3 * constantStress,
                K1T: crossTerm * (1 - (10 * nu * (1 - nu))),
                K1Tz: -5 * crossTerm * (1 - (2 * nu)),
                TTz: -constantStress * (1 - (2 * nu))
            );
        }

        /// <summary>The mode I terms as Table 1 prints them. Its Tz^2 term is 1.458 times the closed form's.</summary>
        public Coefficients WithTable1(double delta)
        {
            const double F1 = -0.419;
            const double F2 = -0.614;
            const double F3 = -0.390;
            double thresholdOverTY = Math.Sqrt(delta) / 0.430;
            double thresholdOverTzY = Math.Sqrt(delta) / 0.318;
            return this with
            {
                TT = thresholdOverTY * thresholdOverTY,
                TzTz = thresholdOverTzY * thresholdOverTzY,
                K1T = F1 * thresholdOverTY,
                K1Tz = F2 * thresholdOverTzY,
                TTz = F3 * thresholdOverTY * thresholdOverTzY,
            };
        }

        public double SquaredEquivalentK(in TipLoad load) =>
            (load.K1 * (load.K1 + (K1T * load.T) + (K1Tz * load.Tz)))
            + (K2K2 * load.K2 * load.K2)
            + (K3K3 * load.K3 * load.K3)
            + (load.T * ((TT * load.T) + (TTz * load.Tz)))
            + (TzTz * load.Tz * load.Tz)
            + (GammaGamma * load.Gamma * load.Gamma);
    }
}
