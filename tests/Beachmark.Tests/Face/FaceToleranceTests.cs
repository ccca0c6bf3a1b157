using Beachmark.Face;
using Beachmark.Growth;
using Beachmark.Tests.Support;
using static Beachmark.Tests.Face.FaceCases;

namespace Beachmark.Tests.Face;

public sealed class FaceToleranceTests
{
    // So little that the first runs use it up.
    private const double LittleWork = 1;

    // The reference is the circle's closed form.
    [Fact]
    public void AToleranceOutOfReachGivesAShortRunThatNamesWhatCanBeReached()
    {
        GrowthResult result = WithLittleWork(
            In(null, Circle(0, 0)).ToSize(3) with
            {
                Tolerance = 1e-6,
            },
            FaceBody.Infinite
        );
        Assert.Contains("can be reached on this case is about 4E-05", NotMet(result));
        Assert.InRange(result.ErrorEstimate!.Value, 1e-4, 2e-3);
        Check.Near(Exact.CircleLife(1e-12, 3, 100, 1, 3), result.Cycles, result.ErrorEstimate.Value);
    }

    // Under a steep law the surface points lead, which converges slowly, so the first two runs do not agree.
    [Fact]
    public void RefinementEndsWithAWarningWhenItsWorkIsUsedUp()
    {
        FatigueCase steep = In(PlanarBody.HalfSpace, Circle(0, 0.5)).ToSize(1.2) with
        {
            Law = new ParisLaw(1e-24, 8),
            Tolerance = 2e-3,
        };
        GrowthResult capped = WithLittleWork(steep, FaceBody.HalfSpace(0.3));
        Assert.Contains("converge too slowly", NotMet(capped));

        GrowthResult free = steep.Grown();
        Assert.DoesNotContain("tolerance-not-met", free.Codes());
        Check.Near(free.Cycles!.Value, capped.Cycles, capped.ErrorEstimate!.Value);
    }

    private static GrowthResult WithLittleWork(FatigueCase given, FaceBody body)
    {
        var problem = new FaceProblem(body, new FaceOutline(((PlanarCrack)given.Crack).Outlines[0]));
        return new FaceSolver(new Job(given, null, Check.Token), problem) { UsualWork = LittleWork }.Grow();
    }

    private static string NotMet(GrowthResult result) =>
        result.Warnings.Single(warning => warning.Code == "tolerance-not-met").Message;
}
