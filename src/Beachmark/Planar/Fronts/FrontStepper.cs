using Beachmark.Growth;

namespace Beachmark.Planar.Fronts;

/// <summary>
/// Takes steps of fatigue growth. The independent variable is the logarithm of the area, as it would grow if no part of the
/// front were pinned; so it suits a rate that tends to infinity as well as a front that comes to rest.
/// </summary>
internal sealed class FrontStepper(MovingFront front, RateCurve rates, Frame frame, Action checkCancelled) : IDisposable
{
    // Node spacings of advance per step, times the law's local exponent. The classical method is unstable from about 3.9.
    private const double Courant = 2.9;

    // A notch can sharpen into a corner faster than nodes can gather there, most of all under a low exponent. Where the tangent
    // turns too far from one node to the next, the notch is advanced a little faster, as a shock is captured by viscosity.
    private const double Viscosity = 2;

    // The threshold's look-ahead in steps. K relaxes to the threshold in that time, which one step must be able to follow.
    private const double LookAhead = 0.7;

    private readonly NodeFlow flow = new();
    private readonly ThresholdContact contact = new();
    private readonly double[] speeds = FrontShape.NodeArray(), ux = FrontShape.NodeArray(), uy = FrontShape.NodeArray();
    private readonly double[] lastX = FrontShape.NodeArray(), lastY = FrontShape.NodeArray();
    private readonly double threshold = rates.Threshold / frame.RootScale;
    private Resolution resolution = new(0);
    private double nominal, allowed, relax, cycleRate;

    /// <summary>The cycles that the step last tried would take.</summary>
    public double StepCycles { get; private set; }

    /// <summary>Whether some stretch of the front moves at the law's own rate, and is not held back by a step at the threshold.</summary>
    public bool RunsFree { get; private set; }

    /// <summary>Whether some notch is too sharp for its nodes.</summary>
    public bool IsStrained
    {
        get
        {
            for (int i = 0; i < front.Count; i++)
            {
                if (Excess(i) > 0) return true;
            }

            return false;
        }
    }

    // Nodes do not follow a notch below this radius.
    private double SmallestNotch => 0.04 * Math.Sqrt(front.Shape.Area / Math.PI) / resolution.Density;

    // The turn per node at which the viscosity sets in.
    private double CriticalTurn => Math.Sqrt(0.5 / resolution.Density);

    /// <summary>The node count below which a front with pinned stretches is not resolved; 0 if it has none.</summary>
    public int NodesForPinning(Resolution level)
    {
        for (int i = 0; i < front.Count; i++)
        {
            if (threshold > 0 && front.K[i] < 1.02 * threshold) return Math.Min(Resolution.MaxNodes, Numerics.Simd.RoundUp((int)(40 * level.Density)));
        }

        return 0;
    }

    /// <summary>Forgets the last step's length, for a front that has been started afresh.</summary>
    public void Reset(Resolution level) => (resolution, allowed) = (level, double.PositiveInfinity);

    /// <summary>Takes the longest step that is stable and accurate, without accepting it, and returns its length.</summary>
    /// <param name="span">The most that the logarithm of the area will grow in the whole run.</param>
    /// <param name="cycleLimit">The most cycles in the whole run.</param>
    public double Step(double span = double.PositiveInfinity, double cycleLimit = double.PositiveInfinity)
    {
        FitNodeCount();
        (nominal, relax) = (Math.Min(Math.Min(allowed, resolution.LongestStep), StableStep()), 0);

        // The look-ahead frees a pinned stretch early by a share of a step, so a short run needs short steps.
        if (rates.Jump > 0) nominal = Math.Min(nominal, 0.5 * resolution.LongestStep * Math.Min(span, cycleLimit / cycleRate));
        Evaluate();
        double distortion = 1.2 * resolution.Distortion / Chords.DistortionRate(front.Count, front.Shape.X, front.Shape.Y, ux, uy);
        double step = Math.Min(nominal, distortion);
        relax = flow.Relaxation(front.Shape, resolution.Distortion, lastX, lastY) / step;
        for (int i = 0; i < front.Count; i++) (ux[i], uy[i]) = (ux[i] + (relax * lastX[i]), uy[i] + (relax * lastY[i]));
        for (int attempt = 0; attempt < 30 && step > 1e-13; attempt++)
        {
            double error = Try(step, estimate: true) / resolution.StepTolerance;
            double factor = double.IsFinite(error) ? Math.Clamp(0.9 * Math.Pow(error, -0.25), 0.2, 2) : 0.2;
            if (error <= 2)
            {
                allowed = step * factor;
                return step;
            }

            step *= factor;
            front.Rewind();
            Evaluate();
        }

        throw new SolverException("the step shrank to nothing");
    }

    /// <summary>Takes the step again with another length, to land on an event.</summary>
    public void Retake(double step)
    {
        front.Rewind();
        Evaluate();
        Try(step, estimate: false);
    }

    public void Dispose() => contact.Dispose();

