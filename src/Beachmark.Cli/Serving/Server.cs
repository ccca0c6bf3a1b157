using System.CommandLine;

namespace Beachmark.Cli.Serving;

/// <summary>Answers requests one at a time, with the same commands and options as the command line.</summary>
internal sealed class Server
{
    private readonly ServedTerminal terminal = new();
    private readonly KeptReports kept = new();
    private readonly Command commands;

    public Server(CancellationToken cancellation) => commands = App.ServedCommands(terminal, cancellation);

    /// <summary>The reply to one line. Whatever goes wrong, there is exactly one.</summary>
    public ReadOnlySpan<byte> Answer(string line)
    {
        try
        {
            var request = Request.Parse(line);
            Reply reply = request.Recall is { } number ? Recall(number) : RunInDirectory(request);
            return (reply with { Tables = request.Tables, WithPage = request.Page }).Line();
        }
        catch (Exception error)
        {
            int exit = App.Explain(error, terminal);
            return new Reply(exit) { Error = terminal.Failure }.Line();
        }
    }

    private static void Enter(string directory)
    {
        try
        {
            Directory.SetCurrentDirectory(directory);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot work in the folder {directory}: {error.Message}");
        }
    }

    private Reply Recall(long number)
    {
        Report report = kept.Find(number);
        return new Reply(ExitCode.Of(report.Status)) { Report = report, Number = number };
    }

    private Reply RunInDirectory(Request request)
    {
        if (request.Directory is null)
            return Run(request);

        // Windows cannot delete a folder that a process is in, so the server does not stay there.
        string home = Directory.GetCurrentDirectory();
        Enter(request.Directory);
        try
        {
            return Run(request);
        }
        finally
        {
            Enter(home);
        }
    }

    private Reply Run(Request request)
    {
        terminal.Reset(request.Keys);
        int exit = App.Invoke(commands, request.Arguments!, terminal);
        var reply = new Reply(exit) { Error = terminal.Failure, Output = terminal.Printed };
        if (terminal.Report is not { } report)
            return reply;
        long number = kept.Add(report);
        return reply with { Report = report, Number = number };
    }
}
