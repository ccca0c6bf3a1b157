using System.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>How far a tip goes in a step, and its turn from its last segment, counter-clockwise in radians.</summary>
internal sealed record TipMove(double Advance, double Turn);

/// <summary>
/// The cracks after every tip of a stage has moved. A move is usually a new segment. But a slow tip's would be very
/// short, and would need a fine mesh and many unknowns, so where the path is smooth it moves the end of the last one.
/// </summary>
internal sealed class MovedTips
{
    // A tip that turns by fewer radians than this goes straight on, even under a fixed step.
    private const double StraightOn = 1e-3;

    // A new segment shorter than this share of the last would make the mesher split that one.
    private const double ShortBesideLast = 0.4;

    private readonly Stage from;
    private readonly StepControl control;

    /// <param name="step">The step.</param>
    /// <param name="control">Knows the level's accuracy.</param>
    /// <param name="moves">One for each tip.</param>
    public MovedTips(PathStep step, StepControl control, TipMove[] moves)
    {
        from = step.From;
        this.control = control;
        Cracks = from.Cracks;
        Grown = [.. from.Grown];
        Deferred = [.. from.Deferred];
        for (int tip = 0; tip < moves.Length; tip++)
        {
            if (moves[tip].Advance > 0)
                Move(tip, moves[tip], moves[step.Lead].Advance, isLead: tip == step.Lead);
        }
    }

    public CrackSet Cracks { get; private set; }

    /// <inheritdoc cref="Stage.Grown"/>
    public double[] Grown { get; }

    /// <inheritdoc cref="Stage.Deferred"/>
    public double[] Deferred { get; }

    private void Move(int tip, TipMove move, double leadAdvance, bool isLead)
    {
        End end = from.Cracks.Tips[tip];

        // The crack's other tip may just have halved this segment.
        Piece last = Cracks.LastSegment(end);
        double advance = move.Advance + Deferred[end.Index];
        if (!isLead && advance <= control.NegligibleAdvance(from, tip))
        {
            Deferred[end.Index] = advance;
            return;
        }

        // The lead goes forward even if it was ahead of its time.
        advance = Math.Max(advance, isLead ? move.Advance / 2 : 0);
        Complex to = last.To + (last.Tangent(0) * Complex.FromPolarCoordinates(advance, move.Turn));
        bool hasGrown = Grown[end.Index] > 0;
        bool isSmooth = !isLead && control.FixedStep is null && Math.Abs(move.Turn) < control.SmoothTurn;
        bool goesStraightOn = Math.Abs(move.Turn) < StraightOn && last.Length + advance < leadAdvance;
        bool fitsLast = goesStraightOn || (isSmooth && last.Length + advance < control.UsualSegment(from, tip));
        if (hasGrown && fitsLast)
        {
            Cracks = Cracks.MoveEnd(end, to);
        }
        else if (isSmooth && advance < ShortBesideLast * last.Length)
        {
            // The second half of the last segment becomes part of the new one.
            Cracks = Cracks.MoveEnd(end, last.At(0.5)).Extend(end, to);
        }
        else if (isLead || advance >= control.ShortestSegment * Math.Min(leadAdvance, last.Length))
        {
            Cracks = Cracks.Extend(end, to);
        }
        else
        {
            Deferred[end.Index] = advance;
            return;
        }

        Grown[end.Index] += advance;
        Deferred[end.Index] = 0;
    }
}
