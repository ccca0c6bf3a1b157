using Beachmark.BoundaryElements;
using Beachmark.Numerics;
using Beachmark.Tests.Support;
using static Beachmark.BoundaryCondition;
using static Beachmark.Tests.BoundaryElements.Plates;

namespace Beachmark.Tests.BoundaryElements;

public sealed class PartTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    [InlineData(75)]
    public void ASlantedCrackInAWidePlateHasTheClosedForms(double degrees)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        Assert.All(State(Plate(1000, 1000), [new(-cos, -sin), new(cos, sin)]).Tips, tip =>
        {
            Assert.Equal(Math.Sqrt(Math.PI) * cos * cos, tip.K1, 2e-4);
            Assert.Equal(Math.Sqrt(Math.PI) * sin * cos, tip.K2, 2e-4);
            Assert.Equal((sin * sin) - (cos * cos), tip.TStress, 2e-4);
        });
    }

    [Fact]
    public void EachLevelCutsTheErrorToAThirdOrLess()
    {
        // Wigglesworth's factor for an edge crack in a half plane.
        var crack = Cracked(Plate(1e4, 2e4), [new(-1e4, 0), new(1 - 1e4, 0)]);
        double[] errors =
        [
            .. Enumerable
                .Range(0, 5)
                .Select(level =>
                    Math.Abs(
                        (JIntegral.Evaluate(Solve(crack, level), new End(1)).K1 / (1.1215223 * Math.Sqrt(Math.PI))) - 1
                    )
                ),
        ];
        Assert.InRange(errors[4], 0, Math.Min(5e-6, errors[0] / 81));
    }

    [Fact]
    public void JDoesNotDependOnItsContour()
    {
        Solution solution = Solve(Cracked(Plate(10, 20), [new(-5, 0), new(0, 0), new(1.5, 1.5)]), 4);
        TipField small = JIntegral.Evaluate(solution, new End(1), 0.1);
        TipField large = JIntegral.Evaluate(solution, new End(1), 0.8);
        Check.Near(small.K1, large.K1, 2e-5);
        Check.Near(small.K2, large.K2, 2e-5);
        Assert.Equal(small.T, large.T, 1e-4);
    }

    [Fact]
    public void ARigidMotionGivesNoStress()
    {
        var unit = CyclicLoad.ConstantAmplitude(1);
        Part shifted = Plate(10, 20) with { Boundary = [Displacement(new(1), 0.3, -0.2)] };
        Solution solution = Solve(Cracked(shifted, [new(-10, 0), new(-4, 2)]), 1);
        var moved = new PartState(new TipCriteria(default, unit).Initial(solution), unit, 1);
        PointField field = moved.At(new(3, 15));
        Assert.Equal((0.3, -0.2), (Math.Round(field.Ux, 6), Math.Round(field.Uy, 6)));
        Assert.Equal(0, Math.Abs(field.Sxx) + Math.Abs(field.Syy) + Math.Abs(moved.Tips[0].K1), 1e-6 * 2e5 * 0.3 / 20);
    }

    [Fact]
    public void ACrackAlongAUniformStressLeavesItAlone()
    {
        PartState state = State(
            Plate(10, 20) with
            {
                Thickness = 2,
                Boundary = [Displacement(new(1), null, 0), Displacement(new(4), 0, null), Traction(new(3), 0, 7)],
            },
            [new(1, -3), new(1, 3)]
        );
        PointField field = state.At(new(5, 10));
        Assert.Equal(0, Math.Abs(state.Tips[0].K1) + Math.Abs(field.Sxx) + Math.Abs(field.Sxy), 1e-5);
        Assert.All(
            (double[])
                [
                    field.Syy,
                    state.Tips[0].TStress,
                    field.Uy * 2e5 / 30,
                    field.Ux * 2e5 / (-0.3 * 15),
                    state.Reactions[0].Y / -40,
                ],
            value => Check.Near(7, value, 1e-6)
        );
    }

    [Fact]
    public void APressurisedRingHasLamesStress()
    {
        var ring = new Part
        {
            PlaneStrain = true,
            Outline = Part.Circle(default, 10),
            Holes = [Part.Circle(default, 4)],
            Boundary = [Pressure(new(Hole: 1), 21)],
        };
        PointField field = State(ring, [new(-7, 0), new(-7.001, 0)]).At(new(5, 0));
        Check.Near(4 * (1 - 4), field.Sxx, 1e-5);
        Check.Near(4 * (1 + 4), field.Syy, 1e-5);
    }

    [Fact]
    public void AMirrorTurnsOnlyTheSignsOfTheShearAndTheKink()
    {
        CrackTip Tip(double side) =>
            State(
                Plate(10, 20) with
                {
                    Outline = [new(-10 * side, -20), new(10 * side, -20), new(10 * side, 20), new(-10 * side, 20)],
                },
                [new(-10 * side, 1), new(-5 * side, 4)]
            ).Tips[0];
        CrackTip left = Tip(1);
        CrackTip right = Tip(-1);
        Assert.True(left.K2 > 0 && left.KinkAngle < 0);
        Check.Near(left.K1, right.K1, 1e-6);
        Check.Near(-left.K2, right.K2, 1e-6);
        Check.Near(-left.KinkAngle, right.KinkAngle, 1e-6);
    }

    [Fact]
    public void TheBorderedSolveIsTheFreshOne()
    {
        var crack = Cracked(Plate(10, 20), [new(-10, 0), new(-7, 1)]);
        using var team = new ThreadTeam(2);
        using var system = new BoundarySystem(crack.Body, Elasticity.Of(crack.Body, Steel), 1, team);
        CrackSet cracks = crack.Start;
        for (int step = 1; step <= 12; step++)
        {
            cracks = cracks.Extend(new End(1), crack.Body.ToSolver(new(step - 7, 1 + Math.Sin(step / 3.0))));
            system.Solve(cracks, Check.Token);
        }

        TipField bordered = JIntegral.Evaluate(system.Solve(cracks, Check.Token), new End(1));
        TipField fresh = JIntegral.Evaluate(system.SolveAfresh(cracks, Check.Token), new End(1));
        Check.Near(fresh.K1, bordered.K1, 1e-8);
        Check.Near(fresh.K2, bordered.K2, 1e-8);
    }

    [Fact]
    public void APolygonOfManyKinksHasTheKOfItsArc()
    {
        // A circular arc of half angle h under equal tension in all directions, by Muskhelishvili's potentials:
        // KI + i KII = sqrt(pi R sin h) exp(i h / 2) / (1 + sin^2(h / 2)). A polygon's error goes as its side.
        const double HalfAngle = 1;
        double KOfPolygon(int sides)
        {
            Point Corner(int i) =>
                new(Math.Cos(HalfAngle * ((2.0 * i / sides) - 1)), Math.Sin(HalfAngle * ((2.0 * i / sides) - 1)));
            Part plate = Plate(1000, 1000) with
            {
                Boundary = [.. Enumerable.Range(1, 4).Select(edge => Pressure(new(edge), -1))],
            };
            var crack = Cracked(plate, [.. Enumerable.Range(0, sides + 1).Select(Corner)]);
            TipField field = JIntegral.Evaluate(Solve(crack, 2), new End(1));
            return double.Hypot(field.K1, field.K2);
        }

        double exact = Math.Sqrt(Math.PI * Math.Sin(HalfAngle)) / (1 + Math.Pow(Math.Sin(HalfAngle / 2), 2));
        Check.Near(exact, (2 * KOfPolygon(80)) - KOfPolygon(40), 2e-4);
    }

    [Fact]
    public void ARoughCrackNeedsNoGradingAtItsFarKinks()
    {
        // The reference is a level that grades them.
        var random = new Random(3);
        var crack = Cracked(
            Plate(10, 20),
            [.. Enumerable.Range(0, 30).Select(i => new Point(-10 + (0.3 * i), 0.1 * random.NextDouble()))]
        );
        Solution coarse = Solve(crack, 1);
        Assert.InRange(coarse.Elements.Count(element => element.Patch.IsOnCrack), 29, 45);
        Check.Near(JIntegral.Evaluate(Solve(crack, 4), new End(1)).K1, JIntegral.Evaluate(coarse, new End(1)).K1, 2e-4);
    }

    [Theory]
    [InlineData(0.1, 1, 1e6)]
    [InlineData(1, 1, 1e6)]
    [InlineData(4, 1, 1e6)]
    [InlineData(0.1, 2, 1e6)]
    [InlineData(1, 2, 1e6)]
    [InlineData(4, 2, 1e6)]
    [InlineData(1, 1, 8)]
    [InlineData(1, 2, 8)]
    public void TheHandbookHoleAgreesWithBoundaryElements(double a, int cracks, double width)
    {
        width = Math.Min(width, 2000);
        Point[][] paths =
        [
            [new(1, 0), new(1 + a, 0)],
            [new(-1, 0), new(-1 - a, 0)],
        ];
        double solved = State(
            Plate(width / 2, 2 * width) with
            {
                Holes = [Part.Circle(default, 1)],
            },
            paths[0],
            cracks == 2 ? paths[1] : null
        ).KMax;
        Assert.InRange(
            Case(ThroughCrack.AtHole(a, 2, cracks, width)).Solved().State.KMax / solved,
            0.99,
            width < 10 || cracks == 2 ? 1.035 : 1.005
        );
    }

    [Fact]
    public void AStraightCrackHasTheLifeOfItsClosedForm()
    {
        FatigueCase wide = Case(Cracked(Plate(500, 500), [new(-1, 0), new(1, 0)])) with
        {
            Law = new KlesnilLukasLaw(1, 2, 1.7),
            Stop = new() { Size = 3 },
        };
        double life = Math.Log(((4 * Math.PI) - 2.89) / (Math.PI - 2.89)) / Math.PI;
        GrowthResult result = wide.Grown();
        Check.Near(life, result.Cycles, 1e-3);
        Check.Near(3, (wide with { Stop = new() { Cycles = life } }).Grown().Final.Size, 2e-3);
        Assert.Equal(result.Cycles, (wide with { Threads = 1 }).Grown().Cycles);
    }

    [Fact]
    public void TheTStressLawGivesTheLifeOfTheHandbookCrack()
    {
        FatigueCase centre = Case(ThroughCrack.Centre(1)) with
        {
            Law = TStressLaw.FromParis(new TStressCriterion(1.5, 0.1, 0.3), 1, 3),
            Stop = new() { Size = 2 },
        };
        Check.Near(centre.Grown().Cycles!.Value, (
                centre with
                {
                    Crack = Cracked(Plate(500, 500), [new(-1, 0), new(1, 0)]),
                    Stop = new() { Size = 1 },
                }
            ).Grown().Cycles, 1e-3);
    }

    [Fact]
    public void CracksLinkUpAndTheOtherTipsGoOnToTheBoundary()
    {
        var crack = Cracked(
            Plate(10, 20) with
            {
                Holes = [Part.Circle(new(-5, 0), 1)],
            },
            [new(-3, 0), new(-1, 0)],
            [new(0, 0), new(2, 0)]
        );
        GrowthResult result = (Case(crack) with { Tolerance = 1e-2 }).Grown();
        Assert.Contains(result.Events, happened => happened.Message.Contains("hole 1", StringComparison.Ordinal));
        Assert.Equal(StopReason.Boundary, result.Stop);
        Assert.Equal(result.History.Select(step => step.Cycles).Order(), result.History.Select(step => step.Cycles));
    }

    [Fact]
    public void UnderAFixedDisplacementTheCrackArrestsWhereKMeetsTheThreshold()
    {
        Part wedged = Plate(20, 4) with
        {
            Holes = [Part.Circle(new(-17, 2), 1), Part.Circle(new(-17, -2), 1)],
            Boundary = [Displacement(new(Hole: 1), 0, 0.01), Displacement(new(Hole: 2), 0, -0.01)],
        };
        FatigueCase opened = Case(Cracked(wedged, [new(-20, 0), new(-14, 0)])) with { Tolerance = 1e-2 };
        double threshold = 0.8 * opened.Solved().State.KMax;
        GrowthResult result = (opened with { Law = new ParisLaw(1e-9, 3, threshold) }).Grown();
        Assert.Equal(StopReason.Arrest, result.Stop);
        Check.Near(threshold, result.Final.KMax, 1e-3);
    }

    [Fact]
    public void BadModelsAreRefusedByName()
    {
        Point[] inside = [new(0, 0), new(1, 0)];
        Part plate = Plate(10, 20);
        Check.Refuses("body.boundary", "balance", () =>
            Cracked(plate with { Boundary = [Traction(new(3), 0, 1), Displacement(new(1), 0, null)] }, inside)
        );
        Check.Refuses("body.boundary", "edge 3 two conditions", () =>
            Cracked(plate with { Boundary = [.. plate.Boundary, Pressure(new(3), 1)] }, inside)
        );
        Check.Refuses("body.boundary", "edge 9", () =>
            Cracked(plate with { Boundary = [Pressure(new(9), 1)] }, inside)
        );
        Check.Refuses("body.holes", "holes 1 and 2 overlap", () =>
            Cracked(plate with { Holes = [Part.Circle(new(5, 5), 2), Part.Circle(new(5, 8), 2)] }, inside)
        );
        Check.Refuses("body.holes", "not wholly inside", () =>
            Cracked(plate with { Holes = [Part.Circle(new(9, 5), 2)] }, inside)
        );
        Check.Refuses("body.outline", "crosses itself", () =>
            Cracked(plate with { Outline = [new(-5, -5), new(5, 5), new(5, -5), new(-5, 5)] }, inside)
        );
        Check.Refuses("crack.paths", "outside", () => Cracked(plate, [new(5, 0), new(12, 0)]));
        Check.Refuses("crack.paths", "crosses crack 1", () => Cracked(plate, inside, [new(0.5, -1), new(0.5, 1)]));
        Check.Refuses("crack.paths", "in two", () => Cracked(plate, [new(-10, 0), new(10, 0)]));
        Check.Refuses("body", "unknowns", () =>
            State(
                plate with
                {
                    Holes =
                    [
                        .. Enumerable.Range(0, 150).Select(i => Part.Circle(new((i % 15) - 7, 2 + (i / 15)), 0.3)),
                    ],
                },
                inside
            )
        );
    }

    private static PartState State(Part part, Point[] first, Point[]? second = null) =>
        (PartState)Case(Cracked(part, first, second)).Solved().State;

    private static Solution Solve(PartCrack crack, int level)
    {
        using var team = new ThreadTeam(1);
        using var system = new BoundarySystem(crack.Body, Elasticity.Of(crack.Body, Steel), level, team);
        return system.Solve(crack.Start, Check.Token);
    }
}
