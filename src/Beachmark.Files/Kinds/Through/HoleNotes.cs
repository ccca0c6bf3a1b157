using Beachmark.Files.Notes;
using Beachmark.Files.Results;
using Beachmark.Files.Units;
using Beachmark.Generated;
using Beachmark.Handbook;
using static Beachmark.Files.Notes.StripSketch;

namespace Beachmark.Files.Kinds;

/// <summary>Cracks at a hole in a strip, which may have a pin in it.</summary>
internal sealed class HoleNote : ThroughNote<ThroughModel>
{
    private const double Radius = 32;
    private const double CrackLength = 50;

    private const string OfOpenHole =
        "a quartic fit to Tweed and Rooke's values, with Shah's factor for two cracks and Newman's for the width";

    private static readonly string[] OpenHole =
    [
        "F1 = 0.7071 + 0.7548 λ + 0.3415 λ^2 + 0.642 λ^3 + 0.9196 λ^4",
        "F2 = (2 / (1 + λ))^((n - 1) / 2)",
        "fw = √(sec(π D / (2 W)) sec(π (D + n a) / (2 (W - 2 a + n a))))",
        "λ = D / (D + 2 a)",
    ];

    protected override string LengthMeaning => "length of the through crack from the bore";

    /// <summary>The loads on a hole, in words.</summary>
    public static string[] LoadWords(string range, double membrane, double bearing) =>
        bearing == 0
            ? Words(range, new SectionStress(membrane, 0))
            : [range, $"bypass {Digits.Of(membrane)} S", $"bearing {Digits.Of(bearing)} S"];

    /// <summary>The strip with its hole and its loads. The pin pushes up, and the bottom end reacts it.</summary>
    public static void DrawStrip(StripSketch strip, double radius, double membrane, double bearing)
    {
        var centre = new Point(strip.Centre, Middle);
        strip.Sheet.Box(Pen.Body, strip.Left, Top, strip.Right, Bottom);
        strip.Pull(Top, new SectionStress(membrane, 0));
        strip.Pull(Bottom, new SectionStress(bearing > 0 ? 1 : membrane, 0));
        strip.Sheet.Circle(Pen.Hole, centre, radius);
        if (bearing > 0)
            strip.Sheet.Arrow(Pen.Load, centre, centre with { Y = Middle - radius });
    }

    /// <summary>The hole's diameter, and the cracks with their length.</summary>
    public static void DrawCracks(StripSketch strip, CrackStage stage, Strip geometry)
    {
        double bore = strip.Centre + Radius;
        strip.Slit(bore, bore + CrackLength);
        if (geometry.Cracks == 2)
            strip.Slit(strip.Centre - Radius - CrackLength, strip.Centre - Radius);
        strip.Sheet.Across(bore, bore + CrackLength, Middle - 4, Middle - 34, stage.Length("a", stage.Model!.Start.A));
        strip.Sheet.Across(
            strip.Centre - Radius,
            bore,
            Middle + 4,
            Middle + 40,
            stage.Length("D", 2 * geometry.Radius)
        );
    }

    /// <summary>The solution with Yp, the factor of the pin's bearing stress.</summary>
    public static KSolution WithPinFactor(KSolution solution, PinnedHole hole, CrackStage stage)
    {
        foreach (Example example in solution.Examples)
            example.Values["Yp"] = hole.InBearing(example.Values["a"]);
        Field[] Factor(double a) => [new("Yp", Dimension.None, hole.InBearing(a))];
        return solution with
        {
            Remarks = [$"Yp is the factor of the pin's bearing stress, and is tabulated below. {hole.Assumption}"],
            Tables = [Tabulated(stage, "a", stage.Model!.Start.A, Factor)],
        };
    }

    protected override bool Covers(ThroughModel model) => model is HoleCrack or PinnedHoleCrack;

