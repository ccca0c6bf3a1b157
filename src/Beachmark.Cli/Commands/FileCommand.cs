using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace Beachmark.Cli.Commands;

/// <summary>A command that reads one file and gives a report, with the options that all such commands share.</summary>
internal abstract class FileCommand(string name, string purpose, string example)
{
    private const int MostThreads = 4096;

    private readonly OutputOptions output = new("NAME");

    private readonly Option<string[]> set = new("--set")
    {
        Description = "Override a key, as in --set law.m=3.2. May be repeated.",
        HelpName = "KEY=VALUE",
    };

    // The parser's code for an option of strings is loaded anyway, and that for one of numbers is not.
    protected Option<string> Threads { get; } =
        new("--threads")
        {
            Description = "The most threads to use. Default: all cores.",
            HelpName = "N",
            Validators = { CheckThreads },
        };

    protected virtual Argument<string> Input => new("CASE") { Description = "The case file (TOML)." };

    /// <summary>The options that only this command has.</summary>
    protected virtual Option[] OwnOptions => [];

    public Command Build(Terminal terminal, CancellationToken cancellation)
    {
        Argument<string> input = Input;
        var command = new Command(name, $"{purpose}\nExample: beachmark {name} {example}")
        {
            input,
            output.Json,
            output.Out,
            set,
            Threads,
        };
        foreach (Option option in OwnOptions)
            command.Add(option);

        command.SetAction(parsed =>
        {
            var call = new Call(parsed.GetRequiredValue(input), parsed.GetValue(set) ?? [], parsed)
            {
                Keys = terminal.Keys,
            };
            var analysis = new Analysis
            {
                Folder = output.Folder(parsed, Path.GetFileNameWithoutExtension(call.Path), NeedsFolder(parsed)),
                WithPage = terminal.WantsPage,
                Threads = ThreadCount(parsed),
                Cancellation = cancellation,
            };
            return terminal.Analyse(
                progress => Execute(analysis with { Progress = progress }, call),
                parsed.GetValue(output.Json)
            );
        });
        return command;
    }

    /// <summary>Whether the call has no meaning without a folder, even under --json.</summary>
    protected virtual bool NeedsFolder(ParseResult parsed) => false;

    protected abstract Report Execute(Analysis analysis, Call call);

    private static void CheckThreads(OptionResult given)
    {
        bool isValid =
            given.Tokens is [var token]
            && int.TryParse(token.Value, CultureInfo.InvariantCulture, out int count)
            && count is >= 1 and <= MostThreads;
        if (!isValid)
            given.AddError(Invariant($"--threads must be a whole number from 1 to {MostThreads}."));
    }

    private int ThreadCount(ParseResult parsed) =>
        parsed.GetValue(Threads) is { } count
            ? int.Parse(count, CultureInfo.InvariantCulture)
            : Environment.ProcessorCount;
}
