using Beachmark.Reports.Verification;
using Beachmark.Tests.Manual;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Cli;

public sealed class VerifyTests
{
    [Fact]
    public void EveryCheckPassesAndTheManualHasThatPage()
    {
        using var work = new Workspace();
        Reply reply = Workspace.Run("verify", "--json", "--out", work.Folder);
        Assert.Empty(
            reply["checks"]
                .EnumerateArray()
                .Where(check => check.GetProperty("passed").ValueKind == System.Text.Json.JsonValueKind.False)
                .Select(check => check.ToString())
        );
        Assert.Equal(0, reply.Exit);

        // The last digits of Computed and Error vary with the processor.
        static IEnumerable<string> Steady(string page) =>
            page.Split('\n')
                .Select(line =>
                    line.Split('|') is [.. var first, _, _, var limit, ""] ? string.Join('|', first) + limit : line
                );
        Assert.Equal(
            Steady(File.ReadAllText(work["verification.md"])),
            Steady(ManualTests.Read("docs/reference/verification.md"))
        );
    }

    [Fact]
    public void AWrongValueANaNAndAFailedSolverAllFail()
    {
        Trial[] trials =
        [
            new("right", 2, 1e-3, () => 2.001),
            new("wrong", 2, 1e-3, () => 2.003),
            new("nan", 2, 1e-3, () => double.NaN),
            new("stuck", 2, 1e-3, () => throw new SolverException("stuck")),
        ];
        var findings = new Findings([new Chapter("Made up", "", trials)], null, Check.Token);
        Assert.StartsWith("3 of 4 checks FAIL", findings.Headline, StringComparison.Ordinal);
    }

    [Fact]
    public void ThePreloadReadsAPlainCaseButFollowsNoLinkWhichCouldLeadToAPipe()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows needs a privilege to make a link.");
        using var work = new Workspace();
        string plain = work.Write("plain.toml", "format = 1");
        File.CreateSymbolicLink(work["link.toml"], plain);

        Assert.Equal("format = 1", Beachmark.Cli.Preload.TextOf(plain));
        Assert.Empty(Beachmark.Cli.Preload.TextOf(work["link.toml"]));
    }

    [Theory]
    [InlineData("type = \"centre\"")]
    [InlineData("type = \"planar\"")]
    [InlineData("type = \"planar\" [body]")]
    [InlineData("type = \"2d\"")]
    public void ThePreloadedCasesAreValid(string caseText) =>
        Assert.Null(Record.Exception(() => Beachmark.Cli.Preload.Rehearse(caseText)));
}
