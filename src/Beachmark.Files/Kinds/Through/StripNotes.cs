using Beachmark.Files.Notes;
using Beachmark.Handbook;
using static Beachmark.Files.Notes.StripSketch;

namespace Beachmark.Files.Kinds;

internal sealed class CentreNote : ThroughNote<CentreCrack>
{
    protected override string LengthMeaning => "half length of the through crack";

    protected override string[] Draw(Schematic sheet, CentreCrack model, CrackStage stage)
    {
        const double HalfLength = 45;
        var strip = new StripSketch(sheet, StripLeft, StripRight);
        strip.Draw(SectionStress.Tension);
        strip.Slit(strip.Centre - HalfLength, strip.Centre + HalfLength);
        string label = stage.Length("2a", 2 * model.Start.A);
        sheet.Across(strip.Centre - HalfLength, strip.Centre + HalfLength, Middle - 4, Middle - 22, label);
        strip.Width(stage.Length("W", model.Width));
        return [LoadRange(stage)];
    }

    protected override KSolution Formula(CentreCrack model, CrackStage stage)
    {
        if (double.IsInfinity(model.Width))
        {
            return new KSolution("a centre crack in an infinite plate", "exact")
            {
                Equations = ["K = Y S √(π a)", "Y = 1"],
            };
        }

        var plain = new KSolution("a centre crack in a strip", "Feddersen's secant formula")
        {
            Equations = ["K = Y S √(π a)", "Y = √(sec(π a / W))"],
            Section = ["Sref = S / (1 - 2 a / W)"],
            Givens = [Given.Length("W", "the width", model.Width)],
        };
        if (model.Stress == SectionStress.Tension)
            return plain;
        return plain with
        {
            Equations = ["K = Y S √(π a)", "Y = sf √(sec(π a / W))"],
            Section = ["Sref = S (abs(sb) + √(sb^2 + 9 sm^2)) / (3 (1 - 2 a / W))"],
            Givens =
            [
                .. plain.Givens,
                .. PlateGivens.Of(model.Stress),
                Given.Number("sf", "the stress at the face that opens more, over S", model.FaceStress),
            ],
        };
    }
}

internal sealed class EdgeNote : ThroughNote<EdgeCrack>
{
    protected override string LengthMeaning => "length of the through crack from the edge";

    /// <summary>A strip of that width under that stress, with a crack from its left edge.</summary>
    public static StripSketch DrawStrip(Schematic sheet, CrackStage stage, double? width, SectionStress stress)
    {
        const double Length = 90;
        var strip = new StripSketch(sheet, StripLeft, StripRight);
        strip.Draw(stress);
        strip.Slit(StripLeft, StripLeft + Length);
        sheet.Across(StripLeft, StripLeft + Length, Middle - 4, Middle - 22, stage.Length("a", stage.Model!.Start.A));
        if (width is { } known)
            strip.Width(stage.Length("W", known));
        return strip;
    }

    protected override string[] Draw(Schematic sheet, EdgeCrack model, CrackStage stage)
    {
        DrawStrip(sheet, stage, model.Width, model.Stress);
        return [.. Words(LoadRange(stage), model.Stress), "the ends are free to turn"];
    }

    protected override KSolution Formula(EdgeCrack model, CrackStage stage)
    {
        const string InTension = "Ym = √(tan(u) / u) (0.752 + 2.02 x + 0.37 (1 - sin(u))^3) / cos(u)";
        const string InBending = "Yb = (1.99 + 0.83 x - 0.31 x^2 + 0.14 x^3) / (√(π) (1 + 3 x) (1 - x)^1.5)";
        bool bends = model.Stress.Bending != 0;
        string[] factors = bends ? ["Y = sm Ym + sb Yb", InTension, InBending] : ["Y = sm Ym", InTension];
        string source = bends ? "Tada in tension, and Guinea, Pastor, Planas and Elices in bending" : "Tada";
        return new KSolution("an edge crack in a strip whose ends are free to turn", source)
        {
            Equations = ["K = Y S √(π a)", .. factors, "u = π x / 2", "x = a / W"],
            Section = [PlateGivens.PlasticHinge, "nm = sm / (1 - a / W)", "nb = (sb + 3 sm a / W) / (1 - a / W)^2"],
            Givens = [Given.Length("W", "the width", model.Width), .. PlateGivens.Of(model.Stress)],
        };
    }
}

internal sealed class ClampedEdgeNote : ThroughNote<ClampedEdgeCrack>
{
    protected override string[] Draw(Schematic sheet, ClampedEdgeCrack model, CrackStage stage)
    {
        EdgeNote.DrawStrip(sheet, stage, model.Width, SectionStress.Tension);
        sheet.Box(Pen.Support, StripLeft - 8, Top - 2, StripRight + 8, Top + 5);
        sheet.Box(Pen.Support, StripLeft - 8, Bottom - 5, StripRight + 8, Bottom + 2);
        sheet.Down(Top + 5, Bottom - 5, StripLeft - 10, StripLeft - 30, stage.Length("10 W", 10 * model.Width));
        return [LoadRange(stage), "between rigid grips"];
    }

    protected override KSolution Formula(ClampedEdgeCrack model, CrackStage stage) =>
        new("the clamped SENT specimen of BS 8571", "Shen and Tyson's polynomial")
        {
            Equations =
            [
                "K = Y S √(π a)",
                "Y = 1.197 - 2.133 x + 23.886 x^2 - 69.051 x^3 + 100.462 x^4 - 41.397 x^5 - 36.137 x^6 + 51.215 x^7 "
                    + "- 6.607 x^8 - 52.322 x^9 + 18.574 x^10 + 19.465 x^11",
                "x = a / W",
            ],
            Section = ["Sref = S / (1 - a / W)"],
            Givens = [Given.Length("W", "the width", model.Width)],
        };
}