    protected override string[] Draw(Schematic sheet, ThroughModel model, CrackStage stage)
    {
        Loads loads = LoadsOf(model);
        var strip = new StripSketch(sheet, StripLeft, StripRight);
        DrawStrip(strip, Radius, loads.Membrane, loads.Bearing);
        DrawCracks(strip, stage, model.Strip!);
        sheet.Across(StripLeft, StripRight, Top + 24, Top + 24, stage.Length("W", loads.Width));
        return LoadWords(LoadRange(stage), loads.Membrane, loads.Bearing);
    }

    protected override KSolution Formula(ThroughModel model, CrackStage stage)
    {
        Loads loads = LoadsOf(model);
        Given[] givens =
        [
            .. PlateGivens.OfHole(2 * model.Strip!.Radius, loads.Width, model.Strip.Cracks),
            PlateGivens.Bypass(loads.Membrane),
        ];
        if (model is not PinnedHoleCrack pinned)
        {
            return new KSolution("through cracks at an open hole", OfOpenHole)
            {
                Equations = ["K = Y S √(π a)", "Y = sm F1 F2 fw", .. OpenHole],
                Section = ["Sref = S abs(sm) / (1 - (D + n a) / W)"],
                Givens = givens,
            };
        }

        string source = $"Beachmark's boundary elements for the pin; for the bypass stress, {OfOpenHole}";
        var solution = new KSolution("through cracks at a hole with a pin", source)
        {
            Equations = ["K = Y S √(π a)", "Y = sp Yp + sm F1 F2 fw", .. OpenHole],
            Section = ["Sref = S abs(sm + sp D / W) / (1 - (D + n a) / W)"],
            Givens = [.. givens, PlateGivens.Bearing(loads.Bearing)],
            Examples = Ends(stage),
        };
        return WithPinFactor(solution, pinned.Hole, stage);
    }

    private static Loads LoadsOf(ThroughModel model) =>
        model is PinnedHoleCrack pinned
            ? new Loads(pinned.Hole.Width, pinned.Membrane, pinned.Bearing)
            : new Loads(((HoleCrack)model).Width, ((HoleCrack)model).Membrane, Bearing: 0);

    private sealed record Loads(double Width, double Membrane, double Bearing);
}

internal sealed class LugNote : ThroughNote<LugCrack>
{
    public override LoadName Load { get; } = new("P", "the pin's force", Dimension.Force);

    protected override string LengthMeaning => "length of the crack from the bore";

    protected override string[] Draw(Schematic sheet, LugCrack model, CrackStage stage)
    {
        const double HalfWidth = 120;
        var strip = new StripSketch(sheet, 310 - HalfWidth, 310 + HalfWidth);
        var centre = new Point(strip.Centre, Middle);
        sheet.Shape(
            Pen.Body,
            [
                .. Schematic.Arc(centre, HalfWidth, HalfWidth, 180, 360),
                new(strip.Right, Bottom),
                new(strip.Left, Bottom),
            ]
        );
        strip.Pull(Bottom, SectionStress.Tension);
        sheet.Circle(Pen.Hole, centre, 32);
        sheet.Arrow(Pen.Load, centre, centre with { Y = Middle - 80 });
        sheet.Text(centre.X, Middle - 90, "P", pen: Pen.Load);
        HoleNote.DrawCracks(strip, stage, model.Hole.Strip);
        strip.Width(stage.Length("W", model.Hole.Width));
        sheet.Legend(LegendLeft, Middle, Pen.Dimension, $"thickness {stage.Length("t", model.Thickness)}");
        return [LoadRange(stage)];
    }

    protected override KSolution Formula(LugCrack model, CrackStage stage)
    {
        var solution = new KSolution("one crack in a round-ended lug", "generated by Beachmark's boundary elements")
        {
            Equations = ["K = Yp Sp √(π a)", "Sp = P / (D t)"],
            Section = ["Sref = P / (t (W - D - 2 a))"],
            Givens =
            [
                Given.Length("D", "the hole's diameter", model.Hole.Diameter),
                Given.Length("W", "the width", model.Hole.Width),
                Given.Length("t", "the thickness", model.Thickness),
            ],
            Examples = Ends(stage),
        };
        return HoleNote.WithPinFactor(solution, model.Hole, stage);
    }
}
