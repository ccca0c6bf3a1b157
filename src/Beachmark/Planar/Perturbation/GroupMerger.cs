using System.Numerics;
using Beachmark.Geometry;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.Perturbation;

/// <summary>
/// Makes one group of several that are too near for the far-field series. It moves them apart, which is exact for a
/// group on its own; couples them there by the series; and carries K and W back to the true positions by David and
/// Lazarus's eq. 7 and 8, which hold for several fronts as for one.
/// </summary>
internal sealed class GroupMerger(RiceKernel kernel, Resolution resolution, Action progress)
{
    // The series is less exact for W than for K, so groups are coupled further apart than where they must be merged.
    private const double CouplingRatioFactor = 0.75;

    // A step is sized by the distortion rate at its start, and the rate rises as a gap closes.
    private const double StepDistortionFactor = 1.2;

    // Steps this short, as a fraction of the way that is left, mean that two fronts are about to touch.
    private const double ShortestStep = 1e-9;

    private double CouplingRatio => CouplingRatioFactor * resolution.JoiningRatio;

    /// <summary>The one group, with the parts disposed of; or null, with nothing changed, if they interlock.</summary>
    /// <param name="parts">Groups of one degree.</param>
    /// <param name="degree">The highest degree of the monomials that the merged group needs.</param>
    public PerturbedGroup? TryMerge(List<PerturbedGroup> parts, int degree)
    {
        var planner = new SeparationPlanner(resolution, CouplingRatio);
        if (planner.TryPlan(parts) is not (Separation[] together, Stack<Separation> oneByOne))
            return null;

        // A group that is to be coupled again needs all the monomials of the series.
        int NextDegree() => oneByOne.Count == 0 ? degree : parts[0].Degree;

        PerturbedGroup merged = together.Length == 1 ? together[0].Group : CoupleAndBringBack(together, NextDegree());
        while (oneByOne.TryPop(out Separation? next))
            merged = CoupleAndBringBack([Separation.None(merged), FarEnoughFrom(merged, next)], NextDegree());
        return merged;
    }

    private static Nodes[] NodesOf(List<PerturbedGroup> groups) =>
        [.. groups.SelectMany(group => group.Fronts).Select(front => Nodes.CopyOf(front.Shape))];

    // The same direction, at a distance that suits the series wherever the others' origin now is.
    private Separation FarEnoughFrom(PerturbedGroup others, Separation separation)
    {
        double betweenOrigins = Euclid.Norm(others.Origin - separation.Group.Origin);
        double distance = betweenOrigins + Grouping.DistanceFor(others.Disc, separation.Group.Disc, CouplingRatio);
        return separation with { Shift = distance * separation.Shift / separation.Shift.Magnitude };
    }

    private PerturbedGroup CoupleAndBringBack(Separation[] separations, int degree)
    {
        List<PerturbedGroup> parts = [.. separations.Select(separation => separation.Group)];
        Complex origin = Disc.Enclosing([.. parts.SelectMany(part => part.Points)]).Centre;
        Nodes[] original = NodesOf(parts);
        foreach (Separation separation in separations)
            separation.Group.ScaleAndShift(separation.Scale, shift: 0);
        Nodes[] shrunkInPlace = NodesOf(parts);
        foreach (Separation separation in separations)
            separation.Group.ScaleAndShift(scale: 1, separation.Shift);

        PerturbedGroup merged = FarFieldCoupling.Couple(parts, origin, degree, kernel);
        parts.ForEach(part => part.Dispose());
        try
        {
            MoveTo(shrunkInPlace, merged);
            if (separations.Any(separation => separation.Scale < 1))
                MoveTo(original, merged);
            return merged;
        }
        catch
        {
            merged.Dispose();
            throw;
        }
    }

    // In straight lines, with steps that shorten as the gaps close.
    private void MoveTo(Nodes[] targets, PerturbedGroup group)
    {
        double fractionOfRest;
        do
        {
            foreach ((Front front, Nodes target) in group.Fronts.Zip(targets))
            {
                for (int i = 0; i < front.Count; i++)
                {
                    front.Velocity.X[i] = target.X[i] - front.Shape.X[i];
                    front.Velocity.Y[i] = target.Y[i] - front.Shape.Y[i];
                }
            }

            fractionOfRest = Math.Min(1, StepDistortionFactor * resolution.Distortion / group.DistortionRate());
            if (!(fractionOfRest > ShortestStep))
                throw new SolverException("found no path that brings the cracks together");
            group.Move(fractionOfRest, progress);
        } while (fractionOfRest < 1);
    }
}
