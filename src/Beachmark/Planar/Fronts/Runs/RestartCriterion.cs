using Beachmark.Geometry;

namespace Beachmark.Planar.Fronts;

/// <summary>
/// Decides when a front's integrated K should be found afresh. Under a low exponent a notch can stay a corner for a
/// while, and K drifts as it is carried past one. A restart is also cheap, and so is made, when an intricate front
/// has shed most of its nodes.
/// </summary>
internal sealed class RestartCriterion
{
    // A notch that is too sharp for its nodes does K no harm within this many steps.
    private const int HarmlessSteps = 50;

    // The growth in area between restarts while a corner lasts, and before the last one once it has gone.
    private const double GrowthWithCorner = 1.3;
    private const double GrowthAfterCorner = 1.2;

    // A restart is cheap when the nodes have fallen by this factor, to within a few of the fewest.
    private const int NodeReduction = 4;
    private const int FewNodes = 16;

    private double startArea;
    private int startCount;
    private int stepsWithCorner;

    public bool HasHeldACorner => stepsWithCorner > HarmlessSteps;

    /// <summary>Notes that the front's K is being found afresh.</summary>
    public void Reset(Front front)
    {
        startArea = front.Shape.Area;
        startCount = front.Count;
        stepsWithCorner = 0;
    }

    /// <summary>Notes a step at whose start some notch is too sharp for its nodes.</summary>
    public void CountCorner() => stepsWithCorner++;

    public bool IsDue(Front front, bool hasCorner, bool isAlone, Resolution resolution)
    {
        bool hasShedNodes =
            NodeReduction * front.Count < startCount && front.Count <= resolution.FewestNodes + FewNodes;
        if (isAlone && hasShedNodes)
            return true;
        double growth = hasCorner ? GrowthWithCorner : GrowthAfterCorner;
        return HasHeldACorner && front.Shape.Area > growth * startArea;
    }

    /// <summary>
    /// The curve to restart on. A front that has shed its nodes keeps traces of the waves that they held, too short
    /// for growth to remove, so those are filtered out.
    /// </summary>
    public FourierCurve CurveOf(Front front)
    {
        var nodes = Nodes.CopyOf(front.Shape);
        return HasHeldACorner ? nodes.Curve() : nodes.Filtered(Resolution.VelocityBand).Curve();
    }
}
