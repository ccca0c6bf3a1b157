using System.Numerics;
using Beachmark.Geometry;
using Beachmark.Numerics;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.Perturbation;

/// <summary>
/// Finds K and W on a front by carrying them to it from a circle, where both are known: the initialization stage of
/// David and Lazarus (section 1.3). Eq. 7 and 8 hold whether the front advances or retreats, so any path of curves that
/// do not cross themselves will do. This one is a <see cref="ShorteningPath"/> run backward.
/// </summary>
internal sealed class CircleStart(RiceKernel kernel, Resolution resolution)
{
    // The path's legs are each about one step's distortion long. With this slack most of them take one step, not two.
    private const double StepDistortionFactor = 1.25;

    // A leg that distorts some chord this much all but crosses itself.
    private const double MaxLegDistortion = 20;

    // A leg this short is rounding: the front is the circle already.
    private const double NegligibleDistortion = 1e-13;

    private ShorteningPath? shortening;

    /// <summary>The front alone in a group, with monomials up to that degree. Its nodes end where they began.</summary>
    public PerturbedGroup Start(Front front, int degree, Action<double> progress)
    {
        var nodes = Nodes.CopyOf(front.Shape);
        shortening ??= new ShorteningPath();
        List<Nodes> path = shortening.From(nodes, resolution, checkCancelled: () => progress(0));
        Complex origin = Disc.Enclosing(nodes.Points()).Centre;
        PerturbedGroup group = PlaceOnCircle(front, PennyCrack.Nearest(path[^1]), origin, degree);
        try
        {
            double totalCost = path.Sum(Cost);
            double costSoFar = 0;
            for (int leg = path.Count - 1; leg >= 0; leg--)
            {
                Deform(group, path[leg], () => progress(costSoFar / totalCost));
                costSoFar += Cost(path[leg]);
            }

            return group;
        }
        catch
        {
            group.Dispose();
            throw;
        }
    }

    private static double Cost(Nodes curve) => Math.Pow(curve.Count, 3);

    // The same curve on the front's grid, which is at least as fine.
    private static Nodes OnGridOf(Front front, Nodes curve)
    {
        if (curve.Count == front.Count)
            return curve;
        var padded = new Nodes(front.Count, new double[front.Count], new double[front.Count]);
        var grid = PeriodicGrid.Of(curve.Count);
        grid.Resample(curve.X, front.Shape.Grid, padded.X);
        grid.Resample(curve.Y, front.Shape.Grid, padded.Y);
        return padded;
    }

    private PerturbedGroup PlaceOnCircle(Front front, PennyCrack circle, Complex origin, int degree)
    {
        int finalNodes = front.Count;
        front.Place(circle.ToNodes());
        var group = new PerturbedGroup([front], origin, degree, kernel, finalNodes);
        group.Influence.Fill(PennyCrack.Influence);
        circle.FillMonomialK(origin, degree, group.MonomialK);
        return group;
    }

    // Moves every node in a straight line to the target, on the finer of the two curves' grids.
    private void Deform(PerturbedGroup group, Nodes target, Action progress)
    {
        Front front = group.Fronts[0];
        if (target.Count > front.Count)
            group.Resize(front, target.Count);

        int steps = AimAt(OnGridOf(front, target), group);
        for (int step = 0; step < steps; step++)
            group.Move(1.0 / steps, progress);

        if (target.Count < front.Count)
            group.Resize(front, target.Count);
    }

    // Sets the velocity that reaches the target in unit time, and returns the number of steps to take.
    private int AimAt(Nodes target, PerturbedGroup group)
    {
        Front front = group.Fronts[0];
        (double[] ux, double[] uy) = front.Velocity;
        for (int i = 0; i < front.Count; i++)
        {
            ux[i] = target.X[i] - front.Shape.X[i];
            uy[i] = target.Y[i] - front.Shape.Y[i];
        }

        double rateAtStart = group.DistortionRate();
        double rateAtEnd = Chords.DistortionRate(new(target.Count, target.X, target.Y, ux, uy));
        double distortion = Math.Sqrt(rateAtStart * rateAtEnd);
        if (!(distortion < MaxLegDistortion))
            throw ShorteningPath.NotFound();
        if (distortion < NegligibleDistortion)
            return 0;
        return (int)Math.Ceiling(distortion / (StepDistortionFactor * resolution.Distortion));
    }
}
