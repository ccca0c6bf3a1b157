using Beachmark.Growth;

namespace Beachmark.BoundaryElements;

/// <summary>The solved cracks after some cycles.</summary>
/// <param name="Solution">The fields, on cracks whose wake may have been thinned.</param>
/// <param name="Tips">In the order of the cracks' tips.</param>
/// <param name="Grown">How far each end has grown, in the solver's frame.</param>
/// <param name="Cycles">The count.</param>
internal sealed record Stage(Solution Solution, TipState[] Tips, double[] Grown, double Cycles)
{
    public CrackSet Cracks => Solution.Cracks;

    /// <summary>The advance of each end that is put off until a later step, because it was so small.</summary>
    public double[] Deferred { get; init; } = new double[Grown.Length];

    /// <summary>The longest growth of any tip, in the case's units.</summary>
    public double Size => Cracks.Body.Scale * Grown.Max();

    /// <summary>The shorter of a tip's crack and its ligament, over which K changes, in the solver's frame.</summary>
    public double Room(int tip) =>
        Math.Min(Cracks.NearestObstacle(Tips[tip].End).Distance, Tips[tip].Driving.Length / Cracks.Body.Scale);

    /// <summary>The highest equivalent K that any tip sees in a block; 0 if none opens.</summary>
    public double PeakK(CyclicLoad load) => Math.Max(0, Tips.Max(tip => tip.Driving.PeakK(load)));

    /// <summary>The end of the load that opens a tip most.</summary>
    public double OpeningLoad(CyclicLoad load)
    {
        double HighestK(double at) => Tips.Max(tip => at * tip.Driving.K);
        return load.OpeningEnd(HighestK(load.Peak), HighestK(load.Valley));
    }

    /// <summary>The tip that opens most. A part in which none opens is refused.</summary>
    public Tip MostLoadedTip(CyclicLoad load)
    {
        if (!(PeakK(load) > 0))
        {
            throw new CaseException(
                "body.boundary",
                "opens no crack: KI is negative at every tip, so the faces overlap; check the signs of the loads"
            );
        }

        return Tips.MaxBy(tip => tip.Driving.PeakK(load))!.Driving;
    }
}
