using System.Numerics;
using Beachmark.BoundaryElements;
using Beachmark.Files.Notes;
using Beachmark.Files.Units;
using Beachmark.Fronts;

namespace Beachmark.Files.Kinds;

/// <summary>Cracks in a plane part.</summary>
internal sealed class PartNote : CrackNote
{
    private const double LongestArrow = 22;
    private const double MarkSpacing = 22;
    private const double LegendLeft = 440;

    // As many lines as the legend has room for. The inputs have them all.
    private const int MostLines = 14;

    public override LoadName Load { get; } = new("L", "the factor on the loads of body.boundary", Dimension.None);

    public override bool Covers(CrackStage stage) => stage.Case.Crack is PartCrack;

    public override bool ViewChartsK(CrackStage stage) => true;

    public override Schematic Sketch(CrackStage stage)
    {
        var crack = (PartCrack)stage.Case.Crack;
        Body body = crack.Body;
        Point[][] loops =
        [
            .. body
                .Edges.GroupBy(edge => edge.Loop)
                .OrderBy(loop => loop.Key)
                .Select(loop => loop.SelectMany(edge => edge.Piece.Samples()).Select(body.ToCase).ToArray()),
        ];
        var bounds = FrontBounds.Round(loops[0]);
        var view = ScaledView.Fitting(bounds, new Point(265, 135), 280, 210, yDown: false);
        var sheet = new Schematic(
            "The part, its initial cracks, its loads and its supports, to scale. x runs to the right, and y up."
        );
        foreach ((int index, Point[] loop) in loops.Index())
            sheet.Shape(index == 0 ? Pen.Body : Pen.Hole, view.Of(loop));
        foreach ((int index, IEnumerable<Complex> path) in crack.Start.Paths.Index())
            DrawCrack(sheet, view.Of([.. path.Select(body.ToCase)]), index + 1);
        DrawConditions(sheet, body, view);

        double left = view.X(bounds.Left);
        double bottom = view.Y(bounds.Ligament);
        sheet.Across(
            left,
            view.X(bounds.Right),
            bottom,
            bottom + 32,
            $"{Rounded(bounds.Span, body)} {stage.Units.Length}"
        );
        sheet.Down(
            view.Y(bounds.Depth),
            bottom,
            left,
            left - 32,
            $"{Rounded(bounds.Height, body)} {stage.Units.Length}"
        );
        string[] lines = [.. Legend(crack, loops[1..], stage)];
        sheet.Legend(
            LegendLeft,
            24,
            Pen.Dimension,
            lines.Length > MostLines ? [.. lines[..MostLines], "and more: see the inputs"] : lines
        );
        return sheet;
    }

    public override KSolution Solution(CrackStage stage)
    {
        var crack = (PartCrack)stage.Case.Crack;
        string rule = crack.EquivalentK switch
        {
            EquivalentK.TanakaQuadratic => "Tanaka's √(KI² + 2 KII²)",
            EquivalentK.TanakaQuartic => "Tanaka's fourth root of KI⁴ + 8 KII⁴",
            _ => "the K of the greatest tangential stress",
        };
        return new KSolution("dual boundary elements and the J-integral", "Mantilla et al. (2024)")
        {
            Givens =
            [
                Given.Length(
                    "t",
                    $"the thickness, in plane {(crack.Body.Part.PlaneStrain ? "strain" : "stress")}",
                    crack.Body.Part.Thickness
                ),
            ],
            Remarks =
            [
                $"The law and the toughness are given one K for each tip, which is {rule}. The method holds for any "
                    + "outline, while the faces of the cracks do not touch.",
                "There is no closed formula. The growth table gives K at each length, from which "
                    + "the life can be summed.",
            ],
        };
    }

    public override IEnumerable<Gauge> Gauges(CrackStage stage)
    {
        const string OfOne =
            "The sum follows a, the length of the cracks along their paths, and ΔK is that of the tip.";
        const string OfSeveral =
            "The sum follows a, the length of all the cracks together along their paths. ΔK is the one range that "
            + "gives the mean rate of the tips, and g is the number of tips that grow.";
        static GaugeReading Read(CrackState state)
        {
            double length = ((PartState)state).Paths.Sum(path =>
                path.Zip(path.Skip(1), (from, to) => (to.Z - from.Z).Magnitude).Sum()
            );
            return new(length, [.. state.Loading!.Points.Select(tip => new WeightedTip(tip))]);
        }

        bool hasOneTip = ((PartCrack)stage.Case.Crack).Start.Tips.Length == 1;
        yield return new Gauge("a", hasOneTip ? OfOne : OfSeveral, Read)
        {
            Others = state => [new("longest growth", Dimension.Length, state.Size)],
        };
    }

