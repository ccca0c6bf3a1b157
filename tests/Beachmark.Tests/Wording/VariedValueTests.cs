using Beachmark.Tests.Studies;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Wording;

/// <summary>The varied values in runs.csv are numbers, with their unit in the head.</summary>
public sealed class VariedValueTests : StudyFixture
{
    private const string Mixed = "[vary]\n'crack.a' = ['500 um', '1.5 mm', 0.002]\n'load.max' = ['100 MPa']";

    [Fact]
    public void AListInSeveralUnitsIsWrittenInTheFirst()
    {
        Study(Mixed, "--out", Work["out"]);
        string[] lines = Table("out").Split('\n');
        Assert.StartsWith("run,crack.a [um],load.max [MPa],stop,", lines[0], StringComparison.Ordinal);
        Assert.Equal(["500", "1500", "2000"], lines[1..4].Select(line => line.Split(',')[1]));
        Assert.Equal("100", lines[1].Split(',')[2]);
    }

    [Fact]
    public void ADistributionAndAColumnOfATableKeepTheirUnits()
    {
        Work.Write("loads.csv", "Peak [MPa]\n90\n110\n");
        Study(
            "samples = 4\n[vary]\n'load.max' = { table = 'loads.csv', column = 'Peak' }\n"
                + "'crack.a' = { distribution = 'uniform', min = '1 mm', max = '2 mm' }",
            "--out",
            Work["out"]
        );
        Assert.StartsWith("run,load.max [MPa],crack.a [mm],stop,", Table("out"), StringComparison.Ordinal);
        Assert.DoesNotContain(" m", Table("out").Split('\n', 2)[1], StringComparison.OrdinalIgnoreCase);
        Assert.All(Column("out", 2), a => Assert.InRange(a, 1, 2));
    }

    [Fact]
    public void ATableWithUnitsInItsCellsIsResumedAndRenewed()
    {
        Study(Mixed, "--out", Work["out"]);
        string renewed = Table("out");
        string[] lines = renewed.Split('\n');

        // As release 1.0.0 wrote it, and torn in its second row.
        string header = "run,crack.a,load.max," + lines[0].Split(',', 4)[3];
        Work.Write("out/runs.csv", $"{header}\n1,500 um,100 mpa,{lines[1].Split(',', 4)[3]}\n2,1.5 m");
        Reply resumed = Study(Mixed, "--out", Work["out"]);
        Assert.Equal(1, resumed.Number("resumed"));
        Assert.Equal(renewed, Table("out"));
    }
}
