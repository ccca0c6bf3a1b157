using System.Diagnostics;

namespace Beachmark.Growth;

/// <summary>One call of a solver: the case, the method chosen, the caller's hooks, and the warnings so far.</summary>
internal sealed class Job
{
    /// <summary>
    /// Without a size limit, a steep law reaches infinite size in a finite count. This many initial sizes is the end.
    /// </summary>
    public const double Runaway = 1e6;

    /// <summary>
    /// A life from a block's mean rate may be out by a block, which is over 1% of one shorter than this.
    /// </summary>
    public const double FewBlocks = 100;

    // A K that may be this much too low can make a life a third too long.
    private const double UnsafeBand = -0.1;

    private readonly IProgress<SolverProgress>? progress;
    private readonly List<Warning> warnings = [];
    private readonly long started = Stopwatch.GetTimestamp();

    public Job(FatigueCase fatigueCase, IProgress<SolverProgress>? progress, CancellationToken cancellation)
    {
        fatigueCase.Law?.RequireThresholdBelow(fatigueCase.Material.Toughness);
        Case = fatigueCase;
        this.progress = progress;
        Cancellation = cancellation;
        IReadOnlyList<Method> methods = fatigueCase.Crack.Methods;
        Method = fatigueCase.Method ?? methods[0];
        if (!methods.Contains(Method))
        {
            throw new CaseException(
                "method.name",
                $"is \"{Method}\", which does not suit this crack; use one of {string.Join(", ", methods)}"
            );
        }
    }

    public FatigueCase Case { get; }

    public Method Method { get; }

    public CancellationToken Cancellation { get; }

    public GrowthLaw Law => Case.Law ?? throw new CaseException("law", "is missing; growth needs a law");

    /// <summary>
    /// A point of the initial crack, and the least and greatest size of K per unit load that drove growth.
    /// </summary>
    public (Tip Tip, double Lowest, double Highest)? Used { get; set; }

    /// <summary>
    /// The relative error in the rate from merging a long block's cycles. A result adds it to its own.
    /// </summary>
    public double RateError { get; set; }

    /// <summary>The known error of the formulas for K that were used.</summary>
    public ErrorBand? Band { get; private set; }

    /// <summary>Whether this is a first try, whose rates leave out the case's retardation.</summary>
    public bool IgnoresInteraction { get; init; }

    /// <summary>Whether earlier loads change the rate. Under constant amplitude only closure does.</summary>
    public bool HasInteraction =>
        !IgnoresInteraction
        && Case.Retardation is { } given
        && (Case.Load.Block.Length > 1 || given.Model.FollowsEveryLoad);

    /// <summary>The block's settled mean rates, for a job that <see cref="HasInteraction"/>.</summary>
    public SettledRates Settled
    {
        get
        {
            lock (warnings)
                return field ??= new SettledRates(this);
        }
    }

    public IReadOnlyList<Warning> Warnings => warnings;

    public double Seconds => Stopwatch.GetElapsedTime(started).TotalSeconds;

    /// <summary>Widens <see cref="Used"/>.</summary>
    public void NoteUsed(Tip tip, double lowest, double highest) =>
        Used = Used is { } before
            ? (before.Tip, Math.Min(before.Lowest, lowest), Math.Max(before.Highest, highest))
            : (tip, lowest, highest);

    /// <summary>Widens <see cref="Band"/>, and warns if the formula may be far on the unsafe side.</summary>
    public void NoteBand(ErrorBand? band)
    {
        if (band is null)
            return;
        Band = Band?.With(band) ?? band;
        if (band.Low >= UnsafeBand)
            return;
        Warn(
            "unsafe-formula",
            Invariant($"K may be up to {-100 * band.Low:F0}% too low, which is unsafe: {band.Basis}.")
        );
    }

    /// <summary>Keeps the first warning of each code.</summary>
    public void Warn(string code, string message)
    {
        if (!warnings.Exists(warning => warning.Code == code))
            warnings.Add(new Warning(code, message));
    }

    /// <summary>Refuses a case in an infinite body that nothing would end.</summary>
    public void RequireAnEnd(BlockRates rates)
    {
        if (rates.CanFracture || Case.Stop.Size is not null || Case.Stop.Cycles is not null)
            return;
        throw new CaseException(
            "stop",
            "is missing: in an infinite body growth needs material.toughness, stop.size or stop.cycles to end it"
        );
    }

    /// <summary>Warns if a life from the mean rate is so short that the order of the cycles matters.</summary>
    public void WarnOfFewBlocks(double cycles)
    {
        double blocks = cycles / Case.Load.CyclesPerBlock;
        if (Case.Load.Block.Length == 1 || blocks is not (> 0 and < FewBlocks))
            return;
        Warn(
            "few-blocks",
            Invariant($"The life is only {blocks:G3} blocks, but was found from the block's mean rate. ")
                + "It may be up to one block too long, or a few blocks too short where the rate rises steeply."
        );
    }

    /// <summary>
    /// The relative error of a life from the mean rate, which spreads a block's growth evenly over it. The life is
    /// too long by less than a block, so by less than twice this. It may be too short by more.
    /// </summary>
    public double ErrorOfOrder(double cycles) =>
        Case.Load.Block.Length > 1 && cycles > 0 ? Math.Min(1, 0.5 * Case.Load.CyclesPerBlock / cycles) : 0;

    /// <summary>Warns if the error is above the case's tolerance.</summary>
    public void WarnOfError(double error, string obstacle)
    {
        if (!(error > Case.Tolerance))
            return;
        Warn(
            "tolerance-not-met",
            Invariant($"The numerical error is about {error:G2}, above the tolerance of {Case.Tolerance:G2}: ")
                + $"{obstacle}."
        );
    }

    public void WarnIncomplete(Exception cause)
    {
        if (cause is OperationCanceledException)
        {
            Warn("interrupted", "The run was interrupted. Its history is kept, but its accuracy was not checked.");
            return;
        }

        Warn(
            "solver-failed",
            $"The solver could not go on: {cause.Message}. Its history is kept, but is not to be relied on."
        );
    }

    public void WarnUnbounded() =>
        Warn(
            "unbounded",
            "The crack grew a million times over before any stop rule was met. Give material.toughness or stop.size."
        );

    public void WarnPastSize() =>
        Warn("past-size-limit", "The crack is at or beyond stop.size from the start, so it has no life left.");

    /// <summary>For a state that is reported at the valley; see <see cref="CyclicLoad.OpeningEnd"/>.</summary>
    public void WarnOpenedByValley() =>
        Warn("opened-by-valley", "The valley of the load opens this crack more than the peak, so K is given there.");

    /// <summary>Reports progress, and throws if the caller has cancelled.</summary>
    public void Report(string stage, double fraction)
    {
        progress?.Report(new SolverProgress(stage, Math.Clamp(fraction, 0, 1)));
        Cancellation.ThrowIfCancellationRequested();
    }
}
