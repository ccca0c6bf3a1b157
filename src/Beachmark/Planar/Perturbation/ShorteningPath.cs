using System.Numerics;
using Beachmark.Numerics;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.Perturbation;

/// <summary>
/// Curves that lead from a front to a circle by curve-shortening flow, in which the normal speed is minus the
/// curvature. By Grayson's theorem it takes every simple curve there without a crossing. K and W do not depend on the
/// path, so the flow need not be followed well: the steps are long and semi-implicit, and the constants here set only
/// the cost and whether a path is found.
/// </summary>
internal sealed class ShorteningPath
{
    // A leg, from one curve of the path to the next, is as long as one step of K and W. The flow takes it in substeps
    // that are short enough to stay stable.
    private const int SubstepsPerLeg = 3;
    private const int MostSubstepsPerLeg = 24;

    // Planning the spacing costs as much as a substep, and the plan changes little in one.
    private const int SubstepsPerPlan = 2;
    private const double MaxSubstepDistortion = 0.15;

    // Within this of a circle, in relative curvature and in the logarithm of the spacing, a straight leg reaches it.
    private const double NearlyRoundWithin = 0.4;

    // A path that is this long, or that calls for this many nodes, is not converging.
    private const double MaxPathDistortion = 300;
    private const int MaxNodeGrowth = 3;
    private const int SpareNodes = 100;

    // A change of node count costs two products with W, so small ones are skipped.
    private const double ResizeBelow = 0.9;
    private const double ResizeAbove = 1.1;

    // K and W hold shorter waves than the curve does, so nodes are dropped only gradually.
    private const double LeastFractionOfNodesKept = 0.72;

    // An error in the long waves of K stays for the whole life, and arises where the curves are smooth and nodes cheap.
    // So each curve gets the nodes for some extra features, and for no fewer than these, up to the front's own count.
    private const int FeaturesAlwaysKept = 20;
    private const int ExtraFeatures = 6;

    // The flow's time has the unit of area. In the square of the least spacing, it smooths about one node.
    private const double FirstTimeOverSpacingSquared = 0.5;
    private const double LeastTimeOverSpacingSquared = 0.3;

    // An implicit step pulls the two flanks of a tip together, and so sharpens it, unless the step is short beside
    // the square of the tip's radius.
    private const double GreatestTimeOverTipSquared = 2;

    // The flow would shrink the curve to a point in the time area / (2 pi). This is a tenth of that.
    private const double GreatestTimeOverArea = 0.016;

    // The time step follows the distortion that it gave, within these factors, so that it does not oscillate.
    private const double LeastTimeFactor = 0.7;
    private const double GreatestTimeFactor = 2;

    // An implicit displacement may be lengthened by this much before it overshoots on the short waves.
    private const double MaxOverRelaxation = 1.2;

    // The nodes must slide faster than the curve changes, or their spacing would lag behind its features.
    private const double SlidingAllowance = 2.5;

    // The flow alone takes a slender curve in from its ends, one width at a time. A shear widens all of it at once, and
    // cannot make it cross itself.
    private const double StrainAllowance = 1;

    // A shear distorts every chord alike, so the errors of a step add up along the front. A needle's legs are this much
    // shorter for it.
    private const double ShearedLegShortening = 0.6;

    private readonly FrontShape shape = new();
    private readonly NodeFlow flow = new();
    private readonly double[] x = FrontShape.NodeArray();
    private readonly double[] y = FrontShape.NodeArray();
    private readonly double[] normalAdvance = FrontShape.NodeArray();
    private readonly double[] dx = FrontShape.NodeArray();
    private readonly double[] dy = FrontShape.NodeArray();
    private readonly double[] slideX = FrontShape.NodeArray();
    private readonly double[] slideY = FrontShape.NodeArray();

    // The implicit step's cyclic tridiagonal matrix.
    private readonly double[] below = FrontShape.NodeArray();
    private readonly double[] diagonal = FrontShape.NodeArray();
    private readonly double[] above = FrontShape.NodeArray();
    private readonly double[] scratch = new double[2 * Resolution.MaxNodes];

