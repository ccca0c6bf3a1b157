using System.Net;
using System.Security.Cryptography;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Reports;

public sealed class ReportTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void TheReportHoldsTheLifeThenTheWarningsThenTheFiguresThenTheInputs()
    {
        string path = work.Write("case.toml", Workspace.Circle);
        Workspace.Run(
            "run",
            path,
            "--out",
            work["out"],
            "--set",
            "material.yield_strength='0.4 GPa'",
            "--set",
            "law.threshold=2",
            "--set",
            "law.k_unit=MPa*sqrt(m)",
            "--set",
            "law.rate_unit=m/cycle"
        );
        string page = WebUtility.HtmlDecode(File.ReadAllText(work["out/report.html"]));
        string[] inOrder =
        [
            "cycles, to fracture",
            "above-yield",
            "numerical error about",
            "<h2>What ended the life",
            "<h2>The growth, and its sum by hand",
            "<h2>Figures",
            "infinite body, so a free surface",
            "<td>material.toughness</td><td>1500</td><td>MPa*sqrt(mm)</td><td>line 5</td>",
            "<td>0.4 GPa</td><td></td><td>--set</td>",
            "m/cycle, for K in MPa*sqrt(m)",
            "<td>law.threshold</td><td>2</td><td>MPa*sqrt(m)</td>",
            "<h2>Defaults",
            "<td>load.ratio</td><td>0</td>",
            "<td>method.tolerance</td><td>0.001</td>",
            $"Beachmark {typeof(FatigueCase).Assembly.GetName().Version!.ToString(3)}",
            Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path))),
        ];
        int place = 0;
        foreach (string text in inOrder)
        {
            place = page.IndexOf(text, place, StringComparison.Ordinal);
            Assert.True(place >= 0, $"Missing, or out of order: {text}");
        }

        Assert.DoesNotContain("not used here", page, StringComparison.Ordinal);
    }

    // The native drawing library writes past the console's writers, so only a real process shows it.
    [Theory]
    [InlineData("compare", "shrinkage-cavity.toml")]
    [InlineData("threshold", "short-crack.toml")]
    public void DashedFiguresLeaveNothingOnStandardError(string command, string example) =>
        Assert.Equal(
            "",
            Tool.Run([.. Tool.Command, command, Cli.ExampleTests.Example(example), "--out", work["out"]]).Error
        );

    [Theory]
    [InlineData(150, true)]
    [InlineData(600, false)]
    public void LinkUpsGetAFigureOfTheirOwnIfTheCrackFarOutgrowsThem(double stress, bool near)
    {
        string pair = "crack.outline=[{shape='circle',radius=1},{shape='circle',radius=1,centre=[2.5,0]}]";
        Assert.Equal(
            0,
            Workspace
                .Run(
                    "run",
                    work.Write("case.toml", Workspace.Circle),
                    "--out",
                    work["out"],
                    "--set",
                    pair,
                    "--set",
                    $"load.max={stress}"
                )
                .Exit
        );
        Assert.Equal(near, File.Exists(work["out/link-ups.svg"]));
    }

    [Fact]
    public void APresetsConstantsAreAmongTheInputs()
    {
        Workspace.Run(
            "run",
            Cli.ExampleTests.Example("shrinkage-cavity.toml"),
            "--out",
            work["out"],
            "--set",
            "material={name='nickel-alloy'}",
            "--set",
            "law={}"
        );
        Assert.Contains(
            "<td>law.m</td><td>3</td><td></td><td>preset nickel-alloy</td>",
            File.ReadAllText(work["out/report.html"]),
            StringComparison.Ordinal
        );
    }
}
