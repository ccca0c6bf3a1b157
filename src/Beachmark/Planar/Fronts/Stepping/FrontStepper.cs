namespace Beachmark.Planar.Fronts;

/// <summary>
/// Takes steps of growth by the classical Runge-Kutta method, with all fronts on the one clock of
/// <see cref="FrontSpeeds"/>. Each step is as long as stability and its <see cref="StepError"/> allow.
/// </summary>
internal sealed class FrontStepper : IDisposable
{
    // The look-ahead of ThresholdContact, in steps. K relaxes to a threshold in half of it, which a step must follow.
    private const double LookAhead = 1.3;

    // Any short look-ahead serves to size the first step.
    private const double FirstLookAhead = 0.01;

    // The look-ahead errs by part of a step, so a short run near a threshold needs short steps:
    // no more of the run than this times the longest step.
    private const double ShortRunFraction = 0.5;

    // Growth alone may distort the chords by this much more than the resolution's own figure.
    private const double DistortionAllowance = 1.2;

    // The usual control of a step's length: aim a little below the tolerance, and change by a bounded factor.
    private const double Safety = 0.9;
    private const double MostShrinkage = 0.2;
    private const double MostGrowth = 2;

    // The estimate is that of a third-order result, so a step is kept up to this many tolerances.
    private const double MostError = 2;
    private const int MostAttempts = 30;
    private const double ShortestStep = 1e-13;

    private readonly MovingFronts fronts;
    private readonly Resolution resolution;
    private readonly Action checkCancelled;
    private readonly FrontSpeeds speeds;
    private readonly NodeCounts nodeCounts;
    private readonly StepError stepError;

    // The length that the last step's error suggests.
    private double accurateStep;

    public FrontStepper(MovingFronts fronts, NodeRates rates, Action checkCancelled)
    {
        this.fronts = fronts;
        this.checkCancelled = checkCancelled;
        resolution = fronts.Resolution;
        speeds = new FrontSpeeds(fronts, rates);
        nodeCounts = new NodeCounts(fronts, rates);
        stepError = new StepError(fronts, speeds, rates.HasThreshold);
    }

    /// <summary>The cycles that the step last tried would take.</summary>
    public double StepCycles { get; private set; }

    /// <summary>Whether a step in the rate changed some speed during the step last tried.</summary>
    public bool MetStep => stepError.UsedLookAhead;

    /// <inheritdoc cref="FrontSpeeds.Activity"/>
    public double Activity => speeds.Activity;

    /// <inheritdoc cref="FrontSpeeds.RunsFree"/>
    public bool RunsFree => speeds.RunsFree;

    /// <inheritdoc cref="NotchViscosity.ActsOn"/>
    public bool HasCorner(Front front) => speeds.Viscosity.ActsOn(front.Shape);

    /// <inheritdoc cref="NodeCounts.ForPinning"/>
    public int NodesForPinning(Front front) => nodeCounts.ForPinning(front);

    /// <summary>Forgets the last step's length, for fronts that have been started afresh.</summary>
    public void Reset()
    {
        accurateStep = double.PositiveInfinity;
        speeds.LookAhead = FirstLookAhead;
        speeds.UpdateDrivingK();
        speeds.FindLawRates();
    }

    /// <summary>Takes the longest step that is stable and accurate, without accepting it, and returns it.</summary>
    /// <param name="cycles">The count so far.</param>
    /// <param name="span">The most that the logarithm of the area will grow in the whole run.</param>
    /// <param name="cycleLimit">The most cycles in the whole run.</param>
    /// <param name="mayLag">Whether a group may start to forecast its K.</param>
    public double Step(double cycles, double span, double cycleLimit, bool mayLag)
    {
        PrepareFronts();
        double step = ChooseStep(span, cycleLimit);
        if (mayLag)
            fronts.AllowLag(step);
        for (int attempt = 0; attempt < MostAttempts && step > ShortestStep; attempt++)
        {
            Integrate(step);
            double error = stepError.Estimate(step, cycles + StepCycles, span) / resolution.StepTolerance;
            double factor = StepFactor(error);
            if (error <= MostError)
            {
                accurateStep = step * factor;
                return step;
            }

            step *= factor;
            speeds.LookAhead *= factor;
            Rewind();
        }

        throw new SolverException("the step shrank to nothing");
    }

    /// <summary>Takes the step again with another length, to land on an event.</summary>
    public void Retake(double step)
    {
        Rewind();
        Integrate(step);
        speeds.UpdateDrivingK();
    }

    /// <inheritdoc cref="MovingFronts.CatchUp"/>
    public bool CatchUp(bool all)
    {
        if (!fronts.CatchUp(all))
            return false;
        speeds.UpdateDrivingK();
        return true;
    }

    public void Dispose() => speeds.Dispose();

    private static double StepFactor(double error) =>
        double.IsFinite(error) ? Math.Clamp(Safety * Math.Pow(error, -0.25), MostShrinkage, MostGrowth) : MostShrinkage;

    private void PrepareFronts()
    {
        foreach (FrontGroup group in fronts.Groups)
        {
            foreach (Front front in group.Fronts)
            {
                front.RespacingRate = 0;
                front.IsDormant = NodeRates.IsFarBelowThreshold(front);
                nodeCounts.Fit(front, group);
            }
        }
    }

    // It leaves the velocities of the first stage in the fronts.
    private double ChooseStep(double span, double cycleLimit)
    {
        speeds.FindSpeeds();
        speeds.ChooseViscosity();
        double longest = Math.Min(resolution.LongestStep, speeds.StableStep());
        double step = Math.Min(accurateStep, longest);
        if (speeds.IsNearStep)
        {
            double wholeRun = Math.Min(span, cycleLimit / speeds.CycleRate);
            step = Math.Min(step, ShortRunFraction * resolution.LongestStep * wholeRun);
        }

        speeds.LookAhead = LookAhead * step;
        if (speeds.IsNearStep)
            speeds.FindSpeeds();
        speeds.SetVelocities();
        double undistorted = DistortionAllowance * resolution.Distortion / fronts.DistortionRate(spare: false);
        step = Math.Min(step, undistorted);

        // Respacing disturbs K a little. Done in full in each of many short steps, it would make a pinned front creep.
        AddRespacing(speeds.IsNearStep ? Math.Min(longest, undistorted) : step);
        return step;
    }

    // Adds to the velocities the slide that evens out the nodes' spacing in that time.
    private void AddRespacing(double time)
    {
        foreach (Front front in fronts.Fronts)
        {
            if (front.IsDormant)
                continue;
            (double[] ux, double[] uy) = front.Velocity;
            (double[] slideX, double[] slideY) = front.SpareVelocity;
            front.RespacingRate =
                front.Flow.RespacingFraction(front.Shape, resolution.Distortion, slideX, slideY) / time;
            for (int i = 0; i < front.Count; i++)
            {
                ux[i] += front.RespacingRate * slideX[i];
                uy[i] += front.RespacingRate * slideY[i];
            }
        }
    }

    private void Integrate(double step)
    {
        StepCycles = 0;
        for (int index = 0; index < RungeKuttaStage.Count; index++)
        {
            checkCancelled();
            var stage = new RungeKuttaStage(index, step);
            if (!stage.IsFirst)
                speeds.Evaluate();
            stepError.Note(stage);
            StepCycles += stage.SumWeight * speeds.CycleRate;
            fronts.Advance(stage);
        }
    }

    private void Rewind()
    {
        fronts.Rewind();
        speeds.Evaluate();
    }
}
