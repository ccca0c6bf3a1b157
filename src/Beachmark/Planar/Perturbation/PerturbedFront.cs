using System.Numerics;
using Beachmark.Numerics;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.Perturbation;

/// <summary>A front that carries K and W with it, from a circle, where both are known (David and Lazarus, section 1.3).</summary>
internal sealed class PerturbedFront : MovingFront
{
    private readonly ThreadTeam team;
    private readonly RiceKernel kernel;
    private readonly ShorteningPath shortening = new();
    private readonly NativeMatrix sum = new();
    private readonly double[] ux = FrontShape.NodeArray(), uy = FrontShape.NodeArray();
    private NativeMatrix accepted = new(), staged = new();
    private bool inStep;

    public PerturbedFront(int threads)
    {
        team = ThreadTeam.AtMost(threads);
        kernel = new RiceKernel(team);
    }

    public override NativeMatrix Influence => inStep ? staged : accepted;

    public override void Start(Nodes nodes, Resolution resolution, Action<double> progress)
    {
        kernel.UseStencil(resolution.Stencil);
        List<Nodes> path = shortening.From(nodes, resolution, () => progress(0));
        StartOnCircleNear(path[^1]);
        double total = path.Sum(curve => Math.Pow(curve.Count, 3)), done = 0;
        for (int leg = path.Count - 1; leg >= 0; leg--)
        {
            Carry(path[leg], resolution.Distortion, () => progress(done / total));
            done += Math.Pow(path[leg].Count, 3);
        }
    }

    public override void Accept()
    {
        base.Accept();
        if (inStep) (accepted, staged) = (staged, accepted);
        inStep = false;
    }

    public override void Rewind()
    {
        base.Rewind();
        inStep = false;
    }

    public override void Resize(int count)
    {
        // W becomes P W P', where P interpolates from the old nodes to the new.
        int old = Count;
        var grid = PeriodicGrid.Of(count);
        (NativeMatrix interpolate, NativeMatrix transposed) = kernel.Scratch;
        interpolate.Reshape(count, old);
        transposed.Reshape(old, count);
        for (int i = 0; i < count; i++)
        {
            Shape.Grid.ResamplingWeights(grid, i, interpolate.Span(i));
            for (int k = 0; k < old; k++) transposed[k, i] = interpolate[i, k];
        }

        MatrixProduct.Multiply(accepted, transposed, staged);
        MatrixProduct.Multiply(interpolate, staged, accepted);

        // The diagonal is exactly 1, and the quadrature relies on W being smooth across it.
        for (int i = 0; i < count; i++) ux[i] = (accepted[i, i] - 1) / 2;
        for (int i = 0; i < count; i++)
        {
            Span<double> row = accepted.Span(i);
            for (int j = 0; j < row.Length; j++) row[j] -= ux[i] + ux[j];
        }

        staged.Reshape(count, count);
        sum.Reshape(count, count);
        base.Resize(count);
    }

    public override void Dispose()
    {
        foreach (IDisposable part in (IDisposable[])[team, kernel, accepted, staged, sum]) part.Dispose();
    }

    protected override void BeforeMove(RungeKuttaStage stage, double[] ux, double[] uy)
    {
        var update = new InfluenceUpdate(
            Influence, staged, stage.IsLast ? sum : accepted, stage.NextWeight, sum, stage.IsFirst ? accepted : sum, stage.SumWeight);
        kernel.Evaluate(Shape, K, (ux, uy), update);
        Intensity.Advance(stage, kernel.KRate, Count);
        inStep = true;
    }

    private void StartOnCircleNear(Nodes curve)
    {
        int n = curve.Count;
        var grid = PeriodicGrid.Of(n);
        Complex centre = 0, radius = 0;
        for (int i = 0; i < n; i++)
        {
            var z = new Complex(curve.X[i], curve.Y[i]) / n;
            (centre, radius) = (centre + z, radius + (z * new Complex(grid.Cos[i], -grid.Sin[i])));
        }

        for (int i = 0; i < n; i++)
        {
            Complex z = centre + (radius * new Complex(grid.Cos[i], grid.Sin[i]));
            (ux[i], uy[i], K[i]) = (z.Real, z.Imaginary, 2 * Math.Sqrt(radius.Magnitude / Math.PI));
        }

        Place(new Nodes(n, ux, uy));
        foreach (NativeMatrix matrix in (NativeMatrix[])[accepted, staged, sum]) matrix.Reshape(n, n);
        accepted.Fill(1);
        inStep = false;
        Accept();
    }

    // Moves every node in a straight line to the target. The equations do not care whether the front advances or retreats.
    private void Carry(Nodes target, double distortion, Action progress)
    {
        if (target.Count > Count) Resize(target.Count);
        double[] x = target.X, y = target.Y;
        if (target.Count < Count)
        {
            PeriodicGrid.Of(target.Count).Resample(target.X, Shape.Grid, x = new double[Count]);
            PeriodicGrid.Of(target.Count).Resample(target.Y, Shape.Grid, y = new double[Count]);
        }

        for (int i = 0; i < Count; i++) (ux[i], uy[i]) = (x[i] - Shape.X[i], y[i] - Shape.Y[i]);
        double whole = Math.Sqrt(Chords.DistortionRate(Count, Shape.X, Shape.Y, ux, uy) * Chords.DistortionRate(Count, x, y, ux, uy));
        if (!(whole < 20)) throw new SolverException("found no path from a circle to this outline");
        int steps = whole < 1e-13 ? 0 : (int)Math.Ceiling(whole / (1.25 * distortion));
        for (int step = 0; step < steps; step++)
        {
            for (int stage = 0; stage < RungeKuttaStage.Count; stage++)
            {
                progress();
                Advance(new RungeKuttaStage(stage, 1.0 / steps), ux, uy);
            }

            Accept();
        }

        if (target.Count < Count) Resize(target.Count);
    }
}
