using Beachmark.Face.Algebra;
using Beachmark.Face.Quadrature;

namespace Beachmark.Face.Elasticity;

/// <summary>The large buffers of one crack, kept from one solve to the next.</summary>
internal sealed class Workspace : IDisposable
{
    public StiffnessMatrix Matrix { get; } = new();

    public ElementPairs Pairs { get; } = new();

    /// <summary>For the elements of all the blocks.</summary>
    public AlignedBuffer Blocks { get; } = new();

    /// <summary>For their quadrature points.</summary>
    public AlignedBuffer Points { get; } = new();

    /// <summary>For what threads have integrated, until it is added up in order.</summary>
    public AlignedBuffer Results { get; } = new();

    public void Dispose()
    {
        Matrix.Dispose();
        Blocks.Dispose();
        Points.Dispose();
        Results.Dispose();
    }
}
