using System.Numerics;
using System.Runtime.CompilerServices;
using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>
/// The solved boundary and cracks under unit load, and the fields inside the part, which follow from them by
/// Somigliana's identity (Mantilla et al., eq. 1). All is in the solver's frame.
/// </summary>
/// <param name="cracks">The cracks.</param>
/// <param name="elasticity">The material.</param>
/// <param name="elements">The mesh.</param>
/// <param name="unknowns">Along x and y, at one node after another.</param>
internal sealed class Solution(CrackSet cracks, Elasticity elasticity, Element[] elements, double[] unknowns)
{
    [ThreadStatic]
    private static Influence? workspace;

    private readonly int[] firstUnknowns = FirstUnknowns(elements);

    public CrackSet Cracks => cracks;

    public Elasticity Elasticity => elasticity;

    public IReadOnlyList<Element> Elements => elements;

    /// <summary>That of the tip elements.</summary>
    public int HighestOrder => Array.FindLast(elements, element => element.Patch.IsTip)!.Order;

    /// <summary>The displacement of a boundary node, or the opening at a node of a crack.</summary>
    public Complex Jump(int element, int node) => new(Jump(element, node, 0), Jump(element, node, 1));

    /// <summary>The same between the nodes.</summary>
    public Complex JumpAt(int element, double parameter) => Interpolate(SourceDensity.Jump, element, parameter);

    public Complex Traction(int element, int node) => new(Traction(element, node, 0), Traction(element, node, 1));

    public Complex TractionAt(int element, double parameter) => Interpolate(SourceDensity.Traction, element, parameter);

    public Complex DisplacementAt(Complex z) => ValueIn(Fields([Targets.Displacement(z)]), group: 0, lane: 0);

    public StressFunctions[] StressAt(ReadOnlySpan<Complex> points)
    {
        const int PerGroup = Targets.MostStressPoints;
        var groups = new Targets[(points.Length + PerGroup - 1) / PerGroup];
        for (int first = 0; first < points.Length; first += PerGroup)
            groups[first / PerGroup] = Targets.Stress(points[first..Math.Min(points.Length, first + PerGroup)]);

        double[] fields = Fields(groups);
        var stresses = new StressFunctions[points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            int lane = 2 * (i % PerGroup);
            Complex phi = ValueIn(fields, i / PerGroup, lane);
            stresses[i] = new StressFunctions(phi, E: ValueIn(fields, i / PerGroup, lane + 1));
        }

        return stresses;
    }

    private static int[] FirstUnknowns(Element[] elements)
    {
        int[] firsts = new int[elements.Length];
        for (int index = 1; index < elements.Length; index++)
            firsts[index] = firsts[index - 1] + (2 * elements[index - 1].Order);
        return firsts;
    }

    private static Complex ValueIn(double[] fields, int group, int lane)
    {
        int real = (group * Influence.ComponentSize) + lane;
        return new Complex(fields[real], fields[real + Simd.Block]);
    }

    private Complex Interpolate(SourceDensity density, int element, double parameter)
    {
        Span<double> shapes = stackalloc double[elements[element].Order];
        elements[element].Shape.Functions(parameter, shapes);
        Complex sum = 0;
        for (int node = 0; node < shapes.Length; node++)
            sum += shapes[node] * (density == SourceDensity.Jump ? Jump(element, node) : Traction(element, node));
        return sum;
    }

    // For each group of targets, a block of real parts and then one of imaginary parts.
    private double[] Fields(Targets[] groups)
    {
        Influence influence = workspace ??= new Influence();
        double[] sums = new double[groups.Length * Influence.ComponentSize];
        double[] jumps = new double[2 * Simd.Block];
        double[] tractions = new double[2 * Simd.Block];
        for (int index = 0; index < elements.Length; index++)
        {
            Element element = elements[index];
            for (int i = 0; i < 2 * element.Order; i++)
            {
                jumps[i] = Jump(index, i / 2, i % 2);
                tractions[i] = element.BearsTraction ? Traction(index, i / 2, i % 2) : 0;
            }

            for (int group = 0; group < groups.Length; group++)
            {
                influence.Compute(groups[group], element, elasticity.Kappa, element.BearsTraction);
                int at = group * Influence.ComponentSize;
                var ofJumps = new WeightedSum(influence.OfJump, jumps, 2 * element.Order, sums, at);
                Simd.Run(ref ofJumps);
                if (!element.BearsTraction)
                    continue;
                var ofTractions = new WeightedSum(influence.OfTraction, tractions, 2 * element.Order, sums, at);
                Simd.Run(ref ofTractions);
            }
        }

        return sums;
    }

    private double Jump(int element, int node, int component) =>
        elements[element].IsFixed(component)
            ? elasticity.Prescribed(elements[element], node, component)
            : Unknown(element, node, component);

    private double Traction(int element, int node, int component) =>
        elements[element].IsFixed(component)
            ? Unknown(element, node, component)
            : elasticity.Prescribed(elements[element], node, component);

    private double Unknown(int element, int node, int component) =>
        unknowns[firstUnknowns[element] + (2 * node) + component];

    /// <summary>Adds the fields of an element's unit densities, each times its value, to a group's sums.</summary>
    private readonly unsafe struct WeightedSum(double[] ofUnits, double[] values, int count, double[] sums, int at)
        : ISimdKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ISimd<T>
        {
            fixed (double* fields = ofUnits)
            fixed (double* total = &sums[at])
            {
                for (int lane = 0; lane < Simd.Block; lane += T.Lanes)
                {
                    var sum = ComplexLanes<T>.Load(total + lane);
                    for (int i = 0; i < count; i++)
                        sum = sum.Plus(T.All(values[i]), fields + (i * Influence.ComponentSize) + lane);
                    sum.Store(total + lane);
                }
            }
        }
    }
}
