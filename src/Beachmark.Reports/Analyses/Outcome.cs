using System.Text.Json;
using Beachmark.Files.Cases;
using Beachmark.Files.Results;
using Beachmark.Files.Units;
using Beachmark.Reports.Figures;
using Beachmark.Reports.Note;
using Beachmark.Reports.Page;

namespace Beachmark.Reports.Analyses;

/// <summary>What an analysis has to say. Each part is made only if it is wanted.</summary>
internal sealed record Outcome
{
    public required Func<string> Headline { get; init; }

    /// <summary>Writes the fields that are the analysis's own.</summary>
    public required Action<Utf8JsonWriter> Json { get; init; }

    public ReportStatus Status { get; init; } = ReportStatus.Complete;

    public UnitSystem? Units { get; init; }

    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    public Func<IEnumerable<Block>> Details { get; init; } = () => [];

    public Func<IEnumerable<(string Name, byte[] Content)>> Files { get; init; } = () => [];

    public Func<IEnumerable<Drawing>> Figures { get; init; } = () => [];

    public Func<Viewer?> Viewer { get; init; } = () => null;

    /// <summary>The working, which only the page has.</summary>
    public Func<IEnumerable<Section>> Sections { get; init; } = () => [];

    /// <summary>Whether it is only a part of a result, which shares its folder and so leaves no report there.</summary>
    public bool IsPart { get; init; }

    /// <summary>Defaults that applied in another file than the one that was named, such as a study's case.</summary>
    public IEnumerable<Input> MoreDefaults { get; init; } = [];

    /// <summary>The method and its assumptions, for the report.</summary>
    public IEnumerable<string> Method { get; init; } = [];

    /// <summary>For a solver that failed, or was cancelled, before it had anything.</summary>
    public static Outcome Nothing(Exception error)
    {
        bool interrupted = error is OperationCanceledException;
        Warning cause = interrupted
            ? new("interrupted", "Interrupted before there was a result.")
            : new("solver-failed", $"The solver could not go on: {error.Message}.");
        return new Outcome
        {
            Status = interrupted ? ReportStatus.Interrupted : ReportStatus.Failed,
            Warnings = [cause],
            Headline = () => "INCOMPLETE: no result.",
            Json = json =>
            {
                json.WriteBoolean("complete", false);
                json.WriteString("stop", StateFields.Name(StopReason.Incomplete));
                json.WriteNull("cycles");
            },
        };
    }
}
