using Beachmark.Growth;

namespace Beachmark.Planar.Fronts;

/// <summary>
/// The right-hand side of the growth equation: each node's velocity from its K (David and Lazarus 2022, eq. 1, for
/// any law). The independent variable, or clock, is the logarithm of the total area as it would grow if no part of a
/// front were pinned. That suits a rate that tends to infinity as well as a front that comes to rest.
/// </summary>
internal sealed class FrontSpeeds(MovingFronts fronts, NodeRates rates) : IDisposable
{
    // The classical method is unstable from about 3.9 node spacings of advance per step, times the law's exponent.
    private const double Courant = 2.9;

    // A lower exponent would be stable with longer steps, but not accurate.
    private const double LeastExponent = 3;

    // The relative change of K by which the law's slope is found.
    private const double SlopeStep = 0.0001;

    // A law must give growth at this multiple of its threshold.
    private const double WellAboveThreshold = 2;

    // A node above this fraction of its rate at the onset is not held back by the threshold.
    private const double NearlyFree = 0.999;

    private readonly RateSteps steps = new(rates, fronts.Resolution);
    private readonly ThresholdContact contact = new(fronts, rates);

    public NotchViscosity Viscosity { get; } = new(fronts.Resolution);

    /// <summary>The cycles per unit of the clock.</summary>
    public double CycleRate { get; private set; }

    /// <summary>How far ahead <see cref="ThresholdContact"/> predicts K, in units of the clock.</summary>
    public double LookAhead { get; set; }

    /// <summary>
    /// The growth of the area's logarithm per unit of the clock: 1 if nothing is pinned, and 0 at rest.
    /// </summary>
    public double Activity { get; private set; }

    /// <summary>Whether some node moves at least as fast as it would just above its first threshold.</summary>
    public bool RunsFree { get; private set; }

    /// <summary>
    /// The relative change in the rate of growth that a look-ahead would make without its correction.
    /// </summary>
    public double LookAheadEffect { get; private set; }

    /// <summary>Whether some node is near a step in its rate, so that the look-ahead matters.</summary>
    public bool IsNearStep { get; private set; }

    /// <summary>Sets every front's velocity from its K.</summary>
    public void Evaluate()
    {
        UpdateDrivingK();
        FindSpeeds();
        SetVelocities();
    }

    public void UpdateDrivingK()
    {
        foreach (Front front in fronts.Fronts)
            rates.UpdateDrivingK(front);
    }

    /// <summary>Sets each front's speeds to the law's rates per cycle, and finds the steps near them.</summary>
    public void FindLawRates()
    {
        IsNearStep = false;
        foreach (Front front in fronts.Fronts)
        {
            for (int i = 0; i < front.Count; i++)
                front.Speeds[i] = front.IsDormant ? 0 : LawRate(front, i);
            if (rates.HasThreshold)
                front.Steps.Find(front, rates, steps);
            IsNearStep |= front.Steps.Any;
        }
    }

    /// <summary>Sets the normal speeds, per unit of the clock.</summary>
    public void FindSpeeds()
    {
        FindLawRates();
        LookAheadEffect = 0;

        // Near a step the law's rates say little, so until a group is solved it keeps its last part in the clock.
        foreach (FrontGroup group in fronts.Groups)
        {
            if (!group.IsNearStep)
                UpdateAreaRates(group);
        }

        foreach (FrontGroup group in fronts.Groups)
        {
            if (!group.IsNearStep)
                continue;
            LookAheadEffect += contact.Solve(group, LookAhead, AreaRate(without: group));
            UpdateAreaRates(group);
        }

        CycleRate = fronts.Area / AreaRate(without: null);
        Activity = 0;
        RunsFree = false;
        foreach (Front front in fronts.Fronts)
        {
            for (int i = 0; i < front.Count; i++)
            {
                RunsFree |= front.Speeds[i] > NearlyFree * front.Steps.OnsetRates[i];
                front.Speeds[i] *= CycleRate;
            }

            Activity += front.Shape.Integral(front.Speeds) / fronts.Area;
        }
    }

