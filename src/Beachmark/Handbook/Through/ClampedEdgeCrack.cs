using Beachmark.Growth.Models;
using Beachmark.Numerics;

namespace Beachmark.Handbook;

/// <summary>The SENT specimen of BS 8571, ten widths long between rigid grips.</summary>
internal sealed class ClampedEdgeCrack : ThroughModel
{
    // The range of a/W over which the polynomial was fitted.
    private const double Shortest = 0.05;
    private const double Longest = 0.95;

    private readonly double width;

    public ClampedEdgeCrack(double a, double width)
        : base(a)
    {
        this.width = Require.Positive(width, "body.width");
        Limits =
        [
            Edge(width, "the width"),
            FittedAbove(Shortest * width, "a/W is below 0.05, where the SENT polynomial is up to 7% too high"),
            DefinedBelow(Longest * width, "a/W is at or above 0.95, where the SENT polynomial ends"),
        ];
    }

    public double Width => width;

    public override Limit[] Limits { get; }

    // Shen and Tyson's polynomial in a/W.
    private static ReadOnlySpan<double> Coefficients =>
        [1.197, -2.133, 23.886, -69.051, 100.462, -41.397, -36.137, 51.215, -6.607, -52.322, 18.574, 19.465];

    public override ErrorBand? Band => new(-0.013, 0.013, "Shen and Tyson's polynomial against finite elements");

    public override IEnumerable<ValidRange> Ranges =>
        [new("a/W", at => at.A / width) { Least = Shortest, Most = Longest }];

    public override double NetStress(Axes at) => 1 / Ligament(at.A / width);

    protected override double Factor(double a) => Polynomial.At(Math.Min(1, a / width), Coefficients);
}
