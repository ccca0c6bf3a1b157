using Beachmark.Tests.Support;

namespace Beachmark.Tests.Manual;

/// <summary>The manual's C#, word for word.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Usage",
    "xUnit1051",
    Justification = "The snippets cannot take the test's token."
)]
public sealed class SnippetTests
{
    [Fact]
    public void EverySnippetStandsInATest()
    {
        // The formatter moves white space, and adds a comma to a list that it wraps.
        static string Bare(string code) => string.Concat(code.Where(c => !char.IsWhiteSpace(c) && c != ','));
        string[] snippets =
        [
            .. ManualTests
                .Pages.SelectMany(page => page.Blocks)
                .Where(block => block.Language == "csharp")
                .Select(block => block.Text),
        ];
        string tests = string.Concat(
            Directory
                .GetFiles(Path.Combine(Workspace.Repository, "tests", "Beachmark.Tests", "Manual"), "*SnippetTests.cs")
                .Select(File.ReadAllText)
        );
        Assert.NotEmpty(snippets);
        Assert.All(snippets, snippet => Assert.Contains(Bare(snippet), Bare(tests), StringComparison.Ordinal));
    }

    [Fact]
    public void TheTriangularPoreLastsNearlyAsLongAsItsCircle()
    {
        var pore = new FatigueCase
        {
            Crack = new PlanarCrack(Outline.Polygon([new(0, 0), new(2, 0), new(1, 1.5)])),
            Law = new ParisLaw(c: 1e-12, m: 3),
            Load = CyclicLoad.ConstantAmplitude(max: 500),
            Material = new() { Toughness = 1500 },
        };
        GrowthResult result = pore.Run();
        Console.WriteLine($"{result.Cycles:N0} cycles, to {result.Stop}");

        Assert.InRange(
            result.Cycles!.Value / Exact.CircleLife(1e-12, 3, 500, Math.Sqrt(1.5 / Math.PI), 2.25 * Math.PI),
            0.95,
            1
        );
    }

    [Fact]
    public void ABlockScalesTheLifeByItsMeanCubedRange()
    {
        var plate = new FatigueCase
        {
            Crack = EllipticalCrack.Surface(a: 1, c: 5, thickness: 10, width: 400),
            Law = new ParisLaw(c: 5.21e-13, m: 3),
            Load = CyclicLoad.FromSeries([0, 100, 20, 70]),
            Stop = new() { Size = 8 },
        };
        GrowthResult grown = plate.Run(progress: null, CancellationToken.None);
        double halfLength = ((EllipticalState)grown.Final).C;

        // From a separate integration at a range of 100; the block has ranges of 100 and 50.
        Check.Near(554_479.428 * 2 / 1.125, grown.Cycles!.Value, 1e-5);
        Check.Near(10.6765243, halfLength, 1e-5);
    }

    [Fact]
    public void TheSquareHasTheKOfFiniteElements()
    {
        var square = new Part
        {
            Outline = [new(-10, -10), new(10, -10), new(10, 10), new(-10, 10)],
            PlaneStrain = true,
            Boundary =
            [
                BoundaryCondition.Traction(new(Edge: 1), 0, -1),
                BoundaryCondition.Traction(new(Edge: 3), 0, 1),
            ],
        };
        var cracked = new FatigueCase
        {
            Crack = new PartCrack(
                square,
                [
                    [new(-5, 0), new(5, 0)],
                ]
            ),
            Load = CyclicLoad.ConstantAmplitude(max: 1),
            Material = new() { YoungsModulus = 2e5, PoissonsRatio = 0.3 },
        };
        CrackTip tip = ((PartState)cracked.StressIntensity().State).Tips[0];

        Check.Near(5.285934, tip.K1, 1e-3);
    }

    [Fact]
    public void AnOwnLawGivesItsClosedFormLife()
    {
        var circle = new FatigueCase
        {
            Crack = new PlanarCrack(Outline.Circle(1)),
            Law = new PeakLaw(),
            Load = CyclicLoad.ConstantAmplitude(500, 0.5),
            Stop = new() { Size = 4 },
        };
        Check.Near(Exact.CircleLife(1e-12, 3, 500, 1, 4), circle.Run().Cycles!.Value, 1e-4);
    }

    internal sealed class PeakLaw : GrowthLaw
    {
        public override double Rate(in TipCycle cycle) => 1e-12 * Math.Pow(cycle.KMax, 3);
    }
}
