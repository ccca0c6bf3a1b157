using Beachmark.Tests.Support;

namespace Beachmark.Tests.Cli;

public sealed class StudyTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void ListsGiveTheirProductAndAFailedRunIsARow()
    {
        Reply reply = Study("\"load.max\" = [400, 500]\nlaw.m = [3, -1, '=1+1']", "--out", work["out"]);
        Assert.Equal((0, 6, 4), (reply.Exit, reply.Number("runs"), reply.Number("failed")));
        Check.Near(Exact.CircleLife(1e-12, 3, 500, 1, Math.PI / 4 * 9), reply.Number("cycles.min"), 1e-3);
        string[] rows = File.ReadAllLines(Path.Combine(work["out"], "runs.csv"));
        Assert.Equal(7, rows.Length);
        Assert.StartsWith("3,400,'=1+1,failed,", rows[3], StringComparison.Ordinal);
        Assert.Contains("law.m", rows[2], StringComparison.Ordinal);
    }

    [Fact]
    public void AnArrestedRunIsNeitherDroppedNorAveraged()
    {
        Reply reply = Study("\"law.threshold\" = [0, 1, 1000]");
        Assert.Equal(1, reply.Number("stops.arrest"));
        Assert.Equal(System.Text.Json.JsonValueKind.Null, reply["cycles.mean"].ValueKind);
        Check.Near(reply.Number("cycles.min"), reply.Number("cycles.median"), 1e-3);
    }

    [Fact]
    public void AMisspeltKeyIsRefusedBeforeAnyRun() => Study("\"load.maxx\" = [1, 2]").IsBadInput("study.toml, line 3", "load.maxx");

    private Reply Study(string vary, params string[] more)
    {
        work.Write("base.toml", Workspace.Circle);
        return Workspace.Run(["study", work.Write("study.toml", $"case = 'base.toml'\n[vary]\n{vary}"), "--json", .. more]);
    }
}
