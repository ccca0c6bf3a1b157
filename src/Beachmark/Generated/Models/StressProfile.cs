namespace Beachmark.Generated;

/// <summary>The stress across the line of a through crack, as it would be without the crack.</summary>
internal abstract class StressProfile
{
    /// <summary>The least and the greatest x of a table, and its last stress; null for a polynomial.</summary>
    public virtual (double First, double Last, double LastStress)? Extent => null;

    /// <summary>The x of each row of a table; none for a polynomial.</summary>
    public virtual double[] Places => [];

    /// <summary>The profile of a field that varies along x alone. Any other is refused under that key.</summary>
    public static StressProfile Of(StressField field, string key)
    {
        if (field.Table is { IsAlongX: true } table)
            return new TabulatedProfile(table, key);
        if (field.Table is null && field.Misfit is null && !DependsOnY(field))
            return new PolynomialProfile(field);
        throw new CaseException(
            key,
            "must vary along x alone for a through crack; give rows [i, 0, c], "
                + "or a table of x and stress with along = \"x\""
        );
    }

    public abstract double At(double x);

    /// <summary>K from this stress, for the crack that has that weight function.</summary>
    public abstract double StressIntensity(WeightFunction weight);

    /// <summary>The next place past x at which the slope jumps.</summary>
    public virtual double NextKink(double x) => double.PositiveInfinity;

    // A polynomial that does not change with y on a grid as fine as its degree has no term in y.
    private static bool DependsOnY(StressField field)
    {
        int[] grid = [.. Enumerable.Range(0, field.Degree + 1)];
        return grid.Any(x => grid.Any(y => field.At(new Point(x, y)) != field.At(new Point(x, 0))));
    }

    private sealed class PolynomialProfile(StressField field) : StressProfile
    {
        public override double At(double x) => field.At(new Point(x, 0));

        public override double StressIntensity(WeightFunction weight) => weight.OfSmoothStress(At);
    }
}
