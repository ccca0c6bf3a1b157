using Beachmark.Growth;

namespace Beachmark.Planar.Fronts;

/// <summary>The user's outlines as smooth, separate fronts in the solver's frame.</summary>
internal sealed record InitialFronts(Frame Frame, IReadOnlyList<Defect> Defects)
{
    // Each group keeps three matrices of its order, so all groups together may hold twice what the largest one may.
    private const double MostMatrixEntries = 2.0 * Resolution.MaxNodes * Resolution.MaxNodes;

    // Smooth outlines have no rounding to hide a gap, so theirs is kept down to this fraction of the link width.
    private const double SmoothGapFraction = 0.1;

    // The disc round a group needs only every so many points of its fronts.
    private const int DiscStride = 8;

    /// <summary>The largest rounding that was applied, in the case's units.</summary>
    public double Rounding => Defects.Max(defect => defect.Rounding) * Frame.Scale;

    private List<Warning> Warnings { get; init; } = [];

    /// <summary>Rounds the outlines, or refuses them if they need too many nodes at that resolution.</summary>
    public static InitialFronts Of(PlanarCrack crack, Resolution resolution, Job job)
    {
        if (crack.Rounding is { } given)
        {
            double largest = crack.LargestAreaRadius;
            string limit = Invariant($"no more than the area radius, {largest:G4}");
            Require.That(given <= largest, given, RoundedPiece.Key, limit);
        }

        InitialFronts? initial = TryRound(crack.Pieces, crack.Rounding, resolution, job.Cancellation);
        if (initial is null || !initial.Fits(resolution))
            throw new NodeLimitAdvice(crack, resolution, job.Cancellation).Refusal(initial?.NodesNeeded(resolution));
        foreach (Warning warning in initial.Warnings)
            job.Warn(warning.Code, warning.Message);
        return initial;
    }

    /// <summary>Rounds each piece and joins those that then touch. Null if one is too intricate to round.</summary>
    public static InitialFronts? TryRound(
        IReadOnlyList<Piece> pieces,
        double? rounding,
        Resolution resolution,
        CancellationToken cancellation
    )
    {
        var frame = Frame.Of([.. pieces.Select(piece => piece.Outline)]);
        var defects = new List<Defect>();
        var warnings = new List<Warning>();
        foreach (Piece piece in pieces)
        {
            cancellation.ThrowIfCancellationRequested();
            if (RoundedPiece.Of(piece, rounding, frame, resolution) is not { } rounded)
                return null;
            string prefix = pieces.Count == 1 ? "" : $"Crack {rounded.Defect.Name}: ";
            warnings.AddRange(rounded.Warnings.Select(warning => warning with { Message = prefix + warning.Message }));
            if (!TryAdd(rounded.Defect, defects, frame, warnings))
                return null;
        }

        IEnumerable<Defect> surveyed = defects.Select(defect => WithGapsToNeighbours(defect, defects));
        return new InitialFronts(frame, [.. surveyed.OrderBy(defect => defect.Numbers[0])]) { Warnings = warnings };
    }

    public bool Fits(Resolution resolution) => NodesNeeded(resolution) <= Resolution.MaxNodes;

    // Adds a defect to the others, joined to any that it touches. False if a join could not be rounded.
    private static bool TryAdd(Defect defect, List<Defect> defects, Frame frame, List<Warning> warnings)
    {
        for (int index = defects.Count - 1; index >= 0; index--)
        {
            Defect other = defects[index];
            bool bothAreSmooth = defect.Rounding + other.Rounding == 0;
            if (Linker.NarrowGap(defect, other, bothAreSmooth ? SmoothGapFraction : 1) is not { } gap)
                continue;

            // Only the first warning of a code is shown, and this one says more than a bridge within one outline.
            string place = $"between cracks {other.Name} and {defect.Name} at {frame.Describe(gap.Middle)}";
            warnings.Insert(0, new("bridged", $"The gap {place} is narrower than the rounding, so it was bridged."));
            if (Linker.Join(defect, other, gap) is not { } joined)
                return false;
            defects.RemoveAt(index);
            defect = joined;

            // The joined crack may touch one that was passed already.
            index = defects.Count;
        }

        defects.Add(defect);
        return true;
    }

    // Nodes must resolve the ligaments between cracks too.
    private static Defect WithGapsToNeighbours(Defect defect, List<Defect> all)
    {
        List<Defect> near = all.FindAll(other => !ReferenceEquals(other, defect) && defect.IsNear(other.Front.Disc));
        if (near.Count == 0)
            return defect;
        return defect with { Front = new SmoothFront(defect.Front.Curve, near.Select(other => other.Front.Ring)) };
    }

    /// <summary>The nodes of the largest group, or more if the groups together would take too much memory.</summary>
    public int NodesNeeded(Resolution resolution)
    {
        if (Defects.Count == 1)
            return Defects[0].Front.NodeCount(resolution);

        List<List<Defect>> groups = Grouping.Of(
            Defects,
            defect => defect.Front.Disc,
            defect => defect.Front.Polygon.Where((_, i) => i % DiscStride == 0),
            resolution.JoiningRatio
        );
        double[] counts = [.. groups.Select(group => group.Sum(defect => (double)defect.Front.NodeCount(resolution)))];
        double entries = counts.Sum(count => count * count);
        double byMemory = Resolution.MaxNodes * Math.Sqrt(entries / MostMatrixEntries);
        return (int)Math.Min(int.MaxValue, Math.Max(counts.Max(), byMemory));
    }
}
