using Beachmark.Files.Cases;
using Beachmark.Files.Studies;
using Beachmark.Files.Studies.Design;

namespace Beachmark.Reports.Note;

/// <summary>What a study varied, and one of its runs worked in full.</summary>
internal sealed class StudyNote(StudyResults results, Func<int, StudyRun> recall)
{
    // A longer list is in runs.csv.
    private const int MostValuesShown = 8;

    private Study Study => results.Study;

    public IEnumerable<Section> Sections()
    {
        int? run = MiddleRun();
        GrowthResult? growth = run is { } index ? recall(index).Result : null;
        if (growth is null)
            return [Varied(null), .. CaseNote.OfUnsolved(Study.TypicalCase, Study.Units, LawOrigin.Of(Study.Typical))];

        Setting[] values = Study.Plan.Values(run!.Value);
        CaseDocument file = Study.Case(values, recorded: true);
        NoteLawKeys(file, growth.Case);
        var origin = LawOrigin.Of(file);
        foreach ((Variable variable, Setting value) in Study.Plan.Variables.Zip(values))
            origin = origin.Varied(variable.Key, StudySummary.Brief(value));
        return [Varied(run), .. CaseNote.OfRun(growth, file.Units, origin)];
    }

    // Reading a law notes the units of its constants. A table of rates has none, and its file is not read twice.
    private static void NoteLawKeys(CaseDocument file, FatigueCase solved)
    {
        Entry law = file.Root.Section(LawReader.Table);
        if (solved.Law is not TableLaw)
        {
            LawReader.Read(law, MaterialReader.ReadPreset(file.Root), solved.Material);
            return;
        }

        foreach (string name in law.Names)
            law[name]!.Note("");
    }

    // The run at the median; or the longest that ended, if the median did not. An interrupted study solves no more.
    private int? MiddleRun()
    {
        RunOutcomes outcomes = results.Outcomes;
        int[] runs = results.IsComplete ? [.. outcomes.Solved] : [];
        if (runs.Length == 0)
            return null;
        double[] lives = Array.ConvertAll(runs, outcomes.Life);
        Array.Sort(lives, runs);
        int lastEnded = Math.Max(0, Array.FindLastIndex(lives, double.IsFinite));
        double life = lives[Math.Min((runs.Length - 1) / 2, lastEnded)];
        return outcomes.Solved.First(run => outcomes.Life(run) == life);
    }

    private Section Varied(int? run)
    {
        Setting[]? own = run is { } index ? Study.Plan.Values(index) : null;
        string[] Row(Variable variable, int place) =>
            [variable.Key, Values(variable), own is null ? "" : StudySummary.Brief(own[place])];
        string worked = run is null
            ? "The sections that follow show the case with the values of one run."
            : Invariant(
                $"The sections that follow work out run {run + 1} in full, so that its life can be redone by hand. "
            ) + "It is the run at or just below the median, among those whose life ended.";
        return new Section(
            "What was varied",
            [
                new Paragraph(
                    Invariant(
                        $"The study has {Study.Count:N0} runs. Each is the case with other values of these keys. "
                    )
                        + "The file runs.csv has the values and the life of every run. To check "
                        + "a quantile p, sort the n "
                        + "lives and read at place 1 + p (n - 1), between two if need be. "
                        + worked
                ),
                new Grid(
                    ["key", "values", run is null ? "" : Invariant($"in run {run + 1}")],
                    [.. Study.Plan.Variables.Select(Row)]
                )
                {
                    Numeric = false,
                },
                new FigureRow("failure", "sensitivity", "scatter", "rates"),
            ]
        );
    }

    private static string Values(Variable variable)
    {
        if (variable.Distribution is not null)
        {
            string At(double probability) => StudySummary.Brief(variable.AtProbability(probability));
            return $"a distribution: 5% below {At(0.05)}, median {At(0.5)}, 5% above {At(0.95)}";
        }

        string listed = string.Join(", ", variable.Values.Take(MostValuesShown).Select(StudySummary.Brief));
        return variable.Values.Count > MostValuesShown
            ? Invariant($"{listed}, and {variable.Values.Count - MostValuesShown:N0} more")
            : listed;
    }
}
