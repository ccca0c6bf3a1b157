using System.Numerics;
using Beachmark.BoundaryElements;
using Beachmark.Numerics;

namespace Beachmark.Generated;

/// <summary>KI and the opening of the first crack of a <see cref="UnitShape"/>, by boundary elements.</summary>
internal sealed class SolvedCrack
{
    // K is then within about 2e-4, far inside the error of the interpolation.
    private const int Level = 2;

    // With this modulus in plane stress, a displacement is already times E'. Poisson's ratio matters only where a
    // pin puts a net force on a hole, and then little: 0.33 raises a lug's K by about 0.1%.
    private static readonly Material UnitModulus = new() { YoungsModulus = 1, PoissonsRatio = 0.3 };

    // The end of the first path.
    private static readonly End RightTip = new(1);

    private readonly Solution solution;
    private readonly Complex tip;

    public SolvedCrack(PartCrack crack)
    {
        using var alone = new ThreadTeam(1);
        using var equations = new BoundarySystem(crack.Body, Elasticity.Of(crack.Body, UnitModulus), Level, alone);
        solution = equations.Solve(crack.Start, CancellationToken.None);
        tip = crack.Start.Position(RightTip);
        K = JIntegral.Evaluate(solution, RightTip).K1;
    }

    public double K { get; }

    private double Scale => solution.Cracks.Body.Scale;

    /// <summary>E' times one face's displacement, at that distance behind the tip.</summary>
    public double Opening(double behind)
    {
        Complex z = tip - (behind / Scale);
        (int index, Element element) = CrackElements().MinBy(pair => pair.Item.Patch.Piece.Distance(z));
        return OpeningAt(index, ParameterBehindTip(element, behind));
    }

    /// <summary>The integral of <see cref="Opening"/> from the tip back to that distance.</summary>
    public double Area(double behind)
    {
        double area = 0;
        foreach ((int index, Element element) in CrackElements())
        {
            // An element that lies wholly further back has no length between these two.
            double from = ParameterBehindTip(element, 0);
            double to = ParameterBehindTip(element, behind);
            var gauss = GaussLegendre.Of(element.Order + 1);
            for (int i = 0; i < gauss.Nodes.Length; i++)
            {
                double parameter = double.Lerp(from, to, gauss.Nodes[i]);
                double length =
                    gauss.Weights[i] * Math.Abs(to - from) * element.Shape.Jacobian(parameter) * element.Length;
                area += Scale * length * OpeningAt(index, parameter);
            }
        }

        return area;
    }

    private IEnumerable<(int Index, Element Item)> CrackElements() =>
        solution.Elements.Index().Where(pair => pair.Item.Patch.IsOnCrack);

    // The parameter of the element's point that is nearest to that distance behind the tip.
    private double ParameterBehindTip(Element element, double behind)
    {
        double fraction = element.Patch.Piece.NearestParameter(tip - (behind / Scale));
        return element.Patch.IsTip ? Math.Sqrt(fraction) : fraction;
    }

    // The jump's sign follows the element's direction, and each face takes half of it.
    private double OpeningAt(int element, double parameter) =>
        Math.Abs(solution.JumpAt(element, parameter).Imaginary) / (2 * solution.Elasticity.Stiffness);
}
