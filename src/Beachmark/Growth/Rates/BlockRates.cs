namespace Beachmark.Growth;

/// <summary>
/// What a block of load does to one point of a front. This is the only account of it, for every solver: each cycle,
/// both its ends, K of either sign, the residual K added (<see cref="Tip.Under"/>), and then the law.
/// It tabulates as it goes, so an instance serves one thread.
/// </summary>
internal sealed class BlockRates
{
    /// <summary>
    /// Without a threshold, a crack that runs into compression slows for ever and never passes the place where K is 0.
    /// It has arrested when K is this fraction of its first value, and the rate far below that fraction of its own.
    /// </summary>
    public const double FadedFraction = 1e-6;

    private readonly Job job;
    private readonly GrowthLaw law;
    private readonly CyclicLoad load;
    private readonly double fadedK;
    private readonly SettledRates? settled;
    private RateCurve? forPositiveK;
    private RateCurve? forNegativeK;
    private bool? hasPole;

    /// <param name="job">Gives the law and the load, and takes the warnings.</param>
    /// <param name="reference">The point of the initial front that opens most. It sets the scale of K.</param>
    /// <param name="settles">
    /// Whether the mean rate holds the case's load interaction. It is false for a solver that counts cycles out.
    /// </param>
    public BlockRates(Job job, Tip reference, bool settles = true)
    {
        this.job = job;
        law = job.Law;
        load = job.Case.Load;
        Reference = reference;
        job.Case.Retardation?.Model.Check(job.Case);
        if (settles && job.HasInteraction)
        {
            settled = job.Settled;
            law = job.Case.Retardation!.Model.SteadyLaw(job.Case, reference);
        }

        fadedK = FadedFraction * OpenRange(reference);
    }

    public Tip Reference { get; }

    /// <summary>Whether any K breaks the crack, by the toughness or by the law's own pole.</summary>
    public bool CanFracture => job.Case.Material.Toughness is not null || HasPole;

    private bool HasPole =>
        hasPole ??= double.IsPositiveInfinity(
            law.CheckedRate(new TipCycle(CycleLimits.Reach * Reference.PeakK(load), 0) { Length = Reference.Length })
        );

    /// <summary>Refuses a crack that no cycle opens at the point that opens most.</summary>
    public static Tip RequireOpen(Tip tip, CyclicLoad load) =>
        tip.PeakK(load) > 0 && tip.K != 0
            ? tip
            : throw new CaseException("load", "does not open this crack: K at the peak is zero or less");

    /// <summary>The growth per cycle, averaged over the block. It is infinite past the law's pole.</summary>
    public double Mean(in Tip tip)
    {
        double plain = PlainMean(tip);
        return settled is null || plain == 0 || double.IsInfinity(plain)
            ? plain
            : plain * settled.At(tip, Reference).Factor;
    }

    /// <summary>The settled opening K over the block's highest; null without closure.</summary>
    public double? OpeningRatio(in Tip tip)
    {
        double ratio = settled?.At(tip, Reference).OpeningRatio ?? double.NaN;
        return double.IsFinite(ratio) ? ratio : null;
    }

    /// <summary>
    /// The point's K over the K at which the first cycle of the block starts to grow it, with the residual K scaled
    /// alike. It is above 1 only if the point grows, and 0 if it never opens. A crack has arrested when this is 1 or
    /// less at every point; without a threshold that is where K has faded (<see cref="FadedFraction"/>).
    /// </summary>
    public double ThresholdRatio(in Tip tip)
    {
        double overFaded = OpenRange(tip) / fadedK;
        if (!(overFaded > 0))
            return 0;
        double overThreshold = PlainCurve(tip) is { } curve
            ? Math.Abs(tip.K) / curve.Threshold
            : 1 / CycleLimits.ScaleAtThreshold(law, tip, load.LevelSpan);
        return Math.Min(overThreshold, overFaded);
    }

    /// <summary>The same for one cycle of the block; infinite if the law has no threshold for it.</summary>
    public double ThresholdRatio(in Tip tip, LoadCycle cycle) => 1 / CycleLimits.ScaleAtThreshold(law, tip, [cycle]);

