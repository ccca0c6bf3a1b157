using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Beachmark.Cli.Serving;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Cli;

/// <summary>The protocol itself. The tests of the Python package use it for every command.</summary>
public sealed class ServeTests : IDisposable
{
    private const string Centre = """
        units = { length = "mm", stress = "MPa" }
        law = { type = "paris", C = 1e-12, m = 3 }
        crack = { type = "centre", a = 1 }
        load = { max = 100 }
        stop = { size = 4 }
        """;

    // The integral of da / (C (S sqrt(pi a))^3) from 1 to 4.
    private static readonly double ExactCycles = 1 / (1e-12 * Math.Pow(100 * Math.Sqrt(Math.PI), 3));

    private static readonly string[] RunKeys = ["run", "keys", "--json"];

    private readonly Workspace work = new();
    private readonly Server server = new(Check.Token);

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("run", "not valid JSON")]
    [InlineData("[]", "must be a JSON object")]
    [InlineData("{}", "either arguments or recall")]
    [InlineData("""{"arguments": [], "recall": 1}""", "either arguments or recall")]
    [InlineData("""{"argument": []}""", "has no field argument")]
    [InlineData("""{"arguments": ["run", null]}""", "field arguments is not valid")]
    [InlineData("""{"recall": 1.5}""", "field recall is not valid")]
    [InlineData("""{"recall": -1}""", "report -1 is not kept")]
    [InlineData("""{"arguments": ["serve"]}""", "serve")]
    [InlineData("""{"arguments": ["materials"], "directory": ""}""", "cannot work in the folder")]
    public void ABadRequestGetsAnErrorAndLeavesNoTraceInTheNextReply(string line, string message)
    {
        JsonElement refusal = Ask(line);
        Assert.Equal(2, refusal.GetProperty("exit").GetInt32());
        Assert.Contains(message, refusal.GetProperty("error").GetString(), StringComparison.Ordinal);

        JsonElement next = Ask(new { arguments = RunKeys, keys = Centre });
        Assert.False(next.TryGetProperty("error", out _));
        Check.Near(ExactCycles, next.GetProperty("result").GetProperty("cycles").GetDouble(), 1e-6);
    }

    [Fact]
    public void TheOptionsAndKeysOfOneRequestDoNotReachTheNext()
    {
        Ask(new { arguments = RunKeys.Concat(["--set", "load.max=200"]), keys = Centre });
        string path = work.Write("case.toml", Centre.Replace("max = 100", "max = 50", StringComparison.Ordinal));

        JsonElement reply = Ask(new { arguments = (string[])["run", path, "--json"] });

        Check.Near(8 * ExactCycles, reply.GetProperty("result").GetProperty("cycles").GetDouble(), 1e-6);
    }

    [Fact]
    public void ARecalledTableIsTheFileThatAFolderGets()
    {
        string path = work.Write("case.toml", Centre);
        Workspace.Run("run", path, "--out", work["results"]);
        long number = Ask(new { arguments = (string[])["run", path, "--json"] }).GetProperty("report").GetInt64();
        File.Delete(path);

        JsonElement reply = Ask(new { recall = number, tables = (string[])["history.csv", "fronts.csv"] });

        JsonElement tables = reply.GetProperty("tables");
        Assert.Equal(File.ReadAllText(work["results/history.csv"]), tables.GetProperty("history.csv").GetString());
        Assert.Equal(JsonValueKind.Null, tables.GetProperty("fronts.csv").ValueKind);
    }

    [Fact]
    public void AnOldNumberNeverFindsTheReportThatTookItsPlace()
    {
        const int MostKept = 200;
        var kept = new KeptReports();
        Report[] reports = [.. Enumerable.Range(0, MostKept + 1).Select(_ => Catalogue.Materials())];
        long[] numbers = Array.ConvertAll(reports, kept.Add);

        Assert.Throws<InputException>(() => kept.Find(numbers[0]));
        Assert.Same(reports[1], kept.Find(numbers[1]));
        Assert.Same(reports[^1], kept.Find(numbers[^1]));
    }

    [Fact]
    public void TheCommandAnswersEveryLineBeforeItEnds()
    {
        var start = new ProcessStartInfo(Tool.Command[0], [Tool.Command[1], "serve"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using Process process = Process.Start(start)!;
        string request = JsonSerializer.Serialize(new { arguments = RunKeys, keys = Centre });
        process.StandardInput.Write($"{request}\r\n\n{request}\n{request}");
        process.StandardInput.Close();

        string[] replies = process.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        process.WaitForExit();

        Assert.Equal(0, process.ExitCode);
        Assert.Equal([1, 2, 3], replies.Select(reply => JsonElement.Parse(reply).GetProperty("report").GetInt32()));
    }

    [Fact]
    public void AStudyOfKeysIsNotSubmittedToSlurm()
    {
        const string Study = "case = 'case.toml'\nvary = { 'load.max' = [100, 200] }";
        work.Write("case.toml", Centre);
        string[] arguments = ["study", work["study"], "--slurm", "--out", work["results"]];

        JsonElement reply = Ask(new { arguments, keys = Study });

        Assert.Contains("must be a file", reply.GetProperty("error").GetString(), StringComparison.Ordinal);
    }

    private JsonElement Ask(object request) => Ask(JsonSerializer.Serialize(request));

    private JsonElement Ask(string line)
    {
        string reply = Encoding.UTF8.GetString(server.Answer(line));
        Assert.Equal(reply.Length - 1, reply.IndexOf('\n', StringComparison.Ordinal));
        return JsonElement.Parse(reply);
    }
}
