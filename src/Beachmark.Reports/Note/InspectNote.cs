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
            ["life N, from the growth table", $"{Summary.Cycles(life)} cycles"],
        ];
        rows.Add([$"n, the cycles in one of the {result.TimeMeasure}", Digits.Of(Question.CyclesPerTime)]);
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
                    "cycles until the crack is detectable",
                    $"{Summary.Cycles(Math.Max(0, life - left))} cycles",
                ]);
            }
            rows.Add(["Nd, the cycles from the detectable size to the end", $"{Summary.Cycles(left)} cycles"]);
            rows.Add(["interval = Nd / (n F)", Time(interval)]);
        }

        return new Section("The plan", [new Grid(["", "value"], rows), new FigureRow("inspections")]);
    }

    private Section Risk(RiskIntegral integral, FailureRisk risk)
    {
        bool isInspected = Question.Miss is not null;
        double service = Question.Service * Question.CyclesPerTime;
        List<RiskSample> samples = [.. integral.Samples];

        // From the largest size that survives, to the one beyond which nothing counts.
        double least = NegligibleShare * (risk.Independent ?? risk.Uninspected);
        int first = Math.Max(0, samples.FindIndex(sample => sample.Life <= service) - 1);
        int last = Math.Min(
            samples.Count - 1,
            Math.Max(first, samples.FindLastIndex(sample => sample.Larger > least)) + 1
        );
        int stride = 1 + ((last - first) / MostSizes);
        string[] Row(RiskSample sample) =>
            [
                Digits.Of(sample.Size),
                Digits.Rate(sample.Larger),
                sample.Life <= service ? Summary.Cycles(sample.Life / Question.CyclesPerTime) : Survives(sample),
                .. isInspected
                    ? [Digits.Rate(sample.Missed.Independent), Digits.Rate(sample.Missed.Dependent)]
                    : Array.Empty<string>(),
            ];
        string[] header =
        [
            file.Units.Label("initial size", Dimension.Length),
            "chance of a larger one",
            $"life [{result.TimeMeasure}]",
            .. isInspected ? ["all miss, independent", "all miss, dependent"] : Array.Empty<string>(),
        ];
        IEnumerable<RiskSample> shown = samples[first..(last + 1)].Where((_, index) => index % stride == 0);
        return new Section(
            "The risk",
            [new Steps([.. RiskSteps(isInspected)]), new Grid(header, [.. shown.Select(Row)]), new FigureRow("risk")]
        );
    }

    private string Survives(RiskSample sample) =>
        double.IsFinite(sample.Life) ? Summary.Cycles(sample.Life / Question.CyclesPerTime) : "survives";

    private IEnumerable<string> RiskSteps(bool isInspected)
    {
        yield return "The case's crack was scaled to each initial size below, and grown as the later sections show.";
        yield return $"Uninspected, a part fails if its life is under the service of {Time(Question.Service)}. Find the size "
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
            + " Each one before the failure misses the crack with a chance that inspect.detection gives for its size then. "
            + "If they are independent, the chance that all miss is the product of those. If dependent, it is the least.";
        yield return "The inspected risk is the sum, over the sizes that fail, of the chance of each stretch of sizes times "
            + "the chance that all miss. The latter jumps wherever the life passes an inspection, so a sum over these "
            + "rows gives only its order; the solver integrates between the jumps.";
    }
}
