using Beachmark.Files.Charts;
using Beachmark.Files.Notes;
using Beachmark.Files.Results;
using Beachmark.Files.Units;
using Beachmark.Growth.Diagram;

namespace Beachmark.Reports.Note;

/// <summary>Each rule that could end the life, and where the crack stood against it at the start and end.</summary>
internal sealed class EndingSection(GrowthResult result, CrackStage last)
{
    // A run lands on the limit that ends it to within this share.
    private const double OnTheLimit = 1e-3;

    private const string OfResidual =
        " Under a tensile residual stress Kr also has Ainsworth's 0.1 x^0.714 - 0.007 x² + 0.00003 x⁵, where x is Lr "
        + "times the residual K over the load's K. That term fades to 0 as Lr goes from 0.8 to 1.05.";

    private FatigueCase Solved => result.Case;

    public Section Build() =>
        new(
            "What ended the life",
            [
                new Paragraph(Cause()),
                new Grid(["rule", "start", "end", "limit", "end / limit"], [.. Rules()]),
                .. Unchecked(),
                .. SectionStress(),
                .. Diagram(),
            ]
        );

    /// <summary>The K on which fracture is judged.</summary>
    public static double FractureK(CrackState state, CyclicLoad load) =>
        state.Loading?.Points is { Count: > 0 } points ? points.Max(tip => tip.FractureK(load)) : state.KMax;

    private static bool Reaches(double? value, double? limit) => value >= limit * (1 - OnTheLimit);

    private string Cause() =>
        result.Stop switch
        {
            StopReason.Fracture when Reaches(FractureK(result.Final, Solved.Load), Solved.Material.Toughness) =>
                "The highest K reached the toughness.",
            StopReason.Fracture => "The highest K reached the toughness, or the K at which the law's rate is infinite.",
            StopReason.Yield => "The stress Sref on the net section reached the yield strength.",
            StopReason.Assessment when Reaches(result.Final.Diagram?.Lr, DiagramRule.Of(Solved)?.Line.MaxLr) =>
                "Lr reached the cut-off of the failure assessment diagram, which stands for plastic collapse.",
            StopReason.Assessment => "The crack's point reached the line of the failure assessment diagram.",
            StopReason.Size => "The crack reached the size that the case set. It has not failed by any other rule.",
            StopReason.Cycles => "The count reached the limit that the case set. The crack has not failed.",
            StopReason.Arrest => "Nothing did: the law gives the crack no more growth under this load.",
            StopReason.Boundary => "The crack reached an edge of the body.",
            StopReason.Breakthrough => "The crack reached a face of the body, beyond which it is not followed.",
            StopReason.Validity =>
                "The crack left the range of its equations. It has not failed, so the life is a lower bound.",
            StopReason.Incomplete => "Nothing did: the run was cut short, and gives no life.",
            _ => Summary.Life(result),
        };

    private IEnumerable<string[]> Rules()
    {
        string[] Row(string rule, Dimension dimension, Func<CrackState, double> value, double limit)
        {
            double end = value(result.Final);
            return
            [
                last.Units.Label(rule, dimension),
                Digits.Of(value(result.Initial)),
                Digits.Of(end),
                Digits.Of(limit),
                Digits.Percent(end / limit),
            ];
        }

        double K(CrackState state) => FractureK(state, Solved.Load);
        string highest = Solved.Load.Limit > Solved.Load.Peak ? "highest K at the limit load" : "highest K";
        if (Solved.Material.Toughness is { } toughness)
            yield return Row($"{highest}, against the toughness", Dimension.Intensity, K, toughness);
        if (Solved.Law?.QuotedToughness is { } pole && pole != Solved.Material.Toughness)
            yield return Row($"{highest}, against the law's toughness", Dimension.Intensity, K, pole);
        if (DiagramRule.Of(Solved) is { Line: var line })
        {
            yield return Row(
                "Kr, against the line at the last Lr",
                Dimension.None,
                state => state.Diagram!.Value.Kr,
                line.KrAt(Math.Min(line.MaxLr, result.Final.Diagram!.Value.Lr))
            );
            yield return Row("Lr, against the cut-off", Dimension.None, state => state.Diagram!.Value.Lr, line.MaxLr);
        }
        else if (Solved.Material.YieldStrength is { } strength && NetStress(result.Final) > 0)
        {
            yield return Row("Sref, against the yield strength", Dimension.Stress, NetStress, strength);
        }

        if (Solved.Stop.Size is { } size)
        {
            yield return Row(
                $"{FieldName.OfSize(result).Words}, against stop.size",
                Dimension.Length,
                state => state.Size,
                size
            );
        }
        if (Solved.Stop.Depth is { } depth)
            yield return Row("depth, against stop.depth", Dimension.Length, Depth, depth);
        if (Solved.Stop.Cycles is { } most)
        {
            double cycles = result.History[^1].Cycles;
            yield return
            [
                "cycles, against stop.cycles",
                "0",
                Summary.Cycles(cycles),
                Summary.Cycles(most),
                Digits.Percent(cycles / most),
            ];
        }
    }

