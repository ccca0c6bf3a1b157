using Beachmark.Files.Charts;
using Beachmark.Files.Units;

namespace Beachmark.Reports.Figures;

/// <summary>The Kitagawa-Takahashi diagram. It draws the threshold that the case's law gives, and no other.</summary>
internal static class ThresholdFigure
{
    // A threshold that is everywhere within this share of the long crack's has no effect of size to show.
    private const double LeastSizeEffect = 0.01;

    public static Drawing Of(string title, ThresholdResult result, UnitSystem units, Dimension load)
    {
        IReadOnlyList<ThresholdPoint> curve = result.Curve;
        Point[] threshold = [.. curve.Select(point => new Point(point.Size, point.Stress))];
        List<Layer> layers = [new LineLayer(threshold, Ink.Blue, Width: 3) { Label = NameOfCurve(result, units) }];
        string caption =
            "The Kitagawa-Takahashi diagram: the range of load above which a crack of this shape grows, against its size.";

        double longCrackK = LongCrackK(curve);
        if (curve.Any(point => Math.Abs(point.ElHaddadK - longCrackK) > LeastSizeEffect * longCrackK))
        {
            Point[] line = [.. curve.Select(point => new Point(point.Size, point.Stress * longCrackK / point.K))];
            layers.Add(new LineLayer(line, Ink.Grey) { Label = "long-crack threshold", Dashes = Dashes.Long });
            caption += " The long-crack threshold is shown for comparison.";
        }

        // The range that the case applies is on the same footing as its threshold, so their ratio is the load factor.
        var applied = new Point(result.Point.Size, result.Point.Stress / result.LoadFactor);
        layers.Add(
            new DotLayer(applied with { Y = result.Point.Stress }, Ink.Black, 12) { Label = "threshold of this crack" }
        );
        layers.Add(new SymbolLayer([applied], Ink.Vermilion, Symbol.Triangle, 12, "range applied to this crack"));

        // The line of a long crack rises without end toward small sizes, so it has no say in the axis.
        double[] stresses = [.. threshold.Select(point => point.Y), applied.Y];
        var ranges = new Extent(0.7 * stresses.Min(), 1.6 * stresses.Max());
        string xLabel = units.Label("crack size", Dimension.Length);
        var chart = new Chart("kitagawa", caption, xLabel, units.Label("range of the load", load))
        {
            Layers = layers,
            LogX = new Extent(curve[0].Size, curve[^1].Size),
            LogY = ranges,
            YLimits = ranges,
        };
        return new Drawing(chart, title);
    }

    private static string NameOfCurve(ThresholdResult result, UnitSystem units) =>
        result.Case.Law switch
        {
            TStressLaw => "threshold by the T-stress criterion",
            NasgroLaw { IntrinsicLength: > 0 } law =>
                $"El Haddad threshold, a0 = {Summary.Number(law.IntrinsicLength)} {units.Length}",
            _ => "threshold of the law",
        };

    // El Haddad's K tends to the long crack's as 1 / K^2 = (1 + a0 / a) / KLong^2, which is linear in 1 / a.
    private static double LongCrackK(IReadOnlyList<ThresholdPoint> curve)
    {
        static double SizeOverSquare(ThresholdPoint point) => point.Size / (point.ElHaddadK * point.ElHaddadK);
        return Math.Sqrt((curve[^1].Size - curve[0].Size) / (SizeOverSquare(curve[^1]) - SizeOverSquare(curve[0])));
    }
}
