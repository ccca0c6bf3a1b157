using System.Runtime.CompilerServices;
using Beachmark.Numerics;

namespace Beachmark.Planar.Perturbation;

// The O(N^2) pass: all of eq. 7, and the operands of eq. 8. Eq. 7 is linear in K, so its weights are found once and
// applied to every load's K as a matrix product. They are kept for eight rows at a time, which stay in cache.
internal sealed unsafe partial class RiceKernel
{
    // For each thread, eight rows of the matrix that turns K into dK.
    private readonly NativeMatrix[] rateWeights = OnePerThread(team);

    private void EvaluateRows<T, TPrecision>(int firstRow, int member)
        where T : struct, ISimd<T>
        where TPrecision : struct, IPrecision
    {
        // The slopes of W wait in the rows of the pole terms, which then replace them.
        influenceSlope.FillRows<T>(update.Current, nodes.FrontOf(firstRow), firstRow, poleTerms);
        NativeMatrix weights = rateWeights[member];
        for (int row = 0; row < Simd.Block; row++)
            FillRow<T, TPrecision>(firstRow + row, weights.Row(row));

        ApplyWeights<T>(firstRow, weights);
    }

    // Row i of Z, of the weights of K in dK, and of the pole terms. One loop makes all three, since they share a
    // division by |z_i - z_j|^2.
    //
    // The pole term is that of PoleExpansion, with H(k) = W_jk |z_i - z_j|^2 / |z_k - z_j|^2, so that
    //   H = W_ij   and   H' = dW_ij/di - 2 W_ij (z_i - z_j) . z' / |z_i - z_j|^2.
    // Eq. 8 subtracts b (z_k - z_i) from the velocity as well as U_i, with b = (U_i - U_j) / (z_i - z_j). That adds
    //   Im(b) |z'|^2   to Q1,   and   3 Im(b) z' . z'' - Re(b) z' x z''   to Q2.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void FillRow<T, TPrecision>(int i, double* weightRow)
        where T : struct, ISimd<T>
        where TPrecision : struct, IPrecision
    {
        int n = nodes.Count;
        double* x = nodes.X;
        double* y = nodes.Y;
        double* ux = nodes.Ux;
        double* uy = nodes.Uy;
        double* mx = nodes.Mx;
        double* my = nodes.My;
        double* wRow = update.Current.Row(i);
        double* zRow = zMatrix.Row(i);
        double* poleRow = poleTerms.Row(i);

        T xi = T.All(x[i]);
        T yi = T.All(y[i]);
        T uxi = T.All(ux[i]);
        T uyi = T.All(uy[i]);
        T one = T.All(1);
        T overTwoPi = T.All(0.5 / Math.PI);
        T minusTwoX1 = T.All(2 * my[i]);
        T minusTwoY1 = T.All(-2 * mx[i]);

        // F Q1 and F Q2 / 2, and what each gains per unit of b.
        ref readonly PoleExpansion pole = ref nodes.PoleAt(i);
        T g = T.All(pole.G);
        T q1Base = T.All(pole.F * pole.Q1);
        T q1PerImB = T.All(pole.F * pole.SpacingSquared);
        T q2Base = T.All(pole.F * pole.Q2 / 2);
        T q2PerReB = T.All(-pole.F * pole.Cross / 2);
        T q2PerImB = T.All(1.5 * pole.F * pole.Dot);
        for (nint j = 0; j < n; j += T.Lanes)
        {
            T dx = xi - T.Load(x + j);
            T dy = yi - T.Load(y + j);
            T dux = uxi - T.Load(ux + j);
            T duy = uyi - T.Load(uy + j);

            // Zero at j = i, which leaves the singular node out of every sum.
            T distanceSquared = T.MulAdd(dx, dx, dy * dy);
            T inverseSquare = T.IfGreater(distanceSquared, default, one / distanceSquared, default);
            T wij = T.Load(wRow + j);
            T zij = wij * inverseSquare * overTwoPi;
            if (TPrecision.IsSingle)
                zij.StoreNarrowed((float*)zRow + j);
            else
                zij.Store(zRow + j);

            // Eq. 7: Z_ij (U_j - U_i) . m_j.
            T relativeRetreat = T.MulAdd(dux, T.Load(mx + j), duy * T.Load(my + j));
            (default(T) - (zij * relativeRetreat)).Store(weightRow + j);

            T reB = T.MulAdd(dux, dx, duy * dy) * inverseSquare;
            T imB = ((duy * dx) - (dux * dy)) * inverseSquare;
            T q1 = T.MulAdd(imB, q1PerImB, q1Base);
            T q2 = T.MulAdd(reB, q2PerReB, T.MulAdd(imB, q2PerImB, q2Base));

            // H' + G H is the slope of W, plus W times the logarithmic slope of the two distances.
            T distanceSlope = T.MulAdd(T.MulAdd(dx, minusTwoX1, dy * minusTwoY1), inverseSquare, g);
            T slope = T.MulAdd(wij, distanceSlope, T.Load(poleRow + j));
            T.MulAdd(q1, slope, wij * q2).Store(poleRow + j);
        }

        // A vector of singles may reach past the last column.
        if (TPrecision.IsSingle)
            new Span<float>((float*)zRow + n, Simd.Block).Clear();
    }
}
