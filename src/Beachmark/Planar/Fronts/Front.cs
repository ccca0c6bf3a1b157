using System.Diagnostics.CodeAnalysis;
using Beachmark.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>One closed front, whose nodes move in Runge-Kutta steps, and the values that go with each node.</summary>
internal sealed class Front
{
    // The arrays hold twice the nodes and this many more, so that a step hardly ever allocates.
    private const int SpareNodes = 64;

    private SteppedArray x;
    private SteppedArray y;
    private SteppedArray k;
    private SteppedArray residual;

    public Front(CrackLabel label, Nodes nodes)
    {
        Label = label;
        Allocate(nodes.Count);
        Place(nodes);
    }

    public CrackLabel Label { get; }

    /// <summary>What a run remembers of the front's start. A front that is only solved for K has none.</summary>
    public FrontOrigin Origin
    {
        get => field ?? throw new InvalidOperationException("The front is not part of a run.");
        init;
    }

    /// <summary>The geometry at the current stage.</summary>
    public FrontShape Shape { get; private set; }

    public int Count => Shape.Count;

    /// <summary>The length of the arrays.</summary>
    public int Capacity => K.Length;

    /// <summary>K per unit of the cyclic load, at the current stage.</summary>
    public double[] K => k.Current;

    /// <summary>K of the residual stress.</summary>
    public double[] Residual => residual.Current;

    /// <summary>Each node's K over the K at which it starts to grow; see <see cref="NodeRates"/>.</summary>
    public double[] DrivingK { get; private set; }

    /// <summary>The speed of each node along the outward normal.</summary>
    public double[] Speeds { get; private set; }

    /// <summary>The node velocity that the next stage takes: the normal speed, and a slide along the front.</summary>
    public (double[] X, double[] Y) Velocity { get; private set; }

    /// <summary>Room for a second velocity.</summary>
    public (double[] X, double[] Y) SpareVelocity { get; private set; }

    public NodeSteps Steps { get; private set; }

    /// <summary>
    /// The area that the front sweeps per cycle, as the clock of <see cref="FrontSpeeds"/> counts it.
    /// </summary>
    public double AreaRate { get; set; }

    public NodeFlow Flow { get; private set; }

    /// <summary>The rate at which the nodes slide toward their wanted spacing during this step.</summary>
    public double RespacingRate { get; set; }

    /// <summary>The strength of <see cref="NotchViscosity"/> during this step.</summary>
    public double Viscosity { get; set; }

    /// <summary>Whether the whole front is so far below the threshold that it cannot move during this step.</summary>
    public bool IsDormant { get; set; }

    /// <summary>The highest of the nodal values.</summary>
    public double Highest(double[] values)
    {
        double highest = values[0];
        for (int i = 1; i < Count; i++)
            highest = Math.Max(highest, values[i]);
        return highest;
    }

    /// <summary>The lowest of the nodal values.</summary>
    public double Lowest(double[] values)
    {
        double lowest = values[0];
        for (int i = 1; i < Count; i++)
            lowest = Math.Min(lowest, values[i]);
        return lowest;
    }

    /// <summary>Puts the nodes in place, leaving K to the caller.</summary>
    public void Place(Nodes nodes)
    {
        if (nodes.Count > K.Length)
            Allocate(nodes.Count);
        Array.Copy(nodes.X, x.Current, nodes.Count);
        Array.Copy(nodes.Y, y.Current, nodes.Count);
        Shape.Update(nodes.Count, x.Current, y.Current);
        Accept();
    }

    /// <summary>Changes the node count by Fourier padding or truncation, leaving K to the caller.</summary>
    public void Resize(int count)
    {
        PeriodicGrid oldGrid = Shape.Grid;
        double[] oldX = x.Accepted;
        double[] oldY = y.Accepted;
        if (count > K.Length)
            Allocate(count);

        var newGrid = PeriodicGrid.Of(count);
        oldGrid.Resample(oldX, newGrid, x.Current);
        oldGrid.Resample(oldY, newGrid, y.Current);
        Shape.Update(count, x.Current, y.Current);
        Accept();
    }

    /// <summary>Moves the nodes by one stage with <see cref="Velocity"/>.</summary>
    public void Advance(RungeKuttaStage stage)
    {
        x.Advance(stage, Velocity.X, Count);
        y.Advance(stage, Velocity.Y, Count);
        Shape.Update(Count, x.Current, y.Current);
    }

    /// <summary>Makes the current values the start of the next step.</summary>
    public void Accept()
    {
        foreach (SteppedArray values in (ReadOnlySpan<SteppedArray>)[x, y, k, residual])
            values.Accept(Count);
    }

    /// <summary>Goes back to the start of the step.</summary>
    public void Rewind()
    {
        foreach (SteppedArray values in (ReadOnlySpan<SteppedArray>)[x, y, k, residual])
            values.Rewind(Count);
        Shape.Update(Count, x.Current, y.Current);
    }

    [MemberNotNull(nameof(x), nameof(y), nameof(k), nameof(residual))]
    [MemberNotNull(nameof(Shape), nameof(DrivingK), nameof(Speeds), nameof(Flow), nameof(Steps))]
    private void Allocate(int count)
    {
        int capacity = Math.Min(Resolution.MaxNodes, (2 * count) + SpareNodes);
        x = new SteppedArray(capacity);
        y = new SteppedArray(capacity);
        k = new SteppedArray(capacity);
        residual = new SteppedArray(capacity);
        Shape = new FrontShape(capacity);
        Steps = new NodeSteps(capacity);
        Flow = new NodeFlow(capacity);
        DrivingK = new double[capacity];
        Speeds = new double[capacity];
        Velocity = (new double[capacity], new double[capacity]);
        SpareVelocity = (new double[capacity], new double[capacity]);
    }
}
