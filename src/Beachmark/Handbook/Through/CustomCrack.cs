using Beachmark.Growth;
using Beachmark.Growth.Models;

namespace Beachmark.Handbook;

/// <summary>The user's own Y: a constant, or a table against a that is straight between its points.</summary>
internal sealed class CustomCrack : ThroughModel
{
    private const string Key = "crack.factor";

    // A change of units may put the first length of the table just above the same length in the case.
    private const double UnitRounding = 1e-12;

    private readonly double[] lengths;
    private readonly double[] factors;
    private readonly double? tFactor;
    private readonly double tzFactor;

    public CustomCrack(double a, IEnumerable<(double A, double Y)> table, double? tFactor, double? tzFactor)
        : base(a)
    {
        (double A, double Y)[] rows = [.. table.Distinct().OrderBy(row => row.A)];
        lengths = [.. rows.Select(row => Require.NotNegative(row.A, Key))];
        factors = [.. rows.Select(row => Require.Positive(row.Y, Key))];
        this.tFactor = tFactor is { } given ? Require.Finite(given, "crack.t_factor") : null;
        this.tzFactor = Require.Finite(tzFactor ?? 0, "crack.tz_factor");

        bool isConstant = lengths is [0];
        if (isConstant)
            return;
        RequireTableAround(a);
        Limits = [DefinedBelow(lengths[^1], "the crack is at the end of its table of Y")];
    }

    /// <summary>The lengths of the table; only 0 for a constant Y.</summary>
    public IReadOnlyList<double> Lengths => lengths;

    public IReadOnlyList<double> Factors => factors;

    public override IEnumerable<ValidRange> Ranges =>
        lengths.Length == 1 ? [] : [new("a", at => at.A) { Least = lengths[0], Most = lengths[^1] }];

    public override Limit[] Limits { get; } = [];

    public override bool HasHumps => lengths.Length > 1;

    public override double NextKink(double a)
    {
        int row = RowAbove(a);
        return row < lengths.Length - 1 ? lengths[row] : double.PositiveInfinity;
    }

    protected override double Factor(double a)
    {
        if (lengths.Length == 1)
            return factors[0];
        int row = Math.Clamp(RowAbove(a), 1, lengths.Length - 1);
        double fraction = (a - lengths[row - 1]) / (lengths[row] - lengths[row - 1]);
        return double.Lerp(factors[row - 1], factors[row], Math.Min(1, fraction));
    }

    protected override Tip WithTStress(Tip tip, Job job)
    {
        if (tFactor is not { } t)
            throw new CaseException("crack.t_factor", "is missing; this law needs the T-stress, as T over the stress");
        return tip with { T = t, Tz = tzFactor };
    }

    private void RequireTableAround(double a)
    {
        for (int i = 1; i < lengths.Length; i++)
        {
            if (lengths[i] == lengths[i - 1])
                throw new CaseException(Key, Invariant($"gives two values of Y at a = {lengths[i]:G6}"));
        }

        if (lengths.Length < 2)
            throw new CaseException(Key, "needs two or more rows of a and Y");
        bool isWithin = a >= lengths[0] * (1 - UnitRounding) && a <= lengths[^1];
        Require.That(
            isWithin,
            a,
            "crack.a",
            Invariant($"within the table of Y, from {lengths[0]:G6} to {lengths[^1]:G6}")
        );
    }

    private int RowAbove(double a)
    {
        int found = Array.BinarySearch(lengths, a);
        return found >= 0 ? found + 1 : ~found;
    }
}
