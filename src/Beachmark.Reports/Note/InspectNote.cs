using Beachmark.Assessment;
using Beachmark.Files.Assessment;
using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using Beachmark.Files.Units;

namespace Beachmark.Reports.Note;

/// <summary>The working of a plan of inspections, and of the risk that is left.</summary>
internal sealed class InspectNote(CaseDocument file, Inspection inspection, InspectionResult result)
{
    // Sizes that together add less than this share of the smallest risk are left out of the table.
    private const double NegligibleShare = 1e-3;

    // As many as fit a page, and a paragraph.
    private const int MostSizes = 40;
    private const int MostTimes = 30;

    private InspectQuestion Question => inspection.Question;

    public IEnumerable<Section> Sections()
    {
        if (Question.Factor is { } factor && result.Growth.Cycles is { } life)
            yield return Plan(life, factor);
        if (inspection.Integral is { } integral)
            yield return Risk(integral, result.Risk!.Value);
        foreach (Section section in CaseNote.OfRun(result.Growth, file.Units, LawOrigin.Of(file)))
            yield return section;
        if (inspection.IntervalRun is { } smaller && smaller != result.Growth)
            yield return CaseNote.GrowthOf(smaller, file.Units, "The growth from the detectable size");
    }

    private string Time(double time) => $"{Summary.Cycles(time)} {result.TimeMeasure}";

    private Section Plan(double life, double factor)
    {
        List<string[]> rows =
        [
            ["life N, the solver's count in the growth table", $"{Summary.Cycles(life)} cycles"],
        ];
        rows.Add([$"n, the life in cycles over the life in {result.TimeMeasure}", Digits.Of(Question.CyclesPerTime)]);
        rows.Add(["factor F", Digits.Of(factor)]);
        rows.Add(["first inspection = N / (n F)", Time(result.First!.Value)]);
        if (Question.Detectable is { } detectable)
            rows.Add([$"detectable {result.SizeMeasure}", $"{Digits.Of(detectable)} {file.Units.Length}"]);
        if (result.Interval is { } interval)
        {
            double left = interval * factor * Question.CyclesPerTime;
            if (inspection.IntervalRun == result.Growth)
            {
                rows.Add([
                    "cycles to that size, between two rows of the growth table",
                    $"{Summary.Cycles(Math.Max(0, life - left))} cycles",
                ]);
            }
            rows.Add(["Nd, the cycles from the detectable size to the end", $"{Summary.Cycles(left)} cycles"]);
            rows.Add(["interval = Nd / (n F)", Time(interval)]);
        }

        var grid = new Grid(["", "value"], rows);
        return Question.Times is null
            ? new Section("The plan", [grid, new FigureRow("inspections")])
            : new Section("The plan that the factor gives, for comparison", [grid]);
    }

    private Section Risk(RiskIntegral integral, FailureRisk risk)
    {
        bool isInspected = Question.Miss is not null;
        List<RiskSample> samples = Thinned(integral.Samples(), risk);
        string[] Row(RiskSample sample)
        {
            string life = double.IsFinite(sample.Life)
                ? Summary.Cycles(sample.Life / Question.CyclesPerTime)
                : "survives";
            double[] chances = isInspected
                ?
                [
                    sample.Adds.Uninspected,
                    sample.Missed.Independent,
                    sample.Adds.Independent,
                    sample.Missed.Dependent,
                    sample.Adds.Dependent,
                ]
                : [sample.Adds.Uninspected];
            return [Digits.Of(sample.Size), life, Digits.Rate(sample.Larger), .. chances.Select(Digits.Rate)];
        }

        string[] ofInspections =
        [
            "all miss [independent]",
            "adds [independent]",
            "all miss [dependent]",
            "adds [dependent]",
        ];
        string[] header =
        [
            file.Units.Label("initial size", Dimension.Length),
            $"life [{result.TimeMeasure}]",
            "chance of a larger one",
            "adds [uninspected]",
            .. isInspected ? ofInspections : [],
        ];
        var grid = new Grid(header, [.. samples.Select(Row)]) { Role = GridRole.Risks };
        return new Section(
            "The risk",
            [new Steps([.. RiskSteps(isInspected)]), grid, new FigureRow("inspections", "risk")]
        );
    }

    // From the last size that adds nothing, to the one beyond which nothing counts. A row takes in those that it skips.
    private static List<RiskSample> Thinned(List<RiskSample> samples, FailureRisk risk)
    {
        double least = NegligibleShare * (risk.Independent ?? risk.Uninspected);
        int first = Math.Max(0, samples.FindIndex(sample => sample.Adds.Uninspected > 0));
        int last = Math.Max(first, samples.FindLastIndex(sample => sample.Larger > least));
        int stride = 1 + ((last - first) / MostSizes);
        List<RiskSample> rows = [];
        for (int i = first; i < samples.Count; i++)
        {
            if (i <= last + 1 && (i - first) % stride == 0)
                rows.Add(samples[i]);
            else
                rows[^1] = rows[^1] with { Adds = rows[^1].Adds + samples[i].Adds };
        }

        return rows;
    }

    private IEnumerable<string> RiskSteps(bool isInspected)
    {
        yield return "The case's crack was scaled to each initial size below, and grown as the later sections show.";
        yield return "Uninspected, a part fails if its life is under the service of "
            + $"{Time(Question.Service)}. Find the size "
            + "with that life between two rows. The risk is the chance of a larger one.";
        if (!isInspected)
            yield break;
        string times = string.Join("; ", result.Times.Take(MostTimes).Select(Summary.Cycles));
        string more = result.Times.Count > MostTimes ? Invariant($"; and {result.Times.Count - MostTimes} more") : "";
        yield return (
            result.Times.Count == 0
                ? "No inspection falls in the service."
                : $"The inspections are at {times}{more} {result.TimeMeasure}."
        )
            + " Each one before the failure misses the crack with a chance that inspect.detection "
            + "gives for its size then. "
            + "If they are independent, the chance that all miss is the product of those. If "
            + "dependent, it is the least.";
        yield return "The sizes from one row to the next add their chance, times the mean chance that all miss. That "
            + "mean usually lies between the two rows' own, but jumps where the life passes an inspection. Each column "
            + "of what the rows add sums to its risk.";
    }
}
