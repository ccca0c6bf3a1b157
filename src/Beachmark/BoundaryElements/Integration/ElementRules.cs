using System.Numerics;
using Beachmark.Geometry;

namespace Beachmark.BoundaryElements;

/// <summary>
/// The rules on one <see cref="ElementShape"/>, for kernels that are smooth, nearly singular or singular on it. Each is
/// made when first needed. Two threads may both make one, which is harmless.
/// </summary>
internal sealed class ElementRules(ElementShape shape)
{
    /// <summary>From this many lengths away from an element's middle, <see cref="Far"/> is accurate enough.</summary>
    public const double FarLengths = 2.5;

    /// <summary>The same for <see cref="Distant"/>.</summary>
    public const double DistantLengths = 40;

    // Seen from afar the kernel is nearly constant, so two points beyond the shapes' own degree are enough.
    private const int ExtraFarPoints = 2;

    // A stretch is not halved again once the square of its middle's distance from every target is this many times
    // the square of its length. Gauss's rule then gains more than a digit a point.
    private const double ClearOfTargets = 1.3;

    // Ends the halving for a target that lies on the element.
    private const double ShortestStretch = 1e-9;

    // The halves of a stretch shorter than this are seldom needed twice, and are not kept.
    private const double ShortestKept = 1.0 / 256;

    // Points on each stretch near a target. A tip element's shapes have twice the degree, and so need more.
    private const int LeastNearPoints = 8;
    private const int ExtraNearPoints = 3;
    private const int ExtraNearPointsAtTip = 6;

    private readonly Stretch whole = new(shape, 0, 1);
    private readonly List<QuadratureRule>?[] forPoles = new List<QuadratureRule>?[shape.Order];
    private readonly List<QuadratureRule>?[] forLogarithms = new List<QuadratureRule>?[shape.Order];

    public QuadratureRule Far => field ??= QuadratureRule.Gauss(shape, 0, 1, Degree + ExtraFarPoints);

    public QuadratureRule Distant => field ??= QuadratureRule.Gauss(shape, 0, 1, Degree);

    // A tip element's shapes have twice the degree in the parameter.
    private int Degree => shape.IsTip ? 2 * shape.Order : shape.Order;

    /// <summary>Adds rules on stretches that are short beside their distance from every target.</summary>
    public void AddNear(ReadOnlySpan<Complex> targets, List<QuadratureRule> rules) => whole.AddRules(targets, rules);

    /// <summary>The rules for one of the element's own nodes. A stretch centred on it takes the singularity.</summary>
    public List<QuadratureRule> AtNode(int node, bool logarithm) =>
        (logarithm ? forLogarithms : forPoles)[node] ??= MakeAtNode(node, logarithm);

    private List<QuadratureRule> MakeAtNode(int node, bool logarithm)
    {
        double at = shape.Parameter(node);
        double halfWidth = Math.Min(at, 1 - at) / 2;
        List<QuadratureRule> rules =
        [
            logarithm
                ? QuadratureRule.Logarithmic(shape, at, halfWidth)
                : QuadratureRule.FinitePart(shape, at, halfWidth),
        ];
        Complex[] target = [shape.Nodes[node]];
        new Stretch(shape, 0, at - halfWidth).AddRules(target, rules);
        new Stretch(shape, at + halfWidth, 1).AddRules(target, rules);
        return rules;
    }

    /// <summary>A range of the parameter, with its rule and its halves.</summary>
    private sealed class Stretch
    {
        private readonly ElementShape shape;
        private readonly double from;
        private readonly double to;
        private readonly Complex centre;
        private readonly double clearSquared;
        private QuadratureRule? rule;
        private Stretch[]? keptHalves;

        public Stretch(ElementShape shape, double from, double to)
        {
            this.shape = shape;
            this.from = from;
            this.to = to;
            double length = shape.Piece.Length * (to - from) * shape.Jacobian(to);
            centre = shape.Piece.At(shape.Fraction((from + to) / 2));
            clearSquared = to - from < ShortestStretch ? 0 : ClearOfTargets * length * length;
        }

        private int Points =>
            shape.IsTip ? shape.Order + ExtraNearPointsAtTip : Math.Max(LeastNearPoints, shape.Order + ExtraNearPoints);

        public void AddRules(ReadOnlySpan<Complex> targets, List<QuadratureRule> rules)
        {
            if (IsClearOf(targets))
            {
                rules.Add(rule ??= QuadratureRule.Gauss(shape, from, to, Points));
                return;
            }

            double middle = (from + to) / 2;
            Stretch[] halves = keptHalves ?? [new(shape, from, middle), new(shape, middle, to)];
            if (keptHalves is null && to - from >= ShortestKept)
                keptHalves = halves;
            halves[0].AddRules(targets, rules);
            halves[1].AddRules(targets, rules);
        }

        private bool IsClearOf(ReadOnlySpan<Complex> targets)
        {
            foreach (Complex z in targets)
            {
                if (Euclid.Dot(z - centre, z - centre) < clearSquared)
                    return false;
            }

            return true;
        }
    }
}
