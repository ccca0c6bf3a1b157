using Beachmark.Files.Cases;

namespace Beachmark.Benchmarks;

/// <summary>
/// Plane parts, error estimate included, warm and as whole processes: the perforated plate against finite elements with
/// remeshing, and parts with several cracks or a rough one.
/// </summary>
internal static class PartSpeed
{
    private const string Remesh =
        "import os, runpy, sys; sys.path.insert(0, os.path.dirname(sys.argv[1])); runpy.run_path(sys.argv[1])";

    private const string Plate = "examples/perforated-plate.toml";
    private const string HardParts = "benchmarks/Beachmark.Benchmarks/Parts";

    // The baseline's own step.
    private const string PapersStep = "method.increment=0.1";

    private const int ShortRounds = 21;
    private const int LongRounds = 3;

    public static void Run(Baselines baselines)
    {
        using var tool = new InstalledTool();
        TimePlate(tool, baselines.Python(Remesh, null, baselines["fe_remesh/perforated_plate.py"] ?? ""));
        Console.WriteLine();
        TimeHardParts(tool);
    }

    private static void TimePlate(InstalledTool tool, double? remeshing)
    {
        Console.WriteLine($"Remeshing, 162 increments: {Baselines.Cell(remeshing, "F1")} s\n");
        Console.WriteLine("| Steps | Cycles | Warm, s | Ratio | Whole process, s | Ratio |\n|---|---|---|---|---|---|");
        string[][] variants =
        [
            [PapersStep],
            ["method.increment=0.01"],
            [],
        ];
        foreach (string[] overrides in variants)
        {
            FatigueCase plate = CaseDocument.Load(Plate, overrides).ToCase(withLaw: true);
            GrowthResult result = plate.Run();
            double warm = Timing.Best(() => plate.Run());
            string[] settings = [.. overrides.SelectMany(setting => new[] { "--set", setting })];
            double whole = tool.Median(ShortRounds, ["run", Plate, "--json", .. settings]);
            string stepping = overrides.Length == 0 ? "adaptive" : "fixed";

            // With other steps than the baseline takes, it is not the same job.
            string Ratio(double seconds) =>
                Baselines.Cell(overrides is [PapersStep] ? remeshing / seconds : null, "F0");
            Console.WriteLine(
                Invariant($"| {result.History.Count - 1}, {stepping} | {result.Cycles:N0} ")
                    + Invariant($"| {warm:F3} | {Ratio(warm)} | {whole:F3} | {Ratio(whole)} |")
            );
        }
    }

    private static void TimeHardParts(InstalledTool tool)
    {
        Console.WriteLine("| Part | Steps | Cycles | Warm, one thread, s | Whole process, s |\n|---|---|---|---|---|");
        foreach (string file in Directory.GetFiles(HardParts, "*.toml").Order(StringComparer.Ordinal))
        {
            FatigueCase part = CaseDocument.Load(file, []).ToCase(withLaw: true) with { Threads = 1 };
            GrowthResult result = part.Run();
            double warm = Timing.Best(() => part.Run());
            double whole = tool.Median(LongRounds, "run", file, "--json");
            Console.WriteLine(
                Invariant($"| {Path.GetFileNameWithoutExtension(file)} | {result.History.Count - 1} ")
                    + Invariant($"| {result.Cycles:N0} | {warm:F2} | {whole:F2} |")
            );
        }
    }
}
