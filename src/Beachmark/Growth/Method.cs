namespace Beachmark;

/// <summary>A way to find K and grow a crack. <see cref="Crack.Methods"/> lists those that suit a crack.</summary>
public sealed class Method
{
    private Method(string name) => Name = name;

    /// <summary>Planar cracks: Rice's front perturbation, exact up to the tolerance.</summary>
    public static Method Perturbation { get; } = new("perturbation");

    /// <summary>The method's name in case files and results.</summary>
    public string Name { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
