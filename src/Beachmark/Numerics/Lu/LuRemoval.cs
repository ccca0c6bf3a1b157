using System.Runtime.CompilerServices;

namespace Beachmark.Numerics;

/// <summary>
/// Takes rows and columns out of the factors. What stays of the matrix is what stays of L D U, plus a term x g y for
/// each unknown that goes: its column of L, its pivot and its row of U. Each such term is merged into the factors by
/// these steps, for one i after another and for every j after i:
/// <code>
///   D' = D_i + g x_i y_i
///   x_j -= x_i L_ji,   L_ji += (g y_i / D') x_j
///   y_j -= y_i U_ij,   U_ij += (g x_i / D') y_j
///   g = g D_i / D',    D_i = D'
/// </code>
/// </summary>
internal sealed unsafe class LuRemoval : IDisposable
{
    private const int Width = Strips.Width;

    // This many terms are merged in one pass over a strip. Each has two multipliers for every i.
    private const int TermsPerGroup = 4;
    private const int MultipliersPerEntry = 2 * TermsPerGroup;

    private readonly Triangle lower = new();
    private readonly Triangle upper = new();

    // The unknowns that go, and their weights g.
    private readonly List<int> removed = [];
    private double[] weights = [];

    /// <param name="factors">The factors to change.</param>
    /// <param name="kept">The unknowns that stay, in rising order.</param>
    /// <param name="unmoved">How many of them come before the first that goes.</param>
    public void Apply(LuFactors factors, ReadOnlySpan<int> kept, int unmoved)
    {
        // Unknowns after the last one kept have no part in the others' factors.
        removed.Clear();
        for (int i = unmoved; i < kept.Length; i++)
        {
            for (int gone = i + removed.Count; gone < kept[i]; gone++)
                removed.Add(gone);
        }

        int groups = (removed.Count + TermsPerGroup - 1) / TermsPerGroup;
        double[] pivots = factors.Pivots;
        weights = new double[groups * TermsPerGroup];
        for (int term = 0; term < removed.Count; term++)
            weights[term] = pivots[removed[term]];
        for (int i = unmoved; i < kept.Length; i++)
            pivots[i] = pivots[kept[i]];
        lower.CloseGaps(factors.Lower, kept, unmoved, removed, groups);
        upper.CloseGaps(factors.Upper, kept, unmoved, removed, groups);

        var merge = new Merge(this, factors, unmoved, kept.Length);
        Simd.Run(ref merge);
    }

    public void Dispose()
    {
        lower.Dispose();
        upper.Dispose();
    }

    /// <summary>What L needs, with the vectors x, or what U needs, with the vectors y.</summary>
    private sealed class Triangle : IDisposable
    {
        // Both matrices start at this i, which is the first of a strip.
        private int origin;

        // A row for each term, and a row for each group.
        private readonly NativeMatrix vectors = new();
        private readonly NativeMatrix multipliers = new();

        private Strips strips = null!;

        public double* Vector(int term) => vectors.Row(term) - origin;

        /// <summary>The two that a term has for an i.</summary>
        public double* Multipliers(int term, int i) =>
            multipliers.Row(term / TermsPerGroup) + ((i - origin) * MultipliersPerEntry) + (2 * (term % TermsPerGroup));

        /// <summary>Moves the kept entries together, and the others into the vectors.</summary>
        public void CloseGaps(Strips triangle, ReadOnlySpan<int> kept, int unmoved, List<int> removed, int groups)
        {
            strips = triangle;
            origin = unmoved / Width * Width;
            vectors.Clear(groups * TermsPerGroup, kept.Length - origin);
            multipliers.Reshape(groups, (kept.Length - origin) * MultipliersPerEntry);
            for (int i = unmoved; i < kept.Length; i += 2)
            {
                double* from = strips.Line(kept[i]);
                double* to = strips.Line(i);
                for (int term = 0; term < kept[i] - i; term++)
                    *(Strips.Pair*)(Vector(term) + i) = *(Strips.Pair*)(from + (removed[term] * Width));
                Strips.CopyPair(from, to, unmoved);
                for (int k = unmoved; k <= i; k++)
                    *(Strips.Pair*)(to + (k * Width)) = *(Strips.Pair*)(from + (kept[k] * Width));
            }
        }

