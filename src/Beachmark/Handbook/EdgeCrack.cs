using Beachmark.Growth.Models;

namespace Beachmark.Handbook;

/// <summary>A crack from one edge of a strip whose ends are free to turn, by Tada's formulas for any a/W.</summary>
internal sealed class EdgeCrack : ThroughModel
{
    private readonly double width;
    private readonly Shares shares;

    public EdgeCrack(double a, double width, Shares shares)
        : base(a) => (this.width, this.shares, Limits) = (Require.Positive(width, "body.width"), shares, [Edge(width, "the width")]);

    public override Limit[] Limits { get; }

    // The load no longer passes through the middle of the ligament, and so bends it.
    public override double NetStress(Axes at)
    {
        double left = Math.Max(1e-9, 1 - (at.A / width));
        return Plastic(shares.Membrane / left, (shares.Bending + (3 * shares.Membrane * at.A / width)) / (left * left));
    }

    protected override double Factor(double a)
    {
        double x = a / width, secant = Secant(x), sin = Math.Sin(Math.PI / 2 * x), rest = 1 - sin, cube = rest * rest * rest;
        double tension = 0.752 + (2.02 * x) + (0.37 * cube), bending = 0.923 + (0.199 * cube * rest);
        return Math.Sqrt(2 * sin * secant / (Math.PI * x)) * secant * ((shares.Membrane * tension) + (shares.Bending * bending));
    }
}
