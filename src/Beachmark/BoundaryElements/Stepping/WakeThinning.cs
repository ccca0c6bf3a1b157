using System.Collections.Immutable;
using System.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>Drops the corners of a crack's wake that the tips no longer feel, so that the system stays small.</summary>
internal static class WakeThinning
{
    // A merged segment is at most this share of its distance from a tip, so the mesher will not split it again.
    private const double LongestChord = 0.7;

    // Only neighbours of like length merge. Most changes then lie near a tip, where few factors have to be redone.
    private const double LeastShare = 0.25;

    // Far from the tips the deviation is judged against this many chords, so that sharp corners stay.
    private const double FarChords = 10;

    // A chord stays this share of its length clear of joints, which have to remain on their cracks.
    private const double JointClearance = 0.1;

    /// <summary>The cracks with nearly straight pairs of segments merged.</summary>
    /// <param name="cracks">The cracks.</param>
    /// <param name="deviation">How far a corner may move, as a share of its distance from the nearest tip.</param>
    public static CrackSet Apply(CrackSet cracks, double deviation)
    {
        ImmutableArray<ImmutableArray<Complex>> paths = [];
        foreach (ImmutableArray<Complex> path in cracks.Paths)
            paths = paths.Add(Thin(path, cracks, deviation));
        return cracks with { Paths = paths };
    }

    private static ImmutableArray<Complex> Thin(ImmutableArray<Complex> path, CrackSet cracks, double deviation)
    {
        var kept = new List<Complex>();
        foreach (Complex next in path)
        {
            while (kept.Count >= 2 && CanDrop(kept[^1], new Piece(kept[^2], next), cracks, deviation))
                kept.RemoveAt(kept.Count - 1);
            kept.Add(next);
        }

        return [.. kept];
    }

    private static bool CanDrop(Complex corner, Piece chord, CrackSet cracks, double deviation)
    {
        double toTip = cracks.DistanceFromTips(chord);
        return chord.Length < LongestChord * toTip
            && chord.NearestParameter(corner) is > LeastShare and < 1 - LeastShare
            && chord.Distance(corner) < deviation * Math.Min(toTip, FarChords * chord.Length)
            && cracks.Joints.All(joint => chord.Distance(joint) > JointClearance * chord.Length);
    }
}
