using Beachmark.Files.Kinds;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Reports;

/// <summary>Templates with some keys changed, and their notes.</summary>
public abstract class NoteFixture : IDisposable
{
    private protected static Analysis Analysis { get; } = new() { WithPage = true, Threads = 1 };

    private protected Workspace Work { get; } = new();

    public void Dispose()
    {
        Work.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <param name="type">The template.</param>
    /// <param name="keys">Assignments, with a semicolon between them.</param>
    private protected CaseFile Case(string type, string keys = "")
    {
        string path = Work.Write("case.toml", CaseTemplates.Text(type));
        return CaseFile.Load(
            path,
            keys.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        );
    }

    private protected (GrowthResult Result, NotePage Page) Run(string type, string keys = "")
    {
        Report<GrowthResult> report = Analysis.Run(Case(type, keys));
        return (report.Result, new NotePage(report.Page!));
    }
}
