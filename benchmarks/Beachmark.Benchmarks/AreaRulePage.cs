namespace Beachmark.Benchmarks;

/// <summary>The text of docs/theory/area-rule.md.</summary>
internal static class AreaRulePage
{
    // A smaller error of the rule, or loss of size, may be numerical. The text quotes both.
    private const double LeastError = 1e-3;
    private const double LeastShrinkage = 2e-3;

    private static readonly int[] Exponents = [1, 2, 3, 4, 5];

    public static string Text(ILookup<int, SizeHistory> curves, GrowthResult[] results)
    {
        string Row(string title, Func<IEnumerable<SizeHistory>, string> cell) =>
            $"| {title} | {string.Join(" | ", Exponents.Select(m => cell(curves[m])))} |";
        static string Percent(double share) => Invariant($"{100 * share:+0.0;-0.0;0.0}%");
        static string MostGrowthToRound(IEnumerable<SizeHistory> all) =>
            Invariant($"{all.Max(c => c.GrowthToRound):F1}");
        string head = "| Exponent | 1 | 2 | 3 | 4 | 5 |\n|---|---|---|---|---|---|";
        string thickness = string.Join(
            '\n',
            SizeHistory.Measures.Select(
                (name, i) => Row(name, all => Invariant($"{100 * all.Max(c => Math.Abs(c.Excess(i, 2))):F0}%"))
            )
        );
        string Shrinking(int measure)
        {
            SizeHistory[] shrink =
            [
                .. curves
                    .SelectMany(all => all)
                    .Where(c => c.Shrinkage(measure) > LeastShrinkage)
                    .OrderByDescending(c => c.Shrinkage(measure)),
            ];
            string name = SizeHistory.Measures[measure];
            if (shrink.Length == 0)
                return $"| {name} | 0 | | |";

            IEnumerable<string> families = shrink
                .CountBy(c => c.Family)
                .Select(pair => Invariant($"{pair.Key} {pair.Value}"));
            SizeHistory worst = shrink[0];
            return Invariant($"| {name} | {shrink.Length} | {string.Join(", ", families)} | ")
                + Invariant($"{100 * worst.Shrinkage(measure):F0}%: {worst.Name}, exponent {worst.Exponent} |");
        }

        double? drift = results.Max(result => result.KDrift);
        double? error = results.Max(result => result.ErrorEstimate);
        return Invariant(
            $"""
            # The area rule on 109 shapes

            David and Lazarus propose that a flat crack lasts as long as the circle of the same area. This page tests
            that rule. It is written by
            `dotnet run -c Release --project benchmarks/Beachmark.Benchmarks -- area-rule`, from
            [the study file](../../examples/area-rule-study.toml): each shape grows under Paris's law to ten times its area
            radius. All {results.Length} runs finish.
            The highest E is {drift:0.0e0} and the highest error estimate {error:0.0e0}.

            ## How far the rule errs

            The table gives the circle's life over the true life, less 1. **A positive figure is unsafe**: the rule
            promises cycles that the crack does not have. Shapes within 0.1% count on neither side.

            {head}
            {Row("Most unsafe", all => Percent(all.Max(c => c.RuleError)))}
            {Row("That shape", all => all.MaxBy(c => c.RuleError)!.Name)}
            {Row("Median", all => Percent(all.Select(c => c.RuleError).Order().ElementAt(all.Count() / 2)))}
            {Row("Most safe", all => Percent(all.Min(c => c.RuleError)))}
            {Row("That shape", all => all.MinBy(c => c.RuleError)!.Name)}
            {Row("Shapes on the unsafe side", all => Invariant($"{all.Count(c => c.RuleError > LeastError)}"))}
            {Row("Shapes on the safe side", all => Invariant($"{all.Count(c => c.RuleError < -LeastError)}"))}

            ## Growth needed to become round

            The growth of the area radius after which circularity stays above 0.95 (the paper's Table 1). The worst
            shape sets it, and our letters are not the paper's.

            {head}
            {Row("All shapes", MostGrowthToRound)}
            {Row("Without letters and digits", all => MostGrowthToRound(all.Where(c => !c.IsGlyph)))}
            | The paper | 3.3 | 2.7 | 2.4 | 2.1 | 1.8 |

            ## Bundles

            Each measure gives a radius r. Reduced cycles are N C S^m r0^(m/2 - 1), with S the stress range. A good
            measure draws every shape onto the circle's curve.

            ![Size against reduced cycles for five measures](../figures/area-rule-bundles.png)

            A bundle's thickness is the greatest relative difference from the circle's reduced cycles, here where that
            measure has doubled.

            {head}
            {thickness}
            {Row("area, at ten times", all => Invariant($"{100 * all.Max(c => Math.Abs(c.Excess(0, 10))):F0}%"))}

            ## Measures that shrink

            A measure that can fall while the crack grows is no size at all. These runs lose more than 0.2% from an
            earlier value.

            | Measure | Runs | By family | Greatest loss |
            |---|---|---|---|
            {string.Join('\n', Enumerable.Range(0, SizeHistory.Measures.Length).Select(Shrinking))}

            ## The shapes

            The paper names its families but not their members. Ours are 9 ellipses and 9 rectangles of aspect 0.2 to 1;
            two kinds of heart with cusp angles of 0 to 180 degrees in steps of 20; flowers of 2 to 8 petals with
            amplitudes of 0.1 to 0.5; and the outer outlines of 26 capitals and 10 digits, drawn for this project with a
            round pen. Corners have the default rounding.

            ![The 109 shapes](../figures/area-rule-shapes.png)

            """
        );
    }
}
