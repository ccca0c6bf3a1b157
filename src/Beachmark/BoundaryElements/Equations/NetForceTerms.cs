using System.Numerics;
using Beachmark.Geometry;
using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>
/// Keeps net forces off the cracks. A traction that vanishes at the nodes need not do so in the mean, least of all
/// beside a kink, and the error in K from that force falls only in proportion to the elements' length. Two terms
/// remove it. Both vanish for the exact solution.
/// </summary>
/// <remarks>
/// First, the mean of an element's equations is replaced by the true mean traction, which follows from the resultant
/// force function at its two ends. Neighbours share that value, so their errors cancel.
/// Second, where the openings of neighbours differ there is a dislocation, whose traction falls as 1 / r. The nodes
/// feel it only from some distance on. The force from nearer than that is applied at the end itself, and ties the two.
/// </remarks>
internal sealed class NetForceTerms(double kappa, int level)
{
    // Gauss's rule has the mean of a source that is more than this many lengths from the target's middle, at level 1.
    // Far elements gain no nodes at higher levels, so the distance has to grow instead.
    private const double NearLengthsPerLevel = 4;

    // The radius of a dislocation's core. Any will do that is the same for all elements, and smaller than they are.
    private const double Core = 1e-11;

    // A dislocation b puts a traction of this times b / r on any ray from it.
    private readonly double dislocationStress = 1 / (Math.PI * (1 + kappa));

    private readonly Influence resultant = new();
    private readonly double[] sourceShapes = new double[Simd.Block];

    // The mean traction on the target of each unit jump: along x and y at one node of the source after another.
    private readonly Complex[] means = new Complex[2 * Simd.Block];

    /// <summary>Adds the terms to the tractions at the nodes of an element of a crack.</summary>
    public void AddTo(double[] ofJump, Element target, Element source)
    {
        double reach = (NearLengthsPerLevel * Math.Max(1, level) * target.Length) + (source.Length / 2);
        if (Euclid.Norm(target.Middle - source.Middle) > reach)
            return;

        // K weights the traction on a tip element by the inverse root, for which its nodes are Gauss's already.
        if (!target.Patch.IsTip)
            ReplaceMean(ofJump, target, source);
        foreach (ElementEnd end in target.Ends)
        {
            // At a mouth the boundary would not take the opposite force.
            if (!end.IsMouth && source.EndAt(end.At) is { } shared)
                AddTie(ofJump, target, end, source, shared);
        }
    }

    private static Complex Unit(int jump) => jump % 2 == 0 ? Complex.One : Complex.ImaginaryOne;

    // The field at a crack's nodes is the normal stress plus i times the shear stress.
    private static Complex AsField(Complex traction, Element target) => Complex.Conjugate(traction) * target.Normal;

    // The distance from an end at which to cut off the integral of 1 / r, to get what a Gauss rule makes of it.
    private static double GaussCutOff(double length, int points)
    {
        var gauss = GaussLegendre.Of(points);
        double sum = 0;
        for (int i = 0; i < points; i++)
            sum += gauss.Weights[i] / gauss.Nodes[i];
        return length * Math.Exp(-sum);
    }

    private static Complex Read(double[] fields, int jump, int lane)
    {
        int real = (jump * Influence.ComponentSize) + lane;
        return new Complex(fields[real], fields[real + Simd.Block]);
    }

    private static void Add(double[] fields, int jump, int lane, Complex term)
    {
        int real = (jump * Influence.ComponentSize) + lane;
        fields[real] += term.Real;
        fields[real + Simd.Block] += term.Imaginary;
    }

    private void ReplaceMean(double[] ofJump, Element target, Element source)
    {
        Array.Clear(means);
        foreach (ElementEnd end in target.Ends)
        {
            ElementEnd? shared = source.EndAt(end.At);
            resultant.ComputeResultant((shared ?? end).Resultant, source, kappa, isOwnEnd: shared is not null);
            var toMean = new Complex(0, -end.Sign / target.Length);
            for (int jump = 0; jump < 2 * source.Order; jump++)
                means[jump] += toMean * Read(resultant.OfJump, jump, lane: 0);
            if (shared is not null)
                AddDislocation(toMean, target, source, shared);
        }

        for (int jump = 0; jump < 2 * source.Order; jump++)
        {
            Complex shift = AsField(means[jump], target);
            for (int node = 0; node < target.Order; node++)
                shift -= target.Shape.Weights[node] * Read(ofJump, jump, node);
            for (int node = 0; node < target.Order; node++)
                Add(ofJump, jump, node, shift);
        }
    }

    // At the source's own end the resultant has a logarithm, and a term that depends on the direction of approach.
    // All sources that end there must agree on both, so the first takes the target's cut-off and the second is dropped.
    private void AddDislocation(Complex toMean, Element target, Element source, ElementEnd shared)
    {
        double sourceCutOff = GaussCutOff(source.Length * source.Shape.Jacobian(1), source.Shape.Rules.Far.Count);
        double logarithm = Math.Log(sourceCutOff / GaussCutOff(target.Length, target.Order));
        Complex tangent = source.Patch.Piece.Tangent(shared.Parameter);
        source.Shape.Functions(shared.Parameter, sourceShapes);
        for (int jump = 0; jump < 2 * source.Order; jump++)
        {
            Complex b = -Complex.ImaginaryOne * Unit(jump) * (shared.Sign * sourceShapes[jump / 2]);
            means[jump] +=
                toMean * dislocationStress * ((logarithm * b) + (tangent * tangent * Complex.Conjugate(b) / 2));
        }
    }

    private void AddTie(double[] ofJump, Element target, ElementEnd end, Element source, ElementEnd shared)
    {
        double logarithm = Math.Log(Math.Max(1, GaussCutOff(target.Length, target.Order) / Core));
        double meanTraction = -end.Sign * shared.Sign * dislocationStress * logarithm / target.Length;
        Span<double> targetShapes = stackalloc double[target.Order];
        target.Shape.Functions(end.Parameter, targetShapes);
        source.Shape.Functions(shared.Parameter, sourceShapes);
        for (int jump = 0; jump < 2 * source.Order; jump++)
        {
            Complex mean = AsField(meanTraction * sourceShapes[jump / 2] * Unit(jump), target);
            for (int node = 0; node < target.Order; node++)
                Add(ofJump, jump, node, targetShapes[node] / target.Shape.Weights[node] * mean);
        }
    }
}
