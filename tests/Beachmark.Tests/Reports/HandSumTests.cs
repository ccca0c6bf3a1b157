using Beachmark.Tests.Support;

namespace Beachmark.Tests.Reports;

/// <summary>A checker who has only the page gets the solver's life, to the 2% that the note promises.</summary>
public sealed class HandSumTests : NoteFixture
{
    private const double Promised = 0.02;
    private const string Coarse = "method.tolerance=1e-2";
    private const string InMetres = "rate_unit='m/cycle',k_unit='MPa*sqrt(m)'";
    private const string History = "load={history='history.csv'}";

    [Theory]
    [InlineData("centre", "")]
    [InlineData("centre", "law.m=8; law.C=1e-17; crack.a=0.01; load.ratio=-1")]
    [InlineData("centre", "stop.cycles=10")]
    [InlineData("edge", "load.bending=0.5; load.membrane=1")]
    [InlineData("edge", "load.residual=[[0,0,-60],[1,0,5]]")]
    [InlineData("compact", "")]
    [InlineData("sent-clamped", "")]
    [InlineData("hole", "crack.cracks=2")]
    [InlineData("lug", "")]
    [InlineData("bar", "")]
    [InlineData("custom", "")]
    [InlineData("surface", "")]
    [InlineData("surface", "method.name='two-point-0.9'; crack.c=0.6; load.bending=1")]
    [InlineData("surface", "method.name='two-point'; crack.a=2; crack.c=1; law.threshold=6")]
    [InlineData("surface", $"method.name='face'; stop.depth=2; {Coarse}")]
    [InlineData("corner", "")]
    [InlineData("embedded", "")]
    [InlineData("hole-corner", "")]
    [InlineData("pipe-axial", "")]
    [InlineData("pipe-circumferential", "")]
    [InlineData("planar", Coarse)]
    [InlineData("planar", $"load.residual=[[0,0,-100],[1,0,20]]; stop.size=2; {Coarse}")]
    [InlineData(
        "planar",
        $"crack.outline=[{{shape='circle',radius=1}},{{shape='circle',radius=1,centre=[2.5,0]}}]; {Coarse}"
    )]
    [InlineData("planar", "method.name='enclosing-ellipse'")]
    [InlineData("near-surface", "method.name='murakami'")]
    [InlineData("near-surface", "method.name='half-ellipse'")]
    [InlineData("2d", Coarse)]
    [InlineData("centre", History)]
    [InlineData("surface", History)]
    public void ParisLawAndTheTablesFactorsGiveTheLife(string type, string keys)
    {
        WriteHistory();
        (GrowthResult result, NotePage page) = Run(type, keys);
        Assert.Equal(1, page.Sum() / result.Cycles!.Value, Promised);
        Assert.Equal(1, page.Sum(table => ParisRates(page, table)) / result.Cycles.Value, Promised);
        Assert.InRange(page.Growth.Sum(table => table.Rows.Length), 15, 45);
    }

    [Theory]
    [InlineData("type='two-stage',C1=1e-14,m1=6,C2=1e-11,m2=3,threshold=2")]
    [InlineData("type='klesnil-lukas',C=1e-11,m=3,threshold=7.56")]
    [InlineData("type='forman',C=5e-10,m=3")]
    [InlineData("type='walker',C=1e-11,m=3,gamma=0.6")]
    [InlineData("type='hartman-schijve',D=1e-9,p=2,threshold=7")]
    [InlineData("type='nasgro',C=1e-11,n=3,p=0.5,q=0.5,threshold=6,alpha=2,smax_ratio=0.3,cth=1.5,a0=0.04")]
    [InlineData("type='t-stress',C=1e-11,m=3,threshold=5,transition_length=0.3")]
    public void ThePrintedLawGivesTheTablesRate(string law)
    {
        foreach (string load in (string[])["ratio=0.1,max=150", "ratio=-3,max=136"])
        {
            (GrowthResult result, NotePage page) = Run(
                "centre",
                $"law={{{law},{InMetres}}}; load={{{load}}}; material.poissons_ratio=0.3"
            );
            Assert.Equal(1, page.Sum() / result.Cycles!.Value, Promised);

            // The page works out the equation's own text, and the growth table asks the law's code.
            NoteTable worked = page.Styled("equations").Single(table => table.Starting("da/dN").Length > 0);
            for (int column = 1; column < worked.Heads.Length; column++)
            {
                double printed = NoteTable.Number(worked.Starting("da/dN").First(row => row[column] != "–")[column]);
                int row = (int)NoteTable.Number(worked.Heads[column]["row ".Length..]) - 1;
                Assert.Equal(1, printed / page.Growth[0].Column("da/dN")![row], 1e-3);
            }
        }
    }

