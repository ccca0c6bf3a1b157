using Beachmark.Tests.Cli;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Reports;

/// <summary>What the notes of the commands hold, besides the sum of a life.</summary>
public sealed class NoteContentTests : NoteFixture
{
    private static CaseFile Example(string name, params string[] keys) =>
        CaseFile.Load(ExampleTests.Example(name), keys);

    private static double Value(NotePage page, string start) =>
        NoteTable.Number(page.Tables.SelectMany(table => table.Starting(start)).First()[1]);

    [Fact]
    public void TheTitleBlockHasWhatTheCaseGivesAndRoomForTheRest()
    {
        NotePage page = Run("centre", "report={title='Wing <spar>',reference='CN-7',author='A. Author'}").Page;
        NoteTable block = page.Styled("signatures").Single();
        Assert.Equal(["Reference", "CN-7", "Revision", ""], block.Heads);
        Assert.Equal(["Prepared by", "A. Author", "Signature", "", "Date", ""], block.Rows[0]);
        Assert.Equal(["Checked by", "", "Signature", "", "Date", ""], block.Rows[1]);
        Assert.Contains("Wing <spar>", page.Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("report.auther='x'", "Did you mean author?")]
    [InlineData("report.revision=2", "must be text")]
    [InlineData("law.source=2", "must be text")]
    public void BadKeysAreRefused(string key, string words) =>
        Work.Json("run", Workspace.Circle, key).IsBadInput(words);

    [Theory]
    [InlineData("", "names no source")]
    [InlineData("law.source='Test report 42'", "source for the law: Test report 42")]
    [InlineData("material={name='al-7075-t651'}; law={}", "fitted to Zhao et al.")]
    public void TheLawHasItsOrigin(string keys, string words) =>
        Assert.Contains(words, Run("centre", keys).Page.Text, StringComparison.Ordinal);

    [Fact]
    public void AConstantStandsAsQuotedAndInTheCasesUnits()
    {
        string[] row = Run("centre").Page.Headed("constant")[0].Starting("C")[0];
        Assert.Equal(1, NoteTable.Number(row[1]) / (1e-11 * 1000 / Math.Pow(1000, 1.5)), 1e-4);
        Assert.Equal("C = 1E-11 m/cycle, for K in MPa*sqrt(m)", row[2]);
    }

    [Fact]
    public void TheLifeAtAnAllowableValueAndTheStrengthCanBeRedone()
    {
        var page = new NotePage(Analysis.Allow(Case("centre", "allow={key='crack.a',cycles=5e4}")).Page!);
        Assert.Equal(1, page.Sum() / 5e4, 0.02);
        Assert.Single(page.Headed("crack.a [mm]")[0].Rows, row => row[^1] == "passes: the answer");

        NoteTable strength = page.Tables.Single(table => table.Column("strength") is not null);
        IEnumerable<double> products = strength
            .Column("strength")!
            .Zip(strength.Column("highest K per unit load")!, (load, k) => load * k);
        Assert.All(products, k => Assert.Equal(1, k / (60 * Math.Sqrt(1000)), 2e-4));
    }

    [Fact]
    public void AnInspectionsIntervalAndRisksFollowFromItsTables()
    {
        Report<InspectionResult> report = Analysis.Inspect(Example("inspection-plan.toml"));
        var page = new NotePage(report.Page!);
        double interval = Value(page, "Nd, ") / (Value(page, "n, ") * Value(page, "factor F"));
        Assert.Equal(1, interval / report.Result.Interval!.Value, 1e-4);
        Assert.Equal(1, page.Sum() / Value(page, "life N"), 0.02);

        NoteTable sizes = page.Styled("risks").Single();
        FailureRisk risk = report.Result.Risk!.Value;
        double Total(string how) => sizes.Column(head => head == $"adds [{how}]")!.Sum();
        Assert.Equal(1, Total("uninspected") / risk.Uninspected, 2e-3);
        Assert.Equal(1, Total("independent") / risk.Independent!.Value, 2e-3);
        Assert.Equal(1, Total("dependent") / risk.Dependent!.Value, 2e-3);
    }

    [Fact]
    public void AFitShowsItsConstantsAsFittedBesideTheDataAndTheSpecimen()
    {
        string html = Analysis.Fit(Example("panel-tests.toml")).Page!;
        var page = new NotePage(html);
        Assert.StartsWith("fitted; 95% from", page.Headed("constant")[0].Starting("m")[0][3], StringComparison.Ordinal);
        NoteTable data = page.Tables.Single(table => table.Column("measured") is not null);
        double Constant(string symbol) => NoteTable.Number(page.Headed("constant")[0].Starting(symbol)[0][1]);
        double ByLaw(double range) => Constant("C") * Math.Pow(range, Constant("m"));
        Assert.All(data.Column("ΔK")!.Zip(data.Column("by the law")!), pair =>
            Assert.Equal(1, ByLaw(pair.First) / pair.Second, 0.02)
        );
        Assert.Contains("<svg class=\"sketch\"", html, StringComparison.Ordinal);
    }

    [Fact]
    public void AFitListsTheSpecimensKeysAsUsedButNotOneThatTheRecordsReplace()
    {
        var page = new NotePage(Analysis.Fit(Example("panel-tests.toml", "crack.a=7")).Page!);
        IEnumerable<string[]> unused = page.Headed("key")[0].Rows.Where(row => row[^1] == "not used here");
        Assert.Equal(["crack.a"], unused.Select(row => row[0]));
    }

    [Fact]
    public void ALaterReportSaysWhatAFittedLawWasFittedTo()
    {
        string law = Analysis.Fit(Example("panel-tests.toml")).Headline;
        const string Strap = """
            units = { length = "mm", stress = "MPa" }
            crack = { type = "centre", a = 5 }
            load = { max = 100, ratio = 0.1 }
            stop = { size = 10 }
            """;
        var page = new NotePage(Analysis.Run(CaseFile.Load(Work.Write("strap.toml", $"{Strap}\n{law}"))).Page!);
        Assert.Matches(@"Fitted to panel-tests.csv, for dK = \d+ to \d+ MPa\*sqrt\(mm\) and R = 0.1", page.Text);
    }

    [Theory]
    [InlineData("true", "scales crack.c")]
    [InlineData("false", "holds crack.c as written")]
    public void AnAllowableDepthSaysWhatBecameOfTheLength(string keepsShape, string words)
    {
        string answer = Analysis.Allow(Example("allowable-flaw.toml", $"allow.keep_shape={keepsShape}")).Headline;
        Assert.Contains(words, answer, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("first-life.toml", "The highest K reached the toughness.")]
    [InlineData("pipe-seam.toml", "reached the line of the failure assessment diagram.")]
    public void TheNoteNamesTheOneRuleThatEndedTheLife(string example, string words) =>
        Assert.Contains(words, new NotePage(Analysis.Run(Example(example)).Page!).Text, StringComparison.Ordinal);

    [Fact]
    public void TheNoteOfAWeldToeShowsTheThinLayerOfItsProfile()
    {
        var page = new NotePage(Analysis.Run(Example("weld-toe.toml", "method.tolerance=1e-2")).Page!);
        Assert.Contains(page.Headed("y [mm]")[0].Rows, row => row is ["0.1", "2"]);
    }

    [Fact]
    public void TheNoteOfAColdWorkedHoleShowsTheRowsOfItsResidualStress()
    {
        var page = new NotePage(Analysis.Run(Example("cold-worked-hole.toml")).Page!);
        Assert.Contains(page.Headed("x [mm]")[0].Rows, row => row is ["0.8", "-240"]);
    }

    [Fact]
    public void AStudyWorksOutItsMedianRunUnderItsOwnTitleBlock()
    {
        Case("centre");
        string path = Work.Write(
            "study.toml",
            "case = 'case.toml'\nreport.checker = 'C. Checker'\nvary.'load.max' = [200, 100, 150]"
        );
        var page = new NotePage(Analysis.Study(StudyFile.Load(path)).Page!);
        Assert.Equal(1, page.Sum() / Run("centre", "load.max=150").Result.Cycles!.Value, 0.02);
        Assert.Equal("C. Checker", page.Styled("signatures")[0].Rows[1][1]);
    }
}
