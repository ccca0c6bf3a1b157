using System.Numerics;
using Beachmark.Geometry;

namespace Beachmark.BoundaryElements;

/// <summary>A point toward which the mesh is graded, and the size of element that is small enough there.</summary>
internal sealed record Feature(Complex At, double Size)
{
    /// <summary>
    /// Whether the loads make the stress unbounded there. The error then acts as a force, which a slender part carries
    /// to the tips undiminished.
    /// </summary>
    public bool IsLoadedCorner { get; init; }
}

/// <summary>Where the stress changes quickly, and how small the elements must be there at one level.</summary>
internal sealed class Grading
{
    // Each level makes the smallest elements at a singular point this much smaller.
    private const double RefinementPerLevel = 0.3;

    // The next five are sizes at level 0, as shares of the room at the point. Stress is unbounded at the end of a
    // support, at a re-entrant corner, at a kink, where cracks join, and at a mouth on a loaded edge. At a convex
    // corner and at a free mouth only its slope is.
    private const double SupportEndSize = 0.1;
    private const double BendSizePerRadianSquared = 0.1;
    private const double JointSize = 0.3;
    private const double ConvexCornerSize = 1.5;
    private const double FreeMouthSize = 2;

    // No one stress meets tractions that disagree at a corner, as when an end is sheared, so it is unbounded there too.
    private const double DisagreeingCornerSize = 0.3;
    private const double NegligibleTraction = 1e-3;

    // A kink's error falls with its distance from the tips, so its room is at least this many times that distance.
    private const double KinkRoomPerDistance = 2;

    // The room at a joint is at most this, a fifth of the part's diameter, and at most the tightest radius.
    private const double MostRoomAtJoint = 0.1;

    // An arc has a feature about every 20 degrees.
    private const double TurnPerArcFeature = Math.PI / 9;

    // Across a narrow gap beside an arc, stress varies over a length of about sqrt(radius * gap).
    private const double ArcSizePerRadius = 1.1;
    private const double ArcSizeAtGap = 1.5;

    // A tip element may be its whole segment, with slack for rounding, but only half of the ligament.
    private const double TipSizePerSegment = 1.01;
    private const double TipSizePerLigament = 0.5;

    private readonly Body body;
    private readonly double refinement;
    private readonly double mostRoomAtJoint = MostRoomAtJoint;

    public Grading(Body body, int level)
    {
        this.body = body;
        refinement = Math.Pow(RefinementPerLevel, level);
        foreach (Edge edge in body.Edges)
        {
            mostRoomAtJoint = Math.Min(mostRoomAtJoint, edge.Piece.Radius);
            AddCornerAtStart(edge);
            if (!edge.Piece.IsStraight)
                AddArc(edge);
        }
    }

    /// <summary>The ends of supports, which are graded more steeply than the other features.</summary>
    public List<Feature> SupportEnds { get; } = [];

    /// <summary>The other corners, and the arcs.</summary>
    public List<Feature> BoundaryFeatures { get; } = [];

    /// <summary>Adds the tips, kinks and joints.</summary>
    public void AddFeaturesOf(CrackSet cracks, List<Feature> features)
    {
        foreach (End end in cracks.Tips)
            features.Add(AtTip(cracks, end));
        for (int path = 0; path < cracks.Paths.Length; path++)
        {
            for (int segment = 1; segment < cracks.SegmentCount(path); segment++)
                AddKink(cracks, cracks.Segment(path, segment - 1), cracks.Segment(path, segment), features);
        }

        for (int index = 0; index < 2 * cracks.Paths.Length; index++)
        {
            Piece segment = cracks.LastSegment(new End(index));
            if (cracks.HasJointAt(segment.To))
                features.Add(AtJoint(cracks, segment));
        }
    }

    private static Feature AtTip(CrackSet cracks, End end)
    {
        double bySegment = TipSizePerSegment * cracks.LastSegment(end).Length;
        double byLigament = TipSizePerLigament * cracks.NearestObstacle(end).Distance;
        return new Feature(cracks.Position(end), Math.Min(bySegment, byLigament));
    }

    // The stress is symmetric, so the traction on each edge must have the same component along the other's normal.
    private static bool TractionsDisagree(Edge before, Edge after)
    {
        Complex corner = after.Piece.From;
        Complex tangentBefore = before.Piece.Tangent(1);
        Complex tangentAfter = after.Piece.Tangent(0);
        Complex tractionBefore = before.Load?.Traction(corner, tangentBefore) ?? 0;
        Complex tractionAfter = after.Load?.Traction(corner, tangentAfter) ?? 0;
        double difference = Euclid.Cross(tangentAfter, tractionBefore) - Euclid.Cross(tangentBefore, tractionAfter);
        bool isPin = after.Load?.Condition.Kind == ConditionKind.Pin;
        return !isPin
            && Math.Abs(difference) > NegligibleTraction * (tractionBefore.Magnitude + tractionAfter.Magnitude);
    }

