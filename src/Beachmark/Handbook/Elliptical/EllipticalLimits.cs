using Beachmark.Growth.Models;

namespace Beachmark.Handbook;

/// <summary>The range of Newman and Raju's equations, as their report states it.</summary>
internal static class EllipticalLimits
{
    // The width correction is infinite at the edge itself.
    private const double WholeWidth = 0.999;

    // The greatest a/t, c/b and a/c, and the least a/c of a corner crack.
    private const double Deepest = 0.8;
    private const double Longest = 0.5;
    private const double MostAspect = 2;
    private const double LeastCornerAspect = 0.2;

    // A slender crack is covered while a/t is below 1.25 (a/c + 0.6).
    private const double MostSlenderness = 1.25;
    private const double SlenderOffset = 0.6;

    // The T-stresses are a circular crack's, and are trusted while neither axis is more than this times the other.
    private const double MostAspectForTStress = 1.5;

    public static IEnumerable<Limit> Of(Plate plate, GrowthLaw? law)
    {
        yield return new(
            "outside-domain",
            at => (at.C / (WholeWidth * plate.Span)) - 1,
            "the crack spans the width, where the Newman-Raju equations end"
        )
        {
            Stop = StopReason.Validity,
        };
        yield return TooDeep(plate);
        yield return new(
            "too-long",
            at => (at.C / (Longest * plate.Span)) - 1,
            "the crack is past half the width, beyond the range of the Newman-Raju equations"
        );
        yield return plate.Placement == Placement.Corner
            ? AspectFrom(LeastCornerAspect, "the range of the Newman-Raju equations")
            : Aspect(plate);
        if (plate.Stress.Bending != 0)
            yield return ClosedFront(plate);
        if (law is { NeedsTStress: true })
        {
            yield return new(
                "t-stress-shape",
                at => Math.Abs(Math.Log(at.A / at.C)) - Math.Log(MostAspectForTStress),
                "a/c is outside 0.67 to 1.5, but the T-stresses are those of a circular crack"
            );
        }
    }

    /// <summary>The limits of <see cref="Of"/> that the geometry sets, as a report states them.</summary>
    public static IEnumerable<ValidRange> Ranges(Plate plate)
    {
        bool isCorner = plate.Placement == Placement.Corner;
        yield return DepthRange(plate);
        yield return new(isCorner ? "c/W" : "2c/W", at => at.C / plate.Span) { Most = Longest };
        yield return AspectRange(isCorner ? LeastCornerAspect : 0);
        if (!isCorner)
        {
            string quantity = Invariant($"({DepthRange(plate).Quantity})/(a/c + {SlenderOffset})");
            yield return new(quantity, at => Slenderness(plate, at)) { Most = MostSlenderness };
        }
    }

    /// <summary>The further limit that the law sets.</summary>
    public static IEnumerable<ValidRange> RangesFor(GrowthLaw? law)
    {
        if (law is not { NeedsTStress: true })
            yield break;
        yield return new("a/c, for the T-stresses", at => at.A / at.C)
        {
            Least = 1 / MostAspectForTStress,
            Most = MostAspectForTStress,
        };
    }

    public static ValidRange DepthRange(Plate plate) =>
        new(plate.Placement == Placement.Embedded ? "2a/t" : "a/t", at => at.A / plate.Depth) { Most = Deepest };

    public static ValidRange AspectRange(double least) =>
        new("a/c", at => at.A / at.C) { Least = least, Most = MostAspect };

    public static Limit TooDeep(Plate plate) =>
        new(
            "too-deep",
            at => (at.A / (Deepest * plate.Depth)) - 1,
            "the crack is past 80% of the thickness, beyond the 5% accuracy of the Newman-Raju equations"
        );

    public static Limit AspectFrom(double least, string range) =>
        new(
            "aspect-ratio",
            at => Math.Max(at.A / (MostAspect * at.C), least * at.C / at.A) - 1,
            Invariant($"a/c is outside {least} to 2, {range}")
        );

    private static double Slenderness(Plate plate, Axes at) => at.A / plate.Depth / ((at.A / at.C) + SlenderOffset);

    private static Limit Aspect(Plate plate) =>
        new(
            "aspect-ratio",
            at => Math.Max(at.A / (MostAspect * at.C), Slenderness(plate, at) / MostSlenderness) - 1,
            "a/c is above 2, or too small for this depth, beyond the range of the Newman-Raju equations"
        );

    private static Limit ClosedFront(Plate plate)
    {
        double scale = Math.Abs(plate.Stress.Membrane) + Math.Abs(plate.Stress.Bending);
        return new(
            "closed-front",
            at => -new NewmanRaju(plate, at).LeastOpening / scale,
            "part of the front is closed at the peak load, and grows only in cycles whose valley opens it"
        );
    }
}