        /// <summary>Applies a group's multipliers, from one i up to another, to the lines of a strip.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Sweep<T>(int firstTerm, int firstLine, int from, int to)
            where T : struct, ISimd<T>
        {
            for (int line = firstLine; line < firstLine + Width; line += T.Lanes)
            {
                var x0 = T.Load(Vector(firstTerm) + line);
                var x1 = T.Load(Vector(firstTerm + 1) + line);
                var x2 = T.Load(Vector(firstTerm + 2) + line);
                var x3 = T.Load(Vector(firstTerm + 3) + line);
                double* by = Multipliers(firstTerm, from);
                double* end = strips.Line(line) + (to * Width);
                for (double* at = strips.Line(line) + (from * Width); at < end; at += Width, by += MultipliersPerEntry)
                {
                    var entry = T.Load(at);
                    x0 = T.MulAdd(T.All(by[0]), entry, x0);
                    entry = T.MulAdd(T.All(by[1]), x0, entry);
                    x1 = T.MulAdd(T.All(by[2]), entry, x1);
                    entry = T.MulAdd(T.All(by[3]), x1, entry);
                    x2 = T.MulAdd(T.All(by[4]), entry, x2);
                    entry = T.MulAdd(T.All(by[5]), x2, entry);
                    x3 = T.MulAdd(T.All(by[6]), entry, x3);
                    entry = T.MulAdd(T.All(by[7]), x3, entry);
                    entry.Store(at);
                }

                x0.Store(Vector(firstTerm) + line);
                x1.Store(Vector(firstTerm + 1) + line);
                x2.Store(Vector(firstTerm + 2) + line);
                x3.Store(Vector(firstTerm + 3) + line);
            }
        }

        /// <summary>Keeps a term's multipliers for an i, and applies them to the later lines of its strip.</summary>
        public void Step(int term, int i, int endLine, double gain)
        {
            double* x = Vector(term) + i;
            double own = x[0];
            double* by = Multipliers(term, i);
            by[0] = -own;
            by[1] = gain;
            double* entries = strips.Line(i) + (i * Width);
            for (int j = 1; j < endLine - i; j++)
            {
                x[j] -= own * entries[j];
                entries[j] += gain * x[j];
            }
        }

        public void Dispose()
        {
            vectors.Dispose();
            multipliers.Dispose();
        }
    }

    /// <summary>Takes each strip through all the terms while it is in cache.</summary>
    private readonly struct Merge(LuRemoval removal, LuFactors factors, int unmoved, int count) : ISimdKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ISimd<T>
        {
            List<int> removed = removal.removed;
            for (int line = unmoved / Width * Width; line < count; line += Width)
            {
                int end = Math.Min(count, line + Width);
                for (int firstTerm = 0; firstTerm < removed.Count; firstTerm += TermsPerGroup)
                {
                    // The group's vectors are zero before this i.
                    int from = removed[firstTerm] - firstTerm;
                    if (from >= end)
                        break;
                    if (from < line)
                    {
                        removal.lower.Sweep<T>(firstTerm, line, from, line);
                        removal.upper.Sweep<T>(firstTerm, line, from, line);
                    }

                    for (int term = firstTerm; term < firstTerm + TermsPerGroup; term++)
                        MergeOnDiagonal(term, Math.Max(from, line), end);
                }
            }
        }

        private void MergeOnDiagonal(int term, int from, int end)
        {
            double* x = removal.lower.Vector(term);
            double* y = removal.upper.Vector(term);
            double[] pivots = factors.Pivots;
            double weight = removal.weights[term];
            double growth = 0;
            for (int i = from; i < end; i++)
            {
                double pivot = pivots[i] + (weight * x[i] * y[i]);
                double weightOverPivot = weight / pivot;
                growth += Math.Abs(weightOverPivot * x[i] * y[i]);
                removal.lower.Step(term, i, end, weightOverPivot * y[i]);
                removal.upper.Step(term, i, end, weightOverPivot * x[i]);
                weight = weightOverPivot * pivots[i];
                pivots[i] = pivot;
            }

            // A pivot is not to be trusted if it is what is left of two much larger numbers.
            factors.NoteGrowth(growth);
            removal.weights[term] = weight;
        }
    }
}
