using System.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>The solver's coordinates: centred on the initial crack, in units of its area radius.</summary>
internal sealed record Frame(Complex Origin, double Scale)
{
    /// <summary>K per unit stress in the case's units, over that in the solver's.</summary>
    public double RootScale { get; } = Math.Sqrt(Scale);

    public static Frame Of(Outline outline) => new(outline.Centroid.Z, Math.Sqrt(outline.Area / Math.PI));

    public Complex ToCase(Complex z) => Origin + (Scale * z);

    public Outline ToSolver(Outline outline) => outline.Map(1, -Origin).Map(1 / Scale, 0);

    /// <summary>A place, for a message.</summary>
    public string Describe(Complex z) => Invariant($"({ToCase(z).Real:G4}, {ToCase(z).Imaginary:G4})");
}
