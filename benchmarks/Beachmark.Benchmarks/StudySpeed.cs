using System.Diagnostics;
using Beachmark.Files.Results;
using Beachmark.Files.Studies;
using Beachmark.Files.Studies.Storage;

namespace Beachmark.Benchmarks;

/// <summary>Whole studies, with their rows written to disk and their statistics found.</summary>
internal static class StudySpeed
{
    private const int Million = 1_000_000;

    private const string Scatter =
        "vary={'law.C'={distribution='lognormal',median=1e-11,sigma=0.2},"
        + "'load.max'={distribution='normal',mean=200,sigma=12}}";

    public static void Run(Baselines baselines)
    {
        double? loop = baselines.CycleLoop();
        string[] centre =
        [
            Invariant($"samples={Million}"),
            Scatter,
            "correlate=[]",
            "crack={type='centre',a=1}",
            "body={width=100}",
        ];
        double million = Time(Environment.ProcessorCount, centre);
        string ratio = Baselines.Cell(million / loop, "F1");
        long megabytes = Process.GetCurrentProcess().PeakWorkingSet64 >> 20;
        Console.WriteLine(
            Invariant($"A million centre-crack lives: {million:F1} s, {ratio} times cycle_loop.c, in {megabytes} MB.")
        );
        double inSolver = SolverAlone(centre);
        Console.WriteLine(
            Invariant($"The same lives by the solver alone: {inSolver:F1} s, a share of {inSolver / million:P0}.")
        );
        string[] planar =
        [
            "samples=400",
            Scatter,
            "correlate=[]",
            "crack={type='planar',outline='shrinkage-cavity.csv'}",
            "body={}",
        ];
        Time(2, [.. planar, "samples=100"]);
        FatigueCase cavity = Files
            .Cases.CaseDocument.Load("examples/shrinkage-cavity.toml", [])
            .ToCase(withLaw: true) with
        {
            Threads = 1,
        };
        double one = double.PositiveInfinity;
        double two = double.PositiveInfinity;
        for (int turn = 0; turn < 3; turn++)
        {
            one = Math.Min(one, Time(1, planar));
            two = Math.Min(two, Time(2, planar));
        }
        Console.WriteLine(
            Invariant($"400 lives of the example cavity: {one:F1} s on one core and {two:F1} s on two, ")
                + Invariant($"{one / two:F2} times faster.")
        );
        double Bare(int threads) =>
            Timing.Best(() =>
                Parallel.For(0, 40, new ParallelOptions { MaxDegreeOfParallelism = threads }, _ => cavity.Run())
            );
        Console.WriteLine(Invariant($"The solver alone, with no study round it: {Bare(1) / Bare(2):F2} times faster."));
    }

    // The first thousand of the study's cases, read beforehand and solved in turn as often as it has runs.
    private static double SolverAlone(string[] keys)
    {
        const int Distinct = 1000;
        var study = new Study("examples/scatter.toml", keys);
        FatigueCase Read(int run) => study.Case(study.Plan.Values(run)).ToCase(withLaw: true) with { Threads = 1 };
        FatigueCase[] cases = [.. Enumerable.Range(0, Distinct).Select(Read)];
        var clock = Stopwatch.StartNew();
        var allCores = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.For(0, study.Count, allCores, run => cases[run % Distinct].Run());
        return clock.Elapsed.TotalSeconds;
    }

    private static double Time(int threads, params string[] keys)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory();
        var clock = Stopwatch.StartNew();
        var study = new Study("examples/scatter.toml", keys);
        using (var folder = new ResultFolder(scratch.FullName, []))
        {
            StudyResults results = new StudyJob(study, Shard.Whole).Run(
                new StudyRunner(study, threads, CancellationToken.None),
                folder,
                null
            );
            folder.Write([
                (
                    "result.json",
                    ResultJson.Document("study", study.Units, [], json => results.Json(json, withFiles: false))
                ),
            ]);
            if (results.Failed > 0)
                throw new InvalidOperationException(results.Outcomes.FirstFailure!.Value.Failure);
        }

        clock.Stop();
        scratch.Delete(recursive: true);
        return clock.Elapsed.TotalSeconds;
    }
}