    // A crack may be too short to see at the part's scale, so a leader points to it.
    private static void DrawCrack(Schematic sheet, Point[] path, int number)
    {
        const double Leader = 16;
        sheet.Line(Pen.Crack, path);
        var label = new Point(path[^1].X + Leader, path[^1].Y + Leader);
        sheet.Line(Pen.Dimension, path[^1], label);
        sheet.Text(label.X + 2, label.Y + 4, Invariant($"{number}"), TextAnchor.Start);
    }

    // An outline's samples miss its extremes by a little, and a place on an axis is off it by rounding.
    private static string Rounded(double length, Body body)
    {
        const double Resolution = 1e-9;
        return Digits.Of(Math.Abs(length) < Resolution * body.Scale ? 0 : length, 4);
    }

    private static string Place(Point at, Body body) => $"({Rounded(at.X, body)}, {Rounded(at.Y, body)})";

    private static void DrawConditions(Schematic sheet, Body body, ScaledView view)
    {
        List<(Point At, Complex Traction)> loads = [];
        foreach (Edge edge in body.Edges)
        {
            if (edge.Load is not { } load)
                continue;
            int count = 3 + (int)(edge.Piece.Length * body.Scale * view.Scale / MarkSpacing);
            for (int i = 0; i < count; i++)
            {
                double along = (i + 0.5) / count;
                Complex place = edge.Piece.At(along);
                Point at = view.Of(body.ToCase(place));
                if (edge.IsSupport)
                {
                    sheet.Shape(
                        Pen.Support,
                        at with
                        {
                            Y = at.Y - 4,
                        },
                        new(at.X + 4, at.Y + 3),
                        new(at.X - 4, at.Y + 3)
                    );
                }
                else
                {
                    loads.Add((at, Complex.Conjugate(load.Traction(place, edge.Piece.Tangent(along)))));
                }
            }
        }

        double largest = loads.Select(load => load.Traction.Magnitude).DefaultIfEmpty().Max();
        foreach ((Point at, Complex traction) in loads.Where(load => load.Traction != 0))
            sheet.Arrow(Pen.Load, at, Point.Of(at.Z + (LongestArrow * traction / largest)));
    }

    private static string Words(BoundaryCondition condition, CrackStage stage)
    {
        string Component(double? value) => value is { } known ? Digits.Of(known) : "free";
        string Vector(Dimension dimension) =>
            $"({Component(condition.X)}, {Component(condition.Y)}) {stage.Units.Name(dimension)}";
        return condition.Kind switch
        {
            ConditionKind.Traction => $"traction {Vector(Dimension.Stress)}",
            ConditionKind.Pressure => $"pressure {stage.Amount(condition.X.GetValueOrDefault(), Dimension.Stress)}",
            ConditionKind.Pin => $"pin {Vector(Dimension.Force)}",
            _ => $"held at {Vector(Dimension.Length)}",
        };
    }

    private IEnumerable<string> Legend(PartCrack crack, Point[][] holes, CrackStage stage)
    {
        for (int path = 0; path < crack.Start.Paths.Length; path++)
        {
            Point from = crack.Body.ToCase(crack.Start.Paths[path][0]);
            string length = stage.Amount(crack.Body.Scale * crack.Start.Length(path), Dimension.Length);
            yield return Invariant($"crack {path + 1}: {length}, from {Place(from, crack.Body)}");
        }

        foreach ((int index, Point[] hole) in holes.Index())
        {
            var bounds = FrontBounds.Round(hole);
            string size = $"{Digits.Of(bounds.Span, 3)} × {Digits.Of(bounds.Height, 3)} {stage.Units.Length}";
            yield return Invariant($"hole {index + 1}: {size}, at {Place(bounds.Middle, crack.Body)}");
        }

        yield return $"{LoadRange(stage)}, times these:";
        foreach (BoundaryCondition condition in crack.Body.Part.Boundary)
            yield return $"{condition.Side}: {Words(condition, stage)}";
    }
}
