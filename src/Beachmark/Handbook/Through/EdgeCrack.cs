using Beachmark.Growth.Models;
using Beachmark.Numerics;

namespace Beachmark.Handbook;

/// <summary>A crack from one edge of a strip whose ends are free to turn, for any x = a/W.</summary>
internal sealed class EdgeCrack : ThroughModel
{
    private readonly double width;
    private readonly SectionStress stress;

    public EdgeCrack(double a, double width, SectionStress stress)
        : base(a)
    {
        this.width = Require.Positive(width, "body.width");
        this.stress = stress;
        Limits = [Edge(width, "the width")];
    }

    public double Width => width;

    public SectionStress Stress => stress;

    public override IEnumerable<ValidRange> Ranges => [new("a/W", at => at.A / width) { Most = 1 }];

    public override Limit[] Limits { get; }

    public override Strip Strip => new(StripKind.Edge, width);

    public override ErrorBand Band => new(-0.01, 0.01, "the edge crack's formulas against Gross and Srawley's");

    // The load no longer passes through the middle of the ligament, and so bends it.
    public override double NetStress(Axes at)
    {
        double ligament = Ligament(at.A / width);
        double bending = stress.Bending + (3 * stress.Membrane * at.A / width);
        return CollapseStress(stress.Membrane / ligament, bending / (ligament * ligament));
    }

    protected override double Factor(double a)
    {
        double x = Math.Min(1 - LeastLigament, a / width);
        return (stress.Membrane * InTension(x)) + (stress.Bending * InBending(x));
    }

    // Tada: Y = sqrt(tan u / u) (0.752 + 2.02 x + 0.37 (1 - sin u)^3) / cos u, with u = pi x / 2.
    private static double InTension(double x)
    {
        double secant = Secant(x);
        double sin = Math.Sin(Math.PI / 2 * x);
        double fit = 0.752 + (2.02 * x) + (0.37 * (1 - sin) * (1 - sin) * (1 - sin));
        return Math.Sqrt(2 * sin * secant / (Math.PI * x)) * secant * fit;
    }

    // Guinea, Pastor, Planas and Elices, for pure bending: Y = p(x) / (sqrt(pi) (1 + 3 x) (1 - x)^1.5).
    private static double InBending(double x) =>
        Polynomial.At(x, [1.99, 0.83, -0.31, 0.14]) / ((1 + (3 * x)) * (1 - x) * Math.Sqrt(Math.PI * (1 - x)));
}
