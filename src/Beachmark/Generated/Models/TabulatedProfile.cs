using Beachmark.Fields;

namespace Beachmark.Generated;

/// <summary>A stress that is straight between the rows of a table, and constant past its ends.</summary>
internal sealed class TabulatedProfile : StressProfile
{
    // Growth stops at every row, and each K sums over the rows, so the cost goes as their square.
    private const int MostRows = 2000;

    private readonly AxisTable table;
    private readonly double[] places;
    private readonly double[] stresses;

    public TabulatedProfile(AxisTable table, string key)
    {
        this.table = table;
        places = table.Places;
        stresses = table.Stresses;
        if (places.Length > MostRows)
            throw new CaseException(key, Invariant($"has more than {MostRows} rows, the limit; thin the table"));
        if (places[^1] <= 0)
            throw new CaseException(key, "has no row with x above 0, but x runs along the crack from its start");
    }

    public override (double First, double Last, double LastStress)? Extent => (places[0], places[^1], stresses[^1]);

    public override double[] Places => table.Places;

    public override double At(double x) => table.At(x);

    public override double NextKink(double x)
    {
        int row = RowAbove(x);
        return row < places.Length ? places[row] : double.PositiveInfinity;
    }

    // The table is its value at x = 0, plus a ramp that starts at each row with the change of slope there.
    public override double StressIntensity(WeightFunction weight)
    {
        int row = RowAbove(0);
        double slope = SlopeBefore(row);
        double k = (At(0) * weight.OfUniformStress) + (slope * weight.OfRamp(0));
        for (; row < places.Length && places[row] < weight.Length; row++)
        {
            double nextSlope = SlopeBefore(row + 1);
            k += (nextSlope - slope) * weight.OfRamp(places[row]);
            slope = nextSlope;
        }

        return k;
    }

    private double SlopeBefore(int row)
    {
        if (row == 0 || row == places.Length)
            return 0;
        return (stresses[row] - stresses[row - 1]) / (places[row] - places[row - 1]);
    }

    private int RowAbove(double x)
    {
        int found = Array.BinarySearch(places, x);
        return found >= 0 ? found + 1 : ~found;
    }
}
