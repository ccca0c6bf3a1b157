namespace Beachmark;

/// <summary>A point of the plane, in the case's length unit.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate, counter-clockwise from the first.</param>
public readonly record struct Point(double X, double Y)
{
    internal System.Numerics.Complex Z => new(X, Y);

    internal static Point Of(System.Numerics.Complex z) => new(z.Real, z.Imaginary);
}
