using System.Numerics;
using Beachmark.Geometry;
using Beachmark.Numerics;
using Beachmark.Planar.Fronts;

namespace Beachmark;

/// <summary>A point of a crack front, with K there at the peak load.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
/// <param name="K">The stress intensity factor.</param>
public readonly record struct FrontPoint(double X, double Y, double K);

/// <summary>A <see cref="PlanarCrack"/> at one moment. Extremes and probes come from the interpolant between the nodes.</summary>
public sealed class PlanarState : CrackState
{
    // A history has hundreds of states and most callers read two, so each figure is worked out when it is first asked for.
    private readonly Nodes nodes;
    private readonly double[] k;
    private readonly Frame frame;
    private readonly double kScale;
    private readonly IReadOnlyList<Point> probes;
    private readonly Func<Nodes, double>? shapeMeasure;
    private FourierCurve? curve;

    /// <summary>From nodes and K per unit stress, in the solver's frame.</summary>
    internal PlanarState(Nodes nodes, double[] k, Frame frame, double stress, IReadOnlyList<Point> probes, Func<Nodes, double>? shapeMeasure = null) =>
        (this.nodes, this.k, this.frame, kScale, this.probes, this.shapeMeasure) = (nodes, k, frame, stress * frame.RootScale, probes, shapeMeasure);

    /// <summary>The radius of the circle of the same area.</summary>
    public override double Size => Math.Sqrt(Curve.Area / Math.PI);

    /// <inheritdoc/>
    public override double KMax => kScale * Grid.Extreme(k, 1).Value;

    /// <summary>The lowest K along the front, at the peak load.</summary>
    public double KMin => kScale * Grid.Extreme(k, -1).Value;

    /// <summary>The five sizes and the circularity.</summary>
    public OutlineSizes Sizes => field ??= Curve.Measure();

    /// <summary>Livieri and Segala's t, 1 for a circle. Only <see cref="Method.FirstOrder"/> and <see cref="Method.GaoRice"/> give it.</summary>
    public double? ShapeMeasure => shapeMeasure?.Invoke(nodes);

    /// <summary>The nodes of each front, counter-clockwise.</summary>
    public IReadOnlyList<IReadOnlyList<FrontPoint>> Fronts =>
        field ??= [[.. Enumerable.Range(0, nodes.Count).Select(i => At(i))]];

    /// <summary>The point of the front nearest to each of <see cref="PlanarCrack.Probes"/>.</summary>
    public IReadOnlyList<FrontPoint> Probes => field ??= [.. probes.Select(Nearest)];

    /// <summary>The front, in the case's units and about the frame's origin.</summary>
    private FourierCurve Curve => curve ??= nodes.Curve().Map(frame.Scale, 0);

    private PeriodicGrid Grid => PeriodicGrid.Of(nodes.Count);

    /// <summary>Each front with more points than nodes, for drawing.</summary>
    internal IEnumerable<FrontPoint[]> Drawn(int pointsPerNode) =>
        [[.. Enumerable.Range(0, pointsPerNode * nodes.Count).Select(i => At((double)i / pointsPerNode))]];

    internal FrontPoint Nearest(Point point) => At(NearestIndex(point.Z));

    private FrontPoint At(double index)
    {
        Complex z = frame.ToCase(Position(index));
        return new FrontPoint(z.Real, z.Imaginary, kScale * Grid.Interpolate(k, index));
    }

    private Complex Position(double index) => new(Grid.Interpolate(nodes.X, index), Grid.Interpolate(nodes.Y, index));

    private double NearestIndex(Complex probe)
    {
        Complex target = (probe - frame.Origin) / frame.Scale;
        double Square(double index) => Euclid.Dot(Position(index) - target, Position(index) - target);
        return Enumerable.Range(0, nodes.Count)
            .Where(i => Square(i) <= Square(i - 1) && Square(i) <= Square(i + 1))
            .OrderBy(i => Square(i)).Take(8)
            .Select(i => Search.Minimum((t, _) => Square(t), 0, i - 1, i + 1, 1e-8))
            .MinBy(found => found.Value).X;
    }
}
