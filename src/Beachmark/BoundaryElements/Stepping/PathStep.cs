using System.Numerics;
using Beachmark.Growth;

namespace Beachmark.BoundaryElements;

/// <summary>
/// One step from a stage. The fastest tip leads by a given length, and the others keep up with it in cycles. Lengths
/// and rates are in the solver's frame.
/// </summary>
internal sealed class PathStep
{
    /// <summary>
    /// Past a kink of this many radians K jumps, so its value before the step says nothing of the step.
    /// </summary>
    public const double SharpKink = 0.15;

    // A trend is followed for at most this many times the stretch over which it was seen, and changes a tip's rate
    // over the lead's by at most this factor.
    private const double FarthestExtrapolation = 2.5;
    private const double MostTrendInRate = 1.5;

    // K is held this share below the law's pole, so that a step past the pole has a finite rate.
    private const double BelowPole = 1e-6;

    // Of the order of the error in K, so that the difference sees the same thresholds as that error does.
    private const double KPerturbation = 1e-4;

    private readonly StepControl control;
    private readonly Func<CrackSet, double[], Stage> solve;
    private readonly BlockRates block;

    /// <summary>Prepares a step, of a length still to be chosen.</summary>
    /// <param name="from">The stage that the step starts from.</param>
    /// <param name="control">Knows the steps before, and the level's accuracy.</param>
    /// <param name="solve">Solves the part with other cracks, whose ends have grown by those lengths.</param>
    /// <param name="block">The law and the loading.</param>
    public PathStep(Stage from, StepControl control, Func<CrackSet, double[], Stage> solve, BlockRates block)
    {
        this.solve = solve;
        this.block = block;
        this.control = control;
        From = from;
        Tips = new int[from.Tips.Length];
        Rates = new double[Tips.Length];
        for (int tip = 0; tip < Tips.Length; tip++)
        {
            Tips[tip] = tip;
            Rates[tip] = block.ThresholdRatio(from.Tips[tip].Driving) > 1 ? Rate(tip, from) : 0;
            if (Rates[tip] > Rates[Lead])
                Lead = tip;
        }

        Stage? before = control.SmoothPredecessor;
        Before = before is not null && Advance(before, from, Lead) > 0 ? before : null;
    }

    public Stage From { get; }

    /// <summary>The stage before, if K is smooth from there and the lead has grown since.</summary>
    public Stage? Before { get; }

    /// <summary>Each tip's growth per cycle at the start.</summary>
    public double[] Rates { get; }

    /// <summary>The fastest tip.</summary>
    public int Lead { get; }

    public double LeadRate => Rates[Lead];

    public IEnumerable<int> GrowingTips => Tips.Where(tip => Rates[tip] != 0);

    /// <summary>The numbers of all tips, from 0.</summary>
    public int[] Tips { get; }

    public bool KinksSharply(int tip) => Math.Abs(From.Tips[tip].Kink) > SharpKink;

    /// <summary>Whether, at another stage, a load of the other sign opens that tip. Its K has then passed 0.</summary>
    public bool HasReversed(Stage stage, int tip) => stage.Tips[tip].OpeningSign != From.Tips[tip].OpeningSign;

    /// <summary>A tip's signed equivalent K per unit load at a stage. It is not followed past 0.</summary>
    public double K(Stage stage, int tip) => HasReversed(stage, tip) ? 0 : stage.Tips[tip].Driving.K;

    /// <summary>How far a tip has grown from one stage to another.</summary>
    public double Advance(Stage start, Stage end, int tip)
    {
        int index = From.Tips[tip].End.Index;
        return end.Grown[index] - start.Grown[index];
    }

    /// <summary>A tip's growth per cycle at the start of this step, or at a stage that the step has led to.</summary>
    public double Rate(int tip, Stage stage) =>
        Rate(tip, K(stage, tip), stage.Tips[tip].Driving.T, Advance(From, stage, tip));

    /// <summary>A tip's growth per cycle with that K and T per unit load, once it has advanced that far.</summary>
    public double Rate(int tip, double k, double tStress, double advance)
    {
        double scale = From.Cracks.Body.Scale;
        var driving = new Tip(k, tStress, Tz: 0, From.Tips[tip].Driving.Length + (scale * advance));
        double rate = block.Mean(driving);
        if (double.IsPositiveInfinity(rate))
            rate = block.Mean(driving.Scaled((1 - BelowPole) / block.PoleRatio(driving)));
        return rate / scale;
    }

