using System.Runtime.CompilerServices;
using Beachmark.Numerics;

namespace Beachmark.Planar.Perturbation;

// The O(N^3) pass: eq. 8. Its a and b depend on i and j but not on k, so they come out of the sum, which leaves five
// symmetric products g = Z diag(weight) Z:
//
//   weight     U . m    m_x    m_y    z . m    m x z
//   product    g0       g1     g2     g3       g4
//
// With a = U_i - b z_i, the sum over k is
//
//   (g0 - Ux_i g1 - Uy_i g2) + Re(b) (x_i g1 + y_i g2 - g3) + Im(b) (x_i g2 - y_i g1 + g4).
//
// The products are never stored whole. Each ProductTile is turned into dW and applied to W while it is in cache, and
// only tiles on or above the diagonal are computed.
internal sealed unsafe partial class RiceKernel
{
    private const int Products = ProductTile.Products;

    // One 512-bit vector of singles.
    private const int MaxColumnsPerItem = 2 * Simd.Block;

    // For each thread: a panel, then one item's transposed pole terms, then a tile.
    private readonly NativeMatrix[] productScratch = OnePerThread(team);

    // The five weights of each node in turn, in the precision of the products.
    private readonly NativeMatrix productWeights = new();

    // An item covers at least one whole vector.
    private int ColumnsPerItem
    {
        get
        {
            int vectorBits = bits == 0 ? Simd.WidestBits : bits;
            return useSingles && vectorBits == 512 ? MaxColumnsPerItem : Simd.Block;
        }
    }

    private int PanelLength => Products * Simd.Block * nodes.Count;

    private int TransposedPolesLength => MaxColumnsPerItem * nodes.Count;

    // Four rows at a time, so that each store is contiguous. Both counts are multiples of eight.
    private static void Transpose(
        double* source,
        nint sourceStride,
        double* target,
        nint targetStride,
        int rows,
        int columns
    )
    {
        for (int i = 0; i < rows; i += 4)
        {
            double* row0 = source + (i * sourceStride);
            double* row1 = row0 + sourceStride;
            double* row2 = row1 + sourceStride;
            double* row3 = row2 + sourceStride;
            double* to = target + i;
            for (nint j = 0; j < columns; j++, to += targetStride)
            {
                to[0] = row0[j];
                to[1] = row1[j];
                to[2] = row2[j];
                to[3] = row3[j];
            }
        }
    }

    // Copies those columns of the upper triangle into the lower one. The diagonal of W is always 1.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void MirrorColumns(NativeMatrix w, int first, int width)
    {
        Transpose(w.Data + first, w.Stride, w.Row(first), w.Stride, rows: first, columns: width);
        for (int j = first; j < first + width; j++)
        {
            for (int i = first; i < j; i++)
                w[j, i] = w[i, j];
            w[j, j] = 1;
        }
    }

    private void PrepareProducts()
    {
        const int TileLength = ProductTile.MaxRows * Products * Simd.Block;
        foreach (NativeMatrix scratch in productScratch)
            scratch.Reshape(1, PanelLength + TransposedPolesLength + TileLength);

        int n = nodes.Count;
        productWeights.Reshape(1, Products * n);
        for (int k = 0; k < n; k++)
        {
            double mx = nodes.Mx[k];
            double my = nodes.My[k];
            double uDotM = (mx * nodes.Ux[k]) + (my * nodes.Uy[k]);
            double zDotM = (mx * nodes.X[k]) + (my * nodes.Y[k]);
            double mCrossZ = (mx * nodes.Y[k]) - (my * nodes.X[k]);
            ReadOnlySpan<double> weights = [uDotM, mx, my, zDotM, mCrossZ];
            for (int product = 0; product < Products; product++)
            {
                int index = (Products * k) + product;
                if (useSingles)
                    ((float*)productWeights.Data)[index] = (float)weights[product];
                else
                    productWeights.Data[index] = weights[product];
            }
        }
    }

