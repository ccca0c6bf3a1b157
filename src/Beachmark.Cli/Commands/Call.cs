using System.CommandLine;
using System.Text;
using System.Text.Json;
using Beachmark.Files.Cases;
using Beachmark.Files.Results;
using Beachmark.Files.Units;

namespace Beachmark.Cli.Commands;

/// <summary>One call of a command: its options, and the delivery of its result as JSON, files and a summary.</summary>
internal sealed class Call(string command, string path, Terminal terminal, CancellationToken cancellation) : IDisposable
{
    private ResultFolder? folder;
    private CaseContext? context;
    private FatigueCase? solved;

    public string Path => path;

    public Terminal Terminal => terminal;

    public CancellationToken Cancellation => cancellation;

    public required ParseResult Parsed { get; init; }

    public required bool Json { get; init; }

    public required string? OutFolder { get; init; }

    public required IReadOnlyList<string> Overrides { get; init; }

    public required int Threads { get; init; }

    public (CaseFile File, FatigueCase Case) LoadCase(bool withLaw)
    {
        var file = CaseFile.Load(path, Overrides);
        FatigueCase read = file.ToCase(withLaw) with { Threads = Threads };
        Begin(file.Context);
        solved = read;
        return (file, read);
    }

    /// <summary>Takes note of the inputs and makes the results folder, before any long work.</summary>
    public void Begin(CaseContext inputs)
    {
        context = inputs;
        string? target = OutFolder ?? (Json ? null : System.IO.Path.GetFileNameWithoutExtension(path) + "-results");
        if (target is not null) folder = new ResultFolder(target, inputs.Files);
    }

    public void Deliver(Outcome outcome)
    {
        Warning[] warnings = [.. context?.Warnings ?? [], .. outcome.Warnings];
        List<(string Name, byte[] Content)> files = folder is null ? [] : [.. outcome.Files(), .. Figures(outcome, ref warnings)];
        byte[] json = ResultJson.Document(command, outcome.Units, warnings, writer =>
        {
            outcome.Json(writer);
            if (solved is not null) writer.Fits(solved.Crack);
            if (folder is null) return;
            writer.WriteStartArray("files");
            files.ForEach(file => writer.WriteStringValue(file.Name));
            writer.WriteEndArray();
        });

        // The answer is shown first, so that it is not lost if the files cannot be written.
        if (Json) terminal.Out.Write(Encoding.UTF8.GetString(json));
        else terminal.Line(outcome.Headline());
        foreach (Warning warning in warnings) terminal.Warn(warning);
        if (!Json) outcome.Details();
        if (!Json && solved is not null) Summary.Fits(solved.Crack).ToList().ForEach(terminal.Line);
        files.Add(("result.json", json));
        folder?.Write(files);
        if (!Json) terminal.Line($"\nWritten to {folder!.Path}: {string.Join(", ", files.Select(file => file.Name))}");
    }

    /// <summary>Reports a solver that stopped before it had anything.</summary>
    public int DeliverNothing(Exception error)
    {
        bool interrupted = error is OperationCanceledException;
        Warning cause = interrupted ? new("interrupted", "Interrupted before there was a result.") : new("solver-failed", $"The solver could not go on: {error.Message}.");
        Deliver(new Outcome(null, [cause], () => "INCOMPLETE: no result.", json =>
        {
            json.WriteBoolean("complete", false);
            json.WriteString("stop", StateFields.Name(StopReason.Incomplete));
            json.WriteNull("cycles");
        }));
        return interrupted ? ExitCode.Interrupted : ExitCode.SolverFailed;
    }

    public void Dispose() => folder?.Dispose();

    // The drawing library is native code, and a platform without it must still get its numbers.
    private static List<(string, byte[])> Figures(Outcome outcome, ref Warning[] warnings)
    {
        try
        {
            return [.. outcome.Figures()];
        }
        catch (Exception error) when (error is TypeInitializationException or DllNotFoundException)
        {
            warnings = [.. warnings, new Warning("no-figures", "The figures were left out, because the drawing library does not load on this machine.")];
            return [];
        }
    }
}

/// <summary>What a command has to say. Each part is made only if it is wanted.</summary>
internal sealed record Outcome(UnitSystem? Units, IReadOnlyList<Warning> Warnings, Func<string> Headline, Action<Utf8JsonWriter> Json)
{
    public Action Details { get; init; } = () => { };

    public Func<IEnumerable<(string Name, byte[] Content)>> Files { get; init; } = () => [];

    public Func<IEnumerable<(string Name, byte[] Content)>> Figures { get; init; } = () => [];
}
