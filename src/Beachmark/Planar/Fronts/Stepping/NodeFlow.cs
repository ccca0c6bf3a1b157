using Beachmark.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>
/// Turns a normal speed into node velocities. K and W are integrated, not solved for, so the nodes may never be put
/// back by interpolation: they slide toward the wanted spacing, and short waves are damped, through the velocity alone.
/// </summary>
internal sealed class NodeFlow(int capacity = Resolution.MaxNodes)
{
    // The weight of turning against stretching, in the choice of the slide.
    private const double TurningWeight = 0.2;

    // Sliding through the filter also changes the shape a little, so the spacing is corrected slowly: by this fraction
    // of its misfit per unit of a step's distortion, and with no more than RespacingBudget of that distortion.
    private const double RespacingPerDistortion = 0.35;
    private const double RespacingBudget = 0.3;

    // Waves beyond the front's band are removed this many times as fast as the spacing is corrected.
    private const double Damping = 1.3;

    private readonly NodeSpacing spacing = new(capacity);
    private readonly double[] dampingX = new double[capacity];
    private readonly double[] dampingY = new double[capacity];
    private readonly double[] unfilteredX = new double[capacity];
    private readonly double[] unfilteredY = new double[capacity];
    private readonly double[] noSpeed = new double[capacity];
    private readonly double[] wantedStretch = new double[capacity];
    private readonly double[] slide = new double[capacity];
    private readonly double[] below = new double[capacity];
    private readonly double[] diagonal = new double[capacity];
    private readonly double[] above = new double[capacity];
    private readonly double[] scratch = new double[2 * capacity];
    private Circulant? velocityFilter;

    /// <summary>Decides how the spacing should change in the next step, and returns the node count needed.</summary>
    /// <param name="shape">The front.</param>
    /// <param name="resolution">The run's resolution.</param>
    /// <param name="smallestNotch">The radius below which the nodes do not follow a notch.</param>
    /// <param name="group">The fronts whose gaps to this one count.</param>
    public int Plan(FrontShape shape, Resolution resolution, double smallestNotch = 0, List<Front>? group = null)
    {
        velocityFilter = shape.Grid.Lowpass(Resolution.VelocityBand, Resolution.FilterOrder);
        Circulant frontFilter = shape.Grid.Lowpass(Resolution.FrontBand, Resolution.FilterOrder);
        frontFilter.Apply(shape.X, shape.Y, dampingX, dampingY);
        for (int i = 0; i < shape.Count; i++)
        {
            dampingX[i] = Damping * (dampingX[i] - shape.X[i]);
            dampingY[i] = Damping * (dampingY[i] - shape.Y[i]);
        }

        spacing.Measure(shape, resolution, smallestNotch, group);
        return spacing.NodesNeeded(shape, resolution);
    }

    /// <summary>
    /// The fraction of the spacing's misfit that a step of that distortion may remove. It leaves in (ux, uy) the
    /// motion that removes all of it.
    /// </summary>
    public double RespacingFraction(FrontShape shape, double distortion, double[] ux, double[] uy)
    {
        Velocity(shape, noSpeed, 1, ux, uy);
        double withinBudget = RespacingBudget / Chords.DistortionRate(new(shape, ux, uy));
        return distortion * Math.Min(RespacingPerDistortion, withinBudget);
    }

    /// <summary>The band-limited velocity with that normal speed, which corrects the spacing at that rate.</summary>
    public void Velocity(FrontShape shape, double[] normalSpeed, double respacingRate, double[] ux, double[] uy)
    {
        int count = shape.Count;
        FindSlide(shape, normalSpeed, respacingRate);
        for (int i = 0; i < count; i++)
        {
            double along = slide[i] / shape.Spacing[i];
            double across = normalSpeed[i] / shape.Spacing[i];
            unfilteredX[i] = (along * shape.X1[i]) + (across * shape.Y1[i]);
            unfilteredY[i] = (along * shape.Y1[i]) - (across * shape.X1[i]);
        }

        velocityFilter!.Apply(unfilteredX, unfilteredY, ux, uy);
        for (int i = 0; i < count; i++)
        {
            ux[i] += respacingRate * dampingX[i];
            uy[i] += respacingRate * dampingY[i];
        }
    }

    // A slide s stretches the front at the rate s' + V curvature, and turns it at s curvature - V'. Least squares
    // weighs the wanted stretch against the turning, so nodes travel with a sharp tip and are not dragged through it,
    // which would cost many steps. The normal equations are cyclic and tridiagonal.
    private void FindSlide(FrontShape shape, double[] speed, double respacingRate)
    {
        int count = shape.Count;
        double[] h = shape.Spacing;
        double[] curvature = shape.Curvature;
        double[] misfit = spacing.Misfit;
        double[] stretch = wantedStretch;
        double total = 0;
        for (int i = 0; i < count; i++)
        {
            stretch[i] = h[i] * ((respacingRate * misfit[i]) - (speed[i] * curvature[i]));
            total += stretch[i];
        }

        // No slide changes the perimeter, so the mean stretch is taken out.
        for (int i = 0; i < count; i++)
        {
            int next = i + 1 == count ? 0 : i + 1;
            stretch[i] -= h[i] * total / shape.Perimeter;
            above[i] = -1 / (h[i] * h[next]);
            below[next] = above[i];
        }

        for (int i = 0; i < count; i++)
        {
            int previous = i == 0 ? count - 1 : i - 1;
            int next = i + 1 == count ? 0 : i + 1;
            double ahead = above[i] * (stretch[i] + stretch[next]);
            double behind = below[i] * (stretch[i] + stretch[previous]);
            double turning = TurningWeight * curvature[i] * (speed[next] - speed[previous]) / h[i];
            diagonal[i] = (TurningWeight * curvature[i] * curvature[i]) - below[i] - above[i];
            slide[i] = (ahead - behind + turning) / 2;
        }

        CyclicTridiagonal.Solve(below, diagonal, above, slide.AsSpan(0, count), scratch);
    }
}
