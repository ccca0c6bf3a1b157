using Beachmark.Numerics;

namespace Beachmark.Reports.Note;

/// <summary>The cycles of a block whose ranges lie close together.</summary>
/// <param name="LeastRange">Of its cycles.</param>
/// <param name="GreatestRange">Of its cycles.</param>
/// <param name="Typical">One cycle, with the count of them all, that does the same damage.</param>
/// <param name="Damage">Its share of the growth, averaged over the life.</param>
internal sealed record CycleClass(double LeastRange, double GreatestRange, LoadCycle Typical, double Damage);

/// <summary>A block's cycles in a few classes, and how much of a life's damage each does.</summary>
internal sealed class Spectrum
{
    // As many as fit half a page. A block with no more different cycles than this is listed whole.
    private const int MostClasses = 24;

    private readonly FatigueCase solved;
    private readonly GrowthTable[] tables;

    // Each row of the growth tables, with its share of the life over its own rate.
    private readonly List<GrowthRow> rows = [];
    private readonly List<double> weights = [];

    public Spectrum(FatigueCase solved, GrowthTable[] tables)
    {
        this.solved = solved;
        this.tables = tables;
        WeighRows();
        LoadCycle[] cycles = solved.Load.Binned;
        double width = cycles.Max(Range) / MostClasses;
        IEnumerable<LoadCycle[]> groups = IsExact
            ? cycles.Select(cycle => (LoadCycle[])[cycle])
            : cycles
                .GroupBy(cycle => Math.Min(MostClasses - 1, (int)(Range(cycle) / width)))
                .Select(group => group.ToArray());
        Classes = [.. groups.Select(ClassOf).OrderByDescending(found => found.GreatestRange)];
    }

    /// <summary>The largest range first.</summary>
    public CycleClass[] Classes { get; }

    /// <summary>Whether each class is one cycle of the block, and not a stand-in for several.</summary>
    public bool IsExact => solved.Load.Levels.Count <= MostClasses;

    public bool HasDamage => rows.Count > 0;

    public static double Range(LoadCycle cycle) => cycle.Max - cycle.Min;

    /// <summary>The sum of the growth tables if their rates are taken from the classes alone.</summary>
    public double CyclesByClasses()
    {
        LoadCycle[] typical = Array.ConvertAll(Classes, found => found.Typical);
        GrowthRow ByClasses(GrowthRow row) =>
            row with
            {
                Rate = row.Multiplier * solved.Load.MeanRate(solved.Law!, row.Tip, typical),
            };
        return tables.Sum(table => GaugeRows.Sum([.. table.Rows.Select(ByClasses)]));
    }

    private void WeighRows()
    {
        foreach (GrowthTable table in tables)
        {
            IReadOnlyList<GrowthRow> own = table.Rows;
            for (int i = 0; i < own.Count; i++)
            {
                double cycles = own[Math.Min(i + 1, own.Count - 1)].Cycles - own[Math.Max(i - 1, 0)].Cycles;
                if (cycles > 0 && own[i].Rate > 0 && double.IsFinite(own[i].Rate) && !IsAtPole(own[i]))
                {
                    rows.Add(own[i]);
                    weights.Add(cycles);
                }
            }
        }

        double total = weights.Sum();
        for (int i = 0; i < rows.Count; i++)
            weights[i] *= rows[i].Multiplier / (total * rows[i].Rate * solved.Load.CyclesPerBlock);
    }

    // At the law's pole the highest peak alone does all the growth, though in no time.
    private bool IsAtPole(GrowthRow row)
    {
        const double Near = 1.001;
        return double.IsInfinity(
            solved.Law!.CheckedRate(row.Tip.Scaled(Near).Under(new(solved.Load.Peak, solved.Load.Valley)))
        );
    }

    // The share of the damage that one such cycle in each block does.
    private double DamageOf(LoadCycle cycle)
    {
        double damage = 0;
        for (int i = 0; i < rows.Count; i++)
            damage += weights[i] * solved.Law!.CheckedRate(rows[i].Tip.Under(cycle));
        return damage;
    }

    private CycleClass ClassOf(LoadCycle[] cycles)
    {
        double count = cycles.Sum(cycle => cycle.Count);
        double damage = cycles.Sum(cycle => cycle.Count * DamageOf(cycle));
        if (cycles.Length == 1)
            return new CycleClass(Range(cycles[0]), Range(cycles[0]), cycles[0], damage);

        // The typical cycle has the mean R of the damage, and is scaled until it does as much.
        double Weight(LoadCycle cycle) => damage > 0 ? cycle.Count * DamageOf(cycle) / damage : cycle.Count / count;
        double max = cycles.Sum(cycle => Weight(cycle) * cycle.Max);
        double min = cycles.Sum(cycle => Weight(cycle) * cycle.Min);
        var mean = new LoadCycle(max, min, count);
        LoadCycle typical = damage > 0 ? Matching(mean, damage) : mean;
        return new CycleClass(cycles.Min(Range), cycles.Max(Range), typical, damage);
    }

    private LoadCycle Matching(LoadCycle mean, double damage)
    {
        const double LeastScale = 1e-3;
        const double GreatestScale = 2;
        LoadCycle Scaled(double scale) => mean with { Max = scale * mean.Max, Min = scale * mean.Min };
        bool DoesAsMuch(double scale, int unused) => mean.Count * DamageOf(Scaled(scale)) >= damage;
        return Scaled(Search.Boundary(DoesAsMuch, 0, LeastScale, GreatestScale).True);
    }
}
