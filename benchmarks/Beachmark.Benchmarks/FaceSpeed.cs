using System.Diagnostics;

namespace Beachmark.Benchmarks;

/// <summary>The face solver's whole lives at its default tolerance, with the error estimate.</summary>
internal static class FaceSpeed
{
    // Python's start and the imports are not counted.
    private const string Sketch = """
        import runpy, sys, timeit, numpy, scipy.interpolate, scipy.linalg, scipy.sparse, scipy.spatial
        sys.argv = sys.argv[1:]
        print(min(timeit.repeat(lambda: runpy.run_path(sys.argv[0], run_name="__main__"), number=1, repeat=2)))
        """;

    public static void Run(Baselines baselines)
    {
        AgainstSketch(baselines);
        Pores();
        string? masks = baselines["../data/defects"];
        if (masks is not null)
            Masks(masks);
        HardCases(masks);
    }

    private static FatigueCase Case(PlanarCrack crack, StopRules stop) =>
        new()
        {
            Crack = crack,
            Law = new ParisLaw(1, 3),
            Load = CyclicLoad.ConstantAmplitude(1),
            Stop = stop,
        };

    private static void AgainstSketch(Baselines baselines)
    {
        var crack = new PlanarCrack(Outline.Ellipse(2, 1)) { Body = PlanarBody.Plate(10) };
        FatigueCase life = Case(crack, new StopRules { Depth = 8 });
        double? sketch = baselines.Python(Sketch, null, baselines["face_sketch.py"] ?? "", "1", "2", "10", "8");
        GrowthResult fine = (life with { Tolerance = 2e-4 }).Run();
        Console.WriteLine(
            Invariant($"At a tolerance of 2e-4: {fine.Cycles:G6} cycles, span {((PlanarState)fine.Final).Span:G5}.\n")
        );
        Console.WriteLine("| Tolerance | Threads | Sketch, s | Beachmark, s | Ratio | Cycles | Span |");
        Console.WriteLine("|---|---|---|---|---|---|---|");
        int cores = Environment.ProcessorCount;
        foreach ((double tolerance, int threads) in ((double, int)[])[(5e-3, cores), (5e-3, 1), (1e-3, cores)])
        {
            FatigueCase timed = life with { Tolerance = tolerance, Threads = threads };
            GrowthResult result = timed.Run();
            double seconds = Timing.Best(() => timed.Run());
            Console.WriteLine(
                Invariant($"| {tolerance} | {threads} | {Baselines.Cell(sketch, "F2")} | {seconds:F3} ")
                    + $"| {Baselines.Cell(sketch / seconds, "F0")} "
                    + Invariant($"| {result.Cycles:G6} | {((PlanarState)result.Final).Span:G5} |")
            );
        }
    }

    // Round pores about seven radii apart, under a face, grown to twice their size.
    private static void Pores()
    {
        static Outline Pore(int i) =>
            Outline.Circle(1).Translate((7 * (i % 5)) + (0.3 * Math.Sin(i)), 5 + (7 * (i / 5)) + (0.3 * Math.Cos(i)));

        Console.WriteLine("\n| Pores | Seconds | Against one |\n|---|---|---|");
        double? one = null;
        foreach (int count in (int[])[1, 5, 20])
        {
            var crack = new PlanarCrack(Enumerable.Range(0, count).Select(Pore)) { Body = PlanarBody.HalfSpace };
            FatigueCase life = Case(crack, new StopRules { Size = 2 * Math.Sqrt(count) });
            double seconds = Timing.Best(() => life.Run());
            one ??= seconds;
            Console.WriteLine(Invariant($"| {count} | {seconds:F3} | {seconds / one.Value:F0} |"));
        }
    }

    // Each mask is grown to ten times its area radius.
    private static void Masks(string folder)
    {
        Console.WriteLine("\n| Mask | Across the face | Touching it | Just under it |\n|---|---|---|---|");
        foreach (string path in Directory.GetFiles(folder, "*.png").Order(StringComparer.Ordinal))
        {
            IReadOnlyList<Outline> outlines = FaceHardCases.Traced(path);
            double low = outlines.Min(outline => outline.Points.Min(z => z.Imaginary));
            double high = outlines.Max(outline => outline.Points.Max(z => z.Imaginary));
            double radius = FaceHardCases.AreaRadius(outlines);
            string Cell(double shift)
            {
                var crack = new PlanarCrack(outlines.Select(outline => outline.Translate(0, shift)))
                {
                    Body = PlanarBody.HalfSpace,
                };
                long start = Stopwatch.GetTimestamp();
                GrowthResult result = Case(crack, new StopRules { Size = 10 * radius }).Run();
                double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
                return Invariant($"{seconds:F2} s, {result.Stop}, {100 * result.ErrorEstimate:F2}%");
            }

            string[] cells = [Cell(-(low + high) / 2), Cell(-low), Cell((0.2 * radius) - low)];
            Console.WriteLine($"| {Path.GetFileNameWithoutExtension(path)} | {string.Join(" | ", cells)} |");
        }
    }

    // The warm-up is the jobs before, since these take too long to repeat.
    private static void HardCases(string? masks)
    {
        Console.WriteLine(
            "\n| Job | One thread, s | All threads, s | Cycles | Estimate | Events |\n|---|---|---|---|---|---|"
        );
        foreach ((string name, FatigueCase job) in FaceHardCases.All(masks))
        {
            GrowthResult alone = (job with { Threads = 1 }).Run();
            GrowthResult result = job.Run();
            Console.WriteLine(
                Invariant($"| {name} | {alone.Seconds:F2} | {result.Seconds:F2} | {result.Cycles:G6} ")
                    + Invariant($"| {100 * result.ErrorEstimate:F2}% | {result.Events.Count} |")
            );
        }
    }
}
