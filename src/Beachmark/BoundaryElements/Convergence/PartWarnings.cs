using Beachmark.Growth;

namespace Beachmark.BoundaryElements;

/// <summary>
/// The warnings of the one level that is reported. Levels run side by side, so they give none themselves.
/// </summary>
internal static class PartWarnings
{
    // Any positive T makes a straight path unstable, but a misalignment matters only once it grows this many times.
    private const double NotableAmplification = 10;

    public static void OfRun(Job job, PartGrowth run)
    {
        CyclicLoad load = job.Case.Load;
        double PeakK(TipState tip) => tip.Driving.PeakK(load);
        TipState[] opened = [.. run.Stages.SelectMany(stage => stage.Tips).Where(tip => PeakK(tip) > 0)];
        run.Rates?.WarnOfRange(opened.MinBy(PeakK)!.Driving, opened.MaxBy(PeakK)!.Driving);
        OfOpening(job, run.Stages);
        OfUnstablePath(job, run.Stages);
        job.WarnOfFewBlocks(run.Current.Cycles);
        if (run.RanOutOfTips)
            OfLastLinkUp(job, run);
        run.StoppedBy?.WarnOnStop(job, run.Current.Cycles);
    }

    /// <summary>Says if the states are those at the valley, and names the first tip whose faces overlap.</summary>
    public static void OfOpening(Job job, IReadOnlyList<Stage> stages)
    {
        double shownLoad = stages[0].OpeningLoad(job.Case.Load);
        if (shownLoad != job.Case.Load.Peak)
            job.WarnOpenedByValley();
        foreach (Stage stage in stages)
        {
            foreach (TipState tip in stage.Tips)
            {
                if (tip.Driving.K * shownLoad >= 0)
                    continue;
                job.Warn(
                    "closed-tip",
                    $"KI is negative at {Place(stage, tip)}, so the faces overlap there. That tip grows only in cycles "
                        + "that open it. Contact is not modelled, though it would change K at any other tip."
                );
                return;
            }
        }
    }

    private static string Place(Stage stage, TipState tip) =>
        stage.Cracks.Body.Describe(stage.Cracks.Position(tip.End));

    private static void OfLastLinkUp(Job job, PartGrowth run) =>
        job.Warn(
            "no-tip-left",
            Invariant($"The life ends at {run.Current.Cycles:G6} cycles because no tip is left that can grow. ")
                + $"{run.Events[^1].Message} The part is still in one piece, and will fail only once a new crack has "
                + "started and grown. Starting a crack is not modelled, so that time is not in the life."
        );

    // By Cotterell and Rice, a slight turn of a crack under a positive T grows about as exp(8 (T / K)^2 x) with the
    // advance x.
    private static void OfUnstablePath(Job job, List<Stage> stages)
    {
        double[] exponents = new double[stages[0].Grown.Length];
        foreach ((Stage stage, Stage next) in stages.Zip(stages.Skip(1)))
        {
            foreach (TipState tip in stage.Tips)
            {
                int end = tip.End.Index;
                double advance = stage.Cracks.Body.Scale * (next.Grown[end] - stage.Grown[end]);
                double tOverK = tip.Driving.T / tip.Driving.K;
                if (!tip.IsSymmetric || !(tOverK > 0))
                    continue;
                exponents[end] += 8 * tOverK * tOverK * advance;
                if (exponents[end] < Math.Log(NotableAmplification))
                    continue;
                job.Warn(
                    "unstable-path",
                    Invariant($"Crack {tip.End.Path + 1} is kept straight because its loading is symmetric, but from ")
                        + $"about {Place(stage, tip)} that path is unstable: the T-stress is positive, so a real crack "
                        + "may curve away and have another life. To see how, move the crack a little off the axis."
                );
                return;
            }
        }
    }
}
