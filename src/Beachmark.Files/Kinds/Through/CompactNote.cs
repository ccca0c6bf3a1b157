using Beachmark.Files.Notes;
using Beachmark.Files.Units;
using Beachmark.Handbook;
using static Beachmark.Files.Notes.StripSketch;

namespace Beachmark.Files.Kinds;

internal sealed class CompactNote : ThroughNote<CompactSpecimen>
{
    public override LoadName Load { get; } = new("P", "the force on the pins", Dimension.Force);

    protected override string LengthMeaning => "length of the crack from the load line";

    protected override string[] Draw(Schematic sheet, CompactSpecimen model, CrackStage stage)
    {
        const double Left = 220;
        const double LoadLine = 262;
        const double Tip = 345;
        const double PinOffset = 48;
        sheet.Box(Pen.Body, Left, Top, StripRight, Bottom);
        sheet.Shape(
            Pen.Hole,
            new(Left, Middle - 6),
            new(295, Middle - 6),
            new(308, Middle),
            new(295, Middle + 6),
            new(Left, Middle + 6)
        );
        sheet.Line(Pen.Crack, new(308, Middle), new(Tip, Middle));
        foreach (int side in (int[])[-1, 1])
        {
            var pin = new Point(LoadLine, Middle + (side * PinOffset));
            sheet.Circle(Pen.Hole, pin, 17);
            sheet.Arrow(Pen.Load, pin, pin with { Y = Middle + (side * 125) });
        }

        sheet.Line(Pen.CentreLine, new(LoadLine, Middle - PinOffset), new(LoadLine, Middle + PinOffset));
        sheet.Across(LoadLine, Tip, Middle - 4, Middle - 18, "");
        sheet.Text(Tip + 6, Middle - 18, stage.Length("a", model.Start.A), TextAnchor.Start);
        sheet.Across(LoadLine, StripRight, Bottom + 2, Bottom + 18, stage.Length("W", model.Width));
        sheet.Legend(LegendLeft, Middle, Pen.Dimension, $"thickness {stage.Length("B", model.Thickness)}");
        return [LoadRange(stage)];
    }

    protected override KSolution Formula(CompactSpecimen model, CrackStage stage) =>
        new("the compact specimen", "Srawley's formula, as in ASTM E647")
        {
            Equations =
            [
                "K = P (2 + x) f / (B √(W) (1 - x)^1.5)",
                "f = 0.886 + 4.64 x - 13.32 x^2 + 14.72 x^3 - 5.6 x^4",
                "x = a / W",
            ],
            Section = ["Sref = P (b + √(b^2 + 9)) / (3 B (W - a))", "b = 3 (W + a) / (W - a)"],
            Givens =
            [
                Given.Length("W", "the width from the load line", model.Width),
                Given.Length("B", "the thickness", model.Thickness),
            ],
        };
}
