using Beachmark.Files.Notes;
using Beachmark.Growth;

namespace Beachmark.Reports.Note;

/// <summary>A few rows of one stage of a life, from which the trapezoid rule gives its cycles.</summary>
internal sealed record GrowthTable(CrackStage Stage, Gauge Gauge, IReadOnlyList<GrowthRow> Rows)
{
    private const int UsualRows = 21;
    private const int FewestRows = 6;

    // A page holds this many. Rows beyond the usual are kept only while the rule would otherwise err by more than 1%.
    private const int MostRows = 45;
    private const double ErrorOfRule = 0.01;

    // A later gauge is less natural, so it must agree with the solver by this much more to be taken.
    private const double WorthAnotherGauge = 0.005;

    // With this weight, an even spacing counts about as much as the rule's error does in a usual life.
    private const double WeightOfSpacing = 0.2;

    /// <summary>The cycles by the trapezoid rule. They are not finite if the crack stands still at some row.</summary>
    public double HandCycles => GaugeRows.Sum(Rows);

    /// <summary>A table for each stage of the life.</summary>
    public static GrowthTable[] Of(GrowthResult result, IReadOnlyList<CrackStage> stages)
    {
        double life = result.History[^1].Cycles;
        GrowthTable OfStage(CrackStage stage)
        {
            double share = life > 0 ? (stage.Steps[^1].Cycles - stage.Steps[0].Cycles) / life : 1;
            int rows = Math.Max(FewestRows, (int)Math.Round(UsualRows * Math.Sqrt(share)));
            return Best(stage, result, rows);
        }

        return [.. stages.Select(OfStage)];
    }

    private static GrowthTable Best(CrackStage stage, GrowthResult result, int rowCount)
    {
        double bySolver = stage.Steps[^1].Cycles - stage.Steps[0].Cycles;
        bool canAgree = result.Stop != StopReason.Arrest && bySolver > 0;
        GrowthTable? best = null;
        double leastError = double.PositiveInfinity;
        foreach (Gauge gauge in CrackNote.Of(stage).Gauges(stage))
        {
            Tip reference = result.Used?.Tip ?? gauge.Read(stage.Steps[0].State).Tips[0].Tip;
            List<GrowthRow> rows = new GaugeRows(stage, gauge, reference).All(rowCount);
            double error = Math.Abs((GaugeRows.Sum(rows) / bySolver) - 1);
            if (best is null || error < leastError - WorthAnotherGauge)
            {
                best = new GrowthTable(stage, gauge, rows);
                leastError = double.IsNaN(error) ? double.PositiveInfinity : error;
            }

            bool differsForGoodReason = stage.Case.Retardation is not null && double.IsFinite(leastError);
            if (!canAgree || differsForGoodReason || leastError < ErrorOfRule)
                break;
        }

        return best! with
        {
            Rows = Thinned(best.Rows, rowCount, canAgree),
        };
    }

    // Drops, one at a time, the row that is missed least. The yardstick is the sum over all the rows.
    private static List<GrowthRow> Thinned(IReadOnlyList<GrowthRow> all, int count, bool isSummed)
    {
        double[] sums = new double[all.Count];
        for (int i = 1; i < all.Count; i++)
            sums[i] = sums[i - 1] + all[i].CyclesFrom(all[i - 1]);
        bool hasSum = isSummed && double.IsFinite(sums[^1]) && sums[^1] > 0;
        double wholeGrowth = Math.Log(all[^1].Length / all[0].Length);

        double Error(int from, int to) =>
            hasSum ? (all[to].CyclesFrom(all[from]) - (sums[to] - sums[from])) / sums[^1] : 0;
        double Cost(int from, int to)
        {
            double gap = wholeGrowth > 0 ? Math.Log(all[to].Length / all[from].Length) / wholeGrowth : to - from;
            return Math.Abs(Error(from, to)) + (WeightOfSpacing * gap * gap);
        }

        List<int> kept = [.. Enumerable.Range(0, all.Count)];
        double error = 0;
        while (kept.Count > count)
        {
            int cheapest = 1;
            double leastCost = double.PositiveInfinity;
            for (int i = 1; i < kept.Count - 1; i++)
            {
                double cost = Cost(kept[i - 1], kept[i + 1]);
                if (cost < leastCost)
                {
                    leastCost = cost;
                    cheapest = i;
                }
            }

            int before = kept[cheapest - 1];
            int after = kept[cheapest + 1];
            error += Error(before, after) - Error(before, kept[cheapest]) - Error(kept[cheapest], after);
            if (Math.Abs(error) > ErrorOfRule && kept.Count <= MostRows)
                break;
            kept.RemoveAt(cheapest);
        }

        return kept.ConvertAll(index => all[index]);
    }
}
