namespace Beachmark.Reports;

/// <summary>
/// A piece of a summary, for the terminal and the page alike. It is plain text: whoever shows it escapes it.
/// </summary>
internal abstract record Block;

internal sealed record Paragraph(string Text) : Block;

/// <summary>The first column names the rows. A row shorter than the header runs on in its last cell.</summary>
internal sealed record Grid(string[] Header, IEnumerable<string[]> Rows) : Block
{
    /// <summary>Whether the other columns hold numbers, which are set right.</summary>
    public bool Numeric { get; init; } = true;

    /// <summary>What the page takes the table for, where that changes its look. The terminal ignores it.</summary>
    public GridRole Role { get; init; }
}

internal enum GridRole
{
    Plain,

    /// <summary>The first column holds equations of Beachmark's own, in which ^ marks a power.</summary>
    Equations,

    /// <summary>The growth table, which is wide.</summary>
    Growth,

    /// <summary>The classes of a spectrum.</summary>
    Classes,

    /// <summary>The sum of a risk, which is wide.</summary>
    Risks,
}
