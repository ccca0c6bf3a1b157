using System.Collections.Immutable;
using System.Numerics;
using Beachmark.Geometry;

namespace Beachmark.BoundaryElements;

/// <summary>
/// Turns the user's paths into a checked <see cref="CrackSet"/>, and finds their mouths and branches.
/// </summary>
internal static class InitialCracks
{
    private const string Key = "crack.paths";

    // Each point costs at least one element, so more would not fit within the limit on unknowns.
    private const int MostPoints = 400;

    // In the solver's frame. A shorter segment would have too few digits in its direction.
    private const double ShortestSegment = 1e-8;

    // An end within this share of its segment's length from something was meant to lie on it.
    private const double SnapDistance = 1e-3;

    // A crossing this near to a joint is the joint itself.
    private const double AtJoint = 1e-9;

    public static CrackSet Build(Body body, IReadOnlyList<Point[]> paths)
    {
        if (paths.Sum(path => path.Length) > MostPoints)
            throw new CaseException(Key, Invariant($"has more than {MostPoints} points, the limit"));
        CrackSet cracks = Unjoined(body, paths);
        for (int path = 0; path < paths.Count; path++)
            RequireSegments(cracks, path);
        cracks = JoinTouchingEnds(cracks);
        for (int path = 0; path < paths.Count; path++)
            RequireNoCrossing(cracks, path);

        if (cracks.IsSevered)
            throw new CaseException(Key, "cut the part in two from the start");
        if (cracks.Tips.IsEmpty)
            throw new CaseException(Key, "leave no tip to grow");
        return cracks;
    }

    // Every end is a tip, and every loop and path is a group of its own.
    private static CrackSet Unjoined(Body body, IReadOnlyList<Point[]> paths)
    {
        var cracks = new CrackSet(body, Paths: [], Tips: [], Joints: [], Groups: []);
        foreach (Point[] path in paths)
        {
            var start = new End(cracks.Tips.Length);
            cracks = cracks with
            {
                Paths = cracks.Paths.Add([.. Array.ConvertAll(path, body.ToSolver)]),
                Tips = cracks.Tips.Add(start).Add(start.Opposite),
            };
        }

        int[] groups = new int[1 + body.Part.Holes.Count + paths.Count];
        for (int i = 0; i < groups.Length; i++)
            groups[i] = i;
        return cracks with { Groups = [.. groups] };
    }

    private static CaseException Invalid(int path, string fault) =>
        new(Key, Invariant($"is not valid: crack {path + 1} {fault}"));

    private static void RequireSegments(CrackSet cracks, int path)
    {
        if (
            cracks.Paths[path].Length < 2
            || !Array.TrueForAll(cracks.Segments(path), segment => segment.Length > ShortestSegment)
        )
        {
            throw Invalid(path, "needs two or more points, each apart from the last by at least 1e-7 of the part");
        }
    }

    private static CrackSet JoinTouchingEnds(CrackSet cracks)
    {
        ImmutableArray<End> ends = cracks.Tips;
        foreach (End end in ends)
        {
            // Two ends that meet are both joined at the first one's turn.
            if (!cracks.IsTip(end))
                continue;
            Obstacle nearest = cracks.NearestObstacle(end);
            if (nearest.Distance < SnapDistance * cracks.LastSegment(end).Length)
                cracks = cracks.MoveEnd(end, nearest.At).Join(end, nearest);
        }

        return cracks;
    }

    private static void RequireNoCrossing(CrackSet cracks, int path)
    {
        Body body = cracks.Body;
        Piece[] segments = cracks.Segments(path);
        for (int index = 0; index < segments.Length; index++)
        {
            Piece segment = segments[index];
            if (PointOutside(cracks, segment) is { } outside)
                throw Invalid(path, $"runs outside the part at {body.Describe(outside)}");
            for (int other = 0; other < path; other++)
            {
                if (Crossing(segment, cracks.Segments(other), cracks.Joints) is { } crossing)
                    throw Invalid(path, Invariant($"crosses crack {other + 1} at {body.Describe(crossing)}"));
            }

            ReadOnlySpan<Piece> earlier = segments.AsSpan(0, index);
            if (Crossing(segment, earlier, cracks.Joints.Add(segment.From)) is { } loop)
                throw Invalid(path, $"crosses itself at {body.Describe(loop)}");
        }
    }

    private static Complex? PointOutside(CrackSet cracks, Piece segment)
    {
        if (Crossing(segment, Array.ConvertAll(cracks.Body.Edges, edge => edge.Piece), cracks.Joints) is { } crossing)
            return crossing;
        Complex middle = segment.At(0.5);
        return cracks.Body.Contains(middle) ? null : middle;
    }

    // The first point at which the segment meets one of the others, the allowed points aside.
    private static Complex? Crossing(Piece segment, ReadOnlySpan<Piece> others, ImmutableArray<Complex> allowed)
    {
        foreach (Piece other in others)
        {
            foreach (Complex z in other.Intersections(segment.From, segment.To))
            {
                if (allowed.All(joint => Euclid.Norm(joint - z) > AtJoint))
                    return z;
            }
        }

        return null;
    }
}
