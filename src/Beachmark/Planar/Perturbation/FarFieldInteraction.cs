using System.Runtime.CompilerServices;
using Beachmark.Geometry;
using Beachmark.Numerics;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.Perturbation;

/// <summary>
/// Gives each group its K under the applied stress and the <see cref="FarField"/> of all the other groups. Each far
/// field depends on the stress that its own group feels, so the stresses are found together by Gauss-Seidel iteration.
/// </summary>
internal sealed unsafe class FarFieldInteraction(Stresses stresses, Resolution resolution) : IDisposable
{
    // A guard only: each sweep gains about two digits, and the first starts from the last stage's answer.
    private const int MaxSweeps = 30;

    // The errors of all of a group's neighbours add up, so each series is cut this far below the run's own error.
    private const double TruncationMargin = 30;

    // Keeps a stress of zero from dividing by zero.
    private const double TinyStress = 1e-300;

    // The load cases, which are solved apart.
    private const int Cyclic = 0;
    private const int Residual = 1;

    private readonly List<LoadedGroup> groups = [];
    private readonly NativeMatrix scratch = new();
    private readonly double truncationTolerance = resolution.LeastError / TruncationMargin;
    private readonly int lastLoadCase = stresses.Residual is null ? Cyclic : Residual;

    /// <summary>The greatest <see cref="Grouping.SeriesRatio"/> of two groups at the last update.</summary>
    public double GreatestSeriesRatio { get; private set; }

    public void SetGroups(IEnumerable<PerturbedGroup> all)
    {
        groups.ForEach(group => group.Dispose());
        groups.Clear();
        groups.AddRange(all.Select(group => new LoadedGroup(group, stresses)));
    }

    /// <summary>Sets K on every front, for the current stage.</summary>
    public void UpdateK()
    {
        GreatestSeriesRatio = 0;
        if (groups.Count > 1)
        {
            foreach (LoadedGroup group in groups)
                group.UpdateGeometry(scratch);
            for (int loadCase = Cyclic; loadCase <= lastLoadCase; loadCase++)
                SolveTotalStresses(loadCase);
        }

        foreach (LoadedGroup group in groups)
            group.SetK();
    }

    /// <summary>Gives one group its K again after its nodes have changed, though not its shape.</summary>
    public void RestoreK(PerturbedGroup resized)
    {
        foreach (LoadedGroup group in groups)
        {
            if (group.Group == resized)
                group.SetK();
        }
    }

    public void Dispose()
    {
        SetGroups([]);
        scratch.Dispose();
    }

    private void SolveTotalStresses(int loadCase)
    {
        foreach (LoadedGroup group in groups)
            group.UpdateMoments(loadCase);
        for (int sweep = 0; sweep < MaxSweeps; sweep++)
        {
            double change = Sweep(loadCase);
            if (!(change > resolution.LeastError))
                return;
        }
    }

    // Returns the largest change of the stress at a group's origin, over the largest such stress.
    private double Sweep(int loadCase)
    {
        Span<double> room = stackalloc double[Monomials.Count(Monomials.HighestDegree)];
        double largestChange = 0;
        double largestStress = TinyStress;
        foreach (LoadedGroup target in groups)
        {
            double[] total = target.TotalStress[loadCase];
            double before = total[0];
            target.AppliedStress[loadCase].CopyTo(total, 0);
            foreach (LoadedGroup source in groups)
            {
                if (source == target)
                    continue;
                double seriesRatio = Grouping.SeriesRatio(target.Disc, source.Disc);
                GreatestSeriesRatio = Math.Max(GreatestSeriesRatio, seriesRatio);
                int degree = DegreeNeeded(seriesRatio, target.Group.Degree);
                Span<double> derivatives = room[..Monomials.Count(2 * degree)];
                FarField.Derivatives(target.Disc.Centre - source.Disc.Centre, derivatives);
                FarField.AddStress(derivatives, degree, source.Moments, total);
            }

            target.UpdateMoments(loadCase);
            largestChange = Math.Max(largestChange, Math.Abs(total[0] - before));
            largestStress = Math.Max(largestStress, Math.Abs(total[0]));
        }

        return largestChange / largestStress;
    }

    // The far field goes as the ratio cubed, so a series cut at some degree errs by about ratio^(degree + 4).
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int DegreeNeeded(double seriesRatio, int highest)
    {
        int degree = 0;
        double error = seriesRatio * seriesRatio * seriesRatio * seriesRatio;
        while (error > truncationTolerance && degree < highest)
        {
            degree++;
            error *= seriesRatio;
        }

        return degree;
    }

    /// <summary>A group and the stresses on it, as coefficients of its monomials for each load case.</summary>
    private sealed class LoadedGroup : IDisposable
    {
        private readonly NativeMatrix compliance = new();

        public LoadedGroup(PerturbedGroup group, Stresses stresses)
        {
            Group = group;
            double[] cyclic = Coefficients(stresses.Profile);
            AppliedStress = stresses.Residual is { } residual ? [cyclic, Coefficients(residual)] : [cyclic];
            TotalStress = [.. AppliedStress.Select(stress => stress.ToArray())];
            Moments = new double[group.Terms];
        }

        public PerturbedGroup Group { get; }

        public Disc Disc { get; private set; }

        public double[][] AppliedStress { get; }

        /// <summary>The applied stress plus the other groups' far fields.</summary>
        public double[][] TotalStress { get; }

        /// <summary>The moments of the opening, in the load case that is being solved.</summary>
        public double[] Moments { get; }

        public void UpdateGeometry(NativeMatrix scratch)
        {
            FarField.Compliance(Group, scratch, compliance);
            Disc = Group.Disc;
        }

        public void UpdateMoments(int loadCase)
        {
            double[] stress = TotalStress[loadCase];
            for (int a = 0; a < stress.Length; a++)
            {
                double* row = compliance.Row(a);
                double sum = 0;
                for (int b = 0; b < stress.Length; b++)
                    sum += row[b] * stress[b];
                Moments[a] = sum;
            }
        }

        public void SetK()
        {
            for (int loadCase = Cyclic; loadCase < TotalStress.Length; loadCase++)
                Group.SetK(TotalStress[loadCase], residual: loadCase == Residual);
        }

        public void Dispose() => compliance.Dispose();

        private double[] Coefficients(PlanePolynomial stress)
        {
            double[] coefficients = new double[Group.Terms];
            stress.About(Group.Origin, coefficients);
            return coefficients;
        }
    }
}
