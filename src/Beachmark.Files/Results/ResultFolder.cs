using static System.IO.Path;

namespace Beachmark.Files.Results;

/// <summary>The folder that results go to. Each file appears whole or not at all, and no input is replaced.</summary>
internal sealed class ResultFolder : IDisposable
{
    private readonly bool created;
    private readonly IEnumerable<string> inputs;

    /// <summary>Makes the folder now, so that a bad one is reported before a long run and not after it.</summary>
    public ResultFolder(string path, IEnumerable<string> inputs)
    {
        Path = path;
        this.inputs = inputs;
        created = !Directory.Exists(path);
        Guarded(path, () =>
        {
            Directory.CreateDirectory(path);
            File.Create(Temporary("probe"), 1, FileOptions.DeleteOnClose).Dispose();
        });
    }

    public string Path { get; }

    private HashSet<string> RealInputs =>
        field ??= inputs
            .Select(RealPath)
            .ToHashSet(OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);

    /// <summary>The folder that a file is to be written in.</summary>
    public static ResultFolder Holding(string file, IEnumerable<string> inputs)
    {
        string? parent = GetDirectoryName(file);
        return new ResultFolder(string.IsNullOrEmpty(parent) ? "." : parent, inputs);
    }

    /// <summary>Turns a failure to write into a message.</summary>
    public static void Guarded(string path, Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot write to {path}: {error.Message}");
        }
    }

    /// <summary>The full path with links followed at every level, since two paths may lead to one file.</summary>
    public static string RealPath(string path)
    {
        path = GetFullPath(path);
        if (GetDirectoryName(path) is not { } parent)
            return path;
        var entry = new FileInfo(Combine(RealPath(parent), GetFileName(path)));
        return entry.LinkTarget is null
            ? entry.FullName
            : RealPath(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    /// <summary>Writes all the files, or none if one of them is an input.</summary>
    /// <param name="files">They replace any files of the same names, in this order.</param>
    /// <param name="stale">Files to remove, once it is sure that the new ones can be written.</param>
    public void Write(IReadOnlyList<(string Name, byte[] Content)> files, StaleFiles? stale = null)
    {
        RefuseInputs(files.Select(file => file.Name));

        // Everything is on disk before anything is replaced, so a full disk leaves the earlier results as they were.
        string[] targets = [.. files.Select(file => Combine(Path, file.Name))];
        string[] staged = [.. files.Select(file => Temporary(file.Name))];
        try
        {
            AllAtOnce(files.Count, i => Guarded(targets[i], () => WriteToDisk(staged[i], files[i].Content)));
            stale?.Remove();
            for (int i = 0; i < files.Count; i++)
                Guarded(targets[i], () => File.Move(staged[i], targets[i], overwrite: true));
        }
        finally
        {
            foreach (string temporary in staged.Where(File.Exists))
                File.Delete(temporary);
        }
    }

    /// <summary>Deletes those of the files that are there and are not inputs.</summary>
    public void Remove(IEnumerable<string> names)
    {
        foreach (string path in names.Where(name => !IsInput(name)).Select(name => Combine(Path, name)))
            Guarded(path, () => File.Delete(path));
    }

    /// <summary>Whether the file of that name in this folder is one of the inputs.</summary>
    public bool IsInput(string name) => RealInputs.Contains(RealPath(Combine(Path, name)));

    public void RefuseInputs(IEnumerable<string> names)
    {
        if (names.FirstOrDefault(IsInput) is not { } name)
            return;
        throw new InputException(
            $"{Combine(Path, name)} is an input of this case and would be overwritten; choose another folder with --out"
        );
    }

    /// <summary>Removes the folder again if it was made here and nothing was written in it.</summary>
    public void Dispose()
    {
        if (created && Directory.Exists(Path) && !Directory.EnumerateFileSystemEntries(Path).Any())
            Directory.Delete(Path);
    }

    // A write spends its time waiting for the disk, which commits many files in the time that it takes for one.
    private static void AllAtOnce(int count, Action<int> write)
    {
        Task Start(int index) =>
            Task.Factory.StartNew(
                () => write(index),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        Task.WhenAll(Enumerable.Range(0, count).Select(Start)).GetAwaiter().GetResult();
    }

    private static void WriteToDisk(string path, byte[] content)
    {
        using var stream = new FileStream(path, FileMode.CreateNew);
        stream.Write(content);
        stream.Flush(flushToDisk: true);
    }

    private string Temporary(string name) => Combine(Path, $".{GetFileName(name)}.{Guid.NewGuid():N}.tmp");
}
