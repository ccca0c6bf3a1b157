using Beachmark.Growth;
using Beachmark.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>A front whose nodes move in Runge-Kutta steps. A subclass says how K per unit stress follows them.</summary>
internal abstract class MovingFront : IDisposable
{
    /// <summary>The geometry at the current stage.</summary>
    public FrontShape Shape { get; } = new();

    public int Count => Shape.Count;

    /// <summary>K per unit stress at the current stage.</summary>
    public double[] K => Intensity.Current;

    /// <summary>Rice's W at the current stage, where the method has it.</summary>
    public virtual NativeMatrix? Influence => null;

    /// <summary>The finest tolerance that is worth the method's while.</summary>
    public virtual double FinestTolerance => 0;

    protected SteppedArray X { get; } = new();

    protected SteppedArray Y { get; } = new();

    protected SteppedArray Intensity { get; } = new();

    /// <summary>Finds K afresh on the front with these nodes.</summary>
    public abstract void Start(Nodes nodes, Resolution resolution, Action<double> progress);

    /// <summary>Refuses a front that the method cannot start on.</summary>
    public virtual void Admit(SmoothFront front, Job job)
    {
    }

    /// <summary>Warns or refuses if the current front is outside the method's range.</summary>
    public virtual void CheckRange(Job job)
    {
    }

    /// <summary>Livieri and Segala's t, for the methods that have it.</summary>
    public virtual Func<Nodes, double>? ShapeMeasure => null;

    /// <summary>Takes one stage with the node velocity at the current one.</summary>
    public void Advance(RungeKuttaStage stage, double[] ux, double[] uy)
    {
        BeforeMove(stage, ux, uy);
        X.Advance(stage, ux, Count);
        Y.Advance(stage, uy, Count);
        Shape.Update(Count, X.Current, Y.Current);
        AfterMove();
    }

    public virtual void Accept()
    {
        X.Accept(Count);
        Y.Accept(Count);
        Intensity.Accept(Count);
    }

    /// <summary>
    /// Takes the shortest waves out of K at the end of a step. The front cannot answer them, so an error there would never decay.
    /// </summary>
    public virtual void SmoothIntensity(double[] scratch)
    {
        Shape.Grid.Lowpass(0.4, 16).Apply(K, scratch);
        Array.Copy(scratch, K, Count);
    }

    /// <summary>Goes back to the start of the step.</summary>
    public virtual void Rewind()
    {
        X.Rewind(Count);
        Y.Rewind(Count);
        Intensity.Rewind(Count);
        Shape.Update(Count, X.Current, Y.Current);
    }

    /// <summary>Changes the node count by Fourier padding or truncation, between steps.</summary>
    public virtual void Resize(int count)
    {
        PeriodicGrid from = Shape.Grid, to = PeriodicGrid.Of(count);
        X.Resample(from, to);
        Y.Resample(from, to);
        Intensity.Resample(from, to);
        Shape.Update(count, X.Current, Y.Current);
    }

    public abstract void Dispose();

    /// <summary>Puts the nodes in place, leaving K to the caller.</summary>
    protected void Place(Nodes nodes)
    {
        Array.Copy(nodes.X, X.Current, nodes.Count);
        Array.Copy(nodes.Y, Y.Current, nodes.Count);
        Shape.Update(nodes.Count, X.Current, Y.Current);
    }

    protected virtual void BeforeMove(RungeKuttaStage stage, double[] ux, double[] uy)
    {
    }

    protected virtual void AfterMove()
    {
    }
}

/// <summary>The nodes of a front; the arrays may be longer than the count.</summary>
internal readonly record struct Nodes(int Count, double[] X, double[] Y)
{
    public static Nodes CopyOf(FrontShape shape) => new(shape.Count, shape.X[..shape.Count], shape.Y[..shape.Count]);

    public Geometry.FourierCurve Curve()
    {
        var z = new System.Numerics.Complex[Count];
        for (int i = 0; i < Count; i++) z[i] = new(X[i], Y[i]);
        return Geometry.FourierCurve.Through(z);
    }
}
