using Beachmark.Files.Cases;
using Beachmark.Reports.Figures;
using Beachmark.Reports.Note;

namespace Beachmark.Reports.Page;

/// <summary>All that a report says, in its order.</summary>
internal sealed record Report(string Title, string Command, string Headline, IReadOnlyList<Warning> Warnings)
{
    public static string Version => typeof(FatigueCase).Assembly.GetName().Version!.ToString(3);

    public IReadOnlyList<Drawing> Figures { get; init; } = [];

    public Viewer? Viewer { get; init; }

    /// <summary>A line for each table and image.</summary>
    public IEnumerable<string> Readings { get; init; } = [];

    public IReadOnlyList<Block> Results { get; init; } = [];

    public TitleBlock TitleBlock { get; init; } = TitleBlock.Blank;

    /// <summary>The working, which follows the results.</summary>
    public IReadOnlyList<Section> Sections { get; init; } = [];

    public IEnumerable<Input> Inputs { get; init; } = [];

    public IEnumerable<Input> Defaults { get; init; } = [];

    public IEnumerable<string> Method { get; init; } = [];

    public IEnumerable<(string Path, string Checksum)> Files { get; init; } = [];
}
