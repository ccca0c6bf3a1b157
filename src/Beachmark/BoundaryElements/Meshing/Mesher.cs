using System.Collections.Immutable;
using System.Numerics;
using Beachmark.Geometry;
using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>
/// Splits edges and cracks until no element is long beside its distance from a tip, a corner or a hole. The same
/// stretch always splits at the same place, so most of one mesh recurs in the next.
/// </summary>
internal sealed class Mesher
{
    /// <summary>Level 0 has the paper's quadratic elements, and no element has fewer nodes.</summary>
    public const int LowestOrder = 3;

    /// <summary>A shorter element would have too few digits in the distances between its nodes.</summary>
    public const double ShortestElement = 1e-10;

    // Each level adds a node, until the nodes fill a block of lanes.
    private const int LevelOfHighestOrder = Simd.Block - LowestOrder;

    // An element's error reaches a tip less as the square of its length over their distance. So one that is this many
    // lengths from every tip and loaded corner has a node less, and another less each time that the distance grows by
    // this factor.
    private const double LengthsForLowerOrder = 4;
    private const double DistancePerOrder = 3;

    // A crack is split where other things are near. The material between may bend as a beam does, in a cubic.
    private const int OrderOfBentArm = 4;

    // An element may be this many times as long as its distance from a feature. Once the order can rise no more,
    // each level shortens the elements instead.
    private const double LengthPerDistance = 1.6;
    private const double ShorteningPerLevel = 0.7;

    // Errors at the end of a support reach the tips only through their low moments, so elements there may grow
    // four times over from one to the next.
    private const double LengthPerDistanceAtSupport = 3.1;
    private const double SplitAtSupport = 0.25;

    // Half of the part's diameter, and a little over 60 degrees of an arc.
    private const double LongestElement = 0.25;
    private const double LargestTurn = 1.1;

    private readonly Grading grading;
    private readonly int highestOrder;
    private readonly double lengthPerDistance;
    private readonly int mostElements;

    // The boundary as its own features and those joints split it. The cracks' features only split it further.
    private readonly List<Patch> boundary = [];
    private ImmutableArray<Complex> boundaryJoints;

    // The features that may still split a patch, with those that may split its halves after them, and so on.
    private readonly List<Feature> features = [];
    private List<Feature> loadedCorners = [];

    public Mesher(Body body, int level, int mostUnknowns)
    {
        grading = new Grading(body, level);
        highestOrder = Math.Min(Simd.Block, LowestOrder + level);
        lengthPerDistance = LengthPerDistance * Math.Pow(ShorteningPerLevel, Math.Max(0, level - LevelOfHighestOrder));
        mostElements = mostUnknowns / (2 * LowestOrder);
    }

    /// <summary>The patches. The list is cut short once it is sure to need more than the most unknowns.</summary>
    public List<Patch> Mesh(CrackSet cracks)
    {
        if (boundaryJoints != cracks.Joints)
            SplitBoundary(cracks);

        var patches = new List<Patch>();
        features.Clear();
        grading.AddFeaturesOf(cracks, features);
        foreach (Patch patch in boundary)
            Subdivide(patch, firstFeature: 0, cracks, patches);

        features.AddRange(grading.BoundaryFeatures);
        loadedCorners = features.FindAll(feature => feature.IsLoadedCorner);
        for (int path = 0; path < cracks.Paths.Length; path++)
        {
            for (int segment = 0; segment < cracks.SegmentCount(path); segment++)
            {
                foreach (Patch patch in BetweenJoints(new Patch(cracks.Segment(path, segment), edge: null), cracks))
                    Subdivide(patch, firstFeature: 0, cracks, patches);
            }
        }

        return patches;
    }

