using System.Text.Json;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Cli;

/// <summary>Files of each release, against the results that were stored with them.</summary>
public sealed class CompatibilityTests : IDisposable
{
    private readonly Workspace work = new();

    public CompatibilityTests()
    {
        string fixtures = Path.Combine(Workspace.Repository, "tests", "Beachmark.Tests", "Fixtures");
        foreach (string file in Directory.GetFiles(fixtures, "*", SearchOption.AllDirectories))
        {
            string copy = work[Path.GetRelativePath(fixtures, file)];
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("format-1", 1e-3)]
    [InlineData("release-1.1.0", 5e-3)]
    public void ACaseGivesEveryFieldOfItsStoredResultAndTheSameLife(string format, double tolerance)
    {
        Reply now = Workspace.Run("run", work[$"{format}/case.toml"], "--json");
        Reply then = Stored($"{format}/result.json");
        Assert.Empty(Fields(then).Except(Fields(now)));

        // Two solutions may each err by their method's default tolerance.
        Check.Near(then.Number("cycles"), now.Number("cycles"), 2 * tolerance);
    }

    [Theory]
    [InlineData("format-1")]
    [InlineData("release-1.1.0")]
    public void AStudyGoesOnFromItsStoredRowsAndDrawsTheSameValues(string format)
    {
        string table = work[$"{format}/stored/runs.csv"];
        string[] rows = File.ReadAllLines(table);
        File.WriteAllLines(table, rows[..11]);
        Reply now = Workspace.Run("study", work[$"{format}/study.toml"], "--json", "--out", work[$"{format}/stored"]);
        Reply then = Stored($"{format}/study.json");
        Assert.Equal(10, now.Number("resumed"));
        Assert.Empty(Fields(then).Except(Fields(now)));
        Assert.Equal(rows[..11], File.ReadAllLines(table)[..11]);
        Check.Near(then.Number("cycles.mean"), now.Number("cycles.mean"), 1e-6);
    }

    [Theory]
    [InlineData("allow", "value")]
    [InlineData("inspect", "interval")]
    public void AnAssessmentGivesEveryFieldOfItsStoredResultAndTheSameAnswer(string command, string answer)
    {
        Reply now = Workspace.Run(command, work["release-1.1.0/hole.toml"], "--json");
        Reply then = Stored($"release-1.1.0/{command}.json");
        Assert.Empty(Fields(then).Except(Fields(now)));
        Check.Near(then.Number(answer), now.Number(answer), 2e-3);
    }

    private static IEnumerable<string> Fields(Reply reply) =>
        Fields(JsonSerializer.Deserialize<JsonElement>(reply.Out), "");

    private static IEnumerable<string> Fields(JsonElement value, string path) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => value
                .EnumerateObject()
                .SelectMany(field => Fields(field.Value, $"{path}.{field.Name}")),
            JsonValueKind.Array => value.EnumerateArray().SelectMany(item => Fields(item, path + "[]")),
            _ => [$"{path}: {value.ValueKind}"],
        };

    private Reply Stored(string file) => new(0, File.ReadAllText(work[file]), "");
}
