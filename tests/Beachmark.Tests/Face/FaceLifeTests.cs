using Beachmark.Face.Life;
using Beachmark.Tests.Support;
using static Beachmark.Tests.Face.FaceCases;

namespace Beachmark.Tests.Face;

public sealed class FaceLifeTests
{
    [Theory]
    [InlineData(5e-3)]
    [InlineData(5e-4)]
    public void ADeepCircleHasItsExactLifeWithinTheEstimate(double tolerance)
    {
        GrowthResult result = (
            In(PlanarBody.HalfSpace, Circle(0, 200)).ToSize(3) with
            {
                Tolerance = tolerance,
            }
        ).Grown();
        Assert.InRange(result.ErrorEstimate!.Value, 0, tolerance);
        Check.Near(Exact.CircleLife(1e-12, 3, 100, 1, 3), result.Cycles, result.ErrorEstimate.Value);
    }

    [Fact]
    public void AnEllipseHasItsExactLifeAtExponentTwo()
    {
        FatigueCase ellipse = In(null, Outline.Ellipse(5, 1)).ToSize(6) with { Law = new ParisLaw(1e-4, 2) };
        Check.Near(Exact.ConfocalLife(5, 1, 6), ellipse.Grown().Cycles, 3e-3);
    }

    // The values are from an independent NumPy program of the same equation, with fixed steps and a fine mesh.
    [Theory]
    [InlineData(0, 8, 497636.9, 20.246)]
    [InlineData(1, 4, 872420.6, 14.603)]
    public void ASurfaceCrackInAPlateHasTheReferenceLife(double bending, double depth, double cycles, double span)
    {
        PlanarBody plate = PlanarBody.Plate(10, membrane: 1 - bending, bending: bending);
        GrowthResult result = In(plate, Outline.Ellipse(2, 1)).ToDepth(depth).Grown();
        Check.Near(cycles, result.Cycles, 3e-3);
        Check.Near(span, ((PlanarState)result.Final).Span, 5e-3);
        Check.Near(depth, ((PlanarState)result.Final).Depth, 1e-8);
    }

    // A long through crack breaks at a little less than the plane solution's length, since K is higher at
    // mid-thickness.
    [Fact]
    public void APoreBreaksOutAndThroughAndFractures()
    {
        GrowthResult result = In(PlanarBody.Plate(10), Circle(0, 2.5)).WithToughness(1100).Grown();
        var last = (PlanarState)result.Final;
        Assert.Equal(["break-out", "breakthrough"], result.EventTypes());
        Assert.Equal((StopReason.Fracture, 2), (result.Stop, last.Fronts.Count));
        Check.Near(1100, last.KMax, 1e-6);
        Assert.InRange(100 * Math.Sqrt(Math.PI * last.Span / 2) / 1100, 0.93, 0.98);
    }

    // It is one and a half times the last interval, if that is short and the life ends in fracture.
    [Fact]
    public void TheEstimateAllowsForWhichPopIsTheLast()
    {
        Assert.Equal(0.003, Pops.ErrorOfLast(StopReason.Fracture, lastPop: 998, life: 1000), 1e-12);
        Assert.Equal(0, Pops.ErrorOfLast(StopReason.Fracture, lastPop: 500, life: 1000));
        Assert.Equal(0, Pops.ErrorOfLast(StopReason.Size, lastPop: 998, life: 1000));
    }

    // The same program gives 404,389 cycles, with a wider cut that shortens the life by up to 1%.
    [Fact]
    public void TwoSurfaceCracksLinkUp()
    {
        GrowthResult result = In(PlanarBody.HalfSpace, Circle(-1.5, 0), Circle(1.5, 0)).ToDepth(4).Grown();
        Assert.Equal(["link-up"], result.EventTypes());
        Assert.Equal([1, 2], result.Events[0].Cracks);
        Check.Near(404389, result.Cycles, 0.01);
    }

    [Fact]
    public void AFrontDoesNotStepOverASmallPore()
    {
        GrowthResult result = In(PlanarBody.HalfSpace, Circle(0, 0), Circle(0.3, 1.3, 0.03)).ToDepth(2).Grown();
        Assert.Contains("link-up", result.EventTypes());
        Assert.Single(((PlanarState)result.Final).Fronts);
    }

    // An island shields the outer front, so the life is a little longer than the plain circle's.
    [Fact]
    public void AnIslandVanishes()
    {
        GrowthResult result = In(null, Outline.Circle(1).WithIslands(Outline.Circle(0.5))).ToSize(2).Grown();
        Assert.Equal(["island-lost"], result.EventTypes());
        Assert.InRange(result.Cycles!.Value / Exact.CircleLife(1e-12, 3, 100, 1, 2), 1.05, 1.3);
    }

