using System.Numerics;
using Beachmark.Face;
using Beachmark.Face.Elasticity;
using Beachmark.Face.Fronts;
using Beachmark.Numerics;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Face;

public sealed class CouplingTests
{
    // The reference is one matrix for all the cracks, which holds both faces since the cracks come near both.
    [Theory]
    [InlineData(0.05)]
    [InlineData(0.6)]
    public void CracksThatLoadEachOtherHaveTheKOfOneMatrix(double ligament)
    {
        Contour[] contours =
        [
            Arc(0, 1, closed: false),
            Arc(new Complex(0, 1.4 + ligament), 0.4, closed: true),
            Arc(new Complex(1.6, 2.2), 0.7, closed: true),
        ];
        var setting = new FaceSetting(FaceBody.Plate(3, 0.3), FaceStresses.Uniform, new FaceResolution(3));
        Flaw[] apart = new NodePlacement(new Survey(contours, setting.Body), setting).Flaws;
        var together = new Flaw([.. apart.SelectMany(flaw => flaw.Fronts)], [1]);

        using var team = new ThreadTeam(1);
        using var solver = new IntensitySolver(setting, team);
        foreach ((FrontK one, FrontK coupled) in solver.Solve([together]).Fronts.Zip(solver.Solve(apart).Fronts))
        {
            Check.Near(one.PerUnitLoad.Average(), coupled.PerUnitLoad.Average(), 5e-4);
            Check.Near(one.PerUnitLoad.Max(), coupled.PerUnitLoad.Max(), 2e-3);
        }
    }

    // A circle, or its upper half.
    private static Contour Arc(Complex centre, double radius, bool closed)
    {
        const int Edges = 128;
        double turn = closed ? Math.Tau : Math.PI;
        Complex[] points =
        [
            .. Enumerable.Range(0, Edges).Select(i => centre + Complex.FromPolarCoordinates(radius, turn * i / Edges)),
        ];
        return new Contour([PolylineCurve.Smooth(closed ? points : [.. points, centre - radius], closed)], [1]);
    }
}
