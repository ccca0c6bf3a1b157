using System.Numerics;
using System.Runtime.CompilerServices;
using Beachmark.Numerics;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.Perturbation;

// Eq. 7 alone, for the steps during which W is extrapolated, and what it shares with the full evaluation.
internal sealed unsafe partial class RiceKernel
{
    private LinearInfluence linearInfluence;

    /// <summary>The rates of K alone. The other arguments are those of <see cref="Evaluate"/>.</summary>
    public void EvaluateK(List<Front> fronts, Complex origin, MatrixView k, MatrixView kRates, in LinearInfluence w)
    {
        linearInfluence = w;
        Prepare(fronts, origin, k, kRates);
        Run(Pass.Intensity, items: nodes.Count / Simd.Block);
    }

    private void EvaluateRowsOfK<T>(int firstRow, int member)
        where T : struct, ISimd<T>
    {
        NativeMatrix weights = rateWeights[member];
        for (int row = 0; row < Simd.Block; row++)
            FillWeights<T>(firstRow + row, weights.Row(row));
        ApplyWeights<T>(firstRow, weights);
    }

    // Row i of the weights of K in dK: Z_ij (U_j - U_i) . m_j.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void FillWeights<T>(int i, double* weightRow)
        where T : struct, ISimd<T>
    {
        int n = nodes.Count;
        double* x = nodes.X;
        double* y = nodes.Y;
        double* ux = nodes.Ux;
        double* uy = nodes.Uy;
        double* mx = nodes.Mx;
        double* my = nodes.My;
        double* startRow = linearInfluence.Start.Row(i);
        double* laterRow = linearInfluence.Later.Row(i);
        T ofStart = T.All((1 - linearInfluence.Time) / (2 * Math.PI));
        T ofLater = T.All(linearInfluence.Time / (2 * Math.PI));
        T xi = T.All(x[i]);
        T yi = T.All(y[i]);
        T uxi = T.All(ux[i]);
        T uyi = T.All(uy[i]);

        // This makes the entry of the singular node 0 / tiny, which needs no branch.
        T tiny = T.All(Tiny.Value);
        for (nint j = 0; j < n; j += T.Lanes)
        {
            T dx = T.Load(x + j) - xi;
            T dy = T.Load(y + j) - yi;
            T advance = T.MulAdd(T.Load(ux + j) - uxi, T.Load(mx + j), (T.Load(uy + j) - uyi) * T.Load(my + j));
            T w = T.MulAdd(ofStart, T.Load(startRow + j), ofLater * T.Load(laterRow + j));
            (w * advance / T.MulAdd(dx, dx, T.MulAdd(dy, dy, tiny))).Store(weightRow + j);
        }
    }

    // Eight rows of dK. The pole adds F (Q2 / 2 + Q1 G) K_i + F Q1 K'_i, which is PoleExpansion's term with H = K.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ApplyWeights<T>(int firstRow, NativeMatrix weights)
        where T : struct, ISimd<T>
    {
        for (int row = 0; row < Simd.Block; row++)
        {
            int i = firstRow + row;
            ref readonly PoleExpansion pole = ref nodes.PoleAt(i);
            weights[row, i] += pole.F * ((pole.Q2 / 2) + (pole.Q1 * pole.G));
            if (intensities.Columns == 1)
                intensityRates[i, 0] = RateOfOnlyK<T>(weights.Row(row)) + (pole.F * pole.Q1 * nodes.KSlope[i]);
            else
                AddSlopeWeights<T>(i, pole.F * pole.Q1, weights.Row(row));
        }

        if (intensities.Columns == 1)
            return;
        var rates = new MatrixView(
            intensityRates.Row(firstRow),
            Simd.Block,
            intensityRates.Columns,
            intensityRates.Stride
        );
        new MatrixProduct(weights, intensities, rates).Run<T>();
    }

    // Adds that multiple of row i of the spectral derivative, which is odd, so that its row is minus its column.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddSlopeWeights<T>(int i, double multiple, double* weightRow)
        where T : struct, ISimd<T>
    {
        (PeriodicGrid grid, int first) = nodes.FrontOf(i);
        T factor = T.All(-multiple);
        double* ownFront = weightRow + first;
        nint count = grid.Count;
        fixed (double* column = grid.Derivative.Column(i - first))
        {
            for (nint j = 0; j < count; j += T.Lanes)
                T.MulAdd(factor, T.Load(column + j), T.Load(ownFront + j)).Store(ownFront + j);
        }
    }

    // With one load, a matrix product would fill only one lane of each vector.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double RateOfOnlyK<T>(double* weightRow)
        where T : struct, ISimd<T>
    {
        double* k = nodes.K;
        nint count = nodes.Count;
        T sum = default;
        for (nint j = 0; j < count; j += T.Lanes)
            sum = T.MulAdd(T.Load(weightRow + j), T.Load(k + j), sum);
        return sum.Sum();
    }
}
