using Beachmark.Files.Notes;
using Beachmark.Handbook;
using static Beachmark.Files.Notes.StripSketch;

namespace Beachmark.Files.Kinds;

internal sealed class BarNote : ThroughNote<BarCrack>
{
    protected override string LengthMeaning => "depth of the crack";

    protected override string[] Draw(Schematic sheet, BarCrack model, CrackStage stage)
    {
        const double Radius = 80;
        const double FrontRadius = 60;
        var centre = new Point(205, Middle);

        // Two circles cross squarely where their radii are the short sides of a right triangle.
        double apart = double.Hypot(Radius, FrontRadius);
        double angle = double.RadiansToDegrees(Math.Atan2(FrontRadius, Radius));
        var frontCentre = new Point(centre.X, centre.Y - apart);
        sheet.Circle(Pen.Body, centre, Radius);
        sheet.Shape(
            Pen.Crack,
            [
                .. Schematic.Arc(centre, Radius, Radius, 270 - angle, 270 + angle),
                .. Schematic.Arc(frontCentre, FrontRadius, FrontRadius, angle, 180 - angle),
            ]
        );
        sheet.Down(centre.Y - Radius, frontCentre.Y + FrontRadius, centre.X, 115, stage.Length("a", model.Start.A));
        sheet.Across(centre.X - Radius, centre.X + Radius, centre.Y, 250, stage.Length("D", model.Diameter));
        sheet.Text(centre.X, 288, "section at the crack");

        var side = new StripSketch(sheet, 370, 470);
        side.Draw(model.Stress);
        side.Slit(side.Left, side.Left + 25);
        sheet.Text(side.Centre, 288, "side view");
        return Words(LoadRange(stage), model.Stress);
    }

    protected override KSolution Formula(BarCrack model, CrackStage stage) =>
        new("the deepest point of a surface crack in a round bar", "Forman and Shivakumar, ASTM STP 905")
        {
            Equations =
            [
                "K = Y S √(π a)",
                "Y = G (sm (0.752 + 2.02 a / D + 0.37 y^3) + sb (0.923 + 0.199 y^4))",
                "G = (1.84 / π) √(tan(u) / u) / cos(u)",
                "y = 1 - sin(u)",
                "u = π a / (2 D)",
            ],
            Givens = [Given.Length("D", "the diameter", model.Diameter), .. PlateGivens.Of(model.Stress)],
            Remarks =
            [
                "The front is a circular arc that meets the surface squarely. Yield is judged on the circle less a "
                    + "straight segment of depth a, when that is fully plastic under the force and the moment.",
            ],
        };
}