    private static double NetStress(CrackState state) => state.Loading?.NetSectionStress ?? 0;

    private static double Depth(CrackState state) => CrackStage.FrontsOf(state)?.Bounds.Depth ?? state.Size;

    private IEnumerable<Block> Unchecked()
    {
        if (Solved.Material.Toughness is null && Solved.Law?.QuotedToughness is null)
            yield return new Paragraph("The case gives no toughness, so K is not held against one.");
    }

    private IEnumerable<Block> SectionStress()
    {
        bool isJudged =
            Solved.Assessment is not null || (Solved.Material.YieldStrength is not null && NetStress(result.Final) > 0);
        if (!isJudged)
        {
            yield return new Paragraph("Yield of the net section is not checked.");
            yield break;
        }

        CrackNote note = CrackNote.Of(last);
        KSolution solution = note.Solution(last);
        if (Solved.Assessment?.Reference is not null)
        {
            yield return new Paragraph("The reference stress Sref is the load times assessment.reference_factor.");
        }
        else if (solution.Section.Length == 0)
        {
            yield return new Paragraph(
                "Sref is the yield strength at which what is left of the section would be fully plastic."
            );
        }
        else
        {
            var values = new Dictionary<string, double>(
                solution.Examples[^1].Values.Where(pair => pair.Key is "a" or "c")
            )
            {
                [note.Load.Symbol] = last.Model!.FailureLoad(last.Path[^1], Solved.Load),
            };
            yield return new Paragraph(
                "Sref is the reference stress on the section that is left uncracked. The next sections define the "
                    + "symbols of the body and the load."
            );
            yield return WorkedGrid.Of(solution.Section, solution, [new Example("end", values)]);
        }
    }

    private IEnumerable<Block> Diagram()
    {
        if (DiagramRule.Of(Solved)?.Line is not { } line)
            yield break;
        bool isOption1 = Solved.Assessment!.Diagram == FailureDiagram.Option1;
        string[] equations = isOption1
            ?
            [
                "f = (0.3 + 0.7 exp(-μ Lr^6)) / √(1 + Lr^2 / 2), if Lr ≤ 1",
                "f = Lr^((N - 1) / (2 N)) (0.3 + 0.7 exp(-μ)) / √(1.5), if Lr > 1",
                "μ = min(0.001 E / Sy, 0.6)",
                "N = 0.3 (1 - Sy / Su)",
            ]
            : ["f = (1 - 0.14 Lr^2) (0.3 + 0.7 exp(-0.65 Lr^6))"];
        var values = new Dictionary<string, double>
        {
            ["Lr"] = result.Final.Diagram!.Value.Lr,
            ["Sy"] = line.YieldStrength,
        };
        if (isOption1)
        {
            values["Su"] = Solved.Material.TensileStrength!.Value;
            values["E"] = Solved.Material.YoungsModulus!.Value;
        }

        string name = isOption1 ? "Option 1, for a tensile strength Su and a modulus E" : "API 579";
        bool hasResidual = result.History.Any(step => step.State.Loading?.Points.Any(tip => tip.Residual != 0) == true);
        yield return new Paragraph(
            "Lr is Sref over the yield strength Sy, and Kr is the highest K over the toughness. "
                + $"The crack fails when Kr reaches f, the line of {name}.{(hasResidual ? OfResidual : "")}"
        );
        yield return WorkedGrid.Of(equations, [], [new Example("end", values)]);
        yield return new FigureRow("diagram")
        {
            Charts = [.. DiagramChart.Of(Solved, result.History.Select(step => step.State))],
        };
    }
}
