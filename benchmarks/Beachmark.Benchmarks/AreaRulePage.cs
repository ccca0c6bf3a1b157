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

            David and Lazarus propose that a flat crack lasts as long as the circle of the same area. If that **area
            rule** held, a pore could be assessed from its area alone. This page tests the rule on 109 shapes, and finds
            that it is usually a little unsafe.

            Each shape is grown by [front perturbation](planar-cracks.md) under Paris's law, with each exponent from 1
            to 5. It grows until its **area radius**, which is the radius of the circle of the same area, is ten times
            its first value. All {results.Length} runs finish. The highest [drift of K](planar-cracks.md#the-drift-of-k)
            is {drift:0.0e0}, and the highest error estimate is {error:0.0e0}.

            This command runs [the study](../../examples/area-rule-study.toml) and writes the page:
            `dotnet run -c Release --project benchmarks/Beachmark.Benchmarks -- area-rule`.

            ## How far the rule errs

            The table gives the circle's life over the true life, less 1. **A positive figure is unsafe**: the rule
            promises cycles that the crack does not have. Shapes within 0.1% count on neither side.

            The shapes are named [as at the end of this page](#the-shapes). So "flower 8 0.5" has 8 petals of amplitude
            0.5, and "glyph C" is the letter C.

            {head}
            {Row("Most unsafe", all => Percent(all.Max(c => c.RuleError)))}
            {Row("That shape", all => all.MaxBy(c => c.RuleError)!.Name)}
            {Row("Median", all => Percent(all.Select(c => c.RuleError).Order().ElementAt(all.Count() / 2)))}
            {Row("Most safe", all => Percent(all.Min(c => c.RuleError)))}
            {Row("That shape", all => all.MinBy(c => c.RuleError)!.Name)}
            {Row("Shapes on the unsafe side", all => Invariant($"{all.Count(c => c.RuleError > LeastError)}"))}
            {Row("Shapes on the safe side", all => Invariant($"{all.Count(c => c.RuleError < -LeastError)}"))}

            ## Growth needed to become round

            Every shape becomes round as it grows. Its **circularity** is 4 pi area / perimeter^2, which is 1 for a
            circle. The table gives the factor by which the area radius must grow before the circularity stays above
            0.95, as the paper's Table 1 does. The worst shape sets each figure, and our letters are not the paper's.

            {head}
            {Row("All shapes", MostGrowthToRound)}
            {Row("Without letters and digits", all => MostGrowthToRound(all.Where(c => !c.IsGlyph)))}
            | The paper | 3.3 | 2.7 | 2.4 | 2.1 | 1.8 |

            ## Bundles

            The area is one of five measures of a crack's size. Each measure gives a radius r, which is that of the
            circle with the same measure, and r0 is its first value. After N cycles of the stress range S, the **reduced
            cycles** are N C S^m r0^(m/2 - 1).

            The curves of r / r0 against the reduced cycles, for all the shapes, form a **bundle**. With a perfect
            measure, every curve would lie on the circle's. So the thinner the bundle, the better the measure.

            ![Size against reduced cycles for five measures](../figures/area-rule-bundles.png)

            The table gives the thickness of each bundle where its measure has doubled. That is the greatest relative
            difference of any shape's reduced cycles from the circle's.

            {head}
            {thickness}
            {Row("area, at ten times", all => Invariant($"{100 * all.Max(c => Math.Abs(c.Excess(0, 10))):F0}%"))}

            ## Measures that shrink

            A measure that can fall while the crack grows cannot serve as its size. The table counts the runs in which
            each measure falls by more than 0.2% from an earlier value.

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
