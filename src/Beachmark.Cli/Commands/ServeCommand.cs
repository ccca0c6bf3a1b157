using System.Collections.Concurrent;
using System.CommandLine;
using System.Text;
using Beachmark.Cli.Serving;

namespace Beachmark.Cli.Commands;

internal static class ServeCommand
{
    private const string Description =
        "Answer commands from another program, as lines of JSON on standard input and output.\n"
        + "Example: beachmark serve < requests.jsonl";

    // Long enough for a cancelled study to store its last rows.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    public static Command Build(CancellationToken cancellation)
    {
        var attached = new Option<bool>("--attached")
        {
            Description = "Abandon any work once standard input is closed, as it is when the caller dies.",
        };
        var command = new Command("serve", Description) { attached };
        command.SetAction(parsed => Serve(parsed.GetValue(attached), cancellation));
        return command;
    }

    private static int Serve(bool isAttached, CancellationToken interruption)
    {
        // The reading thread may outlive this method, so what it uses is left for the end of the process to free.
        var stop = CancellationTokenSource.CreateLinkedTokenSource(interruption);
        var lines = new BlockingCollection<string>(boundedCapacity: 1);
        new Thread(() => Read(lines, isAttached ? stop : null)) { IsBackground = true }.Start();

        // The raw streams are UTF-8 whatever the console's code page.
        using Stream output = Console.OpenStandardOutput();
        var server = new Server(stop.Token);
        foreach (string line in lines.GetConsumingEnumerable(interruption))
            output.Write(server.Answer(line));
        return interruption.IsCancellationRequested ? ExitCode.Interrupted : ExitCode.Result;
    }

    // On a thread of its own, so that the end of the input is seen while a solver is busy.
    private static void Read(BlockingCollection<string> lines, CancellationTokenSource? stopAtEnd)
    {
        const int BufferBytes = 1 << 16;
        using var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8, bufferSize: BufferBytes);
        while (input.ReadLine() is { } line)
        {
            if (!string.IsNullOrWhiteSpace(line))
                lines.Add(line);
        }

        lines.CompleteAdding();
        if (stopAtEnd is null)
            return;
        stopAtEnd.Cancel();
        Thread.Sleep(Grace);
        Environment.Exit(ExitCode.Interrupted);
    }
}
