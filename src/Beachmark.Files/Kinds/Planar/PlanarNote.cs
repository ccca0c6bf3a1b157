using Beachmark.Files.Notes;
using Beachmark.Files.Units;
using Beachmark.Growth.Models;
using Beachmark.Planar;
using Beachmark.Planar.Equivalent;
using Beachmark.Planar.OoreBurns;
using Beachmark.Surfaces;

namespace Beachmark.Files.Kinds;

/// <summary>Flat cracks of any outline, and the simpler cracks that some methods put in their place.</summary>
internal sealed class PlanarNote : CrackNote
{
    public override bool Covers(CrackStage stage) => stage.Case.Crack is PlanarCrack;

    public override Schematic Sketch(CrackStage stage) => PlanarSketch.Of(stage, LoadRange(stage));

    public override KSolution Solution(CrackStage stage)
    {
        var crack = (PlanarCrack)stage.Case.Crack;
        KSolution solution = stage.Model switch
        {
            HalfEllipseModel half => OfHalfEllipse(stage with { Model = half.Handbook }),
            MurakamiModel murakami => OfMurakami(murakami, stage),
            IrwinEllipse ellipse => OfIrwin(ellipse, stage),
            _ => OfFronts(crack, stage),
        };
        if (stage.Case.Law is { NeedsTStress: true } && stage.Method != Method.Face)
        {
            double[] circularity = [crack.Measure().Circularity];
            var range = new RangeCheck(
                "circularity, for the T-stresses",
                PlanarWarnings.LeastCircularity,
                1,
                circularity
            );
            solution = solution with { Ranges = [.. solution.Ranges, range] };
        }

        Point centroid = crack.Outlines.MaxBy(outline => outline.Area)!.Centroid;
        return FaceNote.WithStresses(solution, stage, centroid, crack.Profile, crack.Residual);
    }

    public override IEnumerable<Gauge> Gauges(CrackStage stage) =>
        stage.Model switch
        {
            null => Notes.Gauges.OfFronts(stage),
            HalfEllipseModel { HasShape: true } => Notes.Gauges.OfAxes(stage, axis =>
                $"the root mean square of K that drives {axis}"
            ),
            HalfEllipseModel =>
            [
                Notes.Gauges.OfLength(stage, "c", "The sum follows c, the half length of the through crack."),
            ],
            { HasShape: true } => Notes.Gauges.OfAxes(stage, axis => $"K at the end of {axis}"),
            _ =>
            [
                Notes.Gauges.OfLength(
                    stage,
                    "a",
                    "The sum follows a, the radius of the crack that stands in for the defect."
                ),
            ],
        };

    private static KSolution OfHalfEllipse(CrackStage handbook)
    {
        // A body without a thickness or a width is solved as a plate that is larger than this many cracks.
        const double Endless = 1e9;
        KSolution solution = Of(handbook).Solution(handbook);
        Given Shown(Given given) =>
            given.Value > Endless * handbook.Model!.Start.A ? given with { Value = double.PositiveInfinity } : given;
        return solution with { Givens = Array.ConvertAll(solution.Givens, Shown), Section = [] };
    }

