using System.CommandLine;

namespace Beachmark.Cli.Commands;

internal static class SchemaCommand
{
    private const string Description =
        "Print the JSON Schema with which an editor completes and checks a file.\n"
        + "Example: beachmark schema case --out .";

    public static Command Build(Terminal terminal)
    {
        var kind = new Argument<string>("KIND")
        {
            Description = "Which kind of file.",
            DefaultValueFactory = _ => "case",
        };
        kind.AcceptOnlyFromAmong("case", "study");
        var folder = new Option<string>("--out")
        {
            Description = "Write KIND.schema.json in this folder, and print nothing.",
            HelpName = "DIR",
        };
        var markdown = new Option<bool>("--markdown") { Description = "Print the keys as Markdown tables." };

        // Every command takes --json, and a schema is JSON already.
        var json = new Option<bool>("--json") { Hidden = true };
        var command = new Command("schema", Description) { kind, folder, markdown, json };
        command.SetAction(parsed =>
        {
            FileKind chosen = parsed.GetValue(kind) == "case" ? FileKind.Case : FileKind.Study;
            string? target = parsed.GetValue(folder);
            if (parsed.GetValue(markdown))
            {
                if (target is not null || parsed.GetValue(json))
                {
                    throw new InputException("--markdown prints a page of keys; it cannot go with --out or --json");
                }
                terminal.Out.Write(chosen == FileKind.Case ? Catalogue.KeyReference : Catalogue.StudyKeyReference);
            }
            else if (target is null)
            {
                terminal.Out.Write(Catalogue.Schema(chosen));
            }
            else
            {
                Catalogue.WriteSchema(chosen, target);
            }
        });
        return command;
    }
}
