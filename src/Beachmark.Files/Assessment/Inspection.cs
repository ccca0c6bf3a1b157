using Beachmark.Assessment;
using Beachmark.Files.Cases;

namespace Beachmark.Files.Assessment;

/// <summary>Answers beachmark inspect: the first inspection, the repeat interval, and the risk of failure.</summary>
internal sealed class Inspection
{
    // The cost of the risk grows as the square of the count, and no part is inspected more often.
    private const int MostInspections = 1000;

    // Enough for the curve of risk against time to look smooth.
    private const int TimesOnCurve = 40;

    // The risk takes about this many lives.
    private const double UsualRuns = 40;

    private readonly CaseDocument file;
    private readonly FatigueCase fatigueCase;
    private readonly CaseVariants variants;
    private readonly List<Warning> warnings = [];
    private int runs;

    /// <summary>Reads the question, and solves nothing yet.</summary>
    public Inspection(CaseDocument file, FatigueCase fatigueCase)
    {
        this.file = file;
        this.fatigueCase = fatigueCase;
        variants = new CaseVariants(file, fatigueCase.Threads);
        Question = file.Explaining(() => new InspectQuestion(file.Root, fatigueCase, variants.CanScale));
    }

    public InspectQuestion Question { get; }

    /// <summary>The run that the interval is read from: the case's own, or one from the detectable size.</summary>
    public GrowthResult? IntervalRun { get; private set; }

    /// <summary>Null if no risk is asked for.</summary>
    public RiskIntegral? Integral { get; private set; }

    public IReadOnlyList<Warning> Warnings => [.. warnings.DistinctBy(warning => warning.Code)];

    public InspectionResult Solve(IProgress<SolverProgress>? progress, CancellationToken cancellation) =>
        file.Explaining(() =>
        {
            GrowthResult Grow(FatigueCase prepared)
            {
                progress?.Report(new SolverProgress(Invariant($"Life {runs + 1}"), runs / (runs + UsualRuns)));
                runs++;
                return Runs.Whole(prepared, cancellation);
            }

            GrowthResult growth = Grow(Runs.ToEndOfLife(fatigueCase));
            NoteEnd(growth, "");
            double? first = Factored(growth.Cycles);
            double? interval = Factored(CyclesWhileDetectable(growth, Grow));
            double[] times = Question.Miss is null ? [] : InspectionTimes(first, interval);
            return new InspectionResult(growth, Question.TimeMeasure, Question.SizeMeasure.Symbol)
            {
                First = first,
                Interval = interval,
                Times = times,
                RiskCurve = Question.InitialSize is null ? [] : RiskCurve(growth.Initial.Size, times, Grow),
            };
        });

    private double? Factored(double? cycles) => cycles / Question.CyclesPerTime / Question.Factor;

    private TableSetting Scaled(double factor) => variants.Scaled(factor, Question.Table.Value.Origin);

    /// <summary>Passes on a run's warnings, and says what its end means for the plan.</summary>
    private void NoteEnd(GrowthResult run, string which)
    {
        warnings.AddRange(run.Warnings.Select(warning => warning with { Message = which + warning.Message }));
        if (run.Stop == StopReason.Validity)
        {
            Warn(
                "life-lower-bound",
                $"{which}The life ends where the crack leaves the range of its equations. That is taken as failure, "
                    + "which errs on the safe side."
            );
        }

        if (run.Stop == StopReason.Arrest && Question.Factor is not null)
        {
            Warn(
                "arrested",
                $"{which}The crack is arrested, so it has no end of life to plan from. To plan for a crack that grows, "
                    + "give a larger one."
            );
        }
    }

