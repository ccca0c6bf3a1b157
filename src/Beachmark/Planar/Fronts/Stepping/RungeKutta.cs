namespace Beachmark.Planar.Fronts;

/// <summary>One stage of the classical fourth-order method, in the form that keeps only a running sum.</summary>
internal readonly record struct RungeKuttaStage(int Index, double Step)
{
    public const int Count = 4;

    public bool IsFirst => Index == 0;

    public bool IsLast => Index == Count - 1;

    /// <summary>The time within the step at which this stage's rate is taken.</summary>
    public double Time => IsFirst ? 0 : (this with { Index = Index - 1 }).NextTime;

    /// <summary>The time within the step that this stage leads to.</summary>
    public double NextTime => IsLast ? Step : NextWeight;

    /// <summary>The weight of this stage's rate in the sum.</summary>
    public double SumWeight => Step / (IsFirst || IsLast ? 6 : 3);

    /// <summary>The next value is this times the rate, added to the step's start, or at the last to the sum.</summary>
    public double NextWeight =>
        Index switch
        {
            0 or 1 => Step / 2,
            2 => Step,
            _ => SumWeight,
        };
}

/// <summary>Nodal values under <see cref="RungeKuttaStage"/>. A step can be retried until it is accepted.</summary>
internal sealed class SteppedArray(int capacity)
{
    private readonly double[] sum = new double[capacity];

    /// <summary>The values at the start of the step.</summary>
    public double[] Accepted { get; } = new double[capacity];

    /// <summary>The values at the current stage; after the last, at the end of the step.</summary>
    public double[] Current { get; } = new double[capacity];

    public void Advance(RungeKuttaStage stage, double[] rate, int count)
    {
        double[] sumFrom = stage.IsFirst ? Accepted : sum;
        double[] nextFrom = stage.IsLast ? sum : Accepted;
        double sumWeight = stage.SumWeight;
        double nextWeight = stage.NextWeight;
        for (int i = 0; i < count; i++)
        {
            Current[i] = nextFrom[i] + (nextWeight * rate[i]);
            sum[i] = sumFrom[i] + (sumWeight * rate[i]);
        }
    }

    public void Accept(int count) => Array.Copy(Current, Accepted, count);

    public void Rewind(int count) => Array.Copy(Accepted, Current, count);
}
