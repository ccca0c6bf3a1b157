using Beachmark.Growth;
using Beachmark.Numerics;
using Beachmark.Planar.Fronts;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Planar;

/// <summary>The ways in which the solver saves work must leave its answers alone.</summary>
public sealed class EffortTests
{
    [Fact]
    public void KIsIrwinsAfterStepsThatOnlyForecastIt()
    {
        // Under exponent 2 an ellipse stays one.
        FatigueCase ellipse = GrowthTests.Case(Outline.Ellipse(1, 0.1), 2);
        var problem = new FrontProblem(new Job(ellipse, null, Check.Token), (PlanarCrack)ellipse.Crack);
        var resolution = new Resolution(Resolution.UsualLevel);
        using var team = new ThreadTeam(1);
        using MovingFronts fronts = problem.NewFronts(resolution, team);
        using var stepper = new FrontStepper(fronts, problem.NewNodeRates(resolution), () => { });
        fronts.Solve(problem.InitialLines(resolution), _ => { });
        stepper.Reset();
        int forecastSteps = 0;
        for (int step = 0; step < 8; step++)
        {
            // The solver's own steps are too long on an ellipse for a lag to pay, so each is taken again, shorter.
            double length = stepper.Step(cycles: 0, span: 10, cycleLimit: double.PositiveInfinity, mayLag: false);
            fronts.Rewind();
            fronts.AllowLag(length / 4);
            stepper.Retake(length / 4);
            forecastSteps += fronts.IsLagging ? 1 : 0;
            fronts.Accept();
            stepper.CatchUp(all: step == 7);
        }

        Front front = fronts.Fronts[0];
        double a = front.Shape.X[0];
        double b = front.Shape.Area / (Math.PI * a);
        Assert.Equal(8, forecastSteps);
        Assert.False(fronts.IsLagging);
        Check.Near(Exact.Irwin(a, b, 0), front.K[0], 3e-4);
    }

    [Theory]
    [InlineData(14)]
    [InlineData(38)]
    [InlineData(41)]
    public void TheCoarsestLevelFindsAPathToAThinStroke(int seed)
    {
        // The reference is the next level but one.
        FatigueCase stroke = RandomOutlines.Case(seed);
        Check.Near(MeanK(stroke, level: 3), MeanK(stroke, level: 1), 5e-3);
    }

    [Fact]
    public void TheUsualLevelFindsKOnAnEllipseOfTwentyToOne()
    {
        FatigueCase ellipse = GrowthTests.Case(Outline.Ellipse(1, 0.05), 3);
        Check.Near(Exact.Irwin(1, 0.05, 0), Solve(ellipse, Resolution.UsualLevel).K.Min(), 1e-3);
    }

    [Fact]
    public void AToleranceOutOfReachIsNotTriedAndTheWarningNamesOneWithinIt()
    {
        GrowthResult result = (RandomOutlines.Case(3) with { Tolerance = 1e-8 }).Grown();
        Assert.InRange(result.ErrorEstimate!.Value, 1e-8, 1e-3);
        Warning warning = Assert.Single(result.Warnings, warning => warning.Code == "tolerance-not-met");
        Assert.Matches(@"so it was not tried; a tolerance of \dE-0[678] may be reached", warning.Message);
    }

    private static double MeanK(FatigueCase stroke, int level)
    {
        (FrontShape shape, double[] k) = Solve(stroke, level);
        return shape.Integral(k) / shape.Perimeter;
    }

    private static (FrontShape Shape, double[] K) Solve(FatigueCase crack, int level)
    {
        var problem = new FrontProblem(new Job(crack, null, Check.Token), (PlanarCrack)crack.Crack);
        var resolution = new Resolution(level);
        using var team = new ThreadTeam(1);
        using MovingFronts fronts = problem.NewFronts(resolution, team);
        double[] k = fronts.Solve(problem.InitialLines(resolution), _ => { })[0].PerUnitLoad;
        return (fronts.Fronts[0].Shape, [.. k.Select(value => value * problem.Frame.RootScale)]);
    }
}
