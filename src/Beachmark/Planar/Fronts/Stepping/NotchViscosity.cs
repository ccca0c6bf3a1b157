namespace Beachmark.Planar.Fronts;

/// <summary>
/// A notch can sharpen into a corner faster than nodes can gather there, most of all under a low exponent. Where the
/// tangent turns too far from one node to the next, the notch is advanced a little faster, as a shock is captured by
/// artificial viscosity. The effect vanishes with refinement.
/// </summary>
internal sealed class NotchViscosity(Resolution resolution)
{
    private const double FullStrength = 2;

    // The viscosity shortens the life, and a high exponent lets a notch's own K blunt it.
    // So the strength falls from full to nothing between these exponents.
    private const double FullUpToExponent = 2;
    private const double NoneFromExponent = 4;

    // The turn per node at which it sets in. That falls more slowly than the spacing, so a smooth notch escapes it.
    private readonly double criticalTurn = Math.Sqrt(0.5 / resolution.Density);

    /// <summary>The strength for a notch at which the law has that local exponent.</summary>
    public static double StrengthFor(double exponent) =>
        FullStrength * Math.Clamp((NoneFromExponent - exponent) / (NoneFromExponent - FullUpToExponent), 0, 1);

    /// <summary>Whether some notch is too sharp for its nodes.</summary>
    public bool ActsOn(FrontShape shape)
    {
        for (int i = 0; i < shape.Count; i++)
        {
            if (ExcessTurn(shape, i) > 0)
                return true;
        }

        return false;
    }

    /// <summary>Raises the speeds in such notches. It sets in smoothly, and then grows with the excess.</summary>
    public void Apply(Front front)
    {
        for (int i = 0; i < front.Count; i++)
        {
            double excess = ExcessTurn(front.Shape, i);
            front.Speeds[i] *= 1 + (front.Viscosity * excess * excess / (1 + excess));
        }
    }

    /// <summary>About what the viscosity adds to dV / d ln K at a node of that speed.</summary>
    public double Stiffness(Front front, int i, double speed) =>
        speed * Math.Min(1, 2 * ExcessTurn(front.Shape, i)) * front.Viscosity / criticalTurn;

    private double ExcessTurn(FrontShape shape, int i) =>
        Math.Max(0, (-shape.Curvature[i] * shape.Spacing[i] / criticalTurn) - 1);
}
