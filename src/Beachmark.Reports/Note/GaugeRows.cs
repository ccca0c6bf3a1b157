using Beachmark.Files.Notes;
using Beachmark.Growth;
using Beachmark.Numerics;

namespace Beachmark.Reports.Note;

/// <summary>
/// The rate of a gauge's length at each step of a stage. It comes from K and the law alone, and never from the
/// solver's count of cycles, so that its sum is a check on that count.
/// </summary>
internal sealed class GaugeRows(CrackStage stage, Gauge gauge, Tip reference)
{
    // A stretch is halved while that changes its cycles by more than this share of the stage's.
    private const double Negligible = 1e-4;

    // Twelve halvings follow the rate down to a start that is 0.01% above a threshold.
    private const int MostHalvings = 12;

    // A smaller share of the cycles is no time at all.
    private const double Instant = 1e-12;

    private readonly BlockRates rates = new(stage.PlainJob(), reference, settles: false);

    /// <summary>A row for each step, and more between steps that are too far apart for the trapezoid rule.</summary>
    public List<GrowthRow> All(int fewest)
    {
        List<GrowthRow> steps = AtSteps();
        double whole = Sum(steps);
        int evenHalvings = (int)Math.Ceiling(Math.Log2((fewest - 1.0) / Math.Max(1, steps.Count - 1)));
        List<GrowthRow> rows = [steps[0]];
        for (int i = 1; i < steps.Count; i++)
        {
            if (double.IsFinite(whole) && whole > 0)
                rows.AddRange(Between(steps[i - 1], steps[i], Negligible * whole, evenHalvings));
            rows.Add(steps[i]);
        }

        return rows;
    }

    /// <summary>The cycles from the first row to the last.</summary>
    public static double Sum(IReadOnlyList<GrowthRow> rows)
    {
        double sum = 0;
        for (int i = 1; i < rows.Count; i++)
            sum += rows[i].CyclesFrom(rows[i - 1]);
        return sum;
    }

    private List<GrowthRow> AtSteps()
    {
        List<GrowthRow> rows = [];
        foreach (GrowthStep step in stage.Steps)
        {
            GrowthRow row = RowOf(step);
            if (rows is [.., var last])
            {
                bool isJump = row.Cycles - last.Cycles <= Instant * row.Cycles;
                row = row with { Jumped = last.Jumped + (isJump ? row.Length - last.Length : 0) };
            }

            rows.Add(row);
        }

        return rows;
    }

    private GrowthRow RowOf(GrowthStep step)
    {
        GaugeReading reading = gauge.Read(step.State);
        double rate = 0;
        double growing = 0;
        double fastestRate = -1;
        Tip fastest = default;
        foreach (WeightedTip point in reading.Tips)
        {
            Tip tip = gauge.HasBareTips ? reference with { K = point.Tip.K, Residual = point.Tip.Residual } : point.Tip;
            double own = rates.Mean(tip);
            rate += point.Weight * own;
            growing += own > 0 ? point.Weight : 0;
            if (
                own > fastestRate
                || (own == fastestRate && tip.PeakK(stage.Case.Load) > fastest.PeakK(stage.Case.Load))
            )
            {
                fastestRate = own;
                fastest = tip;
            }
        }

        if (reading.Tips.Length == 1 || rate == 0)
            return new GrowthRow(reading.Length, step.Cycles, fastest, 1, rate, step.State);
        return new GrowthRow(reading.Length, step.Cycles, WithRate(fastest, rate / growing), growing, rate, step.State);
    }

    // A law's rate never falls as the whole cycle is scaled up, so there is one scale that gives the mean rate.
    private Tip WithRate(Tip fastest, double rate)
    {
        const double LeastScale = 1e-3;
        if (double.IsInfinity(rate))
            return fastest;
        bool Reaches(double scale, int unused) => rates.Mean(fastest.Scaled(scale)) >= rate;
        return fastest.Scaled(Search.Boundary(Reaches, 0, LeastScale, 1).True);
    }

    private List<GrowthRow> Between(GrowthRow from, GrowthRow to, double negligible, int evenHalvings)
    {
        List<GrowthRow> rows = [];
        if (to.Jumped != from.Jumped || !(to.Length > from.Length) || !(from.Tip.K * to.Tip.K > 0))
            return rows;

        void Halve(GrowthRow left, double low, GrowthRow right, double high, int depth)
        {
            double half = (low + high) / 2;
            GrowthRow middle = Interpolated(from, to, half);
            double change = middle.CyclesFrom(left) + right.CyclesFrom(middle) - right.CyclesFrom(left);
            bool isWorthIt = Math.Abs(change) > negligible || depth < evenHalvings;
            if (!isWorthIt || !double.IsFinite(change) || depth == MostHalvings)
                return;
            Halve(left, low, middle, half, depth + 1);
            rows.Add(middle);
            Halve(middle, half, right, high, depth + 1);
        }

        Halve(from, 0, to, 1, depth: 0);
        return WithCycles(from, rows, to);
    }

    // The solver's cycles between two steps are shared out as the sum shares its own.
    private static List<GrowthRow> WithCycles(GrowthRow from, List<GrowthRow> between, GrowthRow to)
    {
        double scale = (to.Cycles - from.Cycles) / Sum([from, .. between, to]);
        GrowthRow last = from;
        for (int i = 0; i < between.Count; i++)
        {
            between[i] = between[i] with { Cycles = last.Cycles + (scale * between[i].CyclesFrom(last)) };
            last = between[i];
        }

        return between;
    }

    // K is close to a power of the length, so both are straight between two steps on logarithmic axes.
    private GrowthRow Interpolated(GrowthRow earlier, GrowthRow later, double fraction)
    {
        double Geometric(double start, double end) => start * Math.Pow(end / start, fraction);
        Tip tip = earlier.Tip with
        {
            K = Geometric(earlier.Tip.K, later.Tip.K),
            Residual = double.Lerp(earlier.Tip.Residual, later.Tip.Residual, fraction),
            Length = double.Lerp(earlier.Tip.Length, later.Tip.Length, fraction),
        };
        double multiplier = double.Lerp(earlier.Multiplier, later.Multiplier, fraction);
        double length = Geometric(earlier.Length, later.Length);
        return earlier with
        {
            Length = length,
            Tip = tip,
            Multiplier = multiplier,
            Rate = multiplier * rates.Mean(tip),
            Next = later.State,
            Fraction = (length - earlier.Length) / (later.Length - earlier.Length),
        };
    }
}
