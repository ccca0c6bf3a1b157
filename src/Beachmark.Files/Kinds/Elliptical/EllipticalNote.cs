using Beachmark.Files.Notes;
using Beachmark.Growth.Models;
using Beachmark.Handbook;

namespace Beachmark.Files.Kinds;

/// <summary>What the notes of elliptical cracks share: two semi-axes, and K at the end of each.</summary>
internal abstract class EllipticalNote<TBody> : CrackNote
    where TBody : EllipticalBody
{
    private const string OfAngle =
        "φ is the parametric angle, in radians. It is π/2 at the end of a, and 0 at the end of c.";

    private const string OfRms =
        "Each semi-axis grows by a weighted root mean square of K along the front (Chahardehi et al.). For a, its "
        + "square is 4/π times the integral of K² sin²φ from 0 to π/2. For c the weight is cos²φ. A closed stretch "
        + "of the front counts as K = 0.";

    public sealed override bool Covers(CrackStage stage) => BodyOf(stage) is TBody;

    public sealed override Schematic Sketch(CrackStage stage)
    {
        var sheet = new Schematic($"The body, the initial crack and the load.{StripSketch.NotToScale}");
        Draw(sheet, (TBody)BodyOf(stage)!, ((EllipticalCrack)stage.Case.Crack).Start, stage);
        return sheet;
    }

    public sealed override KSolution Solution(CrackStage stage)
    {
        var body = (TBody)BodyOf(stage)!;
        if (stage.Model is null)
            return FreedSolution(body, stage);

        Axes[] path = stage.Path;
        bool Applies(string equation)
        {
            if (equation.EndsWith(NewmanRajuText.Shallow, StringComparison.Ordinal))
                return path.Any(at => at.A <= at.C);
            return !equation.EndsWith(NewmanRajuText.Deep, StringComparison.Ordinal) || path.Any(at => at.A > at.C);
        }

        KSolution solution = Formula(body, ExamplesAtEnds(stage));
        return solution with
        {
            Equations = Array.FindAll(solution.Equations, Applies),
            Section = stage.Case.Assessment is null ? NetSection(body, solution) : solution.Section,
            Givens = [.. SemiAxes(path[0]), .. solution.Givens],
            Ranges = RangesOfModel(stage),
            Remarks =
            [
                OfAngle,
                .. solution.Remarks,
                stage.Method.Name.StartsWith("two-point", StringComparison.Ordinal)
                    ? EllipticalView.Instance.Describe(stage.Method)
                    : OfRms,
            ],
        };
    }

    public sealed override IEnumerable<Gauge> Gauges(CrackStage stage)
    {
        if (stage.Model is null)
            return Notes.Gauges.OfFronts(stage);
        string Driver(string axis) =>
            stage.Method == Method.Rms ? $"the root mean square of K that drives {axis}" : $"K at the end of {axis}";
        string factor =
            stage.Method == Method.Rms || stage.Method == Method.TwoPoint ? "" : ", with any factor at a surface";
        return Notes.Gauges.OfAxes(stage, axis => Driver(axis) + factor);
    }

    /// <summary>A half ellipse that hangs from a point of a face, with its two dimensions.</summary>
    protected static void DrawHalfEllipse(Schematic sheet, Point mouth, Axes start, CrackStage stage)
    {
        const double HalfLength = 55;
        const double Depth = 40;
        sheet.Shape(Pen.Crack, Schematic.Arc(mouth, HalfLength, Depth, 0, 180));
        sheet.Across(
            mouth.X - HalfLength,
            mouth.X + HalfLength,
            mouth.Y - 2,
            mouth.Y - 20,
            stage.Length("2c", 2 * start.C)
        );
        sheet.Down(mouth.Y, mouth.Y + Depth, mouth.X, mouth.X + HalfLength + 12, stage.Length("a", start.A));
    }

    protected abstract void Draw(Schematic sheet, TBody body, Axes start, CrackStage stage);

    /// <summary>K and the diagram's reference stress. The semi-axes and the range are added to it.</summary>
    protected abstract KSolution Formula(TBody body, Example[] examples);

    /// <summary>The equations of net-section yield, which are usually the diagram's.</summary>
    protected virtual string[] NetSection(TBody body, KSolution solution) => solution.Section;

    private static EllipticalBody? BodyOf(CrackStage stage) =>
        stage.Model is null ? (stage.Case.Crack as EllipticalCrack)?.Body : (stage.Model as EllipticalModel)?.Body;

    private static Given[] SemiAxes(Axes start) =>
        [
            Given.Length("a", "the semi-axis through the thickness, at the start", start.A),
            Given.Length("c", "the semi-axis parallel to the surface, at the start", start.C),
        ];

    private KSolution FreedSolution(TBody body, CrackStage stage)
    {
        var crack = (EllipticalCrack)stage.Case.Crack;
        KSolution solution = FaceNote.Solution(stage, 2 * body.Plate.Span);
        double from = body.Plate.Placement == Placement.Embedded ? body.Plate.Depth : 0;
        return FaceNote.WithStresses(solution, stage, new Point(0, from), crack.Profile, crack.Residual) with
        {
            Givens = [.. SemiAxes(crack.Start), .. Formula(body, []).Givens],
        };
    }

    private Example[] ExamplesAtEnds(CrackStage stage)
    {
        Axes[] path = stage.Path;
        List<Example> examples = [];
        foreach ((int index, Example end) in Ends(stage).Index())
        {
            double c = index == 0 ? path[0].C : path[^1].C;
            string when = path.Length == 1 ? "" : $"{end.Title}, ";
            examples.Add(new Example($"{when}at a", new(end.Values) { ["c"] = c, ["φ"] = Math.PI / 2 }));
            examples.Add(new Example($"{when}at c", new(end.Values) { ["c"] = c, ["φ"] = 0 }));
        }

        return [.. examples];
    }
}
