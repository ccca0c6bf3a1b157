using System.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>The solved boundary and cracks under unit load, and the fields that follow from them by Somigliana's identity.</summary>
internal sealed class Solution(CrackSet cracks, Elasticity elasticity, Element[] elements, double[] unknowns)
{
    public CrackSet Cracks => cracks;

    public Elasticity Elasticity => elasticity;

    public IReadOnlyList<Element> Elements => elements;

    /// <summary>The displacement of a boundary node, or the opening at a node of a crack.</summary>
    public Complex Jump(int element, int node) => new(Value(element, node, 0, true), Value(element, node, 1, true));

    public Complex Traction(int element, int node) => new(Value(element, node, 0, false), Value(element, node, 1, false));

    public Complex[] Field(Targets targets, Influence influence)
    {
        var sums = new Complex[targets.Points.Length];
        for (int e = 0; e < elements.Length; e++)
        {
            influence.Compute(targets, elements[e]);
            for (int node = 0; node < elements[e].Order; node++)
            {
                Complex jump = Jump(e, node);
                for (int i = 0; i < sums.Length; i++) sums[i] += (jump.Real * influence.OfJump(i, node, 0)) + (jump.Imaginary * influence.OfJump(i, node, 1));
                if (elements[e].Load is null) continue;
                Complex force = Traction(e, node);
                for (int i = 0; i < sums.Length; i++) sums[i] += (force.Real * influence.OfForce(i, node, 0)) + (force.Imaginary * influence.OfForce(i, node, 1));
            }
        }

        return sums;
    }

    private double Value(int index, int node, int component, bool jump)
    {
        Element element = elements[index];
        return (element.Load?.Fixes(component) ?? false) == jump ? elasticity.Known(element, node, component) : unknowns[(2 * ((index * element.Order) + node)) + component];
    }
}
