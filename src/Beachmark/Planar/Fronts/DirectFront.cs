namespace Beachmark.Planar.Fronts;

/// <summary>A front whose K is a function of its shape alone, found anew at every stage.</summary>
internal abstract class DirectFront : MovingFront
{
    private readonly FrontShape nudged = new();
    private readonly double[] x = FrontShape.NodeArray(), y = FrontShape.NodeArray();

    protected Resolution Resolution { get; private set; } = new(0);

    public override void Start(Nodes nodes, Resolution resolution, Action<double> progress)
    {
        progress(0);
        Resolution = resolution;
        Place(nodes);
        AfterMove();
        Accept();
    }

    public override void Resize(int count)
    {
        base.Resize(count);
        AfterMove();
        Accept();
    }

    public override void SmoothIntensity(double[] scratch)
    {
    }

    /// <summary>The rate of K at each node under those normal speeds, by a difference.</summary>
    public void Response(double[] speeds, double[] rate)
    {
        double time = 1e-4 * Shape.Perimeter / Count / Math.Max(1e-100, FrontChecks.Highest(speeds, Count));
        Shape.Grid.Lowpass(Resolution.VelocityBand, Resolution.FilterOrder).Apply(speeds, rate);
        for (int i = 0; i < Count; i++)
        {
            double advance = time * rate[i] / Shape.Spacing[i];
            (x[i], y[i]) = (Shape.X[i] + (advance * Shape.Y1[i]), Shape.Y[i] - (advance * Shape.X1[i]));
        }

        nudged.Update(Count, x, y);
        Evaluate(nudged, rate);
        for (int i = 0; i < Count; i++) rate[i] = (rate[i] - K[i]) / time;
    }

    /// <summary>K per unit stress at the nodes of any front.</summary>
    protected abstract void Evaluate(FrontShape shape, double[] k);

    protected override void AfterMove() => Evaluate(Shape, K);
}
