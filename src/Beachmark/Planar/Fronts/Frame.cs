using System.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>The solver's coordinates: centred on the initial cracks, in units of the radius of their total area.</summary>
internal sealed record Frame(Complex Origin, double Scale)
{
    /// <summary>K per unit stress in the case's units, over that in the solver's.</summary>
    public double RootScale { get; } = Math.Sqrt(Scale);

    public static Frame Of(params IReadOnlyList<Outline> outlines)
    {
        double area = outlines.Sum(outline => outline.Area);
        return new Frame(outlines.Aggregate(Complex.Zero, (sum, outline) => sum + (outline.Area / area * outline.Centroid.Z)), Math.Sqrt(area / Math.PI));
    }

    public Complex ToCase(Complex z) => Origin + (Scale * z);

    public Outline ToSolver(Outline outline) => outline.Map(1, -Origin).Map(1 / Scale, 0);

    /// <summary>A place, for a message.</summary>
    public string Describe(Complex z) => Invariant($"({ToCase(z).Real:G4}, {ToCase(z).Imaginary:G4})");
}
