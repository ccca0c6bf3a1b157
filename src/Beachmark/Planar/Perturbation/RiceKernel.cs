using System.Numerics;
using Beachmark.Numerics;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.Perturbation;

/// <summary>
/// Rice's rates of K and W under any node velocity U (David and Lazarus, eq. 7 and 8), fused with the Runge-Kutta
/// update of W. With nodes z as complex numbers, and m the outward normal times the node spacing:
/// <code>
///   Z_ik  = W_ik / (2 pi |z_i - z_k|^2)
///   dK_i  = PV sum_k Z_ik K_k (U_k - U_i) . m_k                                   eq. 7
///   dW_ij = 2 pi |z_i - z_j|^2 PV sum_k Z_ik Z_jk (U_k - a - b z_k) . m_k         eq. 8
/// </code>
/// The paper's da ds is U . m. Its d*a is the translation U_i, and its d**a is the similarity a + b z that moves nodes
/// i and j as U does. Both match the whole velocity, not only its normal part, so nodes may slide along the front.
/// A principal value is the trapezoid rule without the singular nodes, plus g''(i) / 2 for each pole g(k) / (k - i)^2,
/// which is spectrally accurate (see <see cref="PoleExpansion"/>).
/// </summary>
/// <param name="team">The threads. The results do not depend on their number.</param>
/// <param name="bits">The vector width, or 0 for the widest.</param>
internal sealed unsafe partial class RiceKernel(ThreadTeam team, int bits = 0) : ITeamWork, IDisposable
{
    // With fewer nodes a pass ends before a second thread has fetched its operands.
    private const int FewestNodesForThreads = 128;
    private const int FewestNodesForThreadsOnK = 256;

    // About 2^-24, the relative rounding error of a single.
    private const double SingleRounding = 6e-8;

    private readonly KernelNodes nodes = new();
    private readonly InfluenceSlope influenceSlope = new();

    // Z. In single precision each row holds singles, in its first half.
    private readonly NativeMatrix zMatrix = new();

    // Entry (i, j) is what the pole at k = i adds to dW_ij. The pole at k = j adds entry (j, i).
    private readonly NativeMatrix poleTerms = new();

    // The evaluation under way, kept here so that the threads can read it without an allocation.
    private StageUpdate update;
    private MatrixView intensities;
    private MatrixView intensityRates;
    private bool useSingles;
    private Pass pass;

    private enum Pass
    {
        /// <summary>O(N^2): Z, the poles' terms and dK. See RiceKernel.Rows.cs.</summary>
        Rows,

        /// <summary>O(N^3): dW and the update of W. See RiceKernel.Products.cs.</summary>
        Products,

        /// <summary>O(N^2): dK alone. See RiceKernel.Intensity.cs.</summary>
        Intensity,
    }

    /// <summary>
    /// The relative noise that the products may add to W. Where it allows, they run in single precision, at twice the
    /// speed.
    /// </summary>
    public double AllowedNoise { get; set; }

    /// <summary>Two matrices that are free between evaluations.</summary>
    public (NativeMatrix First, NativeMatrix Second) Scratch => (zMatrix, poleTerms);

    /// <summary>Sets the half width of the central difference that gives the slope of W along the front.</summary>
    public void UseStencil(int half) => influenceSlope.SetHalfWidth(half);

    /// <summary>Makes room for that many nodes at once, since fresh memory is slow to touch.</summary>
    public void Reserve(int count)
    {
        zMatrix.Reshape(count, count);
        poleTerms.Reshape(count, count);
    }

    /// <summary>One evaluation for the fronts' velocities.</summary>
    /// <param name="fronts">The fronts.</param>
    /// <param name="origin">A point among them.</param>
    /// <param name="k">K at each node, with a column for each load.</param>
    /// <param name="kRates">Takes dK/dt, without the term that a load's gradient adds.</param>
    /// <param name="influence">What to do to W.</param>
    public void Evaluate(List<Front> fronts, Complex origin, MatrixView k, MatrixView kRates, in StageUpdate influence)
    {
        int n = k.Rows;
        update = influence;
        Prepare(fronts, origin, k, kRates);
        zMatrix.Reshape(n, n);
        poleTerms.Reshape(n, n);

        // The products cancel down to differences between neighbours, which magnifies their rounding by this ratio.
        useSingles = SingleRounding * nodes.GreatestDistanceOverSpacing() < AllowedNoise;

        Run(Pass.Rows, items: n / Simd.Block);
        PrepareProducts();
        Run(Pass.Products, items: (n + ColumnsPerItem - 1) / ColumnsPerItem);
    }

    void ITeamWork.Do(int item, int member)
    {
        var kernel = new Item(this, item, member);
        Simd.Run(ref kernel, bits);
    }

    public void Dispose()
    {
        nodes.Dispose();
        NativeMatrix[] matrices = [zMatrix, poleTerms, productWeights, .. productScratch, .. rateWeights];
        foreach (NativeMatrix matrix in matrices)
            matrix.Dispose();
    }

    private static NativeMatrix[] OnePerThread(ThreadTeam team) =>
        [.. Enumerable.Range(0, team.Size).Select(_ => new NativeMatrix())];

    private void Prepare(List<Front> fronts, Complex origin, MatrixView k, MatrixView kRates)
    {
        intensities = k;
        intensityRates = kRates;
        nodes.Load(fronts, origin, k);
        foreach (NativeMatrix weights in rateWeights)
            weights.Reshape(Simd.Block, nodes.Count);
    }

    private void Run(Pass next, int items)
    {
        pass = next;
        int fewestNodes = next == Pass.Intensity ? FewestNodesForThreadsOnK : FewestNodesForThreads;
        team.Run(this, items, worthSharing: nodes.Count >= fewestNodes);
    }

    /// <summary>One item of the current pass, compiled for each width and precision.</summary>
    private readonly struct Item(RiceKernel kernel, int item, int member) : ISimdKernel
    {
        public void Run<T>()
            where T : struct, ISimd<T>
        {
            if (kernel.pass == Pass.Intensity)
                kernel.EvaluateRowsOfK<T>(item * Simd.Block, member);
            else if (kernel.useSingles)
                Run<T, Singles>();
            else
                Run<T, Doubles>();
        }

        private void Run<T, TPrecision>()
            where T : struct, ISimd<T>
            where TPrecision : struct, IPrecision
        {
            if (kernel.pass == Pass.Rows)
                kernel.EvaluateRows<T, TPrecision>(item * Simd.Block, member);
            else
                kernel.UpdateColumns<T, TPrecision>(item * kernel.ColumnsPerItem, member);
        }
    }
}
