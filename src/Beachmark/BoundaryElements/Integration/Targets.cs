using System.Numerics;
using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>
/// Up to eight points at which a field is wanted, one in each vector lane. The field is the displacement, the
/// resultant force, or a combination a Phi + b conj(Phi) + c E of the <see cref="StressFunctions"/>.
/// </summary>
internal sealed class Targets
{
    // Where each row of Lanes starts.
    public const int X = 0;
    public const int Y = Simd.Block;
    public const int WeightOfPhi = 2 * Simd.Block;
    public const int WeightOfConjugatePhi = 3 * Simd.Block;
    public const int WeightOfE = 4 * Simd.Block;

    /// <summary>A whole state of stress takes two lanes.</summary>
    public const int MostStressPoints = Simd.Block / 2;

    private static readonly Combination PhiAlone = new(OfPhi: 1, OfConjugatePhi: 0, OfE: 0);
    private static readonly Combination EAlone = new(OfPhi: 0, OfConjugatePhi: 0, OfE: 1);

    private Targets(Complex[] points, bool isStress, Combination even, Combination odd)
    {
        Points = points;
        IsStress = isStress;
        for (int lane = 0; lane < Simd.Block; lane++)
        {
            // Spare lanes repeat the last point, so that they hold nothing singular.
            int point = Math.Min(lane, points.Length - 1);
            Combination weights = point % 2 == 0 ? even : odd;
            Lanes[X + lane] = points[point].Real;
            Lanes[Y + lane] = points[point].Imaginary;
            Lanes[WeightOfPhi + lane] = weights.OfPhi;
            Lanes[WeightOfConjugatePhi + lane] = weights.OfConjugatePhi;
            Lanes[WeightOfE + lane] = weights.OfE.Real;
            Lanes[WeightOfE + Simd.Block + lane] = weights.OfE.Imaginary;
        }
    }

    public Complex[] Points { get; }

    public bool IsStress { get; }

    public bool IsResultant { get; private init; }

    /// <summary>Six rows, each a block of lanes, so that the kernel loads a row as a vector.</summary>
    public double[] Lanes { get; } = new double[6 * Simd.Block];

    public static Targets Displacement(params Complex[] points) => new(points, isStress: false, default, default);

    /// <summary>
    /// The displacement as if Kolosov's constant were -1. From one point to another, it changes by i times the force on
    /// the line between them. Only for a jump.
    /// </summary>
    public static Targets Resultant(Complex point) =>
        new([point], isStress: false, default, default) { IsResultant = true };

    /// <summary>The normal stress plus i times the shear stress, on a line along that unit tangent.</summary>
    public static Targets Traction(Complex[] points, Complex tangent)
    {
        var traction = new Combination(OfPhi: 1, OfConjugatePhi: 1, OfE: tangent * tangent);
        return new Targets(points, isStress: true, traction, traction);
    }

    /// <summary>Phi and then E, at each of up to <see cref="MostStressPoints"/> points.</summary>
    public static Targets Stress(ReadOnlySpan<Complex> points)
    {
        var eachTwice = new Complex[2 * points.Length];
        for (int i = 0; i < eachTwice.Length; i++)
            eachTwice[i] = points[i / 2];
        return new Targets(eachTwice, isStress: true, PhiAlone, EAlone);
    }

    /// <summary>The distance to the nearest target.</summary>
    public double DistanceFrom(Complex z)
    {
        double leastSquare = double.PositiveInfinity;
        foreach (Complex point in Points)
        {
            double x = point.Real - z.Real;
            double y = point.Imaginary - z.Imaginary;
            leastSquare = double.MinNative(leastSquare, (x * x) + (y * y));
        }

        return Math.Sqrt(leastSquare);
    }

    private readonly record struct Combination(double OfPhi, double OfConjugatePhi, Complex OfE);
}
