using System.CommandLine;
using Beachmark.Files.Studies;

namespace Beachmark.Cli.Commands;

internal sealed class StudyCommand() : CaseCommand("study", "Run many variations of a case, on all cores.", "exponents.toml")
{
    // More curves than this would hide each other.
    private const int MostCurves = 12;

    protected override Argument<string> Input => new("STUDY") { Description = "The study file (TOML)." };

    protected override int Execute(Call call)
    {
        var study = new Study(call.Path, call.Overrides);
        call.Begin(study.Title, study.Context, null!);
        var whole = new GrowthResult?[study.Count <= MostCurves ? study.Count : 0];
        var runner = new StudyRunner(study, call.Threads) { Finished = whole.Length == 0 ? null : (run, result) => whole[run] = result };
        var results = new StudyResults(study, call.Terminal.WithProgress(progress => runner.Run(progress, call.Cancellation)));
        string Headline() => Invariant($"{results.Runs} runs, {results.Failed} failed.{string.Concat(results.Stops.Select(stop => Invariant($" Stopped by {stop.Name}: {stop.Count}.")))}");
        call.Deliver(new Outcome(study.Units, [.. results.Warnings()], Headline, results.Json)
        {
            Files = () => [("runs.csv", results.Csv())],
        });
        return results.Runs < study.Count ? ExitCode.Interrupted : results.Failed == results.Runs ? ExitCode.SolverFailed : ExitCode.Result;
    }
}
