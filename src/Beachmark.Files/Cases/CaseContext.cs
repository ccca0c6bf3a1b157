using Beachmark.Files.Units;

namespace Beachmark.Files.Cases;

/// <summary>What the readers of one case share: its units, its folder, the files it used and its warnings.</summary>
internal sealed class CaseContext(string path)
{
    private readonly List<string> files = [path];
    private readonly List<Warning> warnings = [];

    // The same files as a set. It is made on first use, because a study makes a context for every run.
    private HashSet<string>? known;

    public string Path => path;

    public UnitSystem Units
    {
        get => field ?? throw new InputException($"{path}: a value with a unit needs [units]");
        set;
    }

    /// <summary>Null unless a report is to be written.</summary>
    public InputRecord? Record { get; init; }

    /// <summary>The images that outlines were traced in, kept only for a report.</summary>
    public List<Images.Backdrop> Backdrops { get; } = [];

    /// <summary>What was read from each table and image. A history is added once its last row is read.</summary>
    public List<FileReading> Readings { get; } = [];

    public IReadOnlyList<string> Files => files;

    public IReadOnlyList<Warning> Warnings => warnings;

    public void Warn(string code, string message) => warnings.Add(new Warning(code, message));

    /// <summary>Notes that the case reads that file, and returns its path.</summary>
    public string Uses(string file)
    {
        known ??= [.. files];
        if (known.Add(file))
            files.Add(file);
        return file;
    }

    /// <summary>A path from the folder of the file that names it, which may have been saved on Windows.</summary>
    public string Resolve(string written, Origin origin) =>
        System.IO.Path.Combine(
            System.IO.Path.GetDirectoryName(origin.IsDocument ? origin.Source : path) ?? "",
            written.Replace('\\', System.IO.Path.DirectorySeparatorChar)
        );

    /// <summary>Names the case as well, if the value came from somewhere else.</summary>
    public string Place(Origin origin) => origin.Source == path ? origin.ToString() : $"{path} ({origin})";
}