    /// <summary>Turns the normal speeds into velocities, a little faster in sharp notches.</summary>
    public void SetVelocities()
    {
        foreach (Front front in fronts.Fronts)
        {
            Viscosity.Apply(front);
            front.Flow.Velocity(front.Shape, front.Speeds, front.RespacingRate, front.Velocity.X, front.Velocity.Y);
        }
    }

    /// <summary>Sets each front's viscosity for this step, by the law's exponent at its sharpest notch.</summary>
    public void ChooseViscosity()
    {
        foreach (Front front in fronts.Fronts)
        {
            int notch = front.Shape.SharpestNotch();
            front.Viscosity = NotchViscosity.StrengthFor(LawExponent(front, notch));
        }
    }

    /// <summary>
    /// The longest stable step at the present speeds. A wave of number q on the front decays at the rate
    /// (dV/dK) K q / 2, and the filter caps q in proportion to the nodes.
    /// </summary>
    public double StableStep()
    {
        double least = double.PositiveInfinity;
        foreach (Front front in fronts.Fronts)
        {
            for (int i = 0; i < front.Count && !front.IsDormant; i++)
            {
                // A node at the first threshold may start to move at any moment.
                double speed = Math.Max(front.Speeds[i], CycleRate * front.Steps.OnsetRates[i]);
                double ofLaw = LawExponent(front, i) * speed;
                double floor = LeastExponent * speed;
                double stiffness = Math.Max(floor, ofLaw + Viscosity.Stiffness(front, i, speed));

                // A low exponent is not stiff, but then nothing holds a notch back from sharpening within a step.
                if (front.Shape.Curvature[i] < 0)
                    stiffness += Math.Max(0, floor - ofLaw);
                least = Math.Min(least, front.Shape.Spacing[i] / stiffness);
            }
        }

        return Courant * least;
    }

    public void Dispose() => contact.Dispose();

    // A pinned node counts at the rate that it would have just above the threshold, so the clock runs on at rest.
    private static void UpdateAreaRates(FrontGroup group)
    {
        foreach (Front front in group.Fronts)
        {
            front.AreaRate = 0;
            for (int i = 0; i < front.Count; i++)
                front.AreaRate += Math.Max(front.Speeds[i], front.Steps.OnsetRates[i]) * front.Shape.Spacing[i];
        }
    }

    private double AreaRate(FrontGroup? without)
    {
        double sum = 0;
        foreach (FrontGroup group in fronts.Groups)
        {
            for (int i = 0; i < group.Fronts.Count && group != without; i++)
                sum += group.Fronts[i].AreaRate;
        }

        return sum;
    }

    private double LawRate(Front front, int i)
    {
        double rate = rates.Rate(rates.TipAt(front, i));
        if (rate == 0 && front.DrivingK[i] > WellAboveThreshold)
            throw new SolverException("the law gives no growth at a K above its threshold");
        return rate;
    }

    // d ln(rate) / d ln K, as far as the explicit method must cope with it. A pinned node gives that of its onset.
    private double LawExponent(Front front, int i)
    {
        double drivingK = front.DrivingK[i];
        if (!(drivingK > 0))
            return 0;
        double growingK = Math.Max(drivingK, NodeSteps.JustAboveThreshold);
        Tip tip = rates.WithDrivingK(rates.TipAt(front, i), drivingK, growingK);
        double exponent = ((rates.Rate(tip.Scaled(1 + SlopeStep)) / rates.Rate(tip)) - 1) / SlopeStep;
        if (!double.IsFinite(exponent))
            return 0;
        bool isOnStep = rates.HasThreshold && exponent > RateSteps.SteepExponent && !rates.IsNearPole(tip);
        return isOnStep ? LeastExponent : exponent;
    }
}
