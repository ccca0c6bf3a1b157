using System.CommandLine;

namespace Beachmark.Cli.Commands;

/// <summary>One call of a command that reads a file.</summary>
/// <param name="Path">The file.</param>
/// <param name="Assignments">The values of --set.</param>
/// <param name="Parsed">The whole command line, for the command's own options.</param>
internal sealed record Call(string Path, IReadOnlyList<string> Assignments, ParseResult Parsed)
{
    /// <summary>TOML that a program sent in place of the file.</summary>
    public string? Keys { get; init; }

    public CaseFile LoadCase() =>
        Keys is null ? CaseFile.Load(Path, Assignments) : CaseFile.OfKeys(Keys, Path, Assignments);

    public StudyFile LoadStudy() =>
        Keys is null ? StudyFile.Load(Path, Assignments) : StudyFile.OfKeys(Keys, Path, Assignments);
}