    /// <summary>The point's K over the K at which the rate becomes infinite; 0 if the law has no pole.</summary>
    public double PoleRatio(in Tip tip)
    {
        if (!HasPole || !(tip.PeakK(load) > 0))
            return 0;
        return PlainCurve(tip) is { } curve
            ? Math.Abs(tip.K) / curve.Pole
            : 1 / CycleLimits.ScaleAtPole(law, tip, load.LevelSpan);
    }

    /// <summary>The point's K over the K at which it breaks, by the toughness or the pole, at any limit load.</summary>
    public double FractureRatio(in Tip tip)
    {
        double k = tip.FractureK(load);
        double byToughness = job.Case.Material.Toughness is { } toughness ? k / toughness : 0;
        double byPole = PoleRatio(tip);
        if (byPole > 0 && load.Highest > load.Peak)
            byPole *= k / tip.PeakK(load);
        return Math.Max(byToughness, byPole);
    }

    /// <summary>
    /// The mean rate against the size of K, if that is all on which this point's rate depends; otherwise null.
    /// </summary>
    public RateCurve? CurveThrough(in Tip tip) => settled is null ? PlainCurve(tip) : null;

    /// <summary>
    /// Gives the law's warnings for a run whose growth was driven by points from the one to the other.
    /// </summary>
    public void WarnOfRange(in Tip weakest, in Tip strongest)
    {
        job.NoteUsed(Reference, Math.Abs(weakest.K), Math.Abs(strongest.K));
        Inspect(weakest);
        Inspect(strongest);
        if (job.HasInteraction)
            InspectInteraction(strongest);
    }

    private double PlainMean(in Tip tip)
    {
        if (PlainCurve(tip) is { } curve)
            return curve[Math.Abs(tip.K)];
        if (load.Binned.Length == load.Levels.Count)
            return load.MeanRate(law, tip);

        // The bins lose the cycles at their edges, so only the whole block can show that nothing grows.
        double binned = load.MeanRate(law, tip, load.Binned);
        return binned > 0 ? binned : load.MeanRate(law, tip);
    }

    private RateCurve? PlainCurve(in Tip tip)
    {
        bool hasOwnTStress = law.NeedsTStress && (tip.T != Reference.T || tip.Tz != Reference.Tz);
        if (tip.Residual != 0 || law.NeedsLength || hasOwnTStress)
            return null;
        if (tip.K < 0)
            return forNegativeK ??= NewCurve(-1);
        return forPositiveK ??= NewCurve(1);
    }

    private void InspectInteraction(in Tip strongest)
    {
        Loading.InteractionModel model = job.Case.Retardation!.Model;
        model.WarnOfRange(job, Reference);
        if (strongest.Length != Reference.Length)
            model.WarnOfRange(job, strongest);
        if (settled is null)
            return;
        settled.WarnIfUnsettled(Reference, Mean(Reference));
        job.RateError = Math.Max(job.RateError, settled.Error(Reference));
    }

    private void Inspect(in Tip tip)
    {
        foreach (LoadCycle level in load.LevelSpan)
        {
            TipCycle cycle = (tip with { Length = Reference.Length }).Under(level);
            if (cycle.KMax > 0 && law.Caution(cycle) is { } warning)
                job.Warn(warning.Code, warning.Message);
        }

        if (PlainCurve(tip) is null && load.Binned.Length < load.Levels.Count)
        {
            double error = Math.Abs((PlainMean(tip) / load.MeanRate(law, tip)) - 1);
            if (double.IsFinite(error))
                job.RateError = Math.Max(job.RateError, error);
        }
    }

    private RateCurve NewCurve(int sign) =>
        new(job, Reference with { K = sign * Math.Abs(Reference.K), Residual = 0 }, law);

    // The part of the block's whole range of K over which the point is open.
    private double OpenRange(in Tip tip) => Math.Min(tip.PeakK(load), Math.Abs(tip.K) * (load.Peak - load.Valley));
}
