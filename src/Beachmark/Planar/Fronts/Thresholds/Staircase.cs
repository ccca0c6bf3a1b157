using System.Runtime.CompilerServices;

namespace Beachmark.Planar.Fronts;

/// <summary>
/// One node's rate as a function of a trial driving K: the steps of its rate, joined by level treads. The tread on
/// which the node's present K lies is at the law's own rate, so only the steps are treated implicitly.
/// </summary>
/// <param name="steps">In rising order.</param>
/// <param name="presentK">The node's driving K.</param>
/// <param name="presentRate">The law's rate there.</param>
internal readonly struct Staircase(List<RateStep> steps, double presentK, double presentRate)
{
    public bool HasSteps => steps is { Count: > 0 };

    /// <summary>The tread or step that meets the falling line K = kAtRest - relief V.</summary>
    public Stair StairAt(double kAtRest, double relief)
    {
        // Bisection for the first step whose top is not below the line.
        int step = 0;
        int beyond = steps.Count;
        while (step < beyond)
        {
            int middle = (step + beyond) / 2;
            if (steps[middle].ToK + (relief * Tread(middle + 1)) >= kAtRest)
                beyond = middle;
            else
                step = middle + 1;
        }

        double below = Tread(step);
        if (step < steps.Count && steps[step].FromK + (relief * below) < kAtRest)
            return new Stair(steps[step].FromK, steps[step].ToK, below, Tread(step + 1));
        double fromK = step > 0 ? steps[step - 1].ToK : double.NegativeInfinity;
        double toK = step < steps.Count ? steps[step].FromK : double.PositiveInfinity;
        return new Stair(fromK, toK, below, below);
    }

    /// <summary>The factor by which the rate rises in the steps between those two values of the driving K.</summary>
    public double RiseBetween(double lowK, double highK)
    {
        double rise = 1;
        if (!HasSteps)
            return rise;
        foreach (RateStep step in steps)
        {
            if (step.ToK > lowK && step.FromK < highK)
                rise *= step.RateAbove / step.RateBelow;
        }

        return rise;
    }

    // The level just before that step: the law's rate at the K of the tread that is nearest to the present one.
    private double Tread(int step)
    {
        if (step > 0 && presentK < steps[step - 1].ToK)
            return steps[step - 1].RateAbove;
        if (step < steps.Count && presentK > steps[step].FromK)
            return steps[step].RateBelow;
        return presentRate;
    }
}

/// <summary>One straight piece of a <see cref="Staircase"/>. The default one meets no line.</summary>
internal readonly record struct Stair(double FromK, double ToK, double FromRate, double ToRate)
{
    /// <summary>Whether the falling line K = kAtRest - relief V crosses it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Meets(double kAtRest, double relief) =>
        FromK + (relief * FromRate) < kAtRest && kAtRest <= ToK + (relief * ToRate);

    /// <summary>The rate V at which it does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Intersect(double kAtRest, double relief)
    {
        double rise = ToRate - FromRate;
        if (rise == 0)
            return FromRate;
        double ratePerK = rise / (ToK - FromK + (relief * rise));
        return FromRate + (ratePerK * (kAtRest - (FromK + (relief * FromRate))));
    }
}