    /// <summary>The number of nodes that a patch of the last mesh needs.</summary>
    public int OrderOf(Patch patch, CrackSet cracks)
    {
        double distance = cracks.DistanceFromTips(patch.Middle);
        foreach (Feature corner in loadedCorners)
            distance = Math.Min(distance, Euclid.Norm(corner.At - patch.Middle));
        double lengthsAway = (distance / patch.Length) - 0.5;
        int lowest = patch.IsOnCrack && patch.IsPart ? OrderOfBentArm : LowestOrder;
        int order = highestOrder;
        for (double far = LengthsForLowerOrder; lengthsAway > far && order > lowest; far *= DistancePerOrder)
            order--;
        return order;
    }

    // An element holds no joint.
    private static List<Patch> BetweenJoints(Patch patch, CrackSet cracks)
    {
        Piece piece = patch.Piece;
        foreach (Complex joint in cracks.Joints)
        {
            if (Euclid.Norm(joint - patch.Middle) > patch.Length || piece.Distance(joint) >= Piece.OnPiece)
                continue;
            if (Math.Min(Euclid.Norm(joint - piece.From), Euclid.Norm(joint - piece.To)) <= ShortestElement)
                continue;
            Patch[] parts = patch.SplitAt(piece.NearestParameter(joint));
            return [.. BetweenJoints(parts[0], cracks), .. BetweenJoints(parts[1], cracks)];
        }

        return [patch];
    }

    // The second test is a cheap bound on the third.
    private static bool IsTooLong(Patch patch, Feature feature, double allowedPerDistance) =>
        patch.Length > feature.Size
        && patch.Length > allowedPerDistance * (Euclid.Norm(feature.At - patch.Middle) - (patch.Length / 2))
        && patch.Length > allowedPerDistance * patch.Piece.Distance(feature.At);

    private void SplitBoundary(CrackSet cracks)
    {
        boundaryJoints = cracks.Joints;
        boundary.Clear();
        features.Clear();
        features.AddRange(grading.BoundaryFeatures);
        foreach (Edge edge in cracks.Body.Edges)
        {
            foreach (Patch patch in BetweenJoints(new Patch(edge.Piece, edge), cracks))
                Subdivide(patch, firstFeature: 0, cracks, boundary);
        }
    }

    // A feature that does not split a patch splits no part of it either, so the parts look only at the others.
    private void Subdivide(Patch patch, int firstFeature, CrackSet cracks, List<Patch> patches)
    {
        if (patches.Count > mostElements)
            return;
        int endOfFeatures = features.Count;
        for (int i = firstFeature; i < endOfFeatures; i++)
        {
            if (IsTooLong(patch, features[i], lengthPerDistance))
                features.Add(features[i]);
        }

        // An element holds at most one tip.
        bool startsAtTip = patch.IsOnCrack && cracks.HasTipAt(patch.Piece.From);
        bool endsAtTip = patch.IsOnCrack && cracks.HasTipAt(patch.Piece.To);
        bool isHalved = features.Count > endOfFeatures || (startsAtTip && endsAtTip);
        if (PartsOf(patch, isHalved) is { } parts)
        {
            foreach (Patch part in parts)
                Subdivide(part, endOfFeatures, cracks, patches);
        }
        else if (startsAtTip || endsAtTip)
        {
            patches.Add(new Patch(endsAtTip ? patch.Piece.Reversed : patch.Piece, edge: null, isTip: true));
        }
        else
        {
            patches.Add(patch);
        }

        features.RemoveRange(endOfFeatures, features.Count - endOfFeatures);
    }

    // Null if the patch is short enough.
    private Patch[]? PartsOf(Patch patch, bool isHalved)
    {
        if (patch.Length < ShortestElement)
            return null;
        if (isHalved || patch.Length > LongestElement || Math.Abs(patch.Piece.Turn) > LargestTurn)
            return patch.Halves;
        foreach (Feature supportEnd in grading.SupportEnds)
        {
            if (!IsTooLong(patch, supportEnd, LengthPerDistanceAtSupport))
                continue;
            if (supportEnd.At == patch.Piece.From)
                return patch.SplitAt(SplitAtSupport);
            return supportEnd.At == patch.Piece.To ? patch.SplitAt(1 - SplitAtSupport) : patch.Halves;
        }

        return null;
    }
}