    private double? CyclesWhileDetectable(GrowthResult growth, Func<FatigueCase, GrowthResult> grow)
    {
        if (Question.Detectable is not { } detectable)
            return null;
        IntervalRun = growth;
        var curve = new GrowthCurve(growth, Question.SizeMeasure.Of);
        if (curve.Initial > detectable)
        {
            IntervalRun = variants.Using(Scaled(detectable / curve.Initial), smaller =>
                grow(Runs.ToEndOfLife(smaller))
            );
            NoteEnd(IntervalRun, "From the detectable size: ");
            if (IntervalRun.Stop == StopReason.Arrest && growth.Cycles is not null)
                return WithinOwnGrowth(growth);
            if (IntervalRun.Cycles != 0)
                return IntervalRun.Cycles;
        }
        else if (growth.Cycles is not { } life)
        {
            return null;
        }
        else if (curve.Final > detectable)
        {
            return life - curve.CyclesAt(detectable);
        }

        Warn(
            "not-detectable",
            Invariant($"The life ends before {Question.SizeMeasure.Symbol} reaches the detectable {detectable:G4} ")
                + $"{file.Units.Length}, so no interval makes inspection safe."
        );
        return null;
    }

    // A crack of the detectable size does not grow, but this one does, and it can be found from the start.
    private double? WithinOwnGrowth(GrowthResult growth)
    {
        IntervalRun = growth;
        warnings.RemoveAll(warning => warning.Code == "arrested");
        Warn(
            "arrested",
            "A crack of the detectable size is arrested, so the interval is from the case's own, larger crack."
        );
        return growth.Cycles;
    }

    private double[] InspectionTimes(double? first, double? interval)
    {
        List<double> times = [.. Question.Times ?? []];
        if (Question.Times is null && first is { } start)
        {
            times.Add(start);
            while (interval is { } step && times[^1] < Question.Service && times.Count <= MostInspections + 1)
                times.Add(start + (times.Count * step));
        }

        times.RemoveAll(time => time >= Question.Service);
        if (times.Count > MostInspections)
        {
            throw Question.Table[InspectKeys.Service]!.Error(
                Invariant($"has more than {MostInspections} inspections, the limit; check inspect.time_measure")
            );
        }

        if (times.Count == 0)
            Warn("no-inspections", "No inspection falls within the service, so all three risks are the same.");
        return [.. times];
    }

    private FailureRisk[] RiskCurve(double usualSize, double[] inspections, Func<FatigueCase, GrowthResult> grow)
    {
        double perTime = Question.CyclesPerTime;
        double service = Question.Service * perTime;
        GrowthResult? GrowFrom(double size)
        {
            try
            {
                GrowthResult run = variants.Using(Scaled(size / usualSize), scaled =>
                    grow(Runs.ToEndOfLife(scaled, service))
                );
                return run is { Stop: StopReason.Validity, Cycles: 0 } ? null : run;
            }
            catch (InputException)
            {
                return null;
            }
        }

        var integral = new RiskIntegral(
            new RiskProblem
            {
                InitialSize = Question.InitialSize!,
                UsualSize = usualSize,
                Grow = GrowFrom,
                Measure = Question.SizeMeasure.Of,
                Miss = Question.Miss ?? (_ => 1),
                Inspections = Array.ConvertAll(inspections, time => time * perTime),
                Service = service,
            }
        );
        Integral = integral;
        WarnOfRisk(integral);

        double[] times =
        [
            .. Enumerable.Range(0, TimesOnCurve + 1).Select(i => Question.Service * ((double)i / TimesOnCurve)),
        ];
        Risks[] risks = integral.By(Array.ConvertAll(times, time => time * perTime));
        return [.. times.Zip(risks, Reported)];
    }

    private FailureRisk Reported(double time, Risks risks) =>
        Question.Miss is null
            ? new FailureRisk(time, risks.Uninspected, null, null)
            : new FailureRisk(time, risks.Uninspected, risks.Independent, risks.Dependent);

    private void WarnOfRisk(RiskIntegral integral)
    {
        // The smallest crack that fails is the likeliest one, so its warnings are the ones that bear on the risk.
        if (integral.Failures.Where(run => run.Cycles > 0).MinBy(run => run.Initial.Size) is { } likeliest)
            NoteEnd(likeliest, Invariant($"From an initial size of {likeliest.Initial.Size:G3}: "));
        if (integral.Error > 2 * RiskIntegral.Tolerance)
        {
            Warn(
                "risk-not-converged",
                Invariant($"The risk may be out by {100 * integral.Error:G2}%, against an aim of 1%.")
            );
        }
    }

    private void Warn(string code, string message) => warnings.Add(new Warning(code, message));
}
