namespace Beachmark.Planar.Fronts;

/// <summary>Keeps each front's node count in line with its shape, between steps.</summary>
internal sealed class NodeCounts(MovingFronts fronts, NodeRates rates)
{
    // Nodes do not follow a notch below this fraction of the area radius, over the density. Viscosity holds it there.
    private const double SmallestNotch = 0.04;

    // Shedding nodes cuts off waves, so one step keeps at least this fraction of them.
    private const double LeastKept = 0.8;

    // Growth heals the error that this leaves in K, but a pinned stretch does not grow. So such a front sheds nodes
    // only when it needs less than this fraction of them.
    private const double WorthSheddingWhenPinned = 0.6;

    // A resize costs about one evaluation, so a count within these multiples of the present one waits.
    private const double FewerWorthResizing = 0.92;
    private const double MoreWorthResizing = 1.04;

    // A step that multiplies the rate by this all but pins the nodes below it. It counts from this factor above the
    // front's highest K down to that factor below its lowest.
    private const double PinningRise = 1.5;
    private const double StepAhead = 1.15;
    private const double StepBehind = 1.02;

    // A front whose K varies by less than this factor passes a step as a whole.
    private const double EvenK = 1.001;

    // The speed has a kink where pinning ends, which no feature size shows. It takes the nodes of this many features.
    private const int FeaturesForPinning = 40;

    // Where a later cycle sets in, the life hangs on small differences of K, which an uneven front resolves less well.
    // It gets more nodes by perimeter^2 / (4 pi area), up to this factor.
    private const double MostForUnevenFront = 1.75;

    // A shallow notch holds shorter waves of K than its curvature shows, and under a low exponent it lasts.
    // So its front keeps the nodes for this many features.
    private const int FeaturesWithNotch = 25;

    private readonly Resolution resolution = fronts.Resolution;

    /// <summary>The node count below which a front with pinned stretches is not resolved; 0 if it has none.</summary>
    public int ForPinning(Front front)
    {
        if (!rates.HasThreshold || NodeRates.IsFarBelowThreshold(front))
            return 0;
        double highest = front.Highest(front.DrivingK);
        double lowest = front.Lowest(front.DrivingK);
        if (highest < EvenK * lowest)
            return 0;
        double features = lowest < StepBehind ? FeaturesForPinning : 0;
        if (MeetsLaterStep(front, Math.Max(StepBehind, lowest / StepBehind), highest * StepAhead))
        {
            double unevenness = front.Shape.Perimeter * front.Shape.Perimeter / (4 * Math.PI * front.Shape.Area);
            features = FeaturesForPinning * Math.Min(MostForUnevenFront, unevenness);
        }

        return Math.Min(Resolution.MaxNodes, Resolution.WholeNodes(features * resolution.Density));
    }

    /// <summary>Plans the front's spacing for the next step, and resizes it if it needs that.</summary>
    public void Fit(Front front, FrontGroup group)
    {
        double smallestNotch = SmallestNotch * Math.Sqrt(front.Shape.Area / Math.PI) / resolution.Density;
        int wanted = front.Flow.Plan(front.Shape, resolution, smallestNotch, group.Fronts);
        int forPinning = ForPinning(front);
        wanted = Math.Max(wanted, forPinning);
        wanted = Math.Max(wanted, resolution.FewestNodesFor(front.Shape.Perimeter, front.Shape.Area));
        wanted = Math.Max(wanted, KeptForNotch(front));
        int others = group.Count - front.Count;
        Resolution.RequireWithinLimit(others + wanted);

        if (forPinning > 0 && wanted > WorthSheddingWhenPinned * front.Count)
            wanted = Math.Max(wanted, front.Count);
        wanted = Math.Max(wanted, Resolution.WholeNodes(LeastKept * front.Count));
        wanted = Math.Min(wanted, Resolution.MaxNodes - others);
        if (wanted > FewerWorthResizing * front.Count && wanted <= MoreWorthResizing * front.Count)
            return;
        if (group.IsLagging)
        {
            group.AwaitsResize |= wanted > front.Count;
            return;
        }

        fronts.Resize(front, wanted);
        rates.UpdateDrivingK(front);
        front.Flow.Plan(front.Shape, resolution, smallestNotch, group.Fronts);
    }

    // In a cluster the nodes add up, so they are not cheap even while each front has few.
    private int KeptForNotch(Front front)
    {
        bool hasNotch = front.Shape.Curvature[front.Shape.SharpestNotch()] < 0;
        if (!hasNotch || fronts.Fronts.Count > 1)
            return 0;
        return Math.Min(front.Count, Resolution.WholeNodes(FeaturesWithNotch * resolution.Density));
    }

    private static bool MeetsLaterStep(Front front, double lowK, double highK)
    {
        for (int i = 0; i < front.Count; i++)
        {
            if (front.Steps.Staircases[i].RiseBetween(lowK, highK) > PinningRise)
                return true;
        }

        return false;
    }
}
