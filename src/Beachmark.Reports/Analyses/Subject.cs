using Beachmark.Files;
using Beachmark.Files.Cases;

namespace Beachmark.Reports.Analyses;

/// <summary>What an analysis is of: the title, the keys and the files that its report names.</summary>
internal sealed record Subject(string Title)
{
    /// <summary>The warnings and the defaults from the reading of its files.</summary>
    public CaseContext? Context { get; init; }

    public TitleBlock TitleBlock { get; init; } = TitleBlock.Blank;

    /// <summary>The files that were read, which no result may replace.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>The checksums of those files, where they are known already.</summary>
    public Func<(string Path, string Checksum)[]>? Checksums { get; init; }

    /// <summary>Files in the folder that the work goes on from, and that must stay however it ends.</summary>
    public IReadOnlyList<string> Stored { get; init; } = [];

    public Func<IEnumerable<Input>> Keys { get; init; } = () => [];

    /// <summary>What was read for another file than the one that was named, such as a study's case.</summary>
    public IReadOnlyList<FileReading> MoreReadings { get; init; } = [];

    /// <summary>The crack that is to be solved, for the stress fields that were fitted to it.</summary>
    public Crack? Crack { get; init; }

    /// <summary>A case file, once all its keys have been read.</summary>
    public static Subject Of(CaseFile source, CaseDocument file) =>
        new(file.Title)
        {
            Context = file.Context,
            TitleBlock = file.TitleBlock,
            Files = source.IsOnDisk ? file.Context.Files : [.. file.Context.Files.Where(path => path != source.Path)],
            Keys = () => file.Context.Record!.Inputs((TableSetting)file.Root.Value),
        };
}
