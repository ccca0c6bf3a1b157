using Beachmark.Growth;
using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>Chooses the length of each step at one level, and shortens the last to land on a stop.</summary>
internal sealed class StepControl(PartCrack crack, BlockRates rates, PartStops stops, int level)
{
    // A step's error goes as the cube of its length, so each level cuts it about four times.
    private const double ChangeAtLevelZero = 0.12;
    private const double ShorteningPerLevel = 1.6;
    private const double ErrorPerChangeCubed = 0.3;

    // About 3% at level 0. It goes as the square of the step, like the error of the path.
    private const double ShortestSegmentPerChangeSquared = 2;

    // No step is shortened below this share of the tolerance times the crack's length, so a run cannot stall.
    private const double ShortestStep = 0.03;

    // No tip crosses more than this share of its ligament, or of its own length, in one step.
    private const double MostOfRoom = 0.3;

    // The step over a sharp kink is at least this share of the room. The mesh at the kink is far finer still, and
    // with a shorter step rounding there costs more than the step gains.
    private const double ShortestOverKink = 1e-3;

    // With the stage before it, K is interpolated to second order, which allows a step this many times longer.
    private const double SecondOrderGain = 3;

    // A step up to this many times too long is accepted, since each retry costs two solves.
    private const double AcceptedExcess = 1.7;

    // From one try to the next, a step is at most doubled, and at least a fifth as long.
    private const double MostLengthening = 2;
    private const double MostExcess = 5;

    // A tip this much slower than the lead advances too little to limit the step.
    private const double SlowTip = 0.05;

    // The kink left at the end of a step, as shares of the allowed change and of a sharp kink.
    private const double KinkPerChange = 0.4;
    private const double KinkPerSharpKink = 0.5;

    // The logarithm of the rate may change this many times more than that of K: twice the usual largest exponent.
    private const double RateChangePerChange = 8;

    // Past this share of the law's pole few cycles are left, so the rate may change as quickly as it will.
    private const double NearPole = 0.5;

    // The corrector is skipped if it would turn no move by more than this many times the allowed change squared, and
    // lengthen none by more than this many tolerances of the tip's room. Both rise with the leeway.
    private const double SettledTurn = 0.25;
    private const double SettledAdvance = 1.5;

    // K^2 goes about as the length, so a step is about this many times its change in the logarithm of K.
    private const double SegmentPerChange = 2;

    // A step's error in the life goes as its cycles times its change cubed. So one with less than this share of the
    // cycles so far may change K and turn more, up to this many times.
    private const double SlightShareOfLife = 0.005;
    private const double MostLeeway = 3;

    // Well inside the overshoot that the stops allow.
    private const double LandingTolerance = 3e-8;

    // The most that one step should change the logarithm of K.
    private readonly double allowedChange = ChangeAtLevelZero / Math.Pow(ShorteningPerLevel, level);

    // What the last step's error suggests for the next, in the solver's frame.
    private double suggestedLength = double.PositiveInfinity;

    // How many times more than that the last step was allowed, because it took so few cycles.
    private double leeway = 1;

    /// <summary>About the relative error that this level's steps leave in a life.</summary>
    public double Tolerance => ErrorPerChangeCubed * allowedChange * allowedChange * allowedChange;

    /// <summary>The least advance worth a new segment, as a share of the step and of the last segment.</summary>
    public double ShortestSegment => ShortestSegmentPerChangeSquared * allowedChange * allowedChange;

    /// <summary>A turn of fewer radians than this need not be a corner of the path.</summary>
    public double SmoothTurn => AllowedKink(times: 1);

    /// <summary>The user's increment in the solver's frame, if there is one.</summary>
    public double? FixedStep => crack.Increment is { } increment ? increment / crack.Body.Scale : null;

    /// <summary>The stage before the present one, unless K jumped between them.</summary>
    public Stage? SmoothPredecessor { get; private set; }

    /// <summary>About the step that a tip would take if it led.</summary>
    public double UsualSegment(Stage stage, int tip) =>
        Math.Min(MostOfRoom, SegmentPerChange * allowedChange) * stage.Room(tip);

    /// <summary>Whether a move is so near to its guess that solving it again would gain nothing.</summary>
    public bool IsSettled(Stage from, int tip, TipMove guess, TipMove move)
    {
        double sideways = Math.Abs(move.Turn - guess.Turn) * move.Advance;
        double along = Math.Abs(move.Advance - guess.Advance);
        double reach = Math.Max(move.Advance, from.Cracks.LastSegment(from.Tips[tip].End).Length);
        return sideways <= SettledTurn * leeway * allowedChange * allowedChange * reach
            && along <= NegligibleAdvance(from, tip);
    }

    /// <summary>A tip may lag by this much.</summary>
    public double NegligibleAdvance(Stage stage, int tip) =>
        FixedStep is null ? SettledAdvance * Tolerance * leeway * leeway * leeway * stage.Room(tip) : 0;

