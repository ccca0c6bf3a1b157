using Beachmark.Files.Cases;
using Beachmark.Files.Units;
using Beachmark.Growth;

namespace Beachmark.Files.Charts;

/// <summary>The law under a case's load, with the stretch of it that a run used.</summary>
internal static class LawChart
{
    // A nearly closed part of a front would otherwise stretch the axis over many decades.
    private const double LowestShareShown = 1e-2;

    // The whole curve reaches these factors in K beyond the stretch that was used.
    private const double ReachBelow = 3;
    private const double ReachAbove = 2;

    // In metres a cycle. A law may fall without end at its threshold and rise without end at its toughness, but tests
    // find no rates far outside these, and a life hardly depends on them.
    private const double SlowestOfUse = 1e-11;
    private const double FastestOfUse = 1e-4;

    // A run that lies mostly outside those rates is still shown over this factor in rate.
    private const double LeastSpanOfRates = 1e3;

    // What is left clear above and below the curve, as a factor in rate.
    private const double Margin = 1.5;

    /// <summary>The chart; or none, if nothing grows at the K that the run saw.</summary>
    /// <param name="result">The run.</param>
    /// <param name="units">The case's.</param>
    /// <param name="caveat">A sentence for the caption, on what the chart leaves out.</param>
    public static IEnumerable<Chart> Of(GrowthResult result, UnitSystem units, string caveat = "")
    {
        if (result.Used is not (var tip, var lowest, var highest) || result.Case.Law is not { } law)
            return [];
        if (!(lowest > 0 && highest >= lowest))
            return [];
        CyclicLoad load = result.Case.Load;
        var curve = new LawCurve(law, load, tip);
        double lowestShown = Math.Max(lowest, LowestShareShown * highest);
        Point[] whole = curve.Between(lowestShown / ReachBelow, highest * ReachAbove);
        Point[] used = curve.Between(lowestShown, highest);
        if (LawCurve.RatesOf(whole) is not { } allRates)
            return [];

        Extent? usedRates = LawCurve.RatesOf(used);
        Extent rates = RatesShown(allRates, usedRates ?? allRates, units);
        TipCycle first = tip.Under(load.Levels[0]);
        string label = load.IsHistory ? "the law, over one block" : Invariant($"the law at R = {first.Ratio:G3}");
        List<Layer> layers = [new LineLayer(whole, Ink.Grey) { Label = label }];
        string caption = "The growth law. The run lay wholly outside the stretch of it that gives a finite rate.";
        if (usedRates is { } reached)
        {
            layers.Add(new LineLayer(used, Ink.Vermilion, Width: 6) { Label = "the stretch that was used" });

            // A stretch that is too short to see as a line still shows as a dot.
            layers.Add(new SymbolLayer([used[0], used[^1]], Ink.Vermilion, Symbol.Circle, Size: 10));
            bool isCut = reached.Low < rates.Low || reached.High > rates.High || lowest < lowestShown;
            caption = "The growth law, and the stretch of it that the run used."
                + (isCut ? " That stretch goes on beyond the axes." : "");
        }

        string xLabel = units.Label(NameOfK(law, load, first), Dimension.Intensity);
        string yLabel = $"{(load.IsHistory ? "mean " : "")}growth rate [{units.Length}/cycle]";
        var chart = new Chart("law", string.Join(' ', [caption, .. Caveats(result.Case, caveat)]), xLabel, yLabel)
        {
            Layers = layers,
            LogX = new Extent(whole[0].X, whole[^1].X),
            LogY = rates,
            YLimits = rates,
        };
        return [chart];
    }

    private static Extent RatesShown(Extent all, Extent used, UnitSystem units)
    {
        double metre = units.Convert(MetalRates.Metre);
        double slowest = Math.Min(SlowestOfUse * metre, used.High / LeastSpanOfRates);
        double fastest = Math.Max(FastestOfUse * metre, used.Low * LeastSpanOfRates);
        return new Extent(Math.Max(all.Low, slowest) / Margin, Math.Min(all.High, fastest) * Margin);
    }

    private static string NameOfK(GrowthLaw law, CyclicLoad load, TipCycle cycle)
    {
        if (load.IsHistory)
            return "K at the block's highest peak";
        return cycle.KMin < 0 && law.Counted == Compression.Ignored ? "tensile part of the range of K" : "range of K";
    }

    private static IEnumerable<string> Caveats(FatigueCase solved, string own)
    {
        if (solved.Retardation is not null)
            yield return "The curve is the law alone, without the load interaction that the run applied to it.";
        if (solved.Law!.NeedsLength)
            yield return "This law also depends on the crack's length, and is drawn for the initial one.";
        if (own.Length > 0)
            yield return own;
    }
}
