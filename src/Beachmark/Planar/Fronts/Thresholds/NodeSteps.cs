using Beachmark.Growth;

namespace Beachmark.Planar.Fronts;

/// <summary>The steps in the rate that lie near each node of one front, at the current stage.</summary>
internal sealed class NodeSteps(int capacity)
{
    /// <summary>A driving K this high is past a step at the first threshold, whatever the rounding errors.</summary>
    public const double JustAboveThreshold = 1 + 1e-5;

    private readonly List<RateStep>[] ownSteps = [.. Enumerable.Range(0, capacity).Select(_ => new List<RateStep>())];

    public Staircase[] Staircases { get; } = new Staircase[capacity];

    /// <summary>The rate that each node has, or would have, just above its first threshold.</summary>
    public double[] OnsetRates { get; } = new double[capacity];

    /// <summary>The rates that the two passes of <see cref="ThresholdContact"/> last gave.</summary>
    public double[] FirstRates { get; } = new double[capacity];

    public double[] SecondRates { get; } = new double[capacity];

    /// <summary>The front's node count then.</summary>
    public int SolvedCount { get; set; }

    /// <summary>Whether any node is near a step.</summary>
    public bool Any { get; private set; }

    /// <summary>Finds them, given the law's rates in the front's speeds.</summary>
    public void Find(Front front, NodeRates rates, RateSteps steps)
    {
        Any = false;
        for (int i = 0; i < front.Count; i++)
        {
            double drivingK = front.DrivingK[i];
            if (front.IsDormant || !(drivingK > 0 && double.IsFinite(drivingK)))
            {
                Staircases[i] = default;
                OnsetRates[i] = 0;
                continue;
            }

            Tip tip = rates.TipAt(front, i);
            Staircases[i] = new Staircase(steps.Near(tip, drivingK, ownSteps[i]), drivingK, front.Speeds[i]);
            OnsetRates[i] = rates.Rate(rates.WithDrivingK(tip, drivingK, JustAboveThreshold));
            Any |= Staircases[i].HasSteps;
        }
    }
}
