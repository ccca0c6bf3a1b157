using Beachmark.Files.Cases;
using Beachmark.Tests.Support;

namespace Beachmark.Benchmarks;

/// <summary>
/// How the cost of a cluster grows, and 50 seeded random clusters at the default rounding and at half of it.
/// </summary>
internal static class ClusterSpeed
{
    public static void Run(Baselines baselines)
    {
        Console.WriteLine("| Case | Seconds | Ratio to the row above |\n|---|---|---|");
        void Pair(string small, FatigueCase first, string large, FatigueCase second)
        {
            double a = Timing.Best(() => first.Run());
            double b = Timing.Best(() => second.Run());
            Console.WriteLine(Invariant($"| {small} | {a:F3} | |\n| {large} | {b:F3} | {b / a:F1} |"));
        }

        Pair("10 pores, 40 radii apart", Pores(10), "100 pores", Pores(100));
        Pair("A slice of 5 pores that link up", Slice(5), "A slice of 10", Slice(10));
        if (baselines["../cases"] is not { } cases)
            return;
        FatigueCase Load(string name) => CaseDocument.Load(Path.Combine(cases, name), []).ToCase(withLaw: true);
        Pair("cavity-rough", Load("planar/cavity-rough.toml"), "ct-five-pores", Load("clusters/ct-five-pores.toml"));
    }

    public static void Survey()
    {
        GrowthResult[] usual = OutlineSurvey.Each(Enumerable.Range(0, 50), seed => RandomClusters.Case(seed));
        double[] seconds = [.. usual.Select(result => result.Seconds).Order()];
        Console.WriteLine(
            Invariant(
                $"{usual.Count(r => r is { Stop: StopReason.Size, Final: PlanarState { Fronts.Count: 1 } })} of {usual.Length} ran to one front, {usual.Count(r => r.ErrorEstimate <= 1e-3)} within the tolerance by their estimate."
            )
        );
        Console.WriteLine(Invariant($"On one thread: median {seconds[25]:F1} s, longest {seconds[^1]:F1} s."));

        // The default rounding is 3% of each defect's own radius, so half that of the smallest is at most half for all.
        GrowthResult[] halved = OutlineSurvey.Each(Enumerable.Range(0, 50), seed =>
            RandomClusters.Case(
                seed,
                0.015
                    * ((PlanarCrack)RandomClusters.Case(seed).Crack).Outlines.Min(outline =>
                        outline.Measure().AreaRadius
                    )
            )
        );
        (int Index, double Item)[] changes =
        [
            .. usual
                .Zip(halved, (a, b) => Math.Abs((b.Cycles / a.Cycles) - 1 ?? double.PositiveInfinity))
                .Index()
                .OrderBy(change => change.Item),
        ];
        Console.WriteLine(
            Invariant(
                $"With the rounding halved or less the life changes by {changes[25].Item:P3} at the median, and {changes[^1].Item:P3} at worst (seed {changes[^1].Index})."
            )
        );
    }

    // Made-up pores strewn over a square, as in a CT slice, and grown until their area is about the square's.
    private static FatigueCase Slice(int count)
    {
        var random = new Random(count);
        double side = 7 * Math.Sqrt(count);
        var discs = new List<(double X, double Y, double Radius)>();
        var pores = new List<Outline>();
        while (pores.Count < count)
        {
            double radius = double.Lerp(0.5, 1.3, random.NextDouble());
            double x = side * random.NextDouble();
            double y = side * random.NextDouble();
            if (discs.Exists(disc => double.Hypot(disc.X - x, disc.Y - y) < 1.5 * (disc.Radius + radius)))
                continue;
            discs.Add((x, y, radius));
            Outline pore = Outline.Ellipse(1, double.Lerp(0.55, 0.95, random.NextDouble()));
            pores.Add(pore.WithArea(Math.PI * radius * radius).Rotate(180 * random.NextDouble()).Translate(x, y));
        }

        return RandomOutlines.Case(2) with
        {
            Crack = new PlanarCrack(pores),
            Stop = new() { Size = 0.6 * side },
        };
    }

    // Ellipses on a square grid, grown to twice their size.
    private static FatigueCase Pores(int count) =>
        RandomOutlines.Case(2) with
        {
            Crack = new PlanarCrack(
                Enumerable
                    .Range(0, count)
                    .Select(i => Outline.Ellipse(1.25, 0.8).Rotate(37 * i).Translate(40 * (i % 10), 40 * (i / 10)))
            ),
            Stop = new() { Size = 2 * Math.Sqrt(count) },
        };
}
