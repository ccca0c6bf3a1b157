using System.CommandLine;

namespace Beachmark.Cli.Commands;

internal static class ExamplesCommand
{
    private const string Description =
        "Write the manual's examples. A file that is there already is kept.\nExample: beachmark examples";

    public static Command Build(Terminal terminal)
    {
        var folder = new Argument<string>("FOLDER")
        {
            Description = "The folder to write them in.",
            DefaultValueFactory = _ => "examples",
        };
        var json = new Option<bool>("--json") { Description = "Print one JSON object and nothing else." };
        var command = new Command("examples", Description) { folder, json };
        command.SetAction(parsed =>
            terminal.Show(Catalogue.WriteExamples(parsed.GetRequiredValue(folder)), parsed.GetValue(json))
        );
        return command;
    }
}
