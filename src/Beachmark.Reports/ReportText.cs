namespace Beachmark.Reports;

/// <summary>The parts of a report. Those that take time to make are made only if they are wanted.</summary>
internal sealed record ReportText(Func<string> Headline, Func<byte[]> Json)
{
    public ReportStatus Status { get; init; } = ReportStatus.Complete;

    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    public Func<IEnumerable<Block>> Details { get; init; } = () => [];

    public string? Folder { get; init; }

    public Func<byte[]?> Page { get; init; } = () => null;

    public Func<IEnumerable<(string Name, byte[] Content)>> Files { get; init; } = () => [];

    public IReadOnlyList<(string Path, string Checksum)> Checksums { get; init; } = [];
}
