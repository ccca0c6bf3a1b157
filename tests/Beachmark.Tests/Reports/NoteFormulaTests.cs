using Beachmark.Files.Kinds;
using Beachmark.Files.Notes;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Reports;

/// <summary>The equations that a note prints are those that the solver used.</summary>
public sealed class NoteFormulaTests : NoteFixture
{
    // Five digits are printed.
    private const double Printed = 2e-4;
    private const string Strong = "material.yield_strength=5000";
    private const string Bent = "load.membrane=0.7; load.bending=0.6";
    private const string Diagram =
        "material.tensile_strength=6000; material.youngs_modulus=2e5; assessment.diagram='option-1'";

    [Theory]
    [InlineData("centre", "")]
    [InlineData("edge", Bent)]
    [InlineData("edge", "load.residual=[[0,0,30]]")]
    [InlineData("compact", "")]
    [InlineData("sent-clamped", "")]
    [InlineData("bar", Bent)]
    [InlineData("custom", "")]
    [InlineData("hole", "")]
    [InlineData("hole", "crack.cracks=2")]
    [InlineData("hole", "load.bearing=1; load.membrane=0.5")]
    [InlineData("lug", "")]
    [InlineData("surface", Bent)]
    [InlineData("surface", $"{Bent}; crack.a=4; stop.size=5")]
    [InlineData("surface", $"{Bent}; crack.c=10; stop.size=5; {Diagram}")]
    [InlineData("corner", Bent)]
    [InlineData("corner", $"{Bent}; crack.a=4; stop.size=5")]
    [InlineData("corner", $"crack.c=4; stop.size=5; {Diagram}")]
    [InlineData("embedded", "crack.a=3")]
    [InlineData("embedded", $"crack.c=6; {Diagram}")]
    [InlineData("hole-corner", "crack.a=0.5; stop.size=3")]
    [InlineData("hole-corner", "crack.cracks=2")]
    [InlineData("hole-corner", "load.bearing=1; load.membrane=0.5")]
    [InlineData("pipe-axial", "stop.size=6")]
    [InlineData("pipe-axial", "crack.side='outside'; stop.size=6")]
    [InlineData("pipe-circumferential", "")]
    [InlineData("pipe-circumferential", "crack.side='outside'")]
    public void ThePrintedEquationsGiveTheSolversKAndNetStress(string type, string keys)
    {
        (GrowthResult result, NotePage page) = Run(type, $"{Strong}; {keys}");
        double[][] worked =
        [
            .. page.Styled("equations")
                .SelectMany(table => table.Starting("K = "))
                .Select(row => Array.ConvertAll(row[1..], NoteTable.Number)),
        ];
        static double[] Ends(CrackState state) =>
            state is EllipticalState ellipse ? [ellipse.KA, ellipse.KC] : [state.KMax];
        double[] first = Ends(result.Initial);
        double[] last = Ends(result.Final);
        Assert.All(first.Zip(worked[0]), pair => Assert.Equal(1, pair.Second / pair.First, Printed));
        Assert.All(last.Zip(worked[^1][^last.Length..]), pair => Assert.Equal(1, pair.Second / pair.First, Printed));

        // A bar's is the root of an equation, and a custom crack has no section.
        if (type is "bar" or "custom")
            return;
        double stress = 5000 * result.Final.Diagram?.Lr is { } byDiagram
            ? byDiagram
            : result.Final.Loading!.NetSectionStress;
        string[] printed = page.Styled("equations").SelectMany(table => table.Starting("Sref = ")).Single();
        Assert.Equal(1, NoteTable.Number(printed[1]) / stress, Printed);
    }

    [Theory]
    [InlineData("option-1", 200)]
    [InlineData("option-1", 1000)]
    [InlineData("api-579", 400)]
    public void AtFailureThePrintedLineIsAtKr(string diagram, double yield)
    {
        (GrowthResult result, NotePage page) = Run(
            "centre",
            $"assessment.diagram='{diagram}'; material.yield_strength={yield}; "
                + "material.tensile_strength=1200; material.youngs_modulus=2e5"
        );
        string[] line = page.Styled("equations")
            .SelectMany(table => table.Starting("f = "))
            .Single(row => row[1] != "–");
        Assert.Equal(1, NoteTable.Number(line[1]) / result.Final.Diagram!.Value.Kr, Printed);
    }

    [Theory]
    [InlineData("centre", "stop.size=39; load.max=20", false)]
    [InlineData("centre", "stop.size=41; load.max=20", true)]
    [InlineData("compact", "crack.a=10.1", false)]
    [InlineData("compact", "crack.a=9.9", true)]
    [InlineData("sent-clamped", "crack.a=0.9", true)]
    [InlineData("hole", "stop.size=17.9", false)]
    [InlineData("hole", "stop.size=18.1", true)]
    [InlineData("surface", "stop.size=7.9", false)]
    [InlineData("surface", "stop.size=8.1", true)]
    [InlineData("corner", "crack.c=5.1; stop.size=2", true)]
    [InlineData("hole-corner", "body.hole_diameter=3.9; stop.size=2", true)]
    [InlineData("pipe-axial", "body.outer_diameter=119; stop.size=4", true)]
    [InlineData("pipe-axial", "body.outer_diameter=121; stop.size=4", false)]
    public void TheRangeIsMarkedAsLeftExactlyWhenTheSolverWarns(string type, string keys, bool isOutside)
    {
        (GrowthResult result, NotePage page) = Run(type, keys);
        Assert.Equal(isOutside, result.Warnings.Count > 0);
        Assert.Equal(isOutside, page.Headed("range of the solution")[0].Rows.Any(row => row[^1] != "within"));
    }

    [Fact]
    public void EveryBuiltInKindBringsANote() => Assert.All(CrackKinds.Current.All, kind => Assert.NotNull(kind.Note));

    [Theory]
    [InlineData("2 x^3 / 4 x", 8)]
    [InlineData("-x^2 + √(8 x) - min(1, x)", -1)]
    [InlineData("cos(π / x)^2 + x^(1 + x)", 8)]
    public void ExpressionsAreReadAsTheyArePrinted(string text, double value) =>
        Assert.Equal(value, new Expression(text, _ => 2).Value(), 1e-12);
}