    private void FitNodeCount()
    {
        int wanted = Math.Max(flow.Plan(front.Shape, resolution, SmallestNotch), NodesForPinning(resolution)), count = front.Count;
        if (wanted > 1.25 * Resolution.MaxNodes) throw new NodeLimitException(wanted);

        // A resize costs about one evaluation, so small changes wait.
        wanted = Math.Min(Resolution.MaxNodes, Math.Max(wanted, Numerics.Simd.RoundUp((int)(0.8 * count))));
        if (wanted <= 1.04 * count && wanted > 0.92 * count) return;
        front.Resize(wanted);
        flow.Plan(front.Shape, resolution, SmallestNotch);
    }

    // A wiggle of wave number q decays at the rate (dV/dK) K q / 2, and the filter caps q.
    private double StableStep()
    {
        FreeSpeeds();
        double least = double.PositiveInfinity, floor = rates.Jump > 0 ? threshold * (1 + 1e-9) : 0;
        for (int i = 0; i < front.Count; i++)
        {
            double k = Math.Max(front.K[i], floor), steeper = Rate(k * 1.0001) * cycleRate;
            double stiffness = (steeper - speeds[i]) / 0.0001, viscous = speeds[i] * Math.Min(1, 2 * Excess(i)) * 3 * Viscosity / CriticalTurn;

            // A low exponent is not stiff, but then nothing holds a notch back from sharpening within a step.
            double slack = front.Shape.Curvature[i] < 0 ? Math.Max(0, (3 * speeds[i]) - stiffness) : 0;
            least = Math.Min(least, front.Shape.Spacing[i] / (Math.Max(3 * speeds[i], stiffness + viscous) + slack));
        }

        return Courant * least;
    }

    // The classical method, with the rate at its end point as a fifth stage that gives a third-order companion.
    private double Try(double step, bool estimate)
    {
        StepCycles = 0;
        for (int index = 0; index < RungeKuttaStage.Count; index++)
        {
            checkCancelled();
            var stage = new RungeKuttaStage(index, step);
            if (!stage.IsFirst) Evaluate();
            StepCycles += stage.SumWeight * cycleRate;
            front.Advance(stage, ux, uy);
        }

        front.SmoothIntensity(speeds);
        if (!estimate) return 0;
        FrontShape shape = front.Shape;
        double lastRate = cycleRate, square = 0;
        Array.Copy(ux, lastX, shape.Count);
        Array.Copy(uy, lastY, shape.Count);
        Evaluate();
        for (int i = 0; i < shape.Count; i++)
        {
            double across = ((ux[i] - lastX[i]) * shape.Y1[i]) - ((uy[i] - lastY[i]) * shape.X1[i]);
            square += across * across / shape.Spacing[i];
            (lastX[i], lastY[i]) = (ux[i] - lastX[i], uy[i] - lastY[i]);
        }

        double position = Math.Sqrt(square * shape.Perimeter) / shape.Area;
        return step / 6 * Math.Max(Math.Max(position, 0.1 * Chords.DistortionRate(shape.Count, shape.X, shape.Y, lastX, lastY)), Math.Abs(Math.Log(cycleRate / lastRate)));
    }

    private void Evaluate()
    {
        double lowest = FreeSpeeds();
        RunsFree = rates.Jump == 0 || lowest >= 1.5 * threshold
            || contact.Limit(front, threshold, LookAhead * nominal, 0.01 * resolution.StepTolerance, speeds);
        for (int i = 0; i < front.Count; i++)
        {
            double excess = Excess(i);
            speeds[i] *= 1 + (Viscosity * excess * excess / (1 + excess));
        }

        flow.Velocity(front.Shape, speeds, relax, ux, uy);
    }

    // The speeds per unit step if the law's step at the threshold held nothing back. Returns the lowest K.
    private double FreeSpeeds()
    {
        double lowest = double.PositiveInfinity;
        for (int i = 0; i < front.Count; i++)
        {
            lowest = Math.Min(lowest, front.K[i]);
            speeds[i] = Math.Max(Rate(front.K[i]), rates.Jump / frame.Scale);
            if (speeds[i] == 0 && front.K[i] > Math.Max(2 * threshold, 0.1)) throw new SolverException("the law gives no growth at a K above its threshold");
        }

        cycleRate = front.Shape.Area / front.Shape.Integral(speeds);
        for (int i = 0; i < front.Count; i++) speeds[i] *= cycleRate;
        return lowest;
    }

    private double Excess(int i) => Math.Max(0, (-front.Shape.Curvature[i] * front.Shape.Spacing[i] / CriticalTurn) - 1);

    // The rate is level over the last stretch before a pole, so that steps can cross it. The life errs by that stretch squared.
    private double Rate(double k) => rates[Math.Min(k * frame.RootScale, rates.Pole * (1 - (0.1 * Math.Sqrt(resolution.StepTolerance))))] / frame.Scale;
}

/// <summary>The front needs more nodes than the solver may use.</summary>
internal sealed class NodeLimitException(int needed) : Exception(Invariant($"the front needs {needed} nodes, and the limit is {Resolution.MaxNodes}"));
