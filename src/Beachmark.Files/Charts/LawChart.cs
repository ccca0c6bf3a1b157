using Beachmark.Files.Cases;
using Beachmark.Files.Units;

namespace Beachmark.Files.Charts;

/// <summary>The law under a case's load, with the stretch of it that a run used.</summary>
internal static class LawChart
{
    // A nearly closed part of a front would otherwise stretch the axis over many decades.
    private const double LowestShareShown = 1e-2;

    // The whole curve reaches these factors in K beyond the stretch that was used.
    private const double ReachBelow = 3;
    private const double ReachAbove = 2;

    // The axis reaches at most this factor in rate beyond it.
    private const double ReachInRate = 100;

    // In metres a cycle. A law may fall without end at its threshold and rise without end at its toughness, but tests
    // find no rates far outside these, and a life hardly depends on them.
    private const double SlowestOfUse = 1e-11;
    private const double FastestOfUse = 1e-4;

    // A run that lies mostly outside those rates is still shown over this factor in rate.
    private const double LeastSpanOfRates = 1e3;

    // What is left clear above and below the curve, as a factor in rate.
    private const double Margin = 1.5;

    /// <summary>The chart; or none, if nothing grows at the K that the run saw.</summary>
    public static IEnumerable<Chart> Of(GrowthResult result, UnitSystem units)
    {
        if (result.Used is not (var tip, var lowest, var highest) || result.Case.Law is not { } law)
            return [];
        if (!(lowest > 0 && highest >= lowest))
            return [];
        CyclicLoad load = result.Case.Load;
        var curve = new LawCurve(law, load, tip);
        lowest = Math.Max(lowest, LowestShareShown * highest);
        Point[] whole = curve.Between(lowest / ReachBelow, highest * ReachAbove);
        Point[] used = FollowsResidual(result)
            ? curve.Through(result.History.Select(step => (ThroughState)step.State))
            : curve.Between(lowest, highest);
        if (LawCurve.RatesOf([.. whole, .. used]) is not { } allRates)
            return [];

        Extent? usedRates = LawCurve.RatesOf(used);
        Extent rates = RatesShown(allRates, usedRates ?? allRates, units);
        TipCycle first = (tip with { Residual = 0 }).Under(load.Levels[0]);
        string label = load.IsHistory ? "the law, over one block" : Invariant($"the law at R = {first.Ratio:G3}");
        List<Layer> layers = [new LineLayer(whole, Ink.Grey) { Label = label }];
        List<string> caption = ["The growth law."];
        if (usedRates is { } reached)
        {
            layers.Add(new LineLayer(used, Ink.Vermilion, Width: 6) { Label = NameOfStretch(result) });

            // A stretch that is too short to see as a line still shows as a dot.
            layers.Add(new SymbolLayer([used[0], used[^1]], Ink.Vermilion, Symbol.Circle, Size: 10));
            bool isCut = reached.Low < rates.Low || reached.High > rates.High;
            caption.Add(
                $"The thick line is the stretch that the run used{(isCut ? ", which runs off the axes" : "")}."
            );
        }

        caption.AddRange(Caveats(result));
        bool isPartlyClosed = first.KMin < 0 || FollowsResidual(result);
        string xLabel = units.Label(NameOfK(law, load, isPartlyClosed), Dimension.Intensity);
        string yLabel = $"{(load.IsHistory ? "mean " : "")}growth rate [{units.Length}/cycle]";
        var chart = new Chart("law", string.Join(' ', caption), xLabel, yLabel)
        {
            Layers = layers,
            LogX = whole.Length > 0 ? new Extent(whole[0].X, whole[^1].X) : new Extent(used[0].X, used[^1].X),
            LogY = rates,
            YLimits = rates,
        };
        return [chart];
    }

    // Only a through crack has one residual K in each state, from which its own path can be drawn.
    private static bool FollowsResidual(GrowthResult result) => result.Initial is ThroughState { KResidual: not null };

    private static bool LeavesOutResidual(GrowthResult result) =>
        result.Case.Crack is PlanarCrack { Residual: not null } or EllipticalCrack { Residual: not null };

    private static string NameOfStretch(GrowthResult result)
    {
        if (FollowsResidual(result))
            return "the run, with its residual K";
        return LeavesOutResidual(result) ? "the stretch used, without residual K" : "the stretch that was used";
    }

    private static Extent RatesShown(Extent all, Extent used, UnitSystem units)
    {
        double metre = units.Convert(MetalRates.Metre);
        double slowest = Math.Min(SlowestOfUse * metre, used.High / LeastSpanOfRates);
        double fastest = Math.Max(FastestOfUse * metre, used.Low * LeastSpanOfRates);
        double low = Math.Max(all.Low, Math.Max(slowest, used.Low / ReachInRate));
        double high = Math.Min(all.High, Math.Min(fastest, used.High * ReachInRate));
        return new Extent(low / Margin, high * Margin);
    }

    private static string NameOfK(GrowthLaw law, CyclicLoad load, bool isPartlyClosed)
    {
        if (load.IsHistory)
            return "K at the block's highest peak";
        return isPartlyClosed && law.Counted == Compression.Ignored ? "tensile part of the range of K" : "range of K";
    }

    private static IEnumerable<string> Caveats(GrowthResult result)
    {
        if (result.Case.Retardation is not null)
            yield return "The rates are those of the law alone, without the load interaction that the run applied.";
        if (result.Case.Law!.NeedsLength)
            yield return "This law also depends on the crack's length, and is drawn for the initial one.";
        if (FollowsResidual(result))
            yield return "The residual stress changes R as the crack grows, so the run may leave the thin curve.";
        if (LeavesOutResidual(result))
            yield return "The residual stress gives each point of the front another R and rate, which are not shown.";
    }
}
