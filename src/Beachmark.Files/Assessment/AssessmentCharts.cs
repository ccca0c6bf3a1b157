using Beachmark.Assessment;
using Beachmark.Files.Charts;
using Beachmark.Files.Results;
using Beachmark.Files.Units;

namespace Beachmark.Files.Assessment;

/// <summary>The figures of beachmark allow and beachmark inspect.</summary>
internal static class AssessmentCharts
{
    private const float CurveWidth = 3;
    private const float MarkSize = 13;

    // Lives further than this factor from the one required would flatten the curve where it matters.
    private const double WidestLifeRatio = 100;

    // The risks that are shown reach this far below the least of them at the end of the service.
    private const double DepthOfRisk = 1e-4;

    // More marks than this would run together.
    private const int MostInspectionsShown = 60;

    public static IEnumerable<Chart> Strength(AllowResult result, FatigueCase solved, UnitSystem units, Dimension load)
    {
        IReadOnlyList<StrengthPoint> curve = result.ResidualStrength;
        if (curve.Count < 2)
            yield break;
        string applied = solved.Load.Highest > solved.Load.Peak ? "limit load" : "peak load";
        List<Layer> layers =
        [
            new LineLayer(curve.Select(point => new Point(point.Size, point.Load)), Ink.Blue, CurveWidth)
            {
                Label = "residual strength",
            },
            Level(solved.Load.Highest, curve.Min(point => point.Size), curve.Max(point => point.Size), applied),
        ];
        if (result.CriticalSize is not null)
            layers.Add(Mark(new Point(curve[^1].Size, curve[^1].Load), "critical size"));
        yield return new Chart(
            "residual-strength",
            "The load at which the crack fails at once, as it grows.",
            units.Label(NameOfSize(solved.Crack, curve), Dimension.Length),
            units.Label("load at failure", load)
        )
        {
            Layers = layers,
        };
    }

    public static IEnumerable<Chart> Search(Allowance allowance, AllowResult result)
    {
        if (allowance.Question is not { } question)
            yield break;
        Point PointOf(Candidate tried) => new(tried.Value, question.Amount * Math.Exp(tried.Margin));
        Point[] lives =
        [
            .. allowance.Tried.Where(tried => Math.Abs(tried.Margin) < Math.Log(WidestLifeRatio)).Select(PointOf),
        ];
        if (lives.Length < 2)
            yield break;

        List<Layer> layers =
        [
            new SymbolLayer(lives, Ink.Blue, Symbol.Triangle, 10, "values tried"),
            Level(question.Amount, lives[0].X, lives[^1].X, "life required"),
        ];
        if (result.Value is { } value)
            layers.Add(Mark(new Point(value, question.Amount), "allowable"));
        IEnumerable<double> shown = lives.Select(point => point.Y).Append(question.Amount);
        yield return new Chart(
            "allowable",
            "The life at each value that the search tried.",
            question.Unit.Length == 0 ? question.Key : $"{question.Key} [{question.Unit}]",
            $"life [{question.Measure}]"
        )
        {
            Layers = layers,
            LogX = lives[0].X > 0 ? new Extent(lives[0].X, lives[^1].X) : null,
            LogY = new Extent(shown.Min(), shown.Max()),
        };
    }

