using System.Text;
using Beachmark.Files.Cases;
using Beachmark.Files.Results;

namespace Beachmark;

/// <summary>
/// The keys of a case file. It is immutable, and safe to share between threads. Its syntax, the names of its tables
/// and its units are checked at once; the other keys, and the files that they name, are read each time it is used.
/// </summary>
public sealed class CaseFile
{
    private static readonly Origin Program = new("set by the program", 0);

    private readonly TableSetting document;

    private CaseFile(CaseDocument parsed)
    {
        document = (TableSetting)parsed.Root.Value;
        Path = parsed.Context.Path;
        Title = parsed.Title;
        Units = new CaseUnits(parsed.Units.Length, parsed.Units.Stress);
    }

    /// <summary>The file's path. The paths inside it lead from its folder.</summary>
    public string Path { get; }

    /// <summary>The key <c>title</c>, or else the file's name.</summary>
    public string Title { get; }

    /// <summary>The units of the case that <see cref="Read"/> gives, and so of its results.</summary>
    public CaseUnits Units { get; }

    /// <summary>Loads a case file.</summary>
    /// <param name="path">A TOML file.</param>
    /// <param name="assignments">Keys to override, each as for <see cref="With(string)"/>.</param>
    /// <exception cref="InputException">The file cannot be read, or is not a case file.</exception>
    public static CaseFile Load(string path, params IEnumerable<string> assignments)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(assignments);
        return new(CaseDocument.Load(path, assignments));
    }

    /// <summary>Takes a case from its text.</summary>
    /// <param name="toml">The text of a case file.</param>
    /// <param name="path">Its name in messages. The file need not exist, but paths lead from its folder.</param>
    /// <exception cref="InputException">The text is not a case file.</exception>
    public static CaseFile Parse(string toml, string path = "case.toml")
    {
        ArgumentNullException.ThrowIfNull(toml);
        ArgumentNullException.ThrowIfNull(path);
        return new(new CaseDocument(path, TomlReader.ReadText(toml, path))) { IsOnDisk = false };
    }

    /// <summary>
    /// Takes a case from keys that a program wrote. Unlike <see cref="Parse"/>, it gives no line numbers in messages
    /// and reports, since the user has never seen the text.
    /// </summary>
    /// <param name="toml">The keys, as TOML.</param>
    /// <param name="path">Its name in messages. The file need not exist, but paths lead from its folder.</param>
    /// <param name="assignments">Keys to override, each as for <see cref="With(string)"/>.</param>
    /// <exception cref="InputException">The keys are not those of a case.</exception>
    public static CaseFile OfKeys(string toml, string path, params IEnumerable<string> assignments)
    {
        ArgumentNullException.ThrowIfNull(toml);
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(assignments);
        TableSetting keys = assignments.Aggregate(TomlReader.Inline(toml, path), TomlReader.Override);
        return new(new CaseDocument(path, keys)) { IsOnDisk = false };
    }

    /// <summary>A case that holds only a planar crack with the outline in a file, in mm and MPa.</summary>
    /// <param name="path">An image, or a table of points.</param>
    /// <param name="assignments">More keys, such as <c>crack.outline.pixel_size=0.005</c>.</param>
    /// <exception cref="InputException">An assignment is not valid.</exception>
    public static CaseFile OfOutline(string path, params IEnumerable<string> assignments)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(assignments);

        // A series of slices is a folder or a pattern, which has no checksum of its own.
        bool isOneFile = !Files.Images.SliceSeries.IsNamedBy(path);
        return new(CaseDocument.OfOutline(path, assignments, recorded: false)) { IsOnDisk = isOneFile };
    }

    /// <summary>Whether <see cref="Path"/> names a real file, which a report can give the checksum of.</summary>
    internal bool IsOnDisk { get; private init; } = true;

    /// <summary>Whether it has a law of its own, or one from a preset material.</summary>
    internal bool HasLaw => document["law"] is not null || document.At(["material", "name"]) is not null;

    /// <summary>A copy with one key changed or added.</summary>
    /// <param name="assignment">A key and a TOML value, as in <c>law.m=3.2</c>. A bare word is a string.</param>
    /// <exception cref="InputException">The assignment is not valid.</exception>
    public CaseFile With(string assignment)
    {
        ArgumentNullException.ThrowIfNull(assignment);
        return With(TomlReader.Override(document, assignment));
    }

    /// <summary>A copy with one number changed or added.</summary>
    /// <param name="key">The key with its table, as in <c>load.max</c>.</param>
    /// <param name="value">The number, in the unit that it would have in the file.</param>
    /// <exception cref="InputException">The key is in no table of a case file.</exception>
    public CaseFile With(string key, double value)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        return With(document.With(key.Split('.'), new NumberSetting(Program, value)));
    }

    /// <summary>
    /// Reads the keys and the files that they name, and converts every number to <see cref="Units"/>.
    /// </summary>
    /// <returns>The case. Its law is null if the file has no <c>[law]</c> and names no preset material.</returns>
    /// <exception cref="InputException">A key or a file is not valid.</exception>
    public Loaded<FatigueCase> Read()
    {
        CaseDocument file = Open(recorded: false);

        return new(file.ToCase(HasLaw), file.Context);
    }

    /// <summary>
    /// Writes the keys as a new case file, whole or not at all, without the original's comments. The paths in it are
    /// changed so that they lead to the same files from its new folder.
    /// </summary>
    /// <param name="path">The file to write or replace. It may not be the one that this case was loaded from.</param>
    /// <exception cref="InputException">The file cannot be written, or is an input of this case.</exception>
    public void Save(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        CaseDocument file = Open(recorded: false);
        IEnumerable<string> named = TomlWriter
            .FileNames("", document)
            .Select(name => file.Context.Resolve(name.Value, name.Origin));
        using var folder = ResultFolder.Holding(path, IsOnDisk ? named.Append(Path) : named);
        string name = System.IO.Path.GetFileName(path);
        if (folder.IsInput(name))
            throw new InputException($"{path} is an input of this case and would be overwritten; choose another name");
        folder.Write([(name, Encoding.UTF8.GetBytes(TomlWriter.Write(file, folder.Path)))]);
    }

    /// <summary>A fresh reader of the keys, since a reader gathers warnings as it goes.</summary>
    /// <param name="recorded">Whether to note each key and default that is used, for a report.</param>
    internal CaseDocument Open(bool recorded) => new(Path, document, recorded);

    private CaseFile With(TableSetting changed) => new(new CaseDocument(Path, changed)) { IsOnDisk = IsOnDisk };
}
