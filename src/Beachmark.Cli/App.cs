using System.CommandLine;
using System.CommandLine.Help;
using Beachmark.Cli.Commands;

namespace Beachmark.Cli;

/// <summary>Parses the command line, runs the command, and turns a failure into a message and an exit code.</summary>
internal static class App
{
    public static int Run(string[] arguments, Terminal terminal, CancellationToken cancellation)
    {
        Command root = RootWithRun(terminal, cancellation);

        // A script may call run thousands of times, and the other commands would add several percent to a short one.
        if (arguments is not ["run", ..])
        {
            AddOtherCommands(root, terminal, cancellation);
            root.Add(ServeCommand.Build(cancellation));
        }

        return Invoke(root, arguments, terminal);
    }

    /// <summary>Every command but serve, for a server to use again and again.</summary>
    public static Command ServedCommands(Terminal terminal, CancellationToken cancellation)
    {
        Command root = RootWithRun(terminal, cancellation);
        AddOtherCommands(root, terminal, cancellation);
        return root;
    }

    public static int Invoke(Command root, string[] arguments, Terminal terminal)
    {
        // Response files are off: a name that starts with @ is only a name.
        ParseResult parsed = root.Parse(
            arguments.Length == 0 ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        try
        {
            if (parsed.Errors.Count > 0)
                throw UsageError(parsed, root);
            return parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = terminal.Out,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            );
        }
        catch (Exception error)
        {
            return Explain(error, terminal);
        }
    }

    private static Command RootWithRun(Terminal terminal, CancellationToken cancellation) =>
        new("beachmark", "How many cycles until a crack fails, and how it gets there.")
        {
            new HelpOption(),
            new VersionOption(),
            new RunCommand().Build(terminal, cancellation),
        };

    private static void AddOtherCommands(Command root, Terminal terminal, CancellationToken cancellation)
    {
        FileCommand[] commands =
        [
            new CheckCommand(),
            new SifCommand(),
            new CompareCommand(),
            new MeasureCommand(),
            new ThresholdCommand(),
            new AllowCommand(),
            new InspectCommand(),
            new CountCommand(),
            new FitCommand(),
            new StudyCommand(),
        ];
        foreach (FileCommand command in commands)
            root.Add(command.Build(terminal, cancellation));
        root.Add(VerifyCommand.Build(terminal, cancellation));
        root.Add(NewCommand.Build(terminal));
        root.Add(ExamplesCommand.Build(terminal));
        root.Add(MaterialsCommand.Build(terminal));
        root.Add(SchemaCommand.Build(terminal));
    }

    private static InputException UsageError(ParseResult parsed, Command root)
    {
        Command command = parsed.CommandResult.Command;
        string help = command == root ? "--help" : $"{command.Name} --help";
        string faults = string.Join(" ", parsed.Errors.Select(error => error.Message));
        return new InputException($"{faults} See beachmark {help}.");
    }

    /// <summary>Says what went wrong, and returns the exit code.</summary>
    public static int Explain(Exception error, Terminal terminal)
    {
        switch (error)
        {
            case InputException or CaseException:
                terminal.Problem(error.Message);
                return ExitCode.BadInput;
            case OutOfMemoryException:
                terminal.Problem(
                    "there is not enough memory for this input; make it smaller, or give the program more"
                );
                return ExitCode.BadInput;
            case OperationCanceledException:
                terminal.Problem("interrupted");
                return ExitCode.Interrupted;
            default:
                terminal.Problem(
                    "this is a bug in Beachmark; please report it with the case file. "
                        + $"{error.GetType().Name}: {error.Message}"
                );
                if (Environment.GetEnvironmentVariable("BEACHMARK_TRACE") is not null)
                    terminal.Error.WriteLine(error);
                return ExitCode.Bug;
        }
    }
}
