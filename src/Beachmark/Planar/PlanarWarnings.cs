using Beachmark.Fields;
using Beachmark.Growth;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar;

/// <summary>What the reader of a planar result must be told.</summary>
internal static class PlanarWarnings
{
    // Below this circularity, about that of a 5:3 ellipse, the T-stresses are no longer near those of a circle.
    public const double LeastCircularity = 0.9;

    /// <summary>Warns of outlines that were united, and of fields that miss their data.</summary>
    public static void OfInput(Job job, PlanarCrack crack)
    {
        if (crack.Overlap() is { } overlap)
            job.Warn(overlap.Code, overlap.Message);
        foreach ((string name, StressField? field) in crack.Fields())
            FieldWarnings.OfMisfit(job, name, field);
    }

    /// <summary>Warns where the case is outside the range of the law or of linear elasticity.</summary>
    public static void OfAssumptions(Job job, PlanarCrack crack)
    {
        double PeakStress(Point at) => PlanarTip.StressAt(crack, at).FractureK(job.Case.Load);
        IEnumerable<Point> edge = crack.Pieces.SelectMany(piece => piece.Outline.Points).Select(Point.Of);
        if (job.Case.Material.YieldStrength is { } strength && edge.Any(at => PeakStress(at) >= strength))
        {
            job.Warn(
                "above-yield",
                "The peak stress is at or above the yield strength, where K does not govern growth."
            );
        }

        if (!job.Law.NeedsTStress)
            return;
        double circularity = crack.Measure().Circularity;
        if (circularity < LeastCircularity)
        {
            job.Warn(
                "t-stress-shape",
                "The T-stresses are those of a circular crack, "
                    + Invariant($"but this one's circularity is {circularity:F2}.")
            );
        }
    }

    /// <summary>Warns of the first step at which a front lies outside the data that a field was fitted to.</summary>
    public static void OfExtrapolation(Job job, PlanarCrack crack, IReadOnlyList<GrowthStep> history)
    {
        static IEnumerable<FrontPoint> NodesOf(CrackState state) => ((PlanarState)state).Fronts.SelectMany(f => f);
        foreach ((string name, StressField? field) in crack.Fields())
            FieldWarnings.OfExtrapolation(job, name, field, history, NodesOf);
    }

    /// <summary>Warns that K is negative at a place, which is worded as the start of a sentence.</summary>
    public static void OfFaceContact(Job job, string place) =>
        job.Warn(
            "faces-touch",
            $"{place} K at the peak load is negative, so the faces would touch. That stretch grows only if another "
                + "part of the cycle opens it. Contact is not modelled, and would raise K nearby."
        );

    /// <summary>Warns of what a run met, and of the way in which it ended.</summary>
    public static void OfRun(Job job, FrontRun run, Frame frame)
    {
        if (run.Used.WasOpenedByValley)
            job.WarnOpenedByValley();
        job.WarnOfFewBlocks(run.Log.LastCycles);
        if (run.Used.FirstFaceContact is { } contact)
            OfFaceContact(job, Invariant($"After {contact.Cycles:N0} cycles, at {frame.Describe(contact.At)},"));

        if (run.KHasVanished)
        {
            job.Warn(
                "faded",
                "The law has no threshold, so the crack never quite stops; "
                    + "it is taken as arrested because K has fallen to 0.3% of its highest value."
            );
        }

        if (run.FracturedInNotch)
        {
            job.Warn(
                "fracture-in-notch",
                "K reached the toughness in a re-entrant notch, where it depends on the rounding. The crack may only "
                    + "jump there and stop, so this life may be too short; try another crack.rounding."
            );
        }

        if (run.HasTunnelled)
        {
            job.Warn(
                "tunnelling",
                "The crack has become a long strip without meeting a stop rule, as happens in a band of tension. "
                    + "To follow it further, give stop.size or stop.cycles."
            );
        }

        run.EndingRule?.WarnOnStop(job, run.Log.LastCycles);
    }
}
