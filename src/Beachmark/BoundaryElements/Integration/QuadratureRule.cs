using System.Numerics;
using Beachmark.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>A quadrature rule on a stretch of an <see cref="ElementShape"/>, in that shape's frame.</summary>
internal sealed class QuadratureRule
{
    // Where a point's numbers lie in Data: its place, its weight as a step along the element and as that step's
    // length, and then the value of each shape function.
    public const int X = 0;
    public const int Y = 1;
    public const int StepX = 2;
    public const int StepY = 3;
    public const int StepLength = 4;
    public const int FirstShape = 5;

    /// <summary>No rule has more points.</summary>
    public const int MostPoints = 2 * SingularPoints;

    // An even number, so that no point falls on the singularity.
    private const int SingularPoints = 12;

    private static readonly double[] FinitePartWeights = MakeFinitePartWeights();

    private readonly ElementShape shape;

    private QuadratureRule(ElementShape shape, int points)
    {
        this.shape = shape;
        Data = new double[points * (FirstShape + shape.Order)];
    }

    /// <summary>The points, one after another.</summary>
    public double[] Data { get; }

    public int Count { get; private set; }

    public static QuadratureRule Gauss(ElementShape shape, double from, double to, int points)
    {
        var gauss = GaussLegendre.Of(points);
        var rule = new QuadratureRule(shape, points);
        for (int i = 0; i < points; i++)
            rule.Add(from + ((to - from) * gauss.Nodes[i]), (to - from) * gauss.Weights[i]);
        return rule;
    }

    /// <summary>
    /// For a pole of order 1 or 2 at the middle of the stretch, in the sense of Cauchy or Hadamard (Mantilla et al.,
    /// section 2.2).
    /// </summary>
    public static QuadratureRule FinitePart(ElementShape shape, double middle, double halfWidth)
    {
        var gauss = GaussLegendre.Of(SingularPoints);
        var rule = new QuadratureRule(shape, SingularPoints);
        for (int i = 0; i < SingularPoints; i++)
            rule.Add(middle + (halfWidth * ((2 * gauss.Nodes[i]) - 1)), halfWidth * FinitePartWeights[i]);
        return rule;
    }

    /// <summary>
    /// For a logarithm at the middle. On each side the distance from there is u^4, whose derivative 4 u^3 flattens it.
    /// </summary>
    public static QuadratureRule Logarithmic(ElementShape shape, double middle, double halfWidth)
    {
        var gauss = GaussLegendre.Of(SingularPoints);
        var rule = new QuadratureRule(shape, 2 * SingularPoints);
        for (int i = 0; i < SingularPoints; i++)
        {
            double u = gauss.Nodes[i];
            double distance = halfWidth * u * u * u * u;
            double weight = 4 * halfWidth * u * u * u * gauss.Weights[i];
            rule.Add(middle - distance, weight);
            rule.Add(middle + distance, weight);
        }

        return rule;
    }

    // Weights on Gauss's points of [-1, 1] that give Hadamard's finite part of F(s) / s^2, and so the principal value
    // of F(s) / s too. Gauss's rule is right for all but the term F(0) / s^2, whose finite part is -2 F(0). Its excess
    // is taken off, with F(0) interpolated from the same points.
    private static double[] MakeFinitePartWeights()
    {
        var gauss = GaussLegendre.Of(SingularPoints);
        double Point(int i) => (2 * gauss.Nodes[i]) - 1;
        double excess = 2;
        for (int i = 0; i < SingularPoints; i++)
            excess += 2 * gauss.Weights[i] / (Point(i) * Point(i));

        double[] weights = new double[SingularPoints];
        for (int i = 0; i < SingularPoints; i++)
        {
            double lagrangeAtZero = 1;
            for (int other = 0; other < SingularPoints; other++)
                lagrangeAtZero *= other == i ? 1 : Point(other) / (Point(other) - Point(i));
            weights[i] = (2 * gauss.Weights[i]) - (excess * Point(i) * Point(i) * lagrangeAtZero);
        }

        return weights;
    }

    private void Add(double parameter, double weight)
    {
        int stride = FirstShape + shape.Order;
        Span<double> point = Data.AsSpan(Count * stride, stride);
        Count++;

        double fraction = shape.Fraction(parameter);
        double stepLength = weight * shape.Piece.Length * shape.Jacobian(parameter);
        Complex z = shape.Piece.At(fraction);
        Complex step = stepLength * shape.Piece.Tangent(fraction);
        point[X] = z.Real;
        point[Y] = z.Imaginary;
        point[StepX] = step.Real;
        point[StepY] = step.Imaginary;
        point[StepLength] = stepLength;
        shape.Functions(parameter, point[FirstShape..]);
    }
}