    private void AddKink(CrackSet cracks, Piece before, Piece after, List<Feature> features)
    {
        double share = SizeAtBend((after.Chord * Complex.Conjugate(before.Chord)).Phase);
        if (share >= 1)
            return;
        double room = Math.Min(before.Length, after.Length);
        room = Math.Max(room, KinkRoomPerDistance * cracks.DistanceFromTips(before.To));
        features.Add(new Feature(before.To, share * room));
    }

    private Feature AtJoint(CrackSet cracks, Piece segment)
    {
        double room = Math.Min(segment.Length, mostRoomAtJoint);
        bool isMouth = cracks.HasMouthAt(segment.To);
        bool isLoaded = isMouth && IsLoadedAt(segment.To);
        double share = isMouth && !isLoaded ? FreeMouthSize : JointSize;
        return new Feature(segment.To, Math.Min(1, share * refinement) * room) { IsLoadedCorner = isLoaded };
    }

    private bool IsLoadedAt(Complex z)
    {
        foreach (Edge edge in body.Edges)
        {
            if (edge.Load is null || edge.Piece.Distance(z) > Mesher.ShortestElement)
                continue;
            Complex traction = edge.Load.Traction(z, edge.Piece.Tangent(edge.Piece.NearestParameter(z)));
            Complex atMiddle = edge.Load.Traction(edge.Piece.At(0.5), edge.Piece.Tangent(0.5));
            if (edge.IsSupport || traction.Magnitude > NegligibleTraction * atMiddle.Magnitude)
                return true;
        }

        return false;
    }

    // The share of its neighbours' length that the elements at a bend may have.
    private double SizeAtBend(double turn) => Math.Min(1, BendSizePerRadianSquared * refinement / (turn * turn));

    private void AddCornerAtStart(Edge edge)
    {
        Complex corner = edge.Piece.From;
        Edge before = EdgeBefore(edge);
        double shorterEdge = Math.Min(edge.Piece.Length, before.Piece.Length);
        double room = Math.Min(
            shorterEdge,
            Clearance(corner, other => !ReferenceEquals(other, edge) && !ReferenceEquals(other, before))
        );
        if (edge.IsSupport || before.IsSupport)
        {
            SupportEnds.Add(new Feature(corner, room * (SupportEndSize * refinement)));
            return;
        }

        double turn = (edge.Piece.Tangent(0) / before.Piece.Tangent(1)).Phase;
        bool isReentrant = turn < 0;
        double share = isReentrant ? SizeAtBend(turn) : Math.Min(1, ConvexCornerSize * Math.Sqrt(refinement));
        bool isLoaded = TractionsDisagree(before, edge);
        if (isLoaded)
            share = Math.Min(share, DisagreeingCornerSize * Math.Sqrt(refinement));
        BoundaryFeatures.Add(new Feature(corner, room * share) { IsLoadedCorner = isLoaded });
    }

    private void AddArc(Edge edge)
    {
        double radius = edge.Piece.Radius;
        int count = Math.Max(1, (int)Math.Round(Math.Abs(edge.Piece.Turn) / TurnPerArcFeature));
        for (int i = 0; i < count; i++)
        {
            Complex z = edge.Piece.At((i + 0.5) / count);
            double gap = Clearance(z, other => other.Loop != edge.Loop);
            double size = Math.Min(ArcSizePerRadius * radius, ArcSizeAtGap * Math.Sqrt(radius * gap));
            BoundaryFeatures.Add(new Feature(z, size));
        }
    }

    private Edge EdgeBefore(Edge edge)
    {
        Edge nearest = edge;
        double GapTo(Edge other) => Euclid.Norm(other.Piece.To - edge.Piece.From);
        foreach (Edge other in body.Edges)
        {
            if (other.Loop == edge.Loop && GapTo(other) < GapTo(nearest))
                nearest = other;
        }

        return nearest;
    }

    // The distance to the nearest edge that counts; 1, which is more than the part's size, if there is none.
    private double Clearance(Complex z, Predicate<Edge> counts)
    {
        double least = 1;
        foreach (Edge edge in body.Edges)
        {
            if (counts(edge))
                least = Math.Min(least, edge.Piece.Distance(z));
        }

        return least;
    }
}
