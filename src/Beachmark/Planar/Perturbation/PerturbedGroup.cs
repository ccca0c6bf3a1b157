using System.Numerics;
using Beachmark.Geometry;
using Beachmark.Numerics;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.Perturbation;

/// <summary>
/// Fronts that share one W, and carry it and K with them (David and Lazarus, section 1.3). The paper's stress is
/// uniform. Here there is one K for each of the <see cref="Monomials"/> about the origin, so that K under any
/// polynomial stress is a weighted sum of them.
/// </summary>
internal sealed unsafe partial class PerturbedGroup : FrontGroup, IDisposable
{
    // In waves per node. The cut lies above the band of the nodes' velocity, and is steep so as to leave that alone.
    private const double KFilterCut = 0.4;
    private const int KFilterOrder = 16;

    // Far above the imbalance of any usable run: it only catches one that has blown up.
    private const double MaxForceImbalance = 0.05;

    private readonly RiceKernel kernel;
    private readonly SteppedMatrix influence = new();
    private readonly SteppedMatrix monomialK = new();
    private readonly NativeMatrix monomialKRates = new();

    // The coefficients that were last given to SetK.
    private double[]? cyclicStress;
    private double[]? residualStress;

    /// <summary>A group whose W and <see cref="MonomialK"/> are zero, for the caller to fill.</summary>
    /// <remarks>It makes room for the most nodes that it is known to be going to have.</remarks>
    public PerturbedGroup(List<Front> fronts, Complex origin, int degree, RiceKernel kernel, int mostNodes = 0)
        : base(fronts)
    {
        this.kernel = kernel;
        Origin = origin;
        Degree = degree;
        lag = new InfluenceLag(fronts);
        influence.Reserve(mostNodes, mostNodes);
        kernel.Reserve(mostNodes);
        influence.Accepted.Clear(Count, Count);
        monomialK.Accepted.Clear(Count, Terms);
        FitWorkspace();
    }

    /// <summary>The origin of the monomials.</summary>
    public Complex Origin { get; private set; }

    /// <summary>The highest degree of the monomials.</summary>
    public int Degree { get; }

    /// <summary>The number of monomials.</summary>
    public int Terms => Monomials.Count(Degree);

    public override NativeMatrix Influence
    {
        get
        {
            if (!lag.IsActive)
                return influence.Current;
            ExtrapolatedInfluence.CopyTo(influence.Sum);
            return influence.Sum;
        }
    }

    /// <summary>K at the current stage: a row for each node, and a column for each monomial stress.</summary>
    public NativeMatrix MonomialK => monomialK.Current;

    /// <summary>The disc about the origin that holds all the nodes.</summary>
    public Disc Disc
    {
        get
        {
            double radiusSquared = 0;
            foreach (Front front in Fronts)
            {
                for (int i = 0; i < front.Count; i++)
                {
                    double x = front.Shape.X[i] - Origin.Real;
                    double y = front.Shape.Y[i] - Origin.Imaginary;
                    radiusSquared = Math.Max(radiusSquared, (x * x) + (y * y));
                }
            }

            return new Disc(Origin, Math.Sqrt(radiusSquared));
        }
    }

    /// <summary>The nodes of all the fronts.</summary>
    public IEnumerable<Complex> Points => Fronts.SelectMany(front => Nodes.CopyOf(front.Shape).Points());

    /// <summary>Takes W, K and the nodes through one stage, with each front's velocity.</summary>
    public void Advance(RungeKuttaStage stage)
    {
        if (lag.IsActive)
        {
            kernel.EvaluateK(Fronts, Origin, MonomialK, monomialKRates, ExtrapolatedInfluence);
        }
        else
        {
            kernel.Evaluate(Fronts, Origin, MonomialK, monomialKRates, influence.UpdateFor(stage));
            influence.MarkStaged();
        }

        AddStressGradientRates();
        AdvanceNodes(stage);
        AdvanceK(stage, monomialKRates);
    }

    /// <summary>
    /// Takes the shortest waves out of K at the end of a step. The front's velocity does not hold them, so an error
    /// there would never decay.
    /// </summary>
    public void FilterK()
    {
        int firstNode = 0;
        foreach (Front front in Fronts)
        {
            Circulant filter = front.Shape.Grid.Lowpass(KFilterCut, KFilterOrder);
            filter.ApplyToColumns(MonomialK.Block(firstNode, 0, front.Count, Terms));
            firstNode += front.Count;
        }
    }

    public void Accept()
    {
        influence.Accept();
        monomialK.Accept();
        lag.CountStep();
    }

    public void Rewind()
    {
        influence.Rewind();
        monomialK.Rewind();
    }

    /// <summary>Takes one whole step with each front's velocity held constant, and accepts it.</summary>
    public void Move(double step, Action progress)
    {
        for (int stage = 0; stage < RungeKuttaStage.Count; stage++)
        {
            progress();
            Advance(new RungeKuttaStage(stage, step));
        }

        Accept();
        Fronts.ForEach(static front => front.Accept());
    }

    /// <summary>
    /// Scales the group about its origin and moves both. This is exact: W does not change, and the K of a monomial of
    /// degree d goes as the size to the power d + 1/2.
    /// </summary>
    public void ScaleAndShift(double scale, Complex shift)
    {
        foreach (Front front in Fronts)
        {
            Complex[] points = Nodes.CopyOf(front.Shape).Points();
            front.Place(Nodes.Of([.. points.Select(z => Origin + shift + (scale * (z - Origin)))]));
        }

        Origin += shift;
        if (scale == 1)
            return;
        for (int term = 0; term < Terms; term++)
        {
            double factor = Math.Pow(scale, Monomials.Degree(term) + 0.5);
            for (int node = 0; node < MonomialK.Rows; node++)
                MonomialK[node, term] *= factor;
        }
    }