    private static KSolution OfFronts(PlanarCrack crack, CrackStage stage)
    {
        OutlineSizes sizes = crack.Measure();
        Given[] givens =
        [
            Given.Number("", "the number of outlines", crack.Outlines.Count),
            new("area", "their area, before any rounding", Dimension.Area, sizes.Area),
            Given.Length("r", "the radius of the circle of that area", sizes.AreaRadius),
            Given.Length("", "their longest chord", sizes.Length),
        ];
        if (stage.Method == Method.Face)
            return FaceNote.Solution(stage, crack.Body?.Width) with { Givens = givens };

        KSolution solution = stage.Method.Name switch
        {
            "infinite-body" => new(
                "boundary elements on the crack's face, with no free faces",
                "Beachmark's own solver"
            ),
            "oore-burns" => new("the weight-function integral", "Oore and Burns"),
            "first-order" => new("the first-order form of the Oore-Burns integral", "Livieri and Segala (2021)"),
            "gao-rice" => new("the first-order series about a circle", "Gao and Rice"),
            "murakami" => new("K from the area of the defect", "Murakami"),
            "half-ellipse" => new("the half ellipse of the same depth and span", NewmanRajuText.Source),
            _ => new("Rice's front perturbation", "David and Lazarus (2022)"),
        };
        const string OfPenny = "As a rough check, a circle of radius r has K = (2/π) S √(π r) exactly.";
        solution = solution with
        {
            Givens = givens,
            Remarks = [PlanarView.Instance.Describe(stage.Method), $"{FaceNote.OfTable} {OfPenny}"],
        };
        return stage.Method == Method.FirstOrder || stage.Method == Method.GaoRice
            ? NearCircle(solution, stage)
            : solution;
    }

    private static KSolution NearCircle(KSolution solution, CrackStage stage)
    {
        string remark =
            Invariant(
                $"The series warns once the front's least radius is below {FirstOrderFront.WarnBelowRadiusRatio} "
            ) + Invariant($"of its greatest, and is refused below {FirstOrderFront.RefuseBelowRadiusRatio}.");
        double[] ratios = [.. stage.Steps.Select(step => ((PlanarState)step.State).KMin / step.State.KMax)];
        return solution with
        {
            Remarks = [.. solution.Remarks, remark],
            Ranges =
                ratios.Length == 0 ? [] : [new("lowest K / highest K", FirstOrderFront.WarnBelowKRatio, 1, ratios)],
        };
    }

    private KSolution OfIrwin(IrwinEllipse model, CrackStage stage)
    {
        var circle = new KSolution("a circular crack in an infinite body", "exact")
        {
            Equations = ["K = (2 / π) S √(π a)"],
            Givens = [Given.Length("a", "the circle's radius, at the start", model.Start.A)],
            Examples = Ends(stage),
            Remarks = [PlanarView.Instance.Describe(stage.Method)],
        };
        if (!model.HasShape)
            return circle;

        foreach ((Example example, Axes at) in circle.Examples.Zip([stage.Path[0], stage.Path[^1]]))
        {
            example.Values["c"] = at.C;
            example.Values["E"] = Geometry.Ellipse.Perimeter(at.A, at.C) / (4 * at.C);
        }

        return circle with
        {
            Name = "an elliptical crack in an infinite body",
            Source = "Irwin",
            Equations = ["K = S √(π a) / E", "Kend = K √(a / c)"],
            Givens =
            [
                Given.Length("a", "the short semi-axis, at the start", model.Start.A),
                Given.Length("c", "the long one", model.Start.C),
            ],
            Remarks =
            [
                "K is at the end of a, and Kend at the end of c. E is the perimeter over 4c.",
                .. circle.Remarks,
            ],
        };
    }

    private KSolution OfMurakami(MurakamiModel model, CrackStage stage)
    {
        Example[] examples = Ends(stage);
        foreach (Example example in examples)
            example.Values["Kres"] = model.Residual(new Axes(example.Values["a"], example.Values["a"])).A;
        return new KSolution(
            $"K from the area of a defect {(model.IsAtSurface ? "at a surface" : "inside the body")}",
            "Murakami"
        )
        {
            Equations = ["K = F sd S √(π √(area)) + Kres", model.IsAtSurface ? "area = π a^2 / 2" : "area = π a^2"],
            Givens =
            [
                Given.Length("a", "the radius, at the start", model.Start.A),
                Given.Number("F", "Murakami's factor", model.Factor),
                Given.Number("sd", "the stress at the defect's centroid, over S", model.Stress),
            ],
            Examples = examples,
            Remarks =
            [
                PlanarView.Instance.Describe(stage.Method)
                    + Invariant(
                        $" It is near a face once its radius is {MurakamiModel.NearSurface} of its centre's depth."
                    ),
            ],
        };
    }
}
