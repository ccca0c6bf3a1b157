using Beachmark.Files.Cases;
using Beachmark.Files.Results;
using Beachmark.Files.Tables;
using Beachmark.Reports;
using Beachmark.Reports.Analyses;
using Beachmark.Reports.Figures;

namespace Beachmark;

public sealed partial record Analysis
{
    /// <summary>Counts the cycles of a load history by rainflow (ASTM E1049), as <c>beachmark count</c> does.</summary>
    /// <param name="history">A series of loads. It is read as a stream, so it may be larger than the memory.</param>
    /// <param name="repeat">Whether to close the residue, as for a block that is repeated.</param>
    /// <exception cref="InputException">The file cannot be read, or holds cycles that are counted already.</exception>
    public Report<IReadOnlyList<LoadCycle>> Count(HistoryFile history, bool repeat = false) =>
        Conduct("count", session =>
        {
            ArgumentNullException.ThrowIfNull(history);
            string title = Path.GetFileName(history.Path);
            var context = new CaseContext(history.Path) { Record = new InputRecord() };
            HistoryTable table = history.Open(context);
            session.Begin(
                new Subject(title)
                {
                    Context = context,
                    Files = context.Files,
                    Keys = () => context.Record.Inputs(history.Keys()),
                }
            );

            IEnumerable<double> loads = table.Values().TakeWhile(_ => !Cancellation.IsCancellationRequested);
            LoadCycle[] cycles = [.. Rainflow.Count(loads, repeat)];
            Cancellation.ThrowIfCancellationRequested();
            return session.Deliver<IReadOnlyList<LoadCycle>>(cycles, CountOutcome(title, cycles, repeat, context));
        });

    private static Outcome CountOutcome(string title, LoadCycle[] cycles, bool repeat, CaseContext context)
    {
        string residue = repeat ? "closed, as for a block that is repeated" : "kept as half cycles";
        return new Outcome
        {
            Headline = () => AnswerWords.Count(cycles, context.Readings),
            Json = json => json.Objects("cycles", cycles, cycle =>
                {
                    json.Number("min", cycle.Min);
                    json.Number("max", cycle.Max);
                    json.Number("count", cycle.Count);
                }),
            Files = () =>
                [("cycles.csv", ResultCsv.Table(["max", "min", "count", "range", "mean"], cycles.Select(CycleRow)))],
            Figures = () => [DataFigures.RangeMean(title, cycles, AnswerWords.LoadUnit(context.Readings))],
            Method = [$"Rainflow counting to ASTM E1049, without bins. The residue is {residue}."],
        };
    }

    private static string[] CycleRow(LoadCycle cycle) =>
        [
            Invariant($"{cycle.Max}"),
            Invariant($"{cycle.Min}"),
            ResultCsv.Cell(cycle.Count),
            ResultCsv.Cell(cycle.Max - cycle.Min),
            ResultCsv.Cell((cycle.Max / 2) + (cycle.Min / 2)),
        ];
}
