using System.Numerics;
using System.Runtime.CompilerServices;
using Beachmark.Geometry;
using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>
/// The influence coefficients of one element: the field at a group of targets of a unit jump or a unit traction at each
/// of its nodes. A jump is the displacement on the left less that on the right; on the boundary, the right is 0. This
/// is a workspace, so each thread needs its own.
/// </summary>
internal sealed class Influence
{
    /// <summary>
    /// For each node: the real and imaginary field of a unit x, then of a unit y; each a block of lanes.
    /// </summary>
    public const int NodeSize = 2 * ComponentSize;

    public const int ComponentSize = 2 * Simd.Block;

    // No element has more nodes than a block has lanes.
    private const int Size = Simd.Block * NodeSize;

    private readonly double[] atOneNode = new double[Size];
    private readonly double[] atPoints = new double[QuadratureRule.MostPoints * NodeSize];
    private readonly Complex[] inShapeFrame = new Complex[Simd.Block];
    private readonly List<QuadratureRule> rules = [];
    private double kappa;

    public double[] OfJump { get; } = new double[Size];

    /// <summary>Valid only if it was asked for.</summary>
    public double[] OfTraction { get; } = new double[Size];

    /// <summary>Where the field of a unit x or y at a node starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Start(int node, int component) => (node * NodeSize) + (component * ComponentSize);

    public void Compute(Targets targets, Element source, double kolosov, bool withTraction)
    {
        kappa = kolosov;
        if (targets == source.Collocation)
        {
            IntegrateAtOwnNodes(source, OfJump, SourceDensity.Jump);
            if (withTraction)
                IntegrateAtOwnNodes(source, OfTraction, SourceDensity.Traction);
            return;
        }

        ChooseRules(targets, source);
        Integrate(targets, source, source.From, rules, OfJump, SourceDensity.Jump);
        if (withTraction)
            Integrate(targets, source, source.From, rules, OfTraction, SourceDensity.Traction);
    }

    /// <summary>At the source's own end the integral diverges, and the caller mends what a fixed rule gives.</summary>
    public void ComputeResultant(Targets point, Element source, double kolosov, bool isOwnEnd)
    {
        kappa = kolosov;
        if (isOwnEnd)
        {
            rules.Clear();
            rules.Add(source.Shape.Rules.Far);
        }
        else
        {
            ChooseRules(point, source);
        }

        Integrate(point, source, source.From, rules, OfJump, SourceDensity.Jump);
    }

    private void ChooseRules(Targets targets, Element source)
    {
        rules.Clear();
        ElementRules choice = source.Shape.Rules;
        double distance = targets.DistanceFrom(source.Middle);
        if (distance > ElementRules.FarLengths * source.Length)
        {
            rules.Add(distance > ElementRules.DistantLengths * source.Length ? choice.Distant : choice.Far);
            return;
        }

        Complex overChord = Complex.Conjugate(source.Chord) / Euclid.Dot(source.Chord, source.Chord);
        for (int i = 0; i < targets.Points.Length; i++)
            inShapeFrame[i] = (targets.Points[i] - source.From) * overChord;
        choice.AddNear(inShapeFrame.AsSpan(0, targets.Points.Length), rules);
    }

    // Each node needs its own rules, so only its lane of each pass is kept.
    private void IntegrateAtOwnNodes(Element element, double[] sums, SourceDensity density)
    {
        Targets nodes = element.CollocationFromStart();
        for (int node = 0; node < element.Order; node++)
        {
            List<QuadratureRule> own = element.Shape.Rules.AtNode(node, logarithm: density == SourceDensity.Traction);
            Integrate(nodes, element, start: 0, own, atOneNode, density);
            for (int at = node; at < element.Order * NodeSize; at += Simd.Block)
                sums[at] = atOneNode[at];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Integrate(
        Targets targets,
        Element source,
        Complex start,
        List<QuadratureRule> parts,
        double[] sums,
        SourceDensity density
    )
    {
        var kernel = new KelvinKernel(targets, source, start, density, kappa, parts, atPoints, sums);
        Simd.Run(ref kernel);
    }
}