    // One item's columns of W, from the top down to the diagonal, and their mirror image.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void UpdateColumns<T, TPrecision>(int first, int member)
        where T : struct, ISimd<T>
        where TPrecision : struct, IPrecision
    {
        int n = nodes.Count;
        int width = Math.Min(ColumnsPerItem, n - first);
        int end = first + width;
        int tileColumns = TPrecision.IsSingle ? 2 * T.Lanes : T.Lanes;
        double* panel = productScratch[member].Data;
        double* transposedPoles = panel + PanelLength;
        double* tile = transposedPoles + TransposedPolesLength;

        // The terms of the poles at j lie down a column of dW. Transposed, they load as vectors.
        Transpose(poleTerms.Row(first), poleTerms.Stride, transposedPoles, width, rows: width, columns: end);
        for (int j = first; j < end; j += tileColumns)
        {
            ProductTile.Pack<T, TPrecision>(zMatrix, j, productWeights.Data, panel);
            int tileEnd = Math.Min(end, j + tileColumns);
            for (int i = 0; i < end; i += ProductTile.Rows<T>())
            {
                ProductTile.Multiply<T, TPrecision>(zMatrix.Row(i), zMatrix.Stride, panel, n, tile);

                // A tile of singles makes two vectors of doubles, and two singles take the room of one double.
                for (int column = j; column < tileEnd; column += T.Lanes)
                {
                    double* products = tile + ((column - j) / 2);
                    ApplyTile<T, TPrecision>(i, column, products, transposedPoles + (column - first), width);
                }
            }
        }

        MirrorColumns(update.Next, first, width);
    }

    // Finds dW for a tile's rows and one vector of columns from j on, and takes the Runge-Kutta stage there.
    // With dz = z_i - z_j and dU = U_i - U_j, b is (dU . dz + i dz x dU) / |dz|^2. Eq. 8 has the factor |dz|^2 in
    // front, so nothing is divided.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void ApplyTile<T, TPrecision>(int firstRow, int j, double* tile, double* transposedPoles, int width)
        where T : struct, ISimd<T>
        where TPrecision : struct, IPrecision
    {
        double* x = nodes.X;
        double* y = nodes.Y;
        double* ux = nodes.Ux;
        double* uy = nodes.Uy;
        T xj = T.Load(x + j);
        T yj = T.Load(y + j);
        T uxj = T.Load(ux + j);
        T uyj = T.Load(uy + j);
        T twoPi = T.All(2 * Math.PI);
        T nextWeight = T.All(update.NextWeight);
        T sumWeight = T.All(update.SumWeight);

        // All the matrices have one shape, so one offset finds entry (i, j) in each.
        nint stride = zMatrix.Stride;
        nint entry = (firstRow * stride) + j;
        for (int i = firstRow; i < firstRow + ProductTile.Rows<T>(); i++)
        {
            T xi = T.All(x[i]);
            T yi = T.All(y[i]);
            T uxi = T.All(ux[i]);
            T uyi = T.All(uy[i]);
            T g0 = ProductTile.Read<T, TPrecision>(tile, 0);
            T g1 = ProductTile.Read<T, TPrecision>(tile, 1);
            T g2 = ProductTile.Read<T, TPrecision>(tile, 2);
            T g3 = ProductTile.Read<T, TPrecision>(tile, 3);
            T g4 = ProductTile.Read<T, TPrecision>(tile, 4);
            T lessTranslation = g0 - T.MulAdd(uxi, g1, uyi * g2);
            T perDilation = T.MulAdd(xi, g1, yi * g2) - g3;
            T perRotation = T.MulAdd(xi, g2, g4) - (yi * g1);

            T dx = xi - xj;
            T dy = yi - yj;
            T dux = uxi - uxj;
            T duy = uyi - uyj;
            T distanceSquared = T.MulAdd(dx, dx, dy * dy);
            T dilation = T.MulAdd(dux, dx, duy * dy);
            T rotation = (duy * dx) - (dux * dy);
            T similarityTerms = T.MulAdd(dilation, perDilation, rotation * perRotation);
            T regularPart = T.MulAdd(distanceSquared, lessTranslation, similarityTerms);
            T bothPoles = T.Load(poleTerms.Data + entry) + T.Load(transposedPoles + (i * width));
            T rate = T.MulAdd(twoPi, regularPart, bothPoles);

            // Both are found before either is stored, since the last stage reads the sum for its next value.
            T next = T.MulAdd(nextWeight, rate, T.Load(update.NextFrom.Data + entry));
            T sum = T.MulAdd(sumWeight, rate, T.Load(update.SumFrom.Data + entry));
            sum.Store(update.Sum.Data + entry);
            next.Store(update.Next.Data + entry);

            tile += Products * T.Lanes;
            entry += stride;
        }
    }
}
