namespace Beachmark.Benchmarks;

/// <summary>Whole processes of the packed and installed tool, against an empty .NET program.</summary>
internal static class StartSpeed
{
    private const int Rounds = 30;

    private const string Cavity = "examples/shrinkage-cavity.toml";
    private const string Pore = "examples/near-surface-pore.toml";

    public static void Run()
    {
        using var tool = new InstalledTool();
        File.WriteAllText(
            tool.In("empty.cs"),
            "#:property PublishAot=false\n#:property InvariantGlobalization=true\nreturn 0;"
        );
        InstalledTool.Time("dotnet", "build", tool.In("empty.cs"), "-c", "Release", "-o", tool.In("empty"));
        foreach (string type in (string[])["centre", "surface"])
            InstalledTool.Time(tool.Command, "new", type, tool.In(type + ".toml"));
        (string Name, string[] Words)[] jobs =
        [
            ("An empty .NET program", [tool.In("empty/empty")]),
            ("Centre crack, `run --json`", [tool.Command, "run", tool.In("centre.toml"), "--json"]),
            ("Surface crack, `run --json`", [tool.Command, "run", tool.In("surface.toml"), "--json"]),
            ("The example cavity, `run --json`", [tool.Command, "run", Cavity, "--json"]),
            ("The example cavity, with figures and report", [tool.Command, "run", Cavity, "--out", tool.In("cavity")]),
            ("The example pore, with figures and report", [tool.Command, "run", Pore, "--out", tool.In("pore")]),
        ];

        // In turns, so that a slow moment of the machine falls on all alike.
        double[] Round() => Array.ConvertAll(jobs, job => InstalledTool.Time(job.Words));
        double[][] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => Round())];
        double Median(int job) => rounds.Select(round => round[job]).Order().ElementAt(Rounds / 2);
        Console.WriteLine("| Process | Median, ms | Ratio |\n|---|---|---|");
        for (int job = 0; job < jobs.Length; job++)
        {
            Console.WriteLine(
                Invariant($"| {jobs[job].Name} | {1e3 * Median(job):F0} | {Median(job) / Median(0):F1} |")
            );
        }
    }
}
