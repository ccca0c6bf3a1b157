using System.Numerics;
using Beachmark.Face.Algebra;
using Beachmark.Face.Fronts;
using Beachmark.Face.Interaction;
using Beachmark.Numerics;

namespace Beachmark.Face.Elasticity;

/// <summary>K on any set of fronts, from the opening of the cracks' faces. One instance serves one run.</summary>
internal sealed class IntensitySolver(FaceSetting setting, ThreadTeam team) : IDisposable
{
    // Threads take whole cracks, unless one holds this much of the work and they do better to share it.
    private const double DominantCrack = 0.6;

    // A stress whose least value is this share of its greatest opens every front, with a margin.
    private const double SurelyOpening = 0.1;

    // Any other is solved on top of a uniform stress this many times its largest size.
    private const double Bias = 3;

    private readonly List<Workspace> workspaces = [];

    /// <summary>The entries of all the matrices so far, to which the time is about proportional.</summary>
    public double Work { get; private set; }

    /// <summary>The order of the largest of them.</summary>
    public int MostUnknowns { get; private set; }

    /// <summary>K on each front of each crack, in order.</summary>
    /// <exception cref="MeshException">The fronts cannot be meshed.</exception>
    public SolvedFlaws Solve(Flaw[] flaws)
    {
        double[] costs = Array.ConvertAll(flaws, flaw => Math.Pow(flaw.NodeCount, 2));
        bool byCracks = costs.Max() < DominantCrack * costs.Sum();
        var system = new Loading(Factorise(flaws, byCracks), setting, team, byCracks);
        double[][] perUnitLoad = setting.Stresses.Profile is { } profile ? system.Signed(profile) : system.Uniform;
        double[][]? residual = setting.Stresses.Residual is { } stress ? system.Signed(stress) : null;

        FrontK[] fronts =
        [
            .. flaws
                .SelectMany(flaw => flaw.Fronts)
                .Select((front, i) => new FrontK(front, perUnitLoad[i], residual?[i] ?? new double[front.Count])),
        ];
        return new SolvedFlaws(flaws, fronts);
    }

    public void Dispose()
    {
        foreach (Workspace workspace in workspaces)
            workspace.Dispose();
    }

    // The threads take a crack each, or else share each crack in turn.
    private FlawSystem[] Factorise(Flaw[] flaws, bool byCracks)
    {
        ThreadTeam? within = byCracks ? null : team;
        while (workspaces.Count < flaws.Length)
            workspaces.Add(new Workspace());
        var cracks = new FlawSystem[flaws.Length];
        TeamLoop.Run(byCracks ? team : null, cracks.Length, i =>
            cracks[i] = new FlawSystem(flaws[i], setting, workspaces[i], within)
        );

        Work += cracks.Sum(crack => Math.Pow(crack.UnknownCount, 2));
        MostUnknowns = Math.Max(MostUnknowns, cracks.Max(crack => crack.UnknownCount));
        return cracks;
    }

    // The factorised cracks under one stress after another. Results are by front.
    private sealed class Loading(FlawSystem[] cracks, FaceSetting setting, ThreadTeam team, bool byCracks)
    {
        private readonly CrackCoupling? coupling = CrackCoupling.IsNeeded(cracks, setting.Body)
            ? new CrackCoupling(cracks, setting, team)
            : null;

        public double[][] Uniform => field ??= Opening(Sample(_ => 1));

        /// <summary>
        /// The energy gives only K^2, so the sign comes from adding a uniform stress and taking its K away.
        /// </summary>
        public double[][] Signed(Func<Complex, double> field)
        {
            double[][] stress = Sample(field);
            double least = stress.Min(values => values.Min());
            double greatest = stress.Max(values => values.Max());
            double largest = Math.Max(greatest, -least);
            if (!double.IsFinite(largest))
                throw new SolverException("the stress on the crack is not a finite number");
            if (least == greatest)
                return Map(Uniform, k => greatest * k);
            if (least > SurelyOpening * greatest)
                return Map(Opening(Map(stress, value => value / largest)), k => largest * k);
            double[][] biased = Opening(Map(stress, value => Bias + (value / largest)));
            return
            [
                .. biased.Zip(Uniform, (ks, units) =>
                    ks.Zip(units, (k, unit) => largest * (k - (Bias * unit))).ToArray()
                ),
            ];
        }

        private static double[][] Map(double[][] values, Converter<double, double> change) =>
            Array.ConvertAll(values, row => Array.ConvertAll(row, change));

        private double[][] Sample(Func<Complex, double> field) =>
            Array.ConvertAll(cracks, crack => Array.ConvertAll(crack.Points.Places, field.Invoke));

        private double[][] Opening(double[][] applied)
        {
            double[][] stress = coupling?.WithInteraction(applied) ?? applied;
            double[][][] k = new double[cracks.Length][][];
            TeamLoop.Run(byCracks ? team : null, cracks.Length, i => k[i] = cracks[i].Intensity(stress[i]));
            return [.. k.SelectMany(fronts => fronts)];
        }
    }
}
