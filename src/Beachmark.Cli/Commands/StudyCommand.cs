using System.CommandLine;
using Beachmark.Files.Studies;

namespace Beachmark.Cli.Commands;

internal sealed class StudyCommand() : CaseCommand("study", "Run many variations of a case, on all cores.", "exponents.toml")
{
    protected override Argument<string> Input => new("STUDY") { Description = "The study file (TOML)." };

    protected override int Execute(Call call)
    {
        var study = new Study(call.Path, call.Overrides);
        call.Begin(study.Context);
        var results = new StudyResults(study, call.Terminal.WithProgress(progress => new StudyRunner(study, call.Threads).Run(progress, call.Cancellation)));
        string Headline() => Invariant($"{results.Runs} runs, {results.Failed} failed.{string.Concat(results.Stops.Select(stop => Invariant($" Stopped by {stop.Name}: {stop.Count}.")))}");
        call.Deliver(new Outcome(study.Units, [.. results.Warnings()], Headline, results.Json)
        {
            Details = () => Summary.Table(
                call.Terminal, ["life", "cycles"], results.Lives().Select(life => (string[])[life.Name, life.Value is { } cycles ? Summary.Cycles(cycles) : "not known"])),
            Files = () => [("runs.csv", results.Csv())],
        });
        return results.Runs < study.Count ? ExitCode.Interrupted : results.Failed == results.Runs ? ExitCode.SolverFailed : ExitCode.Result;
    }
}
