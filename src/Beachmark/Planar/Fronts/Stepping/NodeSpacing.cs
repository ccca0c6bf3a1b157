using Beachmark.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>Compares the spacing of a front's nodes with its <see cref="FeatureSize"/>.</summary>
internal sealed class NodeSpacing(int capacity)
{
    // The waves per feature size that the wanted spacing may hold. An uneven spacing would spoil the quadrature.
    private const double SpacingBand = 0.17;

    // The most that the tangent z' may change from one node to the next, relative to itself, before nodes are added.
    private const double MostTangentChange = 0.73;

    // In that change, uneven spacing counts a little more than a notch, and a tip, which growth blunts, half as much.
    private const double StretchWeight = 1.1;
    private const double TipWeight = 0.5;

    // More nodes cannot cure every kink, so kinks may ask for at most these multiples of the present count and of the
    // count that the feature sizes need.
    private const double MostGrowthForKinks = 1.25;
    private const double MostExcessForKinks = 1.8;

    private readonly double[] curvature = new double[capacity];
    private readonly double[] sizes = new double[capacity];
    private readonly double[] logSizes = new double[capacity];
    private readonly double[] dips = new double[capacity];
    private readonly double[] smoothDips = new double[capacity];

    /// <summary>The logarithm of the smoothed feature size over the spacing. Ideally it is uniform.</summary>
    public double[] Misfit { get; } = new double[capacity];

    /// <summary>Finds the misfit. The arguments are those of <see cref="NodeFlow.Plan"/>.</summary>
    public void Measure(FrontShape shape, Resolution resolution, double smallestNotch, List<Front>? group)
    {
        int count = shape.Count;
        Chords.Gaps(Chords.Ring.Of(shape), FeatureSize.Detour, sizes);
        for (int other = 0; other < group?.Count; other++)
        {
            if (group[other].Shape != shape)
                Chords.Distances(Chords.Ring.Of(shape), Chords.Ring.Of(group[other].Shape), sizes);
        }

        for (int i = 0; i < count; i++)
            curvature[i] = Math.Max(shape.Curvature[i], -1 / smallestNotch);
        FeatureSize.FromGaps(sizes.AsSpan(0, count), curvature, shape.Spacing, shape.Perimeter);
        for (int i = 0; i < count; i++)
            logSizes[i] = Math.Log(sizes[i]);

        // Smoothing fills in the dips, where nodes are needed most, so a second pass restores half of their depth.
        Circulant smooth = shape.Grid.Lowpass(SpacingBand / resolution.Density, 2);
        smooth.Apply(logSizes, Misfit);
        for (int i = 0; i < count; i++)
            dips[i] = Math.Min(0, logSizes[i] - Misfit[i]);
        smooth.Apply(dips, smoothDips);
        for (int i = 0; i < count; i++)
            Misfit[i] += (smoothDips[i] / 2) - Math.Log(shape.Spacing[i]);
    }

    /// <summary>The node count that the front last measured needs.</summary>
    public int NodesNeeded(FrontShape shape, Resolution resolution)
    {
        // A fourth-power mean of the spacing over the feature size, since the worst stretch counts most.
        int count = shape.Count;
        double meanFourthPower = 0;
        double tangentChange = 0;
        for (int i = 0; i < count; i++)
        {
            double h = shape.Spacing[i];
            double stretch = ((shape.X1[i] * shape.X2[i]) + (shape.Y1[i] * shape.Y2[i])) / (h * h);
            double turn = h * Math.Max(-curvature[i], TipWeight * curvature[i]);
            tangentChange = Math.Max(tangentChange, Math.Max(StretchWeight * Math.Abs(stretch), turn));
            meanFourthPower += Math.Exp(-4 * Misfit[i]) / count;
        }

        double forFeatures = resolution.Density * Math.Pow(meanFourthPower, 0.25);
        double forKinks = Math.Min(MostGrowthForKinks, tangentChange / MostTangentChange);
        double factor = Math.Clamp(forKinks, forFeatures, MostExcessForKinks * forFeatures);
        return Math.Max(resolution.FewestNodes, Resolution.WholeNodes(count * factor));
    }
}
