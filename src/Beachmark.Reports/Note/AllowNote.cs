using Beachmark.Assessment;
using Beachmark.Files.Assessment;
using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using Beachmark.Files.Results;
using Beachmark.Files.Units;
using Beachmark.Growth;
using Beachmark.Growth.Diagram;

namespace Beachmark.Reports.Note;

/// <summary>The working of an allowable value and of a residual strength.</summary>
internal sealed class AllowNote(CaseDocument file, FatigueCase solved, Allowance allowance, AllowResult result)
{
    // Enough rows to follow the curve of strength.
    private const int StrengthRows = 10;

    // The values either side of the answer are close, and must be told apart.
    private const int DigitsOfTrial = 7;

    private UnitSystem Units => file.Units;

    public IEnumerable<Section> Sections()
    {
        if (allowance.Question is { } question)
            yield return Search(question);
        if (result.ToFailure is { } toFailure)
            yield return Strength(toFailure);
        foreach (Section section in OfCase())
            yield return section;
    }

    private Section[] OfCase()
    {
        var origin = LawOrigin.Of(file);
        if (result is { Run: { } run, Value: { } value })
            return CaseNote.OfRun(run, Units, origin.Searched(allowance.Question!.Key, value));
        if (result.ToFailure is not { } toFailure)
            return CaseNote.OfUnsolved(solved, Units, origin);
        List<CrackStage> stages = CrackStage.Of(toFailure, toFailure.History, Units);
        return
        [
            .. CaseNote.OfCrack(stages.ConvertAll(stage => stage with { Case = solved }), toFailure.FormulaError),
            new LawSection(solved.Law!, origin, Units).Of("", [], []),
        ];
    }

    private Section Search(AllowQuestion question)
    {
        string[] Row(Candidate tried) =>
            [
                Digits.Of(tried.Value, DigitsOfTrial),
                Life(tried.Run!),
                Summary.Cycles(question.RequiredCycles(tried.Run!.Case)),
                StateFields.Name(tried.Run.Stop),
                Verdict(tried),
            ];
        string key = question.Unit.Length > 0 ? $"{question.Key} [{question.Unit}]" : question.Key;
        string others = $"{question.OtherAxis} All else is as written.".TrimStart();
        string worked = result.Run is null
            ? ""
            : " The sections from \"What ended the life\" on work out the life at the allowable value, so "
                + "that it can be redone by hand.";
        return new Section(
            "The search",
            [
                new Paragraph(
                    $"The life required is {Summary.Cycles(question.Amount)} {question.Measure}. "
                        + $"The crack was grown with each of these values of {question.Key}. {others}{worked}"
                ),
                new Grid(
                    [key, "life [cycles]", "required [cycles]", "ended by", "verdict"],
                    [.. allowance.Tried.Select(Row)]
                ),
                new FigureRow("allowable"),
            ]
        );
    }

    private static string Life(GrowthResult run) =>
        run switch
        {
            { Stop: StopReason.Arrest } => "unlimited",
            { Cycles: null } => "not known",
            { Stop: StopReason.Cycles } => $"over {Summary.Cycles(run.Cycles.Value)}",
            _ => Summary.Cycles(run.Cycles.Value),
        };

    private string Verdict(Candidate tried)
    {
        if (tried.Value == result.Value)
            return "passes: the answer";
        return tried.Passes ? "passes" : "fails";
    }

    private Section Strength(GrowthResult run)
    {
        Dimension load = CrackReader.LoadDimension(file.Root);
        CyclicLoad cycles = solved.Load;
        string[] Row(CrackState state)
        {
            Tip tip = state.Loading!.Points.MaxBy(point => point.FractureK(cycles));
            double judgedAt = Math.Abs(tip.K < 0 ? cycles.Valley : cycles.Highest);
            double section = state.Diagram is { } point
                ? point.Lr * solved.Material.YieldStrength!.Value
                : state.Loading.NetSectionStress;
            return
            [
                Digits.Of(state.Size),
                Digits.Of(Math.Abs(tip.K)),
                Digits.Of(tip.Residual),
                section > 0 ? Digits.Of(section / judgedAt) : "–",
                Digits.Of(FailureLoad.Of(solved, state)),
            ];
        }

        int last = run.History.Count - 1;
        IEnumerable<CrackState> states = Enumerable
            .Range(0, StrengthRows)
            .Select(i => i * last / (StrengthRows - 1))
            .Distinct()
            .Select(index => run.History[index].State);
        string[] header =
        [
            FieldName.OfSize(run).Label(Units, Dimension.Length),
            "highest K per unit load",
            Units.Label("Kres", Dimension.Intensity),
            "Sref per unit load",
            Units.Label("strength", load),
        ];
        string highest = $"{Digits.Of(cycles.Highest)} {Units.Name(load)}".TrimEnd();
        string critical = $"The critical size is where the strength has fallen to the highest load, {highest}";
        return new Section(
            "The strength and the critical size",
            [
                new Paragraph(
                    "This section is of the case as written. Kres is the K of any residual stress, and Sref is the "
                        + $"reference stress on the uncracked section. {Rule()} {critical}, "
                        + "unless the crack breaks through first."
                ),
                new Grid(header, [.. states.Select(Row)]),
                new FigureRow("residual-strength"),
            ]
        );
    }

    private string Rule()
    {
        Material material = solved.Material;
        string Amount(double value, Dimension dimension) => $"{Digits.Of(value)} {Units.Name(dimension)}";
        if (solved.Assessment is not null)
        {
            return "The strength is the load at which Kr reaches the failure assessment line, or Lr its cut-off. "
                + $"Kr is K over {Amount(material.Toughness!.Value, Dimension.Intensity)}, and Lr is Sref over "
                + $"{Amount(material.YieldStrength!.Value, Dimension.Stress)}.";
        }

        List<string> loads = [];
        foreach (
            double toughness in new[] { material.Toughness, solved.Law!.QuotedToughness }.OfType<double>().Distinct()
        )
        {
            loads.Add($"({Amount(toughness, Dimension.Intensity)} - Kres) over K per unit load");
        }
        if (material.YieldStrength is { } strength)
            loads.Add($"{Amount(strength, Dimension.Stress)} over Sref per unit load");
        return loads.Count switch
        {
            0 => "The case has no toughness and no yield strength.",
            1 => $"The strength is {loads[0]}.",
            _ => $"The strength is the least of {string.Join(", and ", loads)}.",
        };
    }
}
