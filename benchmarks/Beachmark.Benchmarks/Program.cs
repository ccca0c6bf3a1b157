using Beachmark.Benchmarks;

// Each benchmark prints a Markdown table. With --baselines DIR it also times the reference scripts, in the same run.
var benchmarks = new OrderedDictionary<string, Action<Baselines>>
{
    ["planar"] = PlanarSpeed.Run,
    ["planar-hard"] = _ => HardPlanarSpeed.Run(),
    ["kernel"] = KernelSpeed.Run,
    ["outlines"] = _ => OutlineSurvey.Run(),
    ["clusters"] = ClusterSpeed.Run,
    ["cluster-survey"] = _ => ClusterSpeed.Survey(),
    ["area-rule"] = _ => AreaRule.Write(),
    ["differential"] = _ => DifferentialSurvey.Run(casesPerCrack: 1000),
    ["face"] = FaceSpeed.Run,
    ["face-survey"] = _ => FaceSurvey.Run(),
    ["handbook"] = HandbookSpeed.Run,
    ["2d"] = PartSpeed.Run,
    ["shortcuts"] = _ => Shortcuts.Write(),
    ["manual"] = _ => ManualRefresh.Write(),
    ["generated"] = _ => GeneratedSpeed.Run(),
    ["closure"] = ClosureSpeed.Run,
    ["assessment"] = _ => AssessmentSpeed.Run(),
    ["studies"] = StudySpeed.Run,
    ["histories"] = HistorySpeed.Run,
    ["against-tests"] = baselines => AgainstTests.Write(baselines["."]),
    ["inputs"] = _ => InputSpeed.Run(),
    ["start"] = _ => StartSpeed.Run(),
};
var baselines = new Baselines(args.SkipWhile(word => word != "--baselines").ElementAtOrDefault(1));
string[] chosen = [.. args.TakeWhile(word => word != "--baselines")];
if (chosen.Length == 0 || !chosen.All(benchmarks.ContainsKey))
{
    Console.Error.WriteLine(
        $"Usage: NAME... [--baselines DIR], where each name is one of {string.Join(", ", benchmarks.Keys)}."
    );
    return 2;
}

foreach (string name in chosen)
{
    Console.WriteLine($"\n## {name}\n");
    benchmarks[name](baselines);
}

Console.WriteLine(
    Invariant(
        $"\nPeak memory of this process: {System.Diagnostics.Process.GetCurrentProcess().PeakWorkingSet64 >> 20} MB"
    )
);
return 0;