    public static SolverException NotFound() => new("found no path from a circle to this outline");

    /// <summary>The path, starting with the front itself and ending near a circle of the same area.</summary>
    public List<Nodes> From(Nodes front, Resolution resolution, Action checkCancelled)
    {
        Array.Copy(front.X, x, front.Count);
        Array.Copy(front.Y, y, front.Count);
        shape.Update(front.Count, x, y);
        double area = shape.Area;
        double timeStep = NextTimeStep(FirstTimeOverSpacingSquared * Math.Pow(LeastSpacing(), 2), 1, area);
        double legDistortion = resolution.Distortion;
        double substepDistortion = Math.Min(legDistortion / SubstepsPerLeg, MaxSubstepDistortion);
        double legEnd = legDistortion - (substepDistortion / 2);
        int maxNodes = (MaxNodeGrowth * front.Count) + SpareNodes;

        List<Nodes> path = [front];
        while (!IsNearlyRound())
        {
            checkCancelled();
            if (path.Count * legDistortion > MaxPathDistortion || !(shape.Area > 0) || shape.Count > maxNodes)
                throw NotFound();

            int wantedNodes = 0;
            var legStart = Nodes.CopyOf(shape);
            for (int substep = 0; substep < MostSubstepsPerLeg && !IsNearlyRound(); substep++)
            {
                if (substep % SubstepsPerPlan == 0)
                    wantedNodes = flow.Plan(shape, resolution);
                timeStep = Substep(timeStep, substepDistortion, area);
                if (DistortionSince(legStart) > legEnd * (1 - (ShearedLegShortening * Elongation().Magnitude)))
                    break;
            }

            path.Add(Nodes.CopyOf(shape));
            wantedNodes = Math.Max(wantedNodes, Math.Min(front.Count, WithExtraNodes(wantedNodes, resolution)));
            if (wantedNodes < ResizeBelow * shape.Count || wantedNodes > ResizeAbove * shape.Count)
                Resize(wantedNodes);
        }

        return path;
    }

    private static int WithExtraNodes(int needed, Resolution resolution)
    {
        double features = Math.Max(FeaturesAlwaysKept, (needed / resolution.Density) + ExtraFeatures);
        return Resolution.WholeNodes(features * resolution.Density);
    }

    private double DistortionSince(Nodes start)
    {
        for (int i = 0; i < start.Count; i++)
        {
            dx[i] = x[i] - start.X[i];
            dy[i] = y[i] - start.Y[i];
        }

        return Chords.DistortionRate(new(shape, dx, dy));
    }

    private bool IsNearlyRound()
    {
        double meanCurvature = 2 * Math.PI / shape.Perimeter;
        for (int i = 0; i < shape.Count; i++)
        {
            if (!(Math.Abs(shape.Curvature[i] - meanCurvature) < NearlyRoundWithin * meanCurvature))
                return false;
            double relativeSpacing = shape.Spacing[i] * shape.Count / shape.Perimeter;
            if (!(Math.Abs(Math.Log(relativeSpacing)) < NearlyRoundWithin))
                return false;
        }

        return true;
    }

    // Moves by about that distortion, and returns the time step to try next.
    private double Substep(double timeStep, double distortion, double area)
    {
        FindShortening(timeStep);
        var centre = new Complex(shape.Integral(x), shape.Integral(y)) / shape.Perimeter;
        AddDilationThatKeeps(area, centre);

        // The shortening and the sliding each get their own allowance, so that neither can starve the other.
        flow.Velocity(shape, normalAdvance, 0, dx, dy);
        double wantedOverActual = distortion / Chords.DistortionRate(new(shape, dx, dy));
        double shortening = Math.Min(MaxOverRelaxation, wantedOverActual);
        double sliding = flow.RespacingFraction(shape, SlidingAllowance * distortion, slideX, slideY);
        Complex strain = -StrainAllowance * distortion * Elongation();
        for (int i = 0; i < shape.Count; i++)
        {
            Complex ofStrain = strain * Complex.Conjugate(shape.Node(i) - centre);
            x[i] = x[i] + (shortening * dx[i]) + (sliding * slideX[i]) + ofStrain.Real;
            y[i] = y[i] + (shortening * dy[i]) + (sliding * slideY[i]) + ofStrain.Imaginary;
        }

        shape.Update(shape.Count, x, y);
        return NextTimeStep(timeStep, wantedOverActual, area);
    }

