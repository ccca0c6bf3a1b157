using Beachmark.Files.Notes;
using Beachmark.Growth.Models;
using Beachmark.Handbook;

namespace Beachmark.Files.Kinds;

/// <summary>A surface, corner or embedded crack in a flat plate.</summary>
internal sealed class PlateNote : EllipticalNote<PlateBody>
{
    // The plate's section in the sketch.
    private const double Left = 110;
    private const double Right = 450;
    private const double Top = 100;
    private const double Bottom = 200;

    private static readonly string[] NetStresses =
    [
        PlateGivens.PlasticHinge,
        "nm = sm / (1 - z)",
        "nb = sb / (1 - z)^2",
    ];

    protected override void Draw(Schematic sheet, PlateBody body, Axes start, CrackStage stage)
    {
        Plate plate = body.Plate;
        var middle = new Point((Left + Right) / 2, (Top + Bottom) / 2);
        sheet.Box(Pen.Body, Left, Top, Right, Bottom);
        sheet.Down(Top, Bottom, Left - 2, Left - 16, stage.Length("t", Thickness(plate)));
        sheet.Across(Left, Right, Bottom + 2, Bottom + 20, stage.Length("W", Width(plate)));
        sheet.Text(middle.X, 288, "section at the crack");
        switch (plate.Placement)
        {
            case Placement.Surface:
                DrawHalfEllipse(sheet, middle with { Y = Top }, start, stage);
                break;
            case Placement.Corner:
                sheet.Shape(Pen.Crack, [new(Left, Top), .. Schematic.Arc(new(Left, Top), 70, 40, 0, 90)]);
                sheet.Across(Left, Left + 70, Top - 2, Top - 20, stage.Length("c", start.C));
                sheet.Down(Top, Top + 40, Left, Left + 84, stage.Length("a", start.A));
                break;
            default:
                sheet.Shape(Pen.Crack, Schematic.Arc(middle, 50, 24));
                sheet.Across(middle.X - 50, middle.X + 50, middle.Y, Top - 20, stage.Length("2c", 2 * start.C));
                sheet.Down(middle.Y - 24, middle.Y + 24, middle.X, middle.X + 62, stage.Length("2a", 2 * start.A));
                break;
        }

        var crack = (EllipticalCrack)stage.Case.Crack;
        string[] loads =
        [
            .. StripSketch.Words(LoadRange(stage), plate.Stress),
            .. FaceNote.Words(crack.Profile, crack.Residual),
        ];
        double from = plate.Placement == Placement.Embedded ? 0.3 : 0;
        StripSketch.SideView(sheet, plate.Stress, from, from + 0.4, loads);
    }

    protected override KSolution Formula(PlateBody body, Example[] examples)
    {
        Plate plate = body.Plate;
        string name = plate.Placement switch
        {
            Placement.Surface => "a half-elliptical surface crack in a plate",
            Placement.Corner => "a quarter-elliptical corner crack in a plate",
            _ => "an elliptical crack in the middle of a plate",
        };
        string[] width =
            plate.Placement == Placement.Corner
                ? ["fw = 1 - 0.2 λ + 9.4 λ^2 - 19.4 λ^3 + 27.1 λ^4", "λ = c √(x) / W"]
                : ["fw = √(sec(π c √(x) / W))"];
        string cracked = plate.Placement switch
        {
            Placement.Surface => "z = a c / (t min(c + t, W / 2))",
            Placement.Corner => "z = a c / (t min(c + t, W))",
            _ => "z = 2 a c / (t min(c + t, W / 2))",
        };
        return new KSolution(name, NewmanRajuText.Source)
        {
            Equations =
            [
                $"K = {NewmanRajuText.Stress(plate)} S √(π a / Q) M g fφ fw",
                .. width,
                .. NewmanRajuText.Of(plate),
            ],
            Section = [.. NetStresses, cracked],
            Givens =
            [
                Given.Length("t", "the thickness", Thickness(plate)),
                Given.Length("W", "the width", Width(plate)),
                .. PlateGivens.Of(plate.Stress),
            ],
            Examples = examples,
        };
    }

    protected override string[] NetSection(PlateBody body, KSolution solution) =>
        body.Plate.Placement switch
        {
            Placement.Surface => [.. NetStresses, "z = π a c / (2 t W)"],
            Placement.Corner => [.. NetStresses, "z = π a c / (4 t W)"],
            _ => [.. NetStresses, "z = π a c / (t W)"],
        };

    private static double Thickness(Plate plate) =>
        plate.Placement == Placement.Embedded ? 2 * plate.Depth : plate.Depth;

    private static double Width(Plate plate) => plate.Placement == Placement.Corner ? plate.Span : 2 * plate.Span;
}
