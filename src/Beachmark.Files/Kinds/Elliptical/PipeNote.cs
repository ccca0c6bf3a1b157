using Beachmark.Files.Notes;
using Beachmark.Files.Units;
using Beachmark.Growth.Models;
using Beachmark.Handbook;

namespace Beachmark.Files.Kinds;

internal sealed class PipeNote : EllipticalNote<PipeBody>
{
    private const string AxialStress = "sa = Ri^2 / (t (2 Ri + t))";
    private const string InnerRadius = "Ri = D / 2 - t";

    private static readonly string[] Bulging =
    [
        "Ms = (1 - a / (t Mt)) / (1 - a / t)",
        "Mt = √(1 + 1.61 c^2 / (t (D - t) / 2))",
    ];

    public override LoadName Load { get; } = new("P", "the internal pressure", Dimension.Stress);

    protected override void Draw(Schematic sheet, PipeBody body, Axes start, CrackStage stage)
    {
        DrawRing(sheet, body, stage);

        const double Left = 370;
        const double Right = 620;
        const double Top = 110;
        const double Bottom = 190;
        const double Middle = 470;
        bool isInside = body.CrackedSide == PipeSide.Inside;
        sheet.Box(Pen.Body, Left, Top, Right, Bottom);
        DrawHalfEllipse(sheet, new Point(Middle, Top), start, stage);
        sheet.Down(Top, Bottom, Right + 2, Right + 14, stage.Length("t", body.Plate.Depth));
        sheet.Text(Left, Top - 10, isInside ? "inside" : "outside", TextAnchor.Start);
        sheet.Text(Left, Bottom + 12, isInside ? "outside" : "inside", TextAnchor.Start);
        sheet.Text(
            (Left + Right) / 2,
            288,
            body.IsAxial ? "the wall, along the pipe" : "the wall, round the pipe, laid flat"
        );
        sheet.Legend(Left, 30, Pen.Load, LoadRange(stage), "closed ends");
    }

    protected override KSolution Formula(PipeBody body, Example[] examples)
    {
        bool isInside = body.CrackedSide == PipeSide.Inside;
        bool bulges = body.IsAxial && !isInside;
        string[] stresses = (body.IsAxial, isInside) switch
        {
            (true, true) => ["sm = 2 sa + 0.5 + 1", "sb = 0.5"],
            (true, false) => ["sm = 2 sa + 0.5", "sb = -0.5"],
            (false, true) => ["sm = sa + 1"],
            (false, false) => ["sm = sa"],
        };
        string k = $"K = {NewmanRajuText.Stress(body.Plate)} P √(π a / Q) M g fφ{(bulges ? " Ms^(1 / 3)" : "")}";
        string name =
            $"{(body.IsAxial ? "an axial" : "a circumferential")} surface crack "
            + $"{(isInside ? "inside" : "outside")} a pipe";
        string ofFaces = isInside ? " The last 1 in sm is the pressure on the crack's faces." : "";
        string ofBulging = bulges ? " The cube root of Kiefner's bulging factor Ms is Beachmark's own correction." : "";
        return new KSolution(name, $"{NewmanRajuText.Source}, for a wide plate under Lamé's stress")
        {
            Equations =
            [
                k,
                .. stresses,
                AxialStress,
                InnerRadius,
                .. bulges ? Bulging : [],
                .. NewmanRajuText.Of(body.Plate),
            ],
            Section = body.IsAxial
                ? ["Sref = P Ms (D - t) / (2 t)", .. Bulging]
                : ["Sref = P sa / (1 - a c / (t (c + t)))", AxialStress, InnerRadius],
            Givens =
            [
                Given.Length("D", "the outer diameter", body.OuterDiameter),
                Given.Length("t", "the wall's thickness", body.Plate.Depth),
            ],
            Examples = examples,
            Remarks =
            [
                $"sa, sm and sb are the axial, membrane and bending stress over the pressure.{ofFaces}{ofBulging}",
            ],
        };
    }

    private static void DrawRing(Schematic sheet, PipeBody body, CrackStage stage)
    {
        const double Outer = 100;
        const double Inner = 74;
        const double Depth = 14;
        const int Arrows = 8;
        var centre = new Point(180, 130);
        sheet.Circle(Pen.Body, centre, Outer);
        sheet.Circle(Pen.Hole, centre, Inner);
        for (int i = 0; i < Arrows; i++)
        {
            var outward = System.Numerics.Complex.FromPolarCoordinates(1, (i + 0.5) * 2 * Math.PI / Arrows);
            sheet.Arrow(Pen.Load, Point.Of(centre.Z + (40 * outward)), Point.Of(centre.Z + ((Inner - 2) * outward)));
        }

        sheet.Text(centre.X, centre.Y, "P", pen: Pen.Load);
        double face = body.CrackedSide == PipeSide.Inside ? Inner : Outer;
        double tip = body.CrackedSide == PipeSide.Inside ? Inner + Depth : Outer - Depth;
        var deepest = new Point(centre.X, centre.Y - tip);
        if (body.IsAxial)
        {
            sheet.Line(Pen.Crack, centre with { Y = centre.Y - face }, deepest);
        }
        else
        {
            sheet.Shape(
                Pen.Crack,
                [.. Schematic.Arc(centre, face, face, 255, 285), .. Schematic.Arc(centre, tip, tip, 278, 262)]
            );
        }
        sheet.Across(centre.X - Outer, centre.X + Outer, centre.Y, 248, stage.Length("D", body.OuterDiameter));
        sheet.Text(centre.X, 288, "section of the pipe");
    }
}