    /// <summary>Forgets the steps so far, which say nothing of cracks that have just linked up.</summary>
    public void Restart()
    {
        SmoothPredecessor = null;
        leeway = 1;
        suggestedLength = double.PositiveInfinity;
    }

    /// <summary>Takes the step, and returns the stage after it.</summary>
    public Stage Advance(PathStep step)
    {
        if (FixedStep is { } fixedStep)
        {
            SmoothPredecessor = step.From;
            return LandOnStop(step.From, step.Straight(fixedStep), fixedStep, step.Straight);
        }

        CrackSet cracks = step.From.Cracks;
        double shortest = ShortestStep * Tolerance * cracks.Length(cracks.Tips[step.Lead].Path);
        double length = suggestedLength;
        foreach (int tip in step.GrowingTips)
            length = Math.Min(length, LongestFor(tip, step));

        while (true)
        {
            Stage next = step.Corrected(length);
            leeway = Leeway(step.From, next);
            double excess = Excess(step, next);
            suggestedLength = Math.Max(shortest, length * Math.Min(MostLengthening, 1 / excess));
            if (excess < AcceptedExcess || length <= shortest)
            {
                SmoothPredecessor = step.GrowingTips.Any(step.KinksSharply) ? null : step.From;
                return LandOnStop(step.From, next, length, step.Corrected);
            }

            length = suggestedLength;
        }
    }

    private static double Leeway(Stage from, Stage next) =>
        from.Cycles > 0
            ? Math.Clamp(Math.Cbrt(SlightShareOfLife * from.Cycles / (next.Cycles - from.Cycles)), 1, MostLeeway)
            : 1;

    private double AllowedKink(double times) =>
        Math.Min(times * KinkPerChange * allowedChange, KinkPerSharpKink * PathStep.SharpKink);

    // The lead's step that takes this tip as far as it may go.
    private double LongestFor(int tip, PathStep step)
    {
        double room = step.From.Room(tip);
        double gain = SmoothPredecessor is null ? 1 : SecondOrderGain;

        // K jumps at a sharp kink, and the step over it is only of first order, so it is much shorter.
        double overKink = Math.Max(ShortestOverKink, allowedChange * allowedChange);
        double share = step.KinksSharply(tip) ? overKink : allowedChange * gain * leeway;
        return room * Math.Min(MostOfRoom, share) * step.LeadRate / step.Rates[tip];
    }

    // How many times too long the step was.
    private double Excess(PathStep step, Stage next)
    {
        double changeOfK = 0;
        double changeOfRate = 0;
        double kink = 0;
        for (int tip = 0; tip < next.Tips.Length; tip++)
        {
            double rateAtEnd = step.Rate(tip, next);
            if (Math.Max(step.Rates[tip], rateAtEnd) < SlowTip * step.LeadRate || step.KinksSharply(tip))
                continue;

            // The lead is coming to rest, and the steps must find where.
            if (tip == step.Lead && rateAtEnd < StepRates.LeastLeadRate * step.LeadRate)
                return MostExcess;
            changeOfK = Math.Max(changeOfK, Math.Abs(Math.Log(step.K(next, tip) / step.K(step.From, tip))));
            changeOfRate = Math.Max(changeOfRate, Math.Abs(Math.Log(rateAtEnd / step.Rates[tip])));

            // A slow tip may have had its kink before the step, and a shorter step would not mend that.
            double ofStep = tip == step.Lead ? double.PositiveInfinity : Math.Abs(step.Veer(step.From, next, tip)) / 2;
            kink = Math.Max(kink, Math.Min(ofStep, Math.Abs(next.Tips[tip].Kink)));
        }

        // Near a threshold the rate changes much faster than K. But no step is short enough for a jump in the rate,
        // and very short ones make K noisy, so a step that changes K only to second order is left alone.
        bool isNearPole = next.Tips.Any(tip => rates.PoleRatio(tip.Driving) >= NearPole);
        double byRate = isNearPole ? 0 : changeOfRate / (RateChangePerChange * allowedChange);
        byRate = Math.Min(byRate, changeOfK / (allowedChange * allowedChange));

        double byK = changeOfK / allowedChange;
        double byKink = kink / AllowedKink(leeway);
        return Math.Min(MostExcess, Math.Max(Math.Max(byRate, byK) / leeway, byKink));
    }

    private Stage LandOnStop(Stage from, Stage next, double length, Func<double, Stage> take)
    {
        double overshoot = stops.Margin(next);
        if (!(overshoot > PartStops.Overshoot))
            return next;

        // A margin can jump, so the search's last try may fall short. The shortest step that meets a rule is kept.
        Stage landed = next;
        double MarginAfter(double shorter, int unused)
        {
            Stage tried = take(shorter);
            if (stops.Reached(tried) is not null)
                landed = tried;
            return stops.Margin(tried);
        }

        Search.Crossing(MarginAfter, 0, (0, stops.Margin(from)), (length, overshoot), LandingTolerance);
        return landed;
    }
}
