using System.Diagnostics;
using Beachmark.Files.Results;
using Beachmark.Files.Studies;
using Beachmark.Files.Studies.Storage;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Studies;

public sealed class StorageTests : StudyFixture
{
    [Fact]
    public void ThreadsAndShardsGiveOneTable()
    {
        Reply whole = Study(Scatter, "--out", Work["one"], "--threads", "1");
        Study(Scatter, "--out", Work["many"], "--threads", "5");
        Study(Scatter, "--out", Work["split"], "--shard", "3/3");
        Study(Scatter, "--out", Work["split"], "--merge").IsBadInput("missing or incomplete: 1-2");
        Study(Scatter, "--out", Work["split"], "--shard", "1/3");
        Study(Scatter, "--out", Work["elsewhere"], "--shard", "2/3");
        Reply merged = Study(Scatter, "--out", Work["split"], "--merge", Work["elsewhere"]);
        Assert.Equal([Table("one"), Table("one")], [Table("many"), Table("split")]);
        Assert.Equal(whole["quantiles"].ToString(), merged["quantiles"].ToString());
    }

    [Theory]
    [InlineData("seed=4", "2/2", "other inputs")]
    [InlineData("seed=3", "2/3", "different splits")]
    [InlineData("seed=3", "1/2", "twice")]
    public void ShardsThatDoNotBelongTogetherAreRefused(string key, string shard, string cause)
    {
        Study(Scatter, "--out", Work["a"], "--shard", "1/2", "--set", "seed=3");
        Study(Scatter, "--out", Work["b"], "--shard", shard, "--set", key);
        Study(Scatter, "--out", Work["a"], "--set", "seed=3", "--merge", Work["b"]).IsBadInput(cause);
    }

    [Fact]
    public void AStudyThatIsKilledAgainAndAgainEndsWithTheSameTable()
    {
        string study = Write(Scatter.Replace("400", "30000", StringComparison.Ordinal));
        string table = Path.Combine(Work["out"], "runs.csv");
        Workspace.Run("study", study, "--out", Work["whole"]);
        long size = Table("whole").Length;
        foreach (double share in (double[])[0, 0.02, 0.3, 0.6])
        {
            using Process process = Tool.Start([.. Tool.Command, "study", study, "--out", Work["out"], "--json"]);
            Tool.WaitUntil(
                () => process.HasExited || (File.Exists(table) && new FileInfo(table).Length >= share * size),
                "rows reach the disk",
                1
            );
            process.Kill();
            process.WaitForExit();
        }

        Assert.InRange(Workspace.Run("study", study, "--out", Work["out"], "--json").Number("resumed"), 17_000, 30_000);
        Assert.Equal(Table("whole"), Table("out"));
    }

    [Fact]
    public void ATableCutAtAnyByteIsResumed()
    {
        string study = Write(Scatter.Replace("400", "20", StringComparison.Ordinal));
        Workspace.Run("study", study, "--out", Work["out"], "--shard", "1/1");
        byte[] whole = File.ReadAllBytes(Work["out/shards/runs-1-of-1.csv"]);
        for (int length = 0; length < whole.Length; length += 37)
        {
            Work.Write("out/shards/runs-1-of-1.csv", whole[..length]);
            Workspace.Run("study", study, "--out", Work["out"], "--shard", "1/1");
            Assert.Equal(whole, File.ReadAllBytes(Work["out/shards/runs-1-of-1.csv"]));
        }
    }

    [Fact]
    public void AChangedInputFileIsNamedAndRefused()
    {
        string[] options = ["--set", "load={history='loads.txt',scale=100}", "--out", Work["out"]];
        Work.Write("loads.txt", "0\n1");
        Study("[vary]\nlaw.m = [2, 3]", options);
        string before = Table("out");
        Work.Write("loads.txt", "0\n2");
        Study("[vary]\nlaw.m = [2, 3]", options).IsBadInput("loads.txt has changed", "--restart");
        Assert.Equal(before, Table("out"));
        Check.Near(Life / 8, Study("[vary]\nlaw.m = [2, 3]", [.. options, "--restart"]).Number("cycles.min"), 1e-6);
    }

    [Fact]
    public void AFullDiskLeavesWholeRowsAndASecondWriterIsRefused()
    {
        var job = new StudyJob(new Study(Write(Scatter), []), Shard.Whole) { LockTimeout = TimeSpan.Zero };
        var runner = new StudyRunner(job.Study, 2, Check.Token);
        using (var folder = new ResultFolder(Work["out"], []))
        using (var rows = new RowFile(folder, job, new RunOutcomes(400), path => new SmallDisk(path)))
        {
            InputException full = Assert.Throws<InputException>(() =>
                runner.Run(
                    [.. Enumerable.Range(0, 400)],
                    runs => runs.ToList().ForEach(run => rows.Append([run])),
                    null
                )
            );
            Assert.Contains("No space left", full.Message, StringComparison.Ordinal);
            Assert.Contains(
                "another process",
                Assert.Throws<InputException>(() => job.Run(runner, folder, null)).Message,
                StringComparison.Ordinal
            );
        }

        Assert.EndsWith("\n", Table("out"), StringComparison.Ordinal);
        Assert.InRange(Study(Scatter, "--out", Work["out"]).Number("resumed"), 20, 60);
        Study(Scatter, "--out", Work["whole"]);
        Assert.Equal(Table("whole"), Table("out"));
    }

    // Takes what fits of the row that fills it, as a real disk does.
    private sealed class SmallDisk(string path)
        : FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite, 0)
    {
        public override void Write(ReadOnlySpan<byte> buffer)
        {
            int room = (int)Math.Min(buffer.Length, 4096 - Position);
            Write(buffer.ToArray(), 0, room);
            if (room < buffer.Length)
                throw new IOException("No space left on device");
        }
    }
}
