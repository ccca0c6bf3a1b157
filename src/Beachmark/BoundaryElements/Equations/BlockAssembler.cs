using System.Numerics;
using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>An element with its place in the equations, and the part's free motions on it.</summary>
internal sealed class NumberedElement(Element element, NodalMotion[] motions)
{
    public Element Element => element;

    public NodalMotion[] Motions => motions;

    /// <summary>Its first row, and its first column.</summary>
    public int First { get; set; }

    public int Unknowns => 2 * element.Order;
}

/// <summary>Writes the equations at one element's nodes, in the unknowns of another. Each thread has its own.</summary>
internal sealed class BlockAssembler(Elasticity elasticity, int level, BorderedLu lu, double[] rightSide)
{
    private readonly Influence influence = new();
    private readonly NetForceTerms netForces = new(elasticity.Kappa, level);

    public void Assemble(NumberedElement target, NumberedElement source, bool addsLoads)
    {
        Element from = source.Element;
        bool hasLoads = addsLoads && from.BearsTraction;
        influence.Compute(target.Element.Collocation, from, elasticity.Kappa, hasLoads || from.IsSupport);
        if (target == source && !from.Patch.IsOnCrack)
            SubtractOwnDisplacement(from);
        if (target.Element.Patch.IsOnCrack)
            netForces.AddTo(influence.OfJump, target.Element, from);
        for (int mode = 0; mode < Math.Min(target.Motions.Length, source.Motions.Length); mode++)
            SubtractRigidMotion(target.Motions[mode], source.Motions[mode]);

        var axes = RowAxes.Of(target.Element);
        SetEntries(target, source, axes);
        if (hasLoads)
            AddLoads(target, from, axes);
    }

    // Of the displacement and the traction, one is unknown and the other prescribed.
    private double[] OfUnknown(Element source, int component) =>
        source.IsFixed(component) ? influence.OfTraction : influence.OfJump;

    private double[] OfPrescribed(Element source, int component) =>
        source.IsFixed(component) ? influence.OfJump : influence.OfTraction;

    private unsafe void SetEntries(NumberedElement target, NumberedElement source, RowAxes axes)
    {
        int targetNodes = target.Element.Order;
        int firstRow = target.First;
        fixed (double* ofX = OfUnknown(source.Element, 0))
        fixed (double* ofY = OfUnknown(source.Element, 1))
        {
            for (int node = 0; node < source.Element.Order; node++)
            {
                double* x = ofX + Influence.Start(node, 0);
                double* y = ofY + Influence.Start(node, 1);
                int column = source.First + (2 * node);
                for (int i = 0; i < targetNodes; i++)
                {
                    lu.Set(
                        firstRow + (2 * i),
                        column,
                        topLeft: axes.RowX(x[i], x[i + Simd.Block]),
                        topRight: axes.RowX(y[i], y[i + Simd.Block]),
                        bottomLeft: axes.RowY(x[i], x[i + Simd.Block]),
                        bottomRight: axes.RowY(y[i], y[i + Simd.Block])
                    );
                }
            }
        }
    }

    private void AddLoads(NumberedElement target, Element source, RowAxes axes)
    {
        for (int component = 0; component < 2; component++)
        {
            double[] fields = OfPrescribed(source, component);
            for (int node = 0; node < source.Order; node++)
            {
                double prescribed = elasticity.Prescribed(source, node, component);
                if (prescribed == 0)
                    continue;
                for (int i = 0; i < target.Element.Order; i++)
                {
                    int real = Influence.Start(node, component) + i;
                    int row = target.First + (2 * i);
                    rightSide[row] -= prescribed * axes.RowX(fields[real], fields[real + Simd.Block]);
                    rightSide[row + 1] -= prescribed * axes.RowY(fields[real], fields[real + Simd.Block]);
                }
            }
        }
    }

    // The term C u of the displacement equation. C is 1/2, since every node lies on a smooth stretch.
    private void SubtractOwnDisplacement(Element element)
    {
        for (int node = 0; node < element.Order; node++)
        {
            influence.OfJump[Influence.Start(node, 0) + node] -= 0.5;
            influence.OfJump[Influence.Start(node, 1) + node + Simd.Block] -= 0.5;
        }
    }

    private void SubtractRigidMotion(NodalMotion atTarget, NodalMotion atSource)
    {
        double[] ofJump = influence.OfJump;
        for (int node = 0; node < atSource.Weighted.Length; node++)
        {
            Complex weight = atSource.Weighted[node];
            for (int i = 0; i < atTarget.Values.Length; i++)
            {
                Complex motion = atTarget.Values[i];
                int x = Influence.Start(node, 0) + i;
                int y = Influence.Start(node, 1) + i;
                ofJump[x] -= weight.Real * motion.Real;
                ofJump[x + Simd.Block] -= weight.Real * motion.Imaginary;
                ofJump[y] -= weight.Imaginary * motion.Real;
                ofJump[y + Simd.Block] -= weight.Imaginary * motion.Imaginary;
            }
        }
    }

    /// <summary>
    /// A symmetric matrix that turns a field into rows along x and y. A crack's field is a normal and a shear stress;
    /// once turned, each of its rows has its own unknown on the diagonal. The change of sign moves the integrals to the
    /// left-hand side.
    /// </summary>
    private readonly record struct RowAxes(double Xx, double Xy, double Yy)
    {
        public static RowAxes Of(Element target) =>
            target.Patch.IsOnCrack
                ? new RowAxes(-target.Normal.Real, -target.Normal.Imaginary, target.Normal.Real)
                : new RowAxes(-1, 0, -1);

        public double RowX(double real, double imaginary) => (Xx * real) + (Xy * imaginary);

        public double RowY(double real, double imaginary) => (Xy * real) + (Yy * imaginary);
    }
}