    public static IEnumerable<Chart> Growth(Inspection inspection, InspectionResult result, UnitSystem units)
    {
        InspectQuestion question = inspection.Question;
        Point[] Curve(GrowthResult run) =>
            [
                .. run.History.Select(step => new Point(
                    step.Cycles / question.CyclesPerTime,
                    question.SizeMeasure.Of(step.State)
                )),
            ];
        Point[] own = Curve(result.Growth);
        if (result.Growth.Cycles is not > 0)
            yield break;

        double end = own[^1].X;
        List<Layer> layers = [new LineLayer(own, Ink.Blue, CurveWidth) { Label = "this crack" }];
        if (inspection.IntervalRun is { Cycles: > 0 } scaled && scaled != result.Growth)
        {
            Point[] smaller = Curve(scaled);
            layers.Add(new LineLayer(smaller, Ink.Series(2), CurveWidth) { Label = "a crack that starts detectable" });
            end = Math.Max(end, smaller[^1].X);
        }

        if (question.Detectable is { } detectable)
            layers.Add(Level(detectable, 0, end, "detectable length"));
        double[] times = [.. Schedule(result).TakeWhile(time => time < own[^1].X).Take(MostInspectionsShown)];
        if (times.Length > 0)
        {
            layers.Add(
                new SymbolLayer(times.Select(time => On(own, time)), Ink.Black, Symbol.Diamond, MarkSize, "inspections")
            );
        }
        yield return new Chart(
            "inspections",
            "The growth of the crack to the end of its life, and its length at each inspection.",
            $"time [{result.TimeMeasure}]",
            units.Label($"crack length, {result.SizeMeasure}", Dimension.Length)
        )
        {
            Layers = layers,
        };
    }

    public static IEnumerable<Chart> Risk(InspectionResult result)
    {
        if (result.Risk is not { Uninspected: > 0 } final)
            yield break;
        double?[] finals = [final.Uninspected, final.Independent, final.Dependent];
        double floor = DepthOfRisk * finals.Where(risk => risk > 0).Min()!.Value;

        LineLayer Line(string label, int series, Func<FailureRisk, double?> risk)
        {
            IEnumerable<FailureRisk> shown = result.RiskCurve.Where(point => risk(point) >= floor);
            Point[] points = [.. shown.Select(point => new Point(point.Time, risk(point)!.Value))];
            return new LineLayer(points, Ink.Series(series), CurveWidth) { Label = label, Dashes = (Dashes)series };
        }

        LineLayer[] lines =
        [
            Line("never inspected", 0, point => point.Uninspected),
            Line("dependent inspections", 1, point => point.Dependent),
            Line("independent inspections", 2, point => point.Independent),
        ];
        List<Layer> layers = [.. lines.Where(line => line.Points.Any())];
        if (result.Times.Count is > 0 and <= MostInspectionsShown)
        {
            layers.Add(
                new SymbolLayer(
                    result.Times.Select(time => new Point(time, floor)),
                    Ink.Black,
                    Symbol.Triangle,
                    10,
                    "times of inspection"
                )
            );
        }
        yield return new Chart(
            "risk",
            "The probability that a part has failed by each time, without inspections and with them. "
                + "Dependent inspections miss the same cracks again, so only the best counts. "
                + "Each independent one is a fresh chance.",
            $"time [{result.TimeMeasure}]",
            "probability of failure"
        )
        {
            Layers = layers,
            LogY = new Extent(floor, final.Uninspected),
        };
    }

    /// <summary>
    /// The times that the risk is for; or else the first inspection, and every interval after it without end.
    /// </summary>
    private static IEnumerable<double> Schedule(InspectionResult result)
    {
        if (result.Times.Count > 0 || result.First is not { } first)
            return result.Times;
        return result.Interval is { } interval
            ? Enumerable.Range(0, int.MaxValue).Select(i => first + (i * interval))
            : [first];
    }

    // A size beyond the far face is no longer the depth.
    private static string NameOfSize(Crack crack, IReadOnlyList<StrengthPoint> curve)
    {
        string first = FieldName.OfSize(crack).Words;
        bool breaksThrough = crack is EllipticalCrack ellipse && curve.Any(point => point.Size > ellipse.Plate.Depth);
        return breaksThrough ? $"{first}, then c after breakthrough" : first;
    }

    private static Point On(Point[] curve, double time) =>
        new(time, new MonotoneCurve([.. curve.Select(point => point.X)], [.. curve.Select(point => point.Y)]).At(time));

    private static LineLayer Level(double height, double from, double to, string label) =>
        new([new(from, height), new(to, height)], Ink.Vermilion) { Label = label, Dashes = Dashes.Long };

    private static SymbolLayer Mark(Point at, string label) => new([at], Ink.Black, Symbol.Diamond, MarkSize, label);
}
