using Beachmark.Growth;
using Beachmark.Numerics;
using Beachmark.Planar.Fronts;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Planar;

public class AllocationTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void AStepAllocatesNothing(int cracks)
    {
        // The second crack is solved with the first, and the third apart.
        Outline[] outlines =
        [
            Outline.Flower(1, 4, 0.3),
            Outline.Circle(1).Translate(3.2, 0),
            Outline.Circle(1).Translate(0, 12),
        ];
        var crack = new PlanarCrack(outlines[..cracks]);
        var job = new Job(
            RandomOutlines.Case(2) with
            {
                Crack = crack,
                Law = new ParisLaw(1, 3, 1),
            },
            null,
            Check.Token
        );
        var problem = new FrontProblem(job, crack);
        var resolution = new Resolution(2);
        using var team = new ThreadTeam(1);
        using MovingFronts fronts = problem.NewFronts(resolution, team);
        NodeRates rates = problem.NewNodeRates(resolution);
        using var stepper = new FrontStepper(fronts, rates, () => { });
        long Allocated()
        {
            fronts.Solve(problem.InitialLines(resolution), _ => { });
            stepper.Reset();
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int step = 0; step < 10; step++)
            {
                stepper.Step(cycles: 0, span: 10, cycleLimit: double.PositiveInfinity, mayLag: true);
                fronts.Accept();
                stepper.CatchUp(all: false);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first pass builds the shared tables of each node count.
        Allocated();
        Assert.Equal(0, Allocated());
    }
}