    // Solves (1 - time d2/ds2) displacement = -time curvature normal, and keeps the normal part of the displacement.
    private void FindShortening(double time)
    {
        int n = shape.Count;
        double[] h = shape.Spacing;
        for (int i = 0; i < n; i++)
        {
            double spacingBefore = h[i == 0 ? n - 1 : i - 1];
            double spacingAfter = h[i == n - 1 ? 0 : i + 1];
            below[i] = -2 * time / (h[i] * (h[i] + spacingBefore));
            above[i] = -2 * time / (h[i] * (h[i] + spacingAfter));
            diagonal[i] = 1 - below[i] - above[i];
            dx[i] = -time * shape.Curvature[i] * shape.Y1[i] / h[i];
            dy[i] = time * shape.Curvature[i] * shape.X1[i] / h[i];
        }

        CyclicTridiagonal.Solve(below, diagonal, above, dx.AsSpan(0, n), scratch);
        CyclicTridiagonal.Solve(below, diagonal, above, dy.AsSpan(0, n), scratch);
        for (int i = 0; i < n; i++)
            normalAdvance[i] = ((dx[i] * shape.Y1[i]) - (dy[i] * shape.X1[i])) / h[i];
    }

    // So that the shrinking itself costs no steps. A small dilation e adds 2 e times the area.
    private void AddDilationThatKeeps(double area, Complex centre)
    {
        double dilation = (area - shape.Area - shape.Integral(normalAdvance)) / (2 * shape.Area);
        for (int i = 0; i < shape.Count; i++)
        {
            double radiusDotM = ((x[i] - centre.Real) * shape.Y1[i]) - ((y[i] - centre.Imaginary) * shape.X1[i]);
            normalAdvance[i] += dilation * radiusDotM / shape.Spacing[i];
        }
    }

    // The mean square of the unit tangent. Its size is 1 for a needle and 0 for a circle, and its angle is twice that
    // of the long axis. The pure shear z -> z - e (this) conj(z) is the one that shortens the curve most.
    private Complex Elongation()
    {
        Complex sum = 0;
        for (int i = 0; i < shape.Count; i++)
        {
            var tangent = new Complex(shape.X1[i], shape.Y1[i]);
            sum += tangent * tangent / shape.Spacing[i];
        }

        return sum / shape.Perimeter;
    }

    private double NextTimeStep(double timeStep, double wantedOverActual, double area)
    {
        double adapted = timeStep * Math.Clamp(wantedOverActual, LeastTimeFactor, GreatestTimeFactor);
        double spacing = LeastSpacing();
        double least = LeastTimeOverSpacingSquared * spacing * spacing;
        double tipRadius = 1 / shape.Curvature[shape.SharpestTip()];
        double greatest = Math.Min(GreatestTimeOverTipSquared * tipRadius * tipRadius, GreatestTimeOverArea * area);
        return Math.Min(Math.Max(adapted, least), greatest);
    }

    private double LeastSpacing()
    {
        double least = double.PositiveInfinity;
        for (int i = 0; i < shape.Count; i++)
            least = Math.Min(least, shape.Spacing[i]);
        return least;
    }

    private void Resize(int wantedNodes)
    {
        int fewest = Simd.RoundUp((int)(LeastFractionOfNodesKept * shape.Count));
        var grid = PeriodicGrid.Of(Math.Min(Resolution.MaxNodes, Math.Max(wantedNodes, fewest)));
        foreach (double[] coordinate in (ReadOnlySpan<double[]>)[x, y])
        {
            shape.Grid.Resample(coordinate, grid, scratch);
            Array.Copy(scratch, coordinate, grid.Count);
        }

        shape.Update(grid.Count, x, y);
    }
}
