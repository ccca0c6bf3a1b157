using System.Diagnostics;
using Beachmark.Files.Studies;

namespace Beachmark.Benchmarks;

/// <summary>Runs David and Lazarus's study and writes docs/theory/area-rule.md from it.</summary>
internal static class AreaRule
{
    public static void Write()
    {
        var study = new Study("examples/area-rule-study.toml", []);
        var results = new GrowthResult[study.Count];
        void Keep(IEnumerable<StudyRun> runs)
        {
            foreach (StudyRun run in runs)
                results[run.Row.Run] = run.Result ?? throw new InvalidOperationException(run.Line);
        }

        var clock = Stopwatch.StartNew();
        new StudyRunner(study, Environment.ProcessorCount, CancellationToken.None).Run(
            [.. Enumerable.Range(0, study.Count)],
            Keep,
            null
        );
        Console.WriteLine(
            Invariant(
                $"{study.Count} runs took {clock.Elapsed.TotalSeconds:F0} s on {Environment.ProcessorCount} cores."
            )
        );
        ILookup<int, SizeHistory> curves = results
            .Select((result, run) => new SizeHistory(study.Plan.Values(run), result))
            .ToLookup(curve => curve.Exponent);
        Directory.CreateDirectory("docs/figures");
        File.WriteAllBytes("docs/figures/area-rule-bundles.png", AreaRuleFigures.Bundles(curves[3]));
        File.WriteAllBytes("docs/figures/area-rule-shapes.png", AreaRuleFigures.Shapes(curves[3]));
        File.WriteAllText("docs/theory/area-rule.md", AreaRulePage.Text(curves, results));
    }
}
