using Beachmark.Numerics;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.Perturbation;

/// <summary>A matrix under <see cref="RungeKuttaStage"/>. Accepting a step swaps two buffers and copies none.</summary>
internal sealed class SteppedMatrix : IDisposable
{
    private bool isStaged;

    /// <summary>The value at the start of the step.</summary>
    public NativeMatrix Accepted { get; private set; } = new();

    /// <summary>Where each stage writes the next one's value, and the last stage the value at the step's end.</summary>
    public NativeMatrix Staged { get; private set; } = new();

    /// <summary>The value at the start plus the weighted rates of the stages so far.</summary>
    public NativeMatrix Sum { get; } = new();

    /// <summary>The value at the current stage.</summary>
    public NativeMatrix Current => isStaged ? Staged : Accepted;

    /// <summary>Makes room for that size, and leaves the contents undefined.</summary>
    public void Reserve(int rows, int columns)
    {
        foreach (NativeMatrix matrix in (ReadOnlySpan<NativeMatrix>)[Accepted, Staged, Sum])
            matrix.Reshape(rows, columns);
    }

    /// <summary>Where that stage reads and writes, and with what weights.</summary>
    public StageUpdate UpdateFor(RungeKuttaStage stage) =>
        new(
            Current,
            Next: Staged,
            NextFrom: stage.IsLast ? Sum : Accepted,
            stage.NextWeight,
            Sum,
            SumFrom: stage.IsFirst ? Accepted : Sum,
            stage.SumWeight
        );

    /// <summary>The update that leaves in <see cref="Staged"/> the accepted value plus its rate.</summary>
    public StageUpdate UnitStep() =>
        new(Accepted, Next: Staged, NextFrom: Accepted, NextWeight: 1, Sum, SumFrom: Accepted, SumWeight: 0);

    /// <summary>Makes <see cref="Staged"/> the current value, once it has been written.</summary>
    public void MarkStaged() => isStaged = true;

    public void Accept()
    {
        if (isStaged)
            (Accepted, Staged) = (Staged, Accepted);
        isStaged = false;
    }

    public void Rewind() => isStaged = false;

    public void Dispose()
    {
        Accepted.Dispose();
        Staged.Dispose();
        Sum.Dispose();
    }
}
