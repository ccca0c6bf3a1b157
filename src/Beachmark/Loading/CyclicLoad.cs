using Beachmark.Growth;

namespace Beachmark;

/// <summary>A block of load cycles, repeated until growth stops. The load is the remote stress unless the crack says otherwise.</summary>
public sealed class CyclicLoad
{
    private readonly LoadCycle[] block;

    private CyclicLoad(LoadCycle[] block)
    {
        this.block = block;
        Peak = block.Max(cycle => cycle.Max);
        CyclesPerBlock = block.Sum(cycle => cycle.Count);
    }

    /// <summary>The highest load, at which K is reported and fracture is judged.</summary>
    public double Peak { get; }

    internal double CyclesPerBlock { get; }

    internal IReadOnlyList<LoadCycle> Block => block;

    /// <summary>The same cycle again and again.</summary>
    /// <param name="max">The peak, positive.</param>
    /// <param name="ratio">R, the valley over the peak: less than 1, and negative for a valley in compression.</param>
    public static CyclicLoad ConstantAmplitude(double max, double ratio = 0)
    {
        Require.Positive(max, "load.max");
        Require.That(ratio is < 1 and > -1e6, ratio, "load.ratio", "less than 1 and more than -1e6");
        return new CyclicLoad([new LoadCycle(max, ratio * max, 1)]);
    }

    /// <summary>The growth per cycle, averaged over the block.</summary>
    internal double MeanRate(GrowthLaw law, in Tip tip)
    {
        double sum = 0;
        foreach (LoadCycle cycle in block) sum += cycle.Count * law.CheckedRate(tip.Under(cycle));
        return sum / CyclesPerBlock;
    }
}

/// <summary>A load cycle and how often it comes in a row; 0.5 is a half cycle.</summary>
internal readonly record struct LoadCycle(double Max, double Min, double Count);
