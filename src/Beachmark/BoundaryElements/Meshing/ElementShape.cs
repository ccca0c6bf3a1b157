using System.Numerics;
using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>
/// What elements that differ only in place, direction and size have in common: the nodes, at Gauss points, the shape
/// functions and the rules of integration. Points are in a frame in which the chord runs from 0 to 1.
/// </summary>
/// <remarks>
/// A place on an element is given either as a fraction of its length or as the parameter of integration. They are the
/// same except on a tip element, where the fraction is the square of the parameter, and the opening is the root of the
/// fraction times a polynomial in it.
/// </remarks>
internal sealed class ElementShape
{
    // By order, for all parts. Two threads may both make a shape, which is harmless.
    private static readonly ElementShape?[] Lines = new ElementShape?[Simd.Block + 1];
    private static readonly ElementShape?[] Tips = new ElementShape?[Simd.Block + 1];

    // The factor that makes each shape function 1 at its own node.
    private readonly double[] scales;

    private ElementShape(int order, bool isTip, double turn)
    {
        IsTip = isTip;
        Piece = new Piece(0, 1, turn);
        NodeFractions = isTip ? TipNodeFractions(order) : GaussLegendre.Of(order).Nodes;
        scales = new double[order];
        Nodes = new Complex[order];
        for (int node = 0; node < order; node++)
        {
            scales[node] = Scale(NodeFractions[node]);
            Nodes[node] = Piece.At(NodeFractions[node]);
        }

        Weights = isTip ? IntegralsOfFunctions() : GaussLegendre.Of(order).Weights;
        Rules = new ElementRules(this);
    }

    public bool IsTip { get; }

    public Piece Piece { get; }

    /// <summary>The number of nodes.</summary>
    public int Order => NodeFractions.Length;

    public double[] NodeFractions { get; }

    public Complex[] Nodes { get; }

    /// <summary>The integral of each shape function over the fraction.</summary>
    public double[] Weights { get; }

    public ElementRules Rules { get; }

    /// <summary>The shape of a patch. That of an arc is taken from the list, or else added to it.</summary>
    public static ElementShape Of(Patch patch, int order, List<ElementShape> arcs)
    {
        if (patch.Piece.IsStraight)
            return (patch.IsTip ? Tips : Lines)[order] ??= new ElementShape(order, patch.IsTip, turn: 0);
        foreach (ElementShape arc in arcs)
        {
            if (arc.Order == order && arc.Piece.Turn == patch.Piece.Turn)
                return arc;
        }

        arcs.Add(new ElementShape(order, isTip: false, patch.Piece.Turn));
        return arcs[^1];
    }

    public double Parameter(int node) => IsTip ? Math.Sqrt(NodeFractions[node]) : NodeFractions[node];

    /// <summary>The fraction of the length up to that parameter.</summary>
    public double Fraction(double parameter) => IsTip ? parameter * parameter : parameter;

    /// <summary>The derivative of <see cref="Fraction"/>.</summary>
    public double Jacobian(double parameter) => IsTip ? 2 * parameter : 1;

    /// <summary>Lagrange's polynomials: for each node, a product over the nodes before it and those after it.</summary>
    public void Functions(double parameter, Span<double> values)
    {
        double fraction = Fraction(parameter);
        double before = IsTip ? parameter : 1;
        for (int node = 0; node < Order; node++)
        {
            values[node] = scales[node] * before;
            before *= fraction - NodeFractions[node];
        }

        double after = 1;
        for (int node = Order - 1; node >= 0; node--)
        {
            values[node] *= after;
            after *= fraction - NodeFractions[node];
        }
    }

    // The opening is odd in the parameter, so its nodes are the positive half of a Gauss rule on [-1, 1].
    private static double[] TipNodeFractions(int order)
    {
        double[] fractions = new double[order];
        for (int node = 0; node < order; node++)
        {
            double parameter = (2 * GaussLegendre.Of(2 * order).Nodes[order + node]) - 1;
            fractions[node] = parameter * parameter;
        }

        return fractions;
    }

    private double[] IntegralsOfFunctions()
    {
        var gauss = GaussLegendre.Of(Order + 1);
        double[] integrals = new double[Order];
        double[] values = new double[Order];
        for (int i = 0; i < gauss.Nodes.Length; i++)
        {
            Functions(gauss.Nodes[i], values);
            for (int node = 0; node < Order; node++)
                integrals[node] += gauss.Weights[i] * Jacobian(gauss.Nodes[i]) * values[node];
        }

        return integrals;
    }

    private double Scale(double own)
    {
        double product = IsTip ? Math.Sqrt(own) : 1;
        foreach (double other in NodeFractions)
        {
            if (other != own)
                product *= own - other;
        }

        return 1 / product;
    }
}
