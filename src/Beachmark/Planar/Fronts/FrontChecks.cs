namespace Beachmark.Planar.Fronts;

/// <summary>Cheap signs that a run has lost its accuracy.</summary>
internal static class FrontChecks
{
    public static double Highest(double[] values, int count)
    {
        double highest = values[0];
        for (int i = 1; i < count; i++) highest = Math.Max(highest, values[i]);
        return highest;
    }

    /// <summary>The integral of K^2 times the normal, over that of K^2. A translation releases no energy, so it should be zero.</summary>
    public static double Imbalance(MovingFront front)
    {
        FrontShape shape = front.Shape;
        double x = 0, y = 0, total = 0;
        for (int i = 0; i < shape.Count; i++)
        {
            double square = front.K[i] * front.K[i];
            (x, y, total) = (x + (square * shape.Y1[i]), y - (square * shape.X1[i]), total + (square * shape.Spacing[i]));
        }

        return Math.Sqrt((x * x) + (y * y)) / total;
    }

    public static void RequireSound(MovingFront front)
    {
        double turning = front.Shape.Integral(front.Shape.Curvature) / (2 * Math.PI);
        if (!(Math.Abs(turning - 1) < 0.5 && front.Shape.Area > 0)) throw new SolverException("the front tangled");

        // Only the exact method conserves energy.
        if (!(Imbalance(front) < (front.Influence is null ? 1 : 0.05))) throw new SolverException("K lost its accuracy along the front");
    }
}