    /// <summary>
    /// The step of Mantilla et al.: straight along the kink angle at the start (section 2.4), with the trapezoid rule
    /// for the cycles (section 2.5).
    /// </summary>
    public Stage Straight(double length)
    {
        Stage to = SolveAfter(ForEachTip(tip => new TipMove(length * Rates[tip] / LeadRate, From.Tips[tip].Kink)));

        // A lead that comes to rest within the step would make the trapezoid infinite.
        double rateAtEnd = Rate(Lead, to);
        if (!(rateAtEnd > 0))
            rateAtEnd = LeadRate;
        return to with { Cycles = From.Cycles + (length / 2 * ((1 / LeadRate) + (1 / rateAtEnd))) };
    }

    /// <summary>
    /// A step of second order: each chord runs half way between the tip's directions at its two ends. Those at the far
    /// end are first extrapolated from the step before, and the step is solved again if that proves too rough.
    /// </summary>
    public Stage Corrected(double length)
    {
        TipMove[] guesses = ForEachTip(tip => Extrapolated(tip, length));
        Stage predicted = SolveAfter(guesses);
        (double cycles, double[] advances) = new StepRates(this, predicted, length).Integrate();
        TipMove[] moves = ForEachTip(tip => new TipMove(
            advances[tip],
            From.Tips[tip].Kink + (Veer(From, predicted, tip) / 2)
        ));

        // A settled tip stays where it is, and keeps its element. What it is short of is made up in the next step.
        bool IsSettled(int tip) => control.IsSettled(From, tip, guesses[tip], moves[tip]);
        Stage end = predicted;
        if (!Tips.All(IsSettled))
        {
            end = SolveAfter(ForEachTip(tip => IsSettled(tip) ? guesses[tip] : moves[tip]));
            cycles = new StepRates(this, end, length).Integrate().Cycles;
        }

        foreach (int tip in Tips.Where(IsSettled))
            end.Deferred[From.Tips[tip].End.Index] += moves[tip].Advance - guesses[tip].Advance;
        return end with { Cycles = From.Cycles + cycles };
    }

    /// <summary>The cycles that the step to that stage would lose, per relative rise in K.</summary>
    public double CyclesPerLogK(Stage to)
    {
        double length = Advance(From, to, Lead);
        double cycles = new StepRates(this, to, length).Integrate().Cycles;
        double fewer = new StepRates(this, to, length, kFactor: 1 + KPerturbation).Integrate().Cycles;
        return (cycles - fewer) / KPerturbation;
    }

    /// <summary>The change, from one stage to another, in the direction in which a tip is about to grow.</summary>
    public double Veer(Stage start, Stage end, int tip)
    {
        if (HasReversed(start, tip) || HasReversed(end, tip) || Advance(start, end, tip) == 0)
            return 0;
        End which = From.Tips[tip].End;
        double ofSegment = (end.Cracks.Heading(which) * Complex.Conjugate(start.Cracks.Heading(which))).Phase;
        return ofSegment + end.Tips[tip].Kink - start.Tips[tip].Kink;
    }

    private TipMove[] ForEachTip(Converter<int, TipMove> move) => Array.ConvertAll(Tips, move);

    // The move if the path's curvature, and the trend in the tip's rate over the lead's, go on as in the step before.
    private TipMove Extrapolated(int tip, double length)
    {
        double advance = length * Rates[tip] / LeadRate;
        double kink = From.Tips[tip].Kink;
        if (Before is null || advance == 0 || KinksSharply(tip) || !(Advance(Before, From, tip) > 0))
            return new TipMove(advance, kink);

        double stepsAhead = Math.Min(FarthestExtrapolation, length / Advance(Before, From, Lead));
        double trend = Rates[tip] / LeadRate * Rate(Lead, Before) / Rate(tip, Before);
        if (tip != Lead && double.IsFinite(trend))
            advance *= Math.Clamp(Math.Pow(trend, stepsAhead / 2), 1 / MostTrendInRate, MostTrendInRate);
        double lengthsAhead = Math.Min(FarthestExtrapolation, advance / Advance(Before, From, tip));
        return new TipMove(advance, kink + (lengthsAhead * Veer(Before, From, tip) / 2));
    }

    // The caller sets the cycles.
    private Stage SolveAfter(TipMove[] moves)
    {
        var moved = new MovedTips(this, control, moves);
        return solve(moved.Cracks, moved.Grown) with { Deferred = moved.Deferred };
    }
}