    [Fact]
    public void UnderLoadInteractionTheSumIsTheLifeWithoutIt()
    {
        Work.Write("history.csv", "max [MPa],min [MPa],count\n200,0,1\n100,0,500\n");
        const string Keys = $"{History}; material.yield_strength=900; stop.size=5";
        double plain = Run("centre", Keys).Result.Cycles!.Value;
        (GrowthResult result, NotePage page) = Run(
            "centre",
            $"{Keys}; retardation={{type='wheeler',exponent=1,constraint=2}}"
        );
        Assert.True(result.Cycles > 1.5 * plain);
        Assert.Equal(1, page.Sum() / plain, Promised);
        Assert.Contains("cannot be redone by hand", page.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void UnderParisLawACyclesShareOfDamageGoesAsItsRangeCubed()
    {
        Work.Write("history.csv", "max [MPa],min [MPa],count\n200,0,1\n150,50,24\n");
        NoteTable classes = Run("centre", History).Page.Styled("classes").Single();
        Assert.Equal([25, 75], classes.Column("share of damage")!);
        Assert.Equal([0, 0.33], classes.Column("R")!);
    }

    [Theory]
    [InlineData("law.threshold=20", "is arrested")]
    [InlineData("material.toughness=100", "nothing to sum")]
    public void ACrackThatNeverGrowsHasOneRowAndNoSum(string keys, string words)
    {
        NotePage page = Run("surface", keys).Page;
        Assert.Single(page.Growth.Single().Rows);
        Assert.Contains(words, page.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("NaN", page.Text, StringComparison.Ordinal);
    }

    // From Y, the load and the law's constants, as the note's steps say. It never reads the column of rates.
    private static double[] ParisRates(NotePage page, NoteTable growth)
    {
        double Constant(string symbol) =>
            NoteTable.Number(page.Headed("constant")[0].Rows.Single(row => row[0] == symbol)[1]);
        double[] lengths = NotePage.Lengths(growth);
        double[] perUnitLoad = growth.Column("Y")?.Select((y, i) => y * Math.Sqrt(Math.PI * lengths[i])).ToArray()
            ?? growth.Column(head => head.StartsWith("K/", StringComparison.Ordinal))!;
        LoadCycle[] cycles = Cycles(page);
        double Rate(double k, int row)
        {
            double residual = growth.Column("Kres")?[row] ?? 0;
            double Growth(LoadCycle cycle)
            {
                double range = Math.Max(0, (k * cycle.Max) + residual) - Math.Max(0, (k * cycle.Min) + residual);
                return range > Constant("ΔKth") * (1 - 1e-3)
                    ? cycle.Count * Constant("C") * Math.Pow(range, Constant("m"))
                    : 0;
            }

            return (growth.Column("g")?[row] ?? 1) * cycles.Sum(Growth) / cycles.Sum(cycle => cycle.Count);
        }

        return [.. perUnitLoad.Select(Rate)];
    }

    private static LoadCycle[] Cycles(NotePage page)
    {
        if (page.Styled("classes") is [var classes])
        {
            return
            [
                .. classes
                    .Column("count")!
                    .Select(
                        (count, i) => new LoadCycle(classes.Column("peak")![i], classes.Column("valley")![i], count)
                    ),
            ];
        }
        double Load(string name) =>
            NoteTable.Number(page.Tables.SelectMany(table => table.Rows).Single(row => row[0] == name)[1]);
        return [new LoadCycle(Load("peak"), Load("valley"))];
    }

    // Made-up: 500 random peaks and valleys, some in compression.
    private void WriteHistory()
    {
        var random = new Random(1);
        IEnumerable<int> loads = Enumerable.Range(0, 500).Select(_ => random.Next(-40, 150));
        Work.Write("history.csv", $"stress [MPa]\n{string.Join('\n', loads)}\n");
    }
}
