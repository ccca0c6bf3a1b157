using System.Runtime.CompilerServices;

namespace Beachmark.Numerics;

/// <summary>
/// Factors the next few rows and columns of a border. Beside the known factors, for a new i and a known j:
/// <code>
///   (L D)_ij = A_ij - sum over k &lt; j of (L D)_ik U_kj
///   (D U)_ji = A_ji - sum over k &lt; j of L_jk (D U)_ki
/// </code>
/// The two have the same form, and do not depend on each other. What they leave of the corner on the diagonal is then
/// eliminated on its own. The panel is copied out meanwhile, so that it fills whole vectors wherever it starts.
/// </summary>
internal sealed unsafe class LuPanel(ThreadTeam team) : ITeamWork, IDisposable
{
    private const int Width = Strips.Width;

    // A panel stays in cache while the known factors stream past. The last may be wider, to save them a pass.
    private const int UsualSize = 32;
    private const int LargestSize = 48;

    // With fewer multiply-adds than this, a panel is done before a second thread could join in.
    private const double LeastSharedWork = 1e6;

    // The copies grow by this many entries at a time.
    private const int LengthStep = 256;

    private const int Sides = 2;
    private const int LowerSide = 0;

    // A strip in each row.
    private readonly NativeMatrix rows = new();
    private readonly NativeMatrix columns = new();

    private LuFactors factors = null!;
    private int start;
    private int size;

    /// <summary>Factors some of the rows and columns that are left, from the first on, and returns how many.</summary>
    public int Factor(LuFactors all, int first, int left)
    {
        factors = all;
        start = first;
        size = left <= LargestSize ? left : UsualSize;
        int strips = Simd.RoundUp(size) / Width;
        int length = (((start + LargestSize) / LengthStep) + 1) * LengthStep;
        rows.Reshape(strips, length * Width);
        columns.Reshape(strips, length * Width);

        team.Run(this, Sides, worthSharing: (double)size * start * start > LeastSharedWork);
        var corner = new Corner(this);
        Simd.Run(ref corner);
        for (int line = 0; line < size; line += 2)
        {
            Strips.CopyPair(Line(rows, line), factors.Lower.Line(start + line), start);
            Strips.CopyPair(Line(columns, line), factors.Upper.Line(start + line), start);
        }

        return size;
    }

    void ITeamWork.Do(int item, int member)
    {
        var side = new OffDiagonal(this, isLower: item == LowerSide);
        Simd.Run(ref side);
    }

    public void Dispose()
    {
        rows.Dispose();
        columns.Dispose();
    }

    private static double* Line(NativeMatrix copy, int line) => copy.Row(line / Width) + (line % Width);

    /// <summary>The panel's rows against the known columns of U, or its columns against the known rows of L.</summary>
    private readonly struct OffDiagonal(LuPanel panel, bool isLower) : ISimdKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ISimd<T>
        {
            NativeMatrix copy = isLower ? panel.rows : panel.columns;
            Strips own = isLower ? panel.factors.Lower : panel.factors.Upper;
            Strips known = isLower ? panel.factors.Upper : panel.factors.Lower;

            // Spare lanes repeat the last lines, so that they hold ordinary numbers.
            for (int line = 0; line < copy.Rows * Width; line += 2)
                Strips.CopyPair(own.Line(panel.start + Math.Min(line, panel.size - 2)), Line(copy, line), panel.start);
            for (int strip = 0; strip < copy.Rows; strip++)
                new Span<double>(copy.Row(strip) + (panel.start * Width), LargestSize * Width).Clear();

            for (int j = 0; j < panel.start; j += Width)
            {
                StripProduct.Subtract<T>(copy, known.Line(j), depth: j, start: j);
                SolveTriangle<T>(copy, known.Line(j) + (j * Width), j, Math.Min(Width, panel.start - j));
            }
        }