    // At first only the ends of the minor axis are above the threshold.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void PinnedStretchesGrowAsUnderFrontPerturbation(bool lawSteps)
    {
        GrowthLaw law = lawSteps ? new ParisLaw(1e-12, 3, 140) : new KlesnilLukasLaw(1e-12, 3, 150);
        FatigueCase ellipse = In(null, Outline.Ellipse(4, 1)).ToSize(5) with { Law = law };
        Check.Near((ellipse with { Method = Method.Perturbation }).Grown().Cycles!.Value, ellipse.Grown().Cycles, 5e-3);
    }

    // Each cycle of the block starts to grow the circle at its own radius, so the exact life is a sum over the stages.
    [Fact]
    public void AHistoryWithManyThresholdStepsHasItsExactLife()
    {
        LoadCycle[] block = [.. Enumerable.Range(0, 8).Select(i => new LoadCycle(100 - (7 * i), 0, 1 + i))];
        double[] radii = [1, .. block.Skip(1).Select(cycle => Math.PI / 4 * Math.Pow(110 / cycle.Max, 2)), 5];
        double exact = Enumerable
            .Range(0, block.Length)
            .Sum(stage =>
                Exact.CircleLife(1e-12, 3, 1, radii[stage], radii[stage + 1])
                * block.Sum(cycle => cycle.Count)
                / block[..(stage + 1)].Sum(cycle => cycle.Count * Math.Pow(cycle.Max, 3))
            );
        FatigueCase circle = In(null, Circle(0, 0)).ToSize(5) with
        {
            Law = new ParisLaw(1e-12, 3, 110),
            Load = CyclicLoad.FromCycles(block),
        };
        Check.Near(exact, circle.Grown().Cycles, 0.01);
    }

    // Under the stress 1 - r^2 / 4, a circle of radius a has K = 2 sqrt(a / pi) (1 - a^2 / 6).
    [Fact]
    public void ACircleArrestsWhereKFallsToTheThreshold()
    {
        var crack = new PlanarCrack(Circle(0, 0))
        {
            Profile = StressField.Polynomial((0, 0, 1), (2, 0, -0.25), (0, 2, -0.25)),
        };
        GrowthResult result = (Of(crack).ToSize(10) with { Law = new ParisLaw(1e-12, 3, 60) }).Grown();
        double a = result.Final.Size;
        Assert.Equal(StopReason.Arrest, result.Stop);
        Check.Near(60, 200 * Math.Sqrt(a / Math.PI) * (1 - (a * a / 6)), 0.01);
    }

    // K across the ligament passes 200 as it narrows, but the surface crack that is left starts below that.
    [Theory]
    [InlineData(200, true)]
    [InlineData(150, false)]
    public void ALigamentPopsAndIsFractureOnlyIfKStaysHigh(double toughness, bool stands)
    {
        GrowthResult result = (
            In(PlanarBody.HalfSpace, Circle(0, 1.15)).WithToughness(toughness) with
            {
                Tolerance = 0.05,
            }
        ).Grown();
        Assert.Equal(StopReason.Fracture, result.Stop);
        Assert.Equal(stands, result.Events.Any(e => e.Type == "break-out" && e.Cycles < result.Cycles / 2));
    }

    [Fact]
    public void ALawsPoleIsFractureAsUnderFrontPerturbation()
    {
        FatigueCase ellipse = In(null, Outline.Ellipse(4, 1)) with { Law = new FormanLaw(1e-9, 3, 400) };
        GrowthResult result = ellipse.Grown();
        Assert.Equal(StopReason.Fracture, result.Stop);
        Check.Near((ellipse with { Method = Method.Perturbation }).Grown().Cycles!.Value, result.Cycles, 5e-3);
    }

    [Fact]
    public void TheLifeDoesNotDependOnTheThreads()
    {
        FatigueCase pair = In(PlanarBody.Plate(6), Outline.Flower(1, 5, 0.15), Circle(5, 3)).ToSize(1.6);
        Assert.Equal((pair with { Threads = 1 }).Grown().Cycles, (pair with { Threads = 4 }).Grown().Cycles);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    [InlineData(14)]
    [InlineData(42)]
    public void RandomOutlinesAtRandomDepthsFinish(int seed)
    {
        GrowthResult result = (RandomSurfaceCracks.Case(seed) with { Tolerance = 0.02 }).Grown();
        Assert.Equal(StopReason.Size, result.Stop);
        Assert.InRange(result.ErrorEstimate!.Value, 0, 0.02);
    }
}
