using System.Collections.Immutable;
using System.Numerics;
using Beachmark.Geometry;

namespace Beachmark.BoundaryElements;

/// <summary>One end of a crack: 0 is the start of path 0, 1 its end, 2 the start of path 1, and so on.</summary>
internal readonly record struct End(int Index)
{
    public int Path => Index / 2;

    public bool IsStart => Index % 2 == 0;

    /// <summary>The other end of the same crack.</summary>
    public End Opposite => new(IsStart ? Index + 1 : Index - 1);
}

/// <summary>The nearest thing that a tip could run into: either a loop of the boundary, or a path.</summary>
internal sealed record Obstacle(Complex At, double Distance, int? Loop, int? Path)
{
    public override string ToString() =>
        Loop switch
        {
            null => Invariant($"crack {Path + 1}"),
            0 => "the outline",
            _ => Invariant($"hole {Loop}"),
        };
}

/// <summary>The cracks of a body at one moment, in the solver's frame. Immutable.</summary>
/// <param name="Body">The part.</param>
/// <param name="Paths">The corners of each crack.</param>
/// <param name="Tips">The ends that are tips, in order.</param>
/// <param name="Joints">The other ends: mouths, and places where a crack meets another.</param>
/// <param name="Groups">For each loop and then each path, a label that it shares with all that it is joined to.</param>
internal sealed record CrackSet(
    Body Body,
    ImmutableArray<ImmutableArray<Complex>> Paths,
    ImmutableArray<End> Tips,
    ImmutableArray<Complex> Joints,
    ImmutableArray<int> Groups
)
{
    // A tip's own crack has looped back where it is nearer than this share of the way there along the crack.
    private const double LoopedBack = 0.5;

    // A link-up aims at a corner within this share of the ligament from its target, rather than leave a sliver.
    private const double CornerCapture = 0.3;

    // Tips this near to a new joint are part of it.
    private const double Coincident = 1e-12;

    /// <summary>Whether the cracks have cut a piece off.</summary>
    public bool IsSevered { get; private init; }

    /// <summary>The joints that lie on the boundary.</summary>
    private ImmutableArray<Complex> Mouths { get; init; } = [];

    public int SegmentCount(int path) => Paths[path].Length - 1;

    public Piece Segment(int path, int index) => new(Paths[path][index], Paths[path][index + 1]);

    public Piece[] Segments(int path)
    {
        var segments = new Piece[SegmentCount(path)];
        for (int index = 0; index < segments.Length; index++)
            segments[index] = Segment(path, index);
        return segments;
    }

    public double Length(int path)
    {
        double length = 0;
        for (int index = 0; index < SegmentCount(path); index++)
            length += Segment(path, index).Length;
        return length;
    }

    public T[] ForEachTip<T>(Func<End, T> value)
    {
        var values = new T[Tips.Length];
        for (int tip = 0; tip < values.Length; tip++)
            values[tip] = value(Tips[tip]);
        return values;
    }

    public bool IsTip(End end) => Tips.Any(tip => tip.Index == end.Index);

    public bool HasTipAt(Complex z)
    {
        foreach (End end in Tips)
        {
            if (Position(end) == z)
                return true;
        }

        return false;
    }

    public bool HasJointAt(Complex z) => Joints.Any(joint => joint == z);

    public bool HasMouthAt(Complex z) => Mouths.Any(mouth => mouth == z);

    /// <summary>The length a that a law sees, in the case's units: half of a crack with two tips.</summary>
    public double NominalLength(End end) => Body.Scale * Length(end.Path) / (IsTip(end.Opposite) ? 2 : 1);

    /// <summary>The segment at that end, pointing toward it.</summary>
    public Piece LastSegment(End end)
    {
        ImmutableArray<Complex> points = Paths[end.Path];
        return end.IsStart ? new Piece(points[1], points[0]) : new Piece(points[^2], points[^1]);
    }

    public Complex Position(End end) => Paths[end.Path][end.IsStart ? 0 : ^1];

    /// <summary>The unit vector along which that end points.</summary>
    public Complex Heading(End end) => LastSegment(end).Tangent(0);

    public double DistanceFromTips(Piece piece)
    {
        double least = double.PositiveInfinity;
        foreach (End end in Tips)
            least = Math.Min(least, piece.Distance(Position(end)));
        return least;
    }

    public double DistanceFromTips(Complex z)
    {
        double least = double.PositiveInfinity;
        foreach (End end in Tips)
            least = Math.Min(least, Euclid.Norm(Position(end) - z));
        return least;
    }

    /// <summary>With a new segment from that end to the point.</summary>
    public CrackSet Extend(End end, Complex to)
    {
        ImmutableArray<Complex> points = Paths[end.Path];
        return this with { Paths = Paths.SetItem(end.Path, points.Insert(end.IsStart ? 0 : points.Length, to)) };
    }

    /// <summary>With that end itself moved to the point.</summary>
    public CrackSet MoveEnd(End end, Complex to)
    {
        ImmutableArray<Complex> points = Paths[end.Path];
        return this with { Paths = Paths.SetItem(end.Path, points.SetItem(end.IsStart ? 0 : points.Length - 1, to)) };
    }

    public Obstacle NearestObstacle(End end)
    {
        Complex tip = Position(end);
        var nearest = new Obstacle(0, double.PositiveInfinity, Loop: null, Path: null);
        void Consider(Piece piece, int? loop, int? path, double within = double.PositiveInfinity)
        {
            Complex at = piece.NearestPoint(tip);
            double distance = Euclid.Norm(at - tip);
            if (distance < Math.Min(within, nearest.Distance))
                nearest = new Obstacle(at, distance, loop, path);
        }

        foreach (Edge edge in Body.Edges)
            Consider(edge.Piece, edge.Loop, path: null);
        for (int path = 0; path < Paths.Length; path++)
        {
            bool isOwn = path == end.Path;
            bool isBackward = isOwn && !end.IsStart;
            int count = SegmentCount(path);
            double behindTip = 0;
            for (int index = 0; index < count; index++)
            {
                Piece segment = Segment(path, isBackward ? count - 1 - index : index);
                Consider(segment, loop: null, path, isOwn ? LoopedBack * behindTip : double.PositiveInfinity);
                behindTip += segment.Length;
            }
        }

        return nearest;
    }

    /// <summary>Runs a tip straight into the obstacle, or into a corner of it that is about as near.</summary>
    public CrackSet LinkUp(End end, Obstacle obstacle)
    {
        IEnumerable<Complex> corners = obstacle.Path is { } path
            ? Paths[path]
            : Body.Edges.Select(edge => edge.Piece.From);
        Complex corner = corners.MinBy(z => Euclid.Norm(z - obstacle.At));
        if (Euclid.Norm(corner - obstacle.At) < CornerCapture * obstacle.Distance)
            obstacle = obstacle with { At = corner };
        return Extend(end, obstacle.At).Join(end, obstacle);
    }

    /// <summary>
    /// Makes a joint of an end that lies on the obstacle. Joining what was joined already closes a loop of cuts, and
    /// so severs the part.
    /// </summary>
    public CrackSet Join(End end, Obstacle obstacle)
    {
        int loops = Groups.Length - Paths.Length;
        int ownGroup = Groups[loops + end.Path];
        int otherGroup = obstacle.Loop is { } loop ? Groups[loop] : Groups[loops + obstacle.Path!.Value];
        int[] groups = [.. Groups];
        groups.AsSpan().Replace(ownGroup, otherGroup);
        return this with
        {
            Tips = Tips.RemoveAll(tip => Euclid.Norm(Position(tip) - obstacle.At) < Coincident),
            Joints = Joints.Add(obstacle.At),
            Mouths = obstacle.Loop is null ? Mouths : Mouths.Add(obstacle.At),
            Groups = [.. groups],
            IsSevered = IsSevered || ownGroup == otherGroup,
        };
    }
}
