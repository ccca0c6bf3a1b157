using System.Numerics;
using Beachmark.Geometry;
using Beachmark.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>A smooth curve, sampled closely once, on which nodes can then be placed at any resolution.</summary>
internal sealed class SmoothFront
{
    // The search for gaps costs the square of its points, so it takes only this many by length, and more in bends.
    private const int RingPointsByLength = 768;
    private const int RingPointsPerRadian = 4;

    // The waves per feature size that the spacing of the nodes may hold. An uneven spacing would spoil the quadrature.
    private const double SpacingBand = 0.1;

    // The samples per node from which the nodes are found.
    private const int Oversampling = 2;

    // The number of feature sizes up to each sample, and one more entry for the whole way round.
    private readonly double[] featuresUpTo;
    private Disc? disc;

    /// <summary>Samples the curve. The gaps to the neighbours count as features too.</summary>
    public SmoothFront(FourierCurve curve, params IEnumerable<Chords.Ring> neighbours)
    {
        Curve = curve;
        var samples = CurveSamples.Of(curve);
        double perimeter = samples.Spacing.Sum();
        SharpestTip = 1 / samples.Curvature.Max();
        SharpestNotch = 1 / Math.Max(Tiny.Value, -samples.Curvature.Min());

        int[] ringPointOf = new int[samples.Count];
        List<(int Sample, double Arc)> kept = Thin(samples, perimeter, ringPointOf);
        Polygon = [.. kept.Select(point => samples.Points[point.Sample])];
        while (kept.Count % Simd.Block != 0)
            kept.Add(kept[^1]);

        (double[] X, double[] Y) AtRing(Complex[] values) =>
            ([.. kept.Select(p => values[p.Sample].Real)], [.. kept.Select(p => values[p.Sample].Imaginary)]);
        (double[] x, double[] y) = AtRing(samples.Points);
        Ring = new Chords.Ring(kept.Count, x, y, [.. kept.Select(point => point.Arc)], perimeter);

        double[] gaps = new double[Ring.Count];
        Narrowest = Ligament.Within(Ring, AtRing(samples.Tangents), gaps);
        Chords.Gaps(Ring, FeatureSize.Detour, gaps);
        foreach (Chords.Ring other in neighbours)
            Chords.Distances(Ring, other, gaps);

        double[] sizes = Array.ConvertAll(ringPointOf, point => gaps[point]);
        FeatureSize.FromGaps(sizes, samples.Curvature, samples.Spacing, perimeter);
        featuresUpTo = CountFeatures(samples.Spacing, sizes);
    }

    public FourierCurve Curve { get; }

    /// <summary>Points close enough to show whether the curve crosses itself.</summary>
    public Complex[] Polygon { get; }

    /// <summary>The same points, for the searches over pairs.</summary>
    public Chords.Ring Ring { get; }

    /// <summary>The smallest disc that holds the curve.</summary>
    public Disc Disc => disc ??= Disc.Enclosing(Polygon);

    /// <summary>The least radius of curvature where the crack is convex.</summary>
    public double SharpestTip { get; }

    /// <summary>The least radius of curvature where it is concave; huge if it is nowhere so.</summary>
    public double SharpestNotch { get; }

    /// <summary>The narrowest ligament between two stretches of this front.</summary>
    public Ligament Narrowest { get; }

    public int NodeCount(Resolution resolution)
    {
        int byFeatures = Resolution.WholeNodes(resolution.Density * featuresUpTo[^1]);
        return Math.Max(resolution.FewestNodesFor(Ring.Perimeter, Curve.Area), byFeatures);
    }

    /// <summary>Puts nodes on the curve, spaced by its feature size.</summary>
    public Nodes Place(Resolution resolution, int atLeast = 0)
    {
        int count = Math.Min(Resolution.MaxNodes, Math.Max(atLeast, NodeCount(resolution)));
        var grid = PeriodicGrid.Of(count);
        double[] offsets = new double[count];
        grid.Lowpass(SpacingBand / resolution.Density, 2).Apply(ParameterOffsets(count), offsets);

        // Waves that are too short for the nodes would pass for long ones, so they are sampled and then cut off.
        var fineGrid = PeriodicGrid.Of(Oversampling * count);
        double[] fineOffsets = new double[fineGrid.Count];
        grid.Resample(offsets, fineGrid, fineOffsets);
        var points = new Complex[fineGrid.Count];
        for (int i = 0; i < points.Length; i++)
            points[i] = Curve.At(fineOffsets[i] + ((double)i / points.Length));
        var samples = Nodes.Of(points);
        var nodes = new Nodes(count, new double[count], new double[count]);
        fineGrid.Resample(samples.X, grid, nodes.X);
        fineGrid.Resample(samples.Y, grid, nodes.Y);
        return nodes.Filtered(Resolution.FrontBand);
    }

    // Chooses the samples of the ring, and gives every sample the ring's last point before it.
    private static List<(int Sample, double Arc)> Thin(CurveSamples samples, double perimeter, int[] ringPointOf)
    {
        double[] spacing = samples.Spacing;
        var kept = new List<(int Sample, double Arc)> { (0, 0) };
        double arc = 0;
        double pointsDue = 0;
        for (int i = 1; i < samples.Count; i++)
        {
            arc += (spacing[i - 1] + spacing[i]) / 2;
            double density = (RingPointsByLength / perimeter) + (RingPointsPerRadian * Math.Abs(samples.Curvature[i]));
            pointsDue += spacing[i] * density;
            if (pointsDue >= 1)
                kept.Add((i, arc));
            pointsDue %= 1;
            ringPointOf[i] = kept.Count - 1;
        }

        return kept;
    }

    // The integral of ds / size, by the trapezoid rule.
    private static double[] CountFeatures(double[] spacing, double[] sizes)
    {
        double[] upTo = new double[sizes.Length + 1];
        for (int i = 0; i < sizes.Length; i++)
        {
            int next = (i + 1) % sizes.Length;
            upTo[i + 1] = upTo[i] + (((spacing[i] / sizes[i]) + (spacing[next] / sizes[next])) / 2);
        }

        return upTo;
    }

    // The curve's parameter at nodes that split the features evenly, less that of equal steps, which makes it periodic.
    private double[] ParameterOffsets(int count)
    {
        int samples = featuresUpTo.Length - 1;
        double[] offsets = new double[count];
        int sample = 0;
        for (int i = 0; i < count; i++)
        {
            double wanted = featuresUpTo[^1] * i / count;
            while (featuresUpTo[sample + 1] < wanted)
                sample++;
            double fraction = (wanted - featuresUpTo[sample]) / (featuresUpTo[sample + 1] - featuresUpTo[sample]);
            offsets[i] = ((sample + fraction) / samples) - ((double)i / count);
        }

        return offsets;
    }
}
