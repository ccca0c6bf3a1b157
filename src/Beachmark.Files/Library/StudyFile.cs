using Beachmark.Files.Studies;

namespace Beachmark;

/// <summary>
/// A study file: a case, and a plan for varying some of its keys. It is checked as a whole on loading.
/// </summary>
public sealed class StudyFile
{
    private StudyFile(string path, string[] assignments, string? keys = null)
    {
        Assignments = assignments;
        Study = new Study(path, assignments, keys);
    }

    /// <summary>The key <c>title</c>, or else the file's name.</summary>
    public string Title => Study.Title;

    /// <summary>How many runs the study has.</summary>
    public int Runs => Study.Count;

    internal Study Study { get; }

    internal IReadOnlyList<string> Assignments { get; }

    /// <summary>Loads a study file and its case.</summary>
    /// <param name="path">A TOML file.</param>
    /// <param name="assignments">Keys of the study or of its case to override, as in <c>samples=100</c>.</param>
    /// <exception cref="InputException">The study or its case is not valid.</exception>
    public static StudyFile Load(string path, params IEnumerable<string> assignments)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(assignments);
        return new(path, [.. assignments]);
    }

    /// <summary>
    /// Takes a study from keys that a program wrote. Its key <c>case</c> is a path, or a table of the case's keys.
    /// </summary>
    /// <param name="toml">The keys, as TOML.</param>
    /// <param name="path">Its name in messages. The file need not exist, but paths lead from its folder.</param>
    /// <param name="assignments">Keys of the study or of its case to override.</param>
    /// <exception cref="InputException">The study or its case is not valid.</exception>
    public static StudyFile OfKeys(string toml, string path, params IEnumerable<string> assignments)
    {
        ArgumentNullException.ThrowIfNull(toml);
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(assignments);
        return new(path, [.. assignments], toml);
    }
}
