using Beachmark.Files.Notes;
using Beachmark.Growth.Models;
using Beachmark.Handbook;

namespace Beachmark.Files.Kinds;

internal sealed class HoleCornerNote : EllipticalNote<HoleCornerBody>
{
    private static readonly string[] OfHole =
    [
        "g2 = (1 + 0.358 λ + 1.425 λ^2 - 1.578 λ^3 + 2.156 λ^4) / (1 + 0.13 λ^2)",
        "λ = 1 / (1 + 2 c cos(0.85 φ) / D)",
        "g3 = (1 + 0.04 r) (1 + 0.1 (1 - cos(φ))^2) (0.85 + 0.15 x^0.25)" + NewmanRajuText.Shallow,
        "g3 = (1.13 - 0.09 q) (1 + 0.1 (1 - cos(φ))^2) (0.85 + 0.15 x^0.25)" + NewmanRajuText.Deep,
        "g4 = 1 - 0.7 (1 - x) (r - 0.2) (1 - r)" + NewmanRajuText.Shallow,
        "g4 = 1" + NewmanRajuText.Deep,
        "fw = √(sec(π D / (2 W)) sec(π (D + n c) √(x) / (2 (W - 2 c + n c))))",
        "fn = ((4 / π + a c / (t D)) / (4 / π + 2 a c / (t D)))^((2 - n) / 2)",
    ];

    protected override void Draw(Schematic sheet, HoleCornerBody body, Axes start, CrackStage stage)
    {
        const double Left = 100;
        const double Right = 450;
        const double Top = 100;
        const double Bottom = 190;
        const double LeftBore = 225;
        const double RightBore = 295;
        sheet.Box(Pen.Body, Left, Top, Right, Bottom);
        sheet.Box(Pen.Hole, LeftBore, Top, RightBore, Bottom);
        sheet.Shape(Pen.Crack, [new(RightBore, Top), .. Schematic.Arc(new(RightBore, Top), 48, 38, 0, 90)]);
        if (body.Cracks == 2)
            sheet.Shape(Pen.Crack, [new(LeftBore, Top), .. Schematic.Arc(new(LeftBore, Top), 48, 38, 90, 180)]);
        sheet.Across(RightBore, RightBore + 48, Top - 2, Top - 20, stage.Length("c", start.C));
        sheet.Down(Top, Top + 38, RightBore, RightBore + 60, stage.Length("a", start.A));
        sheet.Down(Top, Bottom, Left - 2, Left - 14, stage.Length("t", body.Plate.Depth));
        sheet.Across(LeftBore, RightBore, Bottom + 2, Bottom + 16, stage.Length("D", body.Diameter));
        sheet.Across(Left, Right, Bottom + 2, Bottom + 48, stage.Length("W", body.Width));
        sheet.Text((Left + Right) / 2, 288, "section at the crack");

        var plan = new StripSketch(sheet, 475, 565);
        HoleNote.DrawStrip(plan, radius: 16, body.Loads.Membrane, body.Loads.Bearing);
        plan.Slit(plan.Centre + 16, plan.Centre + 30);
        if (body.Cracks == 2)
            plan.Slit(plan.Centre - 30, plan.Centre - 16);
        sheet.Legend(574, 44, Pen.Load, HoleNote.LoadWords(LoadRange(stage), body.Loads.Membrane, body.Loads.Bearing));
        sheet.Text(plan.Centre, 288, "plan");
    }

    protected override KSolution Formula(HoleCornerBody body, Example[] examples)
    {
        bool hasPin = body.Loads.Bearing != 0;
        var solution = new KSolution("quarter-elliptical cracks at the corner of a hole", NewmanRajuText.Source)
        {
            Equations =
            [
                $"K = {(hasPin ? "(sm + sp Yr)" : "sm")} S √(π a / Q) M g fφ g2 g3 g4 fw fn",
                .. OfHole,
                .. NewmanRajuText.Of(body.Plate),
            ],
            Section = [$"Sref = S abs({(hasPin ? "sm + sp D / W" : "sm")}) / (1 - (D + n π a c / (4 t)) / W)"],
            Givens =
            [
                Given.Length("t", "the thickness", body.Plate.Depth),
                .. PlateGivens.OfHole(body.Diameter, body.Width, body.Cracks),
                PlateGivens.Bypass(body.Loads.Membrane),
            ],
            Examples = examples,
        };
        if (!hasPin)
            return solution;

        foreach (Example example in examples)
        {
            example.Values["Yr"] = body.Loads.BearingOverTension(
                example.Values["c"] * Math.Cos(0.85 * example.Values["φ"])
            );
        }
        return solution with
        {
            Givens = [.. solution.Givens, PlateGivens.Bearing(body.Loads.Bearing)],
            Remarks =
            [
                "Yr is the K of a through crack of length c cos(0.85 φ) under a unit bearing stress, over its K under "
                    + "unit tension. It is from Beachmark's boundary elements, and its use here is Beachmark's own "
                    + "approximation.",
            ],
        };
    }
}
