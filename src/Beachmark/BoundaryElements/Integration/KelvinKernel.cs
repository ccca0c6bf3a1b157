using System.Numerics;
using System.Runtime.CompilerServices;
using Beachmark.Geometry;
using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>What is spread along an element.</summary>
internal enum SourceDensity
{
    /// <summary>A jump in displacement: the kernels T and S of Mantilla et al., eqs. 2 and 3.</summary>
    Jump,

    /// <summary>A traction: the kernels U and D.</summary>
    Traction,
}

/// <summary>
/// Sums Kelvin's solution, in Muskhelishvili's complex form, over the points of some rules, for all targets at once.
/// Displacements are times twice the shear modulus.
/// </summary>
/// <remarks>
/// Let w run from the source to the target, r = w / conj w, and q = step / w. Let B be the force, or the jump over i.
/// Each field is (alpha B + beta conj B) / (2 pi (1 + kappa)), with these alpha and beta:
/// <code>
///              displacement                          Phi           E
///   jump       conj q - kappa q,  (q - conj q) r     q / w,  0     (conj q - 2 q) / (r w),  q / w
///   force      -kappa ln |w|^2,   r                  -1 / w, 0     1 / (r w),               kappa / w
/// </code>
/// Each loop is one method because a call, or an inlining budget spent, would move its vectors out of registers.
/// </remarks>
/// <param name="targets">Where the field is wanted.</param>
/// <param name="source">The element.</param>
/// <param name="start">Where the element starts, in the targets' frame.</param>
/// <param name="density">What is spread along it.</param>
/// <param name="kappa">Kolosov's constant.</param>
/// <param name="rules">Rules that together cover the element.</param>
/// <param name="atPoints">Room for the field of each point of one rule, laid out as that of a node.</param>
/// <param name="sums">Takes the field of each node.</param>
internal readonly unsafe struct KelvinKernel(
    Targets targets,
    Element source,
    Complex start,
    SourceDensity density,
    double kappa,
    List<QuadratureRule> rules,
    double[] atPoints,
    double[] sums
) : ISimdKernel
{
    // Keeps a lane finite when its target is a point of the rule. That happens only in lanes that are thrown away.
    private const double TinySquare = 1e-100;

    private double Factor => 1 / (2 * Math.PI * (1 + kappa));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>()
        where T : struct, ISimd<T>
    {
        fixed (double* lanes = targets.Lanes)
        fixed (double* fields = atPoints)
        fixed (double* firstSum = sums)
        {
            for (int part = 0; part < rules.Count; part++)
            {
                int count = rules[part].Count;
                fixed (double* points = rules[part].Data)
                {
                    for (int lane = 0; lane < targets.Points.Length; lane += T.Lanes)
                    {
                        if (density == SourceDensity.Jump)
                            OfJumps<T>(lanes + lane, points, count, fields);
                        else
                            OfForces<T>(lanes + lane, points, count, fields);
                        SumForNodes<T>(points, count, fields, firstSum + lane, adds: part > 0);
                    }
                }
            }
        }
    }

    // The field that a stress target asks for, from alpha of Phi and from alpha and beta of E.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Combine<T>(
        double* target,
        ComplexLanes<T> phi,
        ref ComplexLanes<T> alpha,
        ref ComplexLanes<T> beta
    )
        where T : struct, ISimd<T>
    {
        var c = ComplexLanes<T>.Load(target + Targets.WeightOfE);
        alpha = (phi * T.Load(target + Targets.WeightOfPhi)) + (c * alpha);
        beta = (phi.Conjugate * T.Load(target + Targets.WeightOfConjugatePhi)) + (c * beta);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OfJumps<T>(double* target, double* point, int count, double* field)
        where T : struct, ISimd<T>
    {
        var fromStart = ComplexLanes<T>.Load(target + Targets.X) - ComplexLanes<T>.All(start.Real, start.Imaginary);
        var chord = ComplexLanes<T>.All(source.Chord.Real, source.Chord.Imaginary);

        // The step carries the rule's weight and the common factor.
        ComplexLanes<T> stepScale = chord * T.All(Factor);
        int stride = QuadratureRule.FirstShape + source.Order;
        bool isStress = targets.IsStress;
        var kolosov = T.All(targets.IsResultant ? -1 : kappa);
        for (int i = 0; i < count; i++, point += stride, field += Influence.NodeSize)
        {
            var w = fromStart - (chord * ComplexLanes<T>.All(point[QuadratureRule.X], point[QuadratureRule.Y]));
            T square = T.MulAdd(w.Re, w.Re, T.MulAdd(w.Im, w.Im, T.All(TinySquare)));
            ComplexLanes<T> overW = w.Conjugate * (T.All(1) / square);
            ComplexLanes<T> overR = w.Conjugate * overW;
            var step = stepScale * ComplexLanes<T>.All(point[QuadratureRule.StepX], point[QuadratureRule.StepY]);
            ComplexLanes<T> q = step * overW;

            ComplexLanes<T> alpha;
            ComplexLanes<T> beta;
            if (isStress)
            {
                alpha = overR * overW * (q.Conjugate - q - q);
                beta = q * overW;
                Combine(target, phi: beta, ref alpha, ref beta);
            }
            else
            {
                alpha = q.Conjugate - (q * kolosov);
                beta = overR.Conjugate * (q - q.Conjugate);
            }

            // B is -i and 1 for unit jumps along x and y.
            (alpha - beta).OverI.Store(field);
            (alpha + beta).Store(field + Influence.ComponentSize);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OfForces<T>(double* target, double* point, int count, double* field)
        where T : struct, ISimd<T>
    {
        var fromStart = ComplexLanes<T>.Load(target + Targets.X) - ComplexLanes<T>.All(start.Real, start.Imaginary);
        var chord = ComplexLanes<T>.All(source.Chord.Real, source.Chord.Imaginary);
        double stepScale = Factor * Euclid.Norm(source.Chord);
        int stride = QuadratureRule.FirstShape + source.Order;
        for (int i = 0; i < count; i++, point += stride, field += Influence.NodeSize)
        {
            var w = fromStart - (chord * ComplexLanes<T>.All(point[QuadratureRule.X], point[QuadratureRule.Y]));
            T square = T.MulAdd(w.Re, w.Re, T.MulAdd(w.Im, w.Im, T.All(TinySquare)));
            ComplexLanes<T> overW = w.Conjugate * (T.All(1) / square);
            ComplexLanes<T> overR = w.Conjugate * overW;
            var ds = T.All(stepScale * point[QuadratureRule.StepLength]);

            ComplexLanes<T> alpha;
            ComplexLanes<T> beta;
            if (targets.IsStress)
            {
                alpha = overR * overW * ds;
                beta = overW * (ds * T.All(kappa));
                Combine(target, phi: overW * (default(T) - ds), ref alpha, ref beta);
            }
            else
            {
                // A vector logarithm would take longer to compile than these take to run.
                square.Store(field);
                for (int lane = 0; lane < Math.Min(T.Lanes, targets.Points.Length); lane++)
                    field[lane] = -kappa * Math.Log(field[lane]);
                alpha = new ComplexLanes<T>(T.Load(field) * ds, default);
                beta = overR.Conjugate * ds;
            }

            // B is 1 and i for unit forces along x and y.
            (alpha + beta).Store(field);
            (alpha - beta).TimesI.Store(field + Influence.ComponentSize);
        }
    }

    // Weights the fields of the points by each node's shape function.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SumForNodes<T>(double* points, int count, double* fields, double* sum, bool adds)
        where T : struct, ISimd<T>
    {
        int order = source.Order;
        double* end = fields + (count * Influence.NodeSize);
        for (int node = 0; node < order; node++, sum += Influence.NodeSize)
        {
            ComplexLanes<T> ofX = adds ? ComplexLanes<T>.Load(sum) : default;
            ComplexLanes<T> ofY = adds ? ComplexLanes<T>.Load(sum + Influence.ComponentSize) : default;
            double* shape = points + QuadratureRule.FirstShape + node;
            for (double* field = fields; field < end; field += Influence.NodeSize)
            {
                ofX = ofX.Plus(T.All(*shape), field);
                ofY = ofY.Plus(T.All(*shape), field + Influence.ComponentSize);
                shape += QuadratureRule.FirstShape + order;
            }

            ofX.Store(sum);
            ofY.Store(sum + Influence.ComponentSize);
        }
    }
}
