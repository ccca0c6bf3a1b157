using Beachmark.Files.Charts;
using Beachmark.Files.Notes;

namespace Beachmark.Reports.Note;

/// <summary>A numbered part of the page. It may hold the blocks below, which the terminal never sees.</summary>
internal sealed record Section(string Title, IReadOnlyList<Block> Blocks);

internal sealed record Subheading(string Text) : Block;

/// <summary>Numbered steps.</summary>
internal sealed record Steps(params string[] Items) : Block;

internal sealed record SketchBlock(Schematic Sketch) : Block;

/// <summary>Figures that stand here, and not with the others.</summary>
/// <param name="Names">Of the analysis's own figures. One that it does not have is left out.</param>
internal sealed record FigureRow(params string[] Names) : Block
{
    /// <summary>Figures that only the page has. One gives way to the analysis's own of the same name.</summary>
    public Chart[] Charts { get; init; } = [];
}
