using Beachmark.Fronts;
using Beachmark.Growth;
using Beachmark.Growth.Stops;

namespace Beachmark.Planar.Fronts;

/// <summary>The fronts and their K at one moment, with the number of the first outline that each holds.</summary>
internal sealed record FrontSnapshot(IReadOnlyList<FrontIntensity> Intensities, IReadOnlyList<int> Numbers);

/// <summary>How hard those fronts are loaded. Few states are ever asked, so nothing is worked out before.</summary>
internal sealed class FrontLoading(Func<double> size, IReadOnlyList<FrontIntensity> fronts, Frame frame) : ICrackLoading
{
    public double Size => size();

    public IReadOnlyList<Tip> Points => field ??= PlanarTip.Along(fronts, default, frame);

    /// <summary>An infinite body has no section to yield.</summary>
    public double NetSectionStress => 0;

    public FrontSample[] Samples() => [.. fronts.SelectMany(SamplesOf)];

    private FrontSample[] SamplesOf(FrontIntensity front)
    {
        Tip TipAt(int node) =>
            new(frame.RootScale * front.PerUnitLoad[node], 0, 0, 0)
            {
                Residual = frame.RootScale * front.Residual[node],
            };
        return FrontSample.Along(Array.ConvertAll(front.Front.Nodes, frame.ToCase), closed: true, TipAt);
    }
}
