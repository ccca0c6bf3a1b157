using Beachmark.Growth;

namespace Beachmark.Face;

/// <summary>These fronts could not be meshed or solved. A shorter step or another resolution may succeed.</summary>
internal sealed class MeshException(string message) : LevelException(message);

/// <summary>A crack needs more unknowns than the solver may use.</summary>
internal sealed class UnknownLimitException(int needed)
    : LevelException(Invariant($"a crack needs {needed} unknowns, and the limit is {Limit}"))
{
    /// <summary>A matrix of this order takes 256 MB.</summary>
    public const int Limit = 8000;

    public override bool IsFinal => true;
}