        // The terms within the known strip's own triangle, where each entry takes in those before it.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private static void SolveTriangle<T>(NativeMatrix copy, double* triangle, int first, int count)
            where T : struct, ISimd<T>
        {
            for (int strip = 0; strip < copy.Rows; strip++)
            {
                double* entries = copy.Row(strip) + (first * Width);
                for (double* lanes = entries; lanes < entries + Width; lanes += T.Lanes)
                {
                    for (int j = 1; j < count; j++)
                    {
                        T sum = default;
                        for (int k = 0; k < j * Width; k += Width)
                            sum = T.MulAdd(T.All(triangle[k + j]), T.Load(lanes + k), sum);
                        (T.Load(lanes + (j * Width)) - sum).Store(lanes + (j * Width));
                    }
                }
            }
        }
    }

    /// <summary>The block on the diagonal. It is worked on at the end of the copied rows.</summary>
    private readonly struct Corner(LuPanel panel) : ISimdKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ISimd<T>
        {
            // The diagonals of A and of |L| |D| |U|.
            double* original = stackalloc double[LargestSize];
            double* magnitudes = stackalloc double[LargestSize];
            CopyIn(original);
            DivideByPivots<T>(panel.rows);
            SumMagnitudes<T>(magnitudes);
            for (int strip = 0; strip < panel.columns.Rows; strip++)
            {
                StripProduct.Subtract<T>(
                    panel.rows,
                    panel.columns.Row(strip),
                    panel.start,
                    panel.start + (strip * Width)
                );
            }
            DivideByPivots<T>(panel.columns);
            for (int k = 0; k < panel.size; k++)
            {
                Eliminate<T>(k, magnitudes);
                panel.factors.NoteGrowth(magnitudes[k] / Math.Abs(original[k]));
            }
        }

        private void CopyIn(double* diagonal)
        {
            int start = panel.start;
            for (int i = 0; i < panel.size; i++)
            {
                double* row = Line(panel.rows, i) + (start * Width);
                for (int j = 0; j < panel.size; j++)
                    row[j * Width] = *panel.factors.Entry(start + i, start + j);
                diagonal[i] = row[i * Width];
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void DivideByPivots<T>(NativeMatrix copy)
            where T : struct, ISimd<T>
        {
            double[] pivots = panel.factors.Pivots;
            double* end = copy.Row(copy.Rows);
            nint stride = copy.Stride;
            for (int k = 0; k < panel.start; k++)
            {
                var scale = T.All(1 / pivots[k]);
                for (double* entries = copy.Data + (k * Width); entries < end; entries += stride)
                {
                    for (int lane = 0; lane < Width; lane += T.Lanes)
                        (T.Load(entries + lane) * scale).Store(entries + lane);
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void SumMagnitudes<T>(double* magnitudes)
            where T : struct, ISimd<T>
        {
            int end = panel.start * Width;
            for (int line = 0; line < panel.size; line += T.Lanes)
            {
                double* row = Line(panel.rows, line);
                double* column = Line(panel.columns, line);
                T sum = default;
                for (int k = 0; k < end; k += Width)
                    sum += T.Abs(T.Load(row + k) * T.Load(column + k));
                sum.Store(magnitudes + line);
            }
        }

        // One step of Gauss's elimination. Its vectors also spoil rows of the corner that are stored already.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Eliminate<T>(int k, double* magnitudes)
            where T : struct, ISimd<T>
        {
            LuFactors factors = panel.factors;
            NativeMatrix rows = panel.rows;
            int start = panel.start;
            int size = panel.size;
            int pivotEntry = (start + k) * Width;
            double* pivotRow = Line(rows, k) + (start * Width);
            double pivot = pivotRow[k * Width];
            double overPivot = 1 / pivot;
            factors.Pivots[start + k] = pivot;
            magnitudes[k] += Math.Abs(pivot);

            double* upper = stackalloc double[LargestSize];
            for (int j = k + 1; j < size; j++)
            {
                double below = Line(rows, j)[pivotEntry];
                upper[j] = pivotRow[j * Width] * overPivot;
                factors.Upper.Line(start + j)[pivotEntry] = upper[j];
                factors.Lower.Line(start + j)[pivotEntry] = below * overPivot;
                magnitudes[j] += Math.Abs(below * upper[j]);
            }

            for (int line = (k + 1) / T.Lanes * T.Lanes; line < size; line += T.Lanes)
            {
                double* entries = Line(rows, line) + (start * Width);
                T below = default(T) - T.Load(entries + (k * Width));
                for (int j = k + 1; j < size; j++)
                    T.MulAdd(below, T.All(upper[j]), T.Load(entries + (j * Width))).Store(entries + (j * Width));
            }
        }
    }
}
