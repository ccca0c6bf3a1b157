using Beachmark.Tests.Support;

namespace Beachmark.Benchmarks;

/// <summary>Made-up planar cracks at tight tolerances, and under minor cycles that set in on a rough front.</summary>
internal static class HardPlanarSpeed
{
    // K under unit stress on the circle of unit area.
    private static readonly double CircleK = 2 / Math.Pow(Math.PI, 0.75);

    private static readonly (string Name, FatigueCase Case)[] Cracks =
    [
        (
            "Ellipse, 20:1",
            RandomOutlines.Case(2) with
            {
                Crack = new PlanarCrack(Outline.Ellipse(1, 0.05).WithArea(1)),
            }
        ),
        ("Winding stroke", RandomOutlines.Case(17)),
        ("Polygon", RandomOutlines.Case(7)),
        ("Rough blob, exponent 1", RandomOutlines.Case(0)),
    ];

    public static void Run()
    {
        TimeTolerances();
        Console.WriteLine();
        TimeMinorCycles();
    }

    private static void TimeTolerances()
    {
        Console.WriteLine("| Outline | Tolerance | Seconds | Ratio to 1e-3 | Estimate | Met |");
        Console.WriteLine("|---|---|---|---|---|---|");
        foreach ((string name, FatigueCase usual) in Cracks)
        {
            double usualSeconds = Timing.Best(() => usual.Run());
            foreach (double tolerance in (double[])[1e-5, 1e-6])
            {
                GrowthResult result = (usual with { Tolerance = tolerance }).Run();
                string met = result.ErrorEstimate <= tolerance ? "yes" : "no";
                Console.WriteLine(
                    Invariant($"| {name} | {tolerance:0e0} | {result.Seconds:F2} | {result.Seconds / usualSeconds:F0} ")
                        + Invariant($"| {result.ErrorEstimate:0.0e0} | {met} |")
                );
            }
        }
    }

    // One major cycle and 1,000 minor ones, which pass the threshold where K is that multiple of the first circle's.
    private static void TimeMinorCycles()
    {
        const double MinorRange = 0.3;
        var block = CyclicLoad.FromCycles([new LoadCycle(1, 0, 1), new LoadCycle(1, 1 - MinorRange, 1000)]);
        Console.WriteLine("| Outline | Onset | Seconds | Ratio to constant amplitude | Estimate |");
        Console.WriteLine("|---|---|---|---|---|");
        foreach ((string name, FatigueCase constant) in Cracks[1..3])
        {
            double constantSeconds = Timing.Best(() => constant.Run());
            foreach (double onset in (double[])[1.05, 1.15, 1.6])
            {
                var law = new ParisLaw(1e-9, 3, onset * MinorRange * CircleK);
                GrowthResult result = (constant with { Law = law, Load = block }).Run();
                Console.WriteLine(
                    Invariant($"| {name} | {onset} | {result.Seconds:F2} | {result.Seconds / constantSeconds:F0} ")
                        + Invariant($"| {result.ErrorEstimate:0.0e0} |")
                );
            }
        }
    }
}
