using Beachmark.Files.Charts;
using Beachmark.Files.Kinds;
using Beachmark.Files.Studies;
using Beachmark.Files.Units;
using Beachmark.Reports.Figures;
using Beachmark.Reports.Figures.Layout;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Reports;

// The cases are made up. A centre crack in a wide plate has K = S sqrt(pi a).
public sealed class FigureContentTests
{
    private const string Nasgro =
        "law = { type = 'nasgro', C = 1e-10, n = 3, p = 0.5, q = 1, threshold = 3, toughness = 40, alpha = 2, smax_ratio = 0.3, a0 = 4e-5 }";

    private const string Paris = "law = { type = 'paris', C = 1e-11, m = 3, threshold = 3 }";

    private static readonly UnitSystem Units = new("m", "MPa");

    [Fact]
    public void TheLawsAxisKeepsToRatesOfUse()
    {
        Chart law = LawChart.Of(Centre(Nasgro).Run(null, Check.Token), Units).Single();
        Assert.InRange(law.YLimits!.Value.Low, 1e-12, 1e-10);
        Assert.InRange(law.YLimits!.Value.High, 1e-5, 1e-3);
    }

    [Fact]
    public void TheStretchThatWasUsedRunsFromTheFirstKToTheLast()
    {
        Chart law = LawChart.Of(Centre(Paris + "\nstop = { size = 0.01 }").Run(null, Check.Token), Units).Single();
        Point[] used = Line(law, "the stretch that was used");
        Assert.Equal(80 * Math.Sqrt(Math.PI * 0.001), used[0].X, 1e-6);
        Assert.Equal(80 * Math.Sqrt(Math.PI * 0.01), used[^1].X, 1e-4);
        Assert.All(used, point => Assert.Equal(1, point.Y / (1e-11 * Math.Pow(point.X, 3)), 1e-9));

        // The whole curve drops to the foot of the plot at the threshold.
        Point foot = Line(law, "the law at R = 0")[0];
        Assert.Equal(3, foot.X, 1e-9);
        Assert.True(foot.Y < law.YLimits!.Value.Low);
    }

    [Fact]
    public void WithAResidualStressTheRunsOwnRatesAreDrawn()
    {
        string example = Cli.ExampleTests.Example("cold-worked-hole.toml");
        GrowthResult result = CaseFile.Load(example).Read().Value.Run(null, Check.Token);
        Point[] run = Line(LawChart.Of(result, new UnitSystem("mm", "MPa")).Single(), "the run");

        // Each secant of the history lies between the rates that are drawn at its two ends.
        IReadOnlyList<GrowthStep> steps = result.History;
        for (int i = 1; i < steps.Count; i++)
        {
            double secant = (steps[i].State.Size - steps[i - 1].State.Size) / (steps[i].Cycles - steps[i - 1].Cycles);
            Assert.InRange(secant, 0.95 * Math.Min(run[i - 1].Y, run[i].Y), 1.05 * Math.Max(run[i - 1].Y, run[i].Y));
        }
    }

    [Fact]
    public void AConstantThresholdIsDrawnWithNoOtherCurve()
    {
        Chart chart = ThresholdFigure.Of("", Centre(Paris).Threshold(Check.Token), Units, Dimension.Stress).Chart;
        LineLayer line = Assert.Single(chart.Layers.OfType<LineLayer>());
        Assert.All(line.Points, point => Assert.Equal(3, point.Y * Math.Sqrt(Math.PI * point.X), 1e-9));
        Assert.Equal(80, chart.Layers.OfType<SymbolLayer>().Single().Points.Single().Y, 1e-9);
    }

    // At R = 0 NASGRO's threshold is dK0 sqrt(a / (a + a0)).
    [Fact]
    public void TheElHaddadCurveThatIsDrawnIsTheLaws()
    {
        Chart chart = ThresholdFigure.Of("", Centre(Nasgro).Threshold(Check.Token), Units, Dimension.Stress).Chart;
        Assert.All(Line(chart, "El Haddad"), point =>
            Assert.Equal(3, point.Y * Math.Sqrt(Math.PI * (point.X + 4e-5)), 1e-9)
        );
        Assert.All(Line(chart, "long-crack"), point => Assert.Equal(3, point.Y * Math.Sqrt(Math.PI * point.X), 1e-6));
    }

    [Fact]
    public void AfterBreakthroughTheDepthStaysAtTheThickness()
    {
        const string Plate = """
            units = { length = "m", stress = "MPa" }
            law = { type = "paris", C = 1e-11, m = 3 }
            crack = { type = "surface", a = 0.005, c = 0.01 }
            body = { thickness = 0.025, width = 2 }
            load = { max = 80 }
            stop = { size = 0.14 }
            """;
        GrowthResult result = Case(Plate).Run(null, Check.Token);
        Chart size = CrackView.Of(result.Case.Crack).GrowthCurves([result], Units).First();
        Assert.Equal(0.025, Line(size, "depth a").Max(point => point.Y), 1e-9);
        Assert.Equal(0.14, Line(size, "half length c")[^1].Y, 1e-6);
        Assert.Contains(size.Layers, layer => layer.Label == "breakthrough");
    }

    [Theory]
    [InlineData(20, "10%", "50%", "90%")]
    [InlineData(10_000, "0.1%", "1%", "10%", "50%", "90%", "99%")]
    public void TheProbabilityOfFailureIsLabelledInPercent(int runs, params string[] labels)
    {
        IntervalEstimate[] points =
        [
            .. Enumerable.Range(1, runs).Select(run => new IntervalEstimate(1e5 + run, (double)run / runs, null, null)),
        ];
        var drawing = new Drawing(FailureChart.Of(points, runs), "");
        Assert.Empty(labels.Except(drawing.Shapes.OfType<Lettering>().Select(text => text.Text)));

        // The normal distribution's tenth percentile, from tables.
        Assert.Equal(-1.28155, drawing.Chart.YTicks!.Single(tick => tick.Label == "10%").Value, 1e-5);
    }

    private static Point[] Line(Chart chart, string label) =>
        [
            .. chart
                .Layers.OfType<LineLayer>()
                .Single(line => line.Label.StartsWith(label, StringComparison.Ordinal))
                .Points,
        ];

    private static FatigueCase Case(string text) => CaseFile.Parse(text).Read().Value;

    private static FatigueCase Centre(string law) =>
        Case(
            $$"""
            units = { length = "m", stress = "MPa" }
            crack = { type = "centre", a = 0.001 }
            load = { max = 80 }
            {{law}}
            """
        );
}