    /// <summary>Changes one front's node count, between steps.</summary>
    public void Resize(Front front, int count)
    {
        int firstNode = 0;
        for (int index = 0; Fronts[index] != front; index++)
            firstNode += Fronts[index].Count;

        var resampling = new FrontResampling(front.Shape.Grid, PeriodicGrid.Of(count), firstNode, kernel.Scratch);
        resampling.ResampleK(monomialK.Accepted, monomialK.Staged);
        resampling.ResampleW(influence.Accepted, influence.Staged, scratch: influence.Sum);
        influence.MarkStaged();
        monomialK.MarkStaged();
        Accept();
        front.Resize(count);
        FitWorkspace();
    }

    /// <summary>Sets each front's K, or its residual K, to that of the stress with those coefficients.</summary>
    public void SetK(double[] stress, bool residual)
    {
        if (residual)
            residualStress = stress;
        else
            cyclicStress = stress;

        NativeMatrix byMonomial = MonomialK;
        int node = 0;
        foreach (Front front in Fronts)
        {
            double[] k = residual ? front.Residual : front.K;
            for (int i = 0; i < front.Count; i++, node++)
            {
                double* row = byMonomial.Row(node);
                double sum = 0;
                for (int term = 0; term < stress.Length; term++)
                    sum += stress[term] * row[term];
                k[i] = sum;
            }
        }
    }

    // The K of (x, y) . grad(stress).
    public override double Gradient(int node, double x, double y, bool residual)
    {
        double[]? stress = residual ? residualStress : cyclicStress;
        if (stress is null)
            return 0;

        double sum = 0;
        int gradientTerms = Monomials.Count(Degree - 1);
        for (int term = 0; term < gradientTerms; term++)
        {
            (int byX, int byY) = Monomials.Antiderivatives(term);
            sum += MonomialK[node, term] * ((x * stress[byX]) + (y * stress[byY]));
        }

        return sum;
    }

    // A translation releases no energy under a uniform stress, so the integral of K^2 times the normal should be zero.
    public override void RequireSound()
    {
        base.RequireSound();
        double forceX = 0;
        double forceY = 0;
        double totalForce = 0;
        int node = 0;
        foreach (Front front in Fronts)
        {
            for (int i = 0; i < front.Count; i++, node++)
            {
                double kSquared = MonomialK[node, 0] * MonomialK[node, 0];
                forceX += kSquared * front.Shape.Y1[i];
                forceY -= kSquared * front.Shape.X1[i];
                totalForce += kSquared * front.Shape.Spacing[i];
            }
        }

        if (!(double.Hypot(forceX, forceY) < MaxForceImbalance * totalForce))
            throw new SolverException("K lost its accuracy along the front");
    }

    public void Dispose()
    {
        influence.Dispose();
        monomialK.Dispose();
        monomialKRates.Dispose();
        lag.Dispose();
    }

    private static void ApplyRates(NativeMatrix rates, in StageUpdate update)
    {
        double nextWeight = update.NextWeight;
        double sumWeight = update.SumWeight;
        int terms = rates.Columns;
        for (int node = 0; node < rates.Rows; node++)
        {
            double* rate = rates.Row(node);
            double* next = update.Next.Row(node);
            double* nextFrom = update.NextFrom.Row(node);
            double* sum = update.Sum.Row(node);
            double* sumFrom = update.SumFrom.Row(node);
            for (int term = 0; term < terms; term++)
            {
                // In this order, since the last stage reads the sum for its next value.
                next[term] = nextFrom[term] + (nextWeight * rate[term]);
                sum[term] = sumFrom[term] + (sumWeight * rate[term]);
            }
        }
    }

    private void AdvanceNodes(RungeKuttaStage stage)
    {
        foreach (Front front in Fronts)
            front.Advance(stage);
    }

    private void AdvanceK(RungeKuttaStage stage, NativeMatrix rates)
    {
        ApplyRates(rates, monomialK.UpdateFor(stage));
        monomialK.MarkStaged();
    }

    private void AddStressGradientRates()
    {
        int firstNode = 0;
        foreach (Front front in Fronts)
        {
            AddStressGradientRates(front, firstNode);
            firstNode += front.Count;
        }
    }

    // Eq. 7 subtracts the translation U_i, which changes nothing only under a uniform stress. Under any other it adds
    // the K of U_i . grad(stress) to the rate, and the gradient of a monomial is a pair of lower monomials.
    private void AddStressGradientRates(Front front, int firstNode)
    {
        NativeMatrix byMonomial = MonomialK;
        int gradientTerms = Monomials.Count(Degree - 1);
        for (int term = 0; term < gradientTerms; term++)
        {
            (int byX, int byY) = Monomials.Antiderivatives(term);
            (double[] ux, double[] uy) = front.Velocity;
            int count = front.Count;
            for (int i = 0; i < count; i++)
            {
                double k = byMonomial[firstNode + i, term];
                double* rate = monomialKRates.Row(firstNode + i);
                rate[byX] += ux[i] * k;
                rate[byY] += uy[i] * k;
            }
        }
    }

    // Products read the padding of K's rows, so that is cleared.
    private void FitWorkspace()
    {
        influence.Staged.Reshape(Count, Count);
        influence.Sum.Reshape(Count, Count);
        monomialK.Staged.Clear(Count, Terms);
        monomialK.Sum.Clear(Count, Terms);
        monomialKRates.Clear(Count, Terms);
        lag.FitWorkspace(Count, Terms);
    }
}
