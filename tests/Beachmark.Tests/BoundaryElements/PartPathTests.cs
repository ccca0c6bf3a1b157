using Beachmark.Tests.Support;
using static Beachmark.BoundaryCondition;
using static Beachmark.Tests.BoundaryElements.Plates;

namespace Beachmark.Tests.BoundaryElements;

/// <summary>Symmetric paths, and the end of a run after a link-up.</summary>
public sealed class PartPathTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(37)]
    public void ASymmetricDoubleCantileverStaysStraightAndWarns(double degrees)
    {
        GrowthResult result = DoubleCantilever(degrees, offset: 0);
        CrackTip tip = ((PartState)result.Final).Tips[0];
        Assert.Equal(StopReason.Size, result.Stop);
        Assert.Equal(0, Turned(tip.X, tip.Y, -degrees).Y, 1e-9);
        Assert.Contains("unstable-path", result.Codes());
    }

    [Fact]
    public void ADoubleCantileverCrackedOffItsAxisVeers()
    {
        GrowthResult result = DoubleCantilever(0, offset: 0.05);
        Assert.InRange(((PartState)result.Final).Tips[0].Y, 1, 5);
        Assert.DoesNotContain("unstable-path", result.Codes());
    }

    [Fact]
    public void AStablePathGetsNoWarning()
    {
        FatigueCase centre = Case(Cracked(Plate(10, 20), [new(-1, 0), new(1, 0)]));
        Assert.Empty((
                centre with
                {
                    Stop = new() { Size = 4 },
                    Tolerance = 0.02,
                }
            ).Grown().Codes());
    }

    [Fact]
    public void ALinkUpThatLeavesNoTipSaysThatTheLifeEndsThere()
    {
        Part holed = Plate(10, 20) with { Holes = [Part.Circle(new(-6, 0), 1)] };
        GrowthResult result = (Case(Cracked(holed, [new(-10, 0), new(-8, 0)])) with { Tolerance = 0.02 }).Grown();
        Assert.Equal(StopReason.Boundary, result.Stop);
        string message = Assert.Single(result.Warnings, warning => warning.Code == "no-tip-left").Message;
        Assert.Contains("The life ends", message, StringComparison.Ordinal);
        Assert.Contains("joined hole 1", message, StringComparison.Ordinal);
    }

    private static Point Turned(double x, double y, double degrees)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        return new Point((x * cos) - (y * sin), (x * sin) + (y * cos));
    }

    private static GrowthResult DoubleCantilever(double degrees, double offset)
    {
        Point At(double x, double y) => Turned(x, y, degrees);
        Point[] corners = [At(0, -5), At(50, -5), At(50, 5), At(0, 5), At(0, offset)];
        Point upper = At(0, 1 / (5 - offset));
        Point lower = At(0, -1 / (5 + offset));
        var beam = new Part
        {
            PlaneStrain = false,
            Outline = [.. corners.Select(corner => new Vertex(corner.X, corner.Y))],
            Boundary = [Traction(new(4), upper.X, upper.Y), Traction(new(5), lower.X, lower.Y)],
        };
        FatigueCase opened = Case(Cracked(beam, [At(0, offset), At(15, offset)]));
        return (
            opened with
            {
                Stop = new() { Size = 12 },
                Tolerance = 0.09,
            }
        ).Grown();
    }
}
