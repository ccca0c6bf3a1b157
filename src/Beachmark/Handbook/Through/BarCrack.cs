using Beachmark.Growth.Models;
using Beachmark.Numerics;

namespace Beachmark.Handbook;

/// <summary>
/// A surface crack in a round bar, at the deepest point of a circular front that meets the surface squarely, by Forman
/// and Shivakumar (ASTM STP 905). With u = pi a / (2 D) and Y = 1 - sin u:
///
///     K = sqrt(pi a) (1.84 / pi) sqrt(tan u / u) / cos u [Sm (0.752 + 2.02 a / D + 0.37 Y^3) + Sb (0.923 + 0.199 Y^4)]
/// </summary>
internal sealed class BarCrack : ThroughModel
{
    private const double Deepest = 0.6;
    private const double NeutralAxisAccuracy = 1e-13;

    private readonly double diameter;
    private readonly SectionStress stress;

    public BarCrack(double a, double diameter, SectionStress stress)
        : base(a)
    {
        this.diameter = Require.Positive(diameter, "body.diameter");
        this.stress = stress;
        Require.Inside(a, "crack.a", diameter, "the diameter");
        Limits = [DefinedBelow(Deepest * diameter, "a/D is at or above 0.6, where the formula for a bar ends")];
    }

    public double Diameter => diameter;

    public SectionStress Stress => stress;

    public override IEnumerable<ValidRange> Ranges => [new("a/D", at => at.A / diameter) { Most = Deepest }];

    public override Limit[] Limits { get; }

    /// <summary>
    /// The circle less a straight segment of depth a is fully plastic: in tension on one side of a neutral axis, and
    /// in compression on the other. The axis lies where its force and its moment are in the proportion of the load's.
    /// </summary>
    public override double NetStress(Axes at)
    {
        // Lengths are in radii, from the bar's axis toward the crack.
        double front = (2 * Ligament(at.A / diameter)) - 1;
        var load = new Resultant(Math.PI * stress.Membrane, Math.PI / 4 * stress.Bending);
        double Mismatch(double axis, double top)
        {
            Resultant plastic = Plastic(axis, top);
            return (plastic.Force * load.Moment) - (plastic.Moment * load.Force);
        }

        double neutralAxis = Search.Crossing(
            Mismatch,
            front,
            (-1, Mismatch(-1, front)),
            (front, Mismatch(front, front)),
            NeutralAxisAccuracy
        );
        return load.Magnitude / Plastic(neutralAxis, front).Magnitude;
    }

    protected override double Factor(double a)
    {
        double x = Math.Min(1 - LeastLigament, a / diameter);
        double u = Math.PI / 2 * x;
        double y = 1 - Math.Sin(u);
        double g = 1.84 / Math.PI * Math.Sqrt(Math.Tan(u) / u) / Math.Cos(u);
        double tension = 0.752 + (2.02 * x) + (0.37 * Math.Pow(y, 3));
        double bending = 0.923 + (0.199 * Math.Pow(y, 4));
        return g * ((stress.Membrane * tension) + (stress.Bending * bending));
    }

    // Unit tension from the neutral axis to the front, and unit compression behind the axis.
    private static Resultant Plastic(double axis, double front)
    {
        Resultant whole = Below(front);
        Resultant compressed = Below(axis);
        return new Resultant(whole.Force - (2 * compressed.Force), whole.Moment - (2 * compressed.Moment));
    }

    // The area and the first moment of the unit circle up to that height.
    private static Resultant Below(double y)
    {
        double halfChord = Math.Sqrt(1 - (y * y));
        return new Resultant(Math.Acos(-y) + (y * halfChord), -2.0 / 3 * Math.Pow(halfChord, 3));
    }

    private readonly record struct Resultant(double Force, double Moment)
    {
        public double Magnitude => double.Hypot(Force, Moment);
    }
}
