using System.CommandLine;

namespace Beachmark.Cli.Commands;

internal static class VerifyCommand
{
    private const string Description =
        "Run cases with known answers on this machine, and compare.\nExample: beachmark verify --out checked";

    public static Command Build(Terminal terminal, CancellationToken cancellation)
    {
        const string Stem = "verification";
        var output = new OutputOptions(Stem);
        var command = new Command("verify", Description) { output.Json, output.Out };
        command.SetAction(parsed =>
        {
            var analysis = new Analysis
            {
                Folder = output.Folder(parsed, Stem),
                WithPage = terminal.WantsPage,
                Cancellation = cancellation,
            };
            return terminal.Analyse(
                progress => (analysis with { Progress = progress }).Verify(),
                parsed.GetValue(output.Json)
            );
        });
        return command;
    }
}
