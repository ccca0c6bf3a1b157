using Beachmark.Growth;
using Beachmark.Growth.Models;

namespace Beachmark.Handbook;

/// <summary>A crack of length 2a in the middle of a strip, with Feddersen's Y = sqrt(sec(pi a / W)).</summary>
internal sealed class CentreCrack : ThroughModel
{
    // The greatest 2a/W at which the secant formula is within 1%.
    private const double Longest = 0.8;

    private readonly double halfWidth;
    private readonly double biaxiality;
    private readonly SectionStress stress;

    // The stress that K takes to act through the whole thickness.
    private readonly double faceStress;

    public CentreCrack(double a, double? width, double biaxiality, SectionStress stress, double faceStress)
        : base(a)
    {
        halfWidth = HalfWidth(width);
        this.biaxiality = Require.Finite(biaxiality, "load.biaxiality");
        this.stress = stress;
        this.faceStress = faceStress;
        if (width is null)
            return;
        Limits =
        [
            Edge(halfWidth, "half the width"),
            FittedBelow(Longest * halfWidth, "2a/W is above 0.8, where the secant formula errs by more than 1%"),
        ];
    }

    /// <summary>Infinite for an infinite plate.</summary>
    public double Width => 2 * halfWidth;

    public SectionStress Stress => stress;

    public double FaceStress => faceStress;

    public override Limit[] Limits { get; } = [];

    public override Strip Strip => new(StripKind.Centre, halfWidth);

    public override ErrorBand? Band =>
        double.IsInfinity(halfWidth) ? null : new(-0.01, 0.01, "the secant formula against Isida's series");

    public override IEnumerable<ValidRange> Ranges =>
        double.IsInfinity(halfWidth) ? [] : [new("2a/W", at => at.A / halfWidth) { Most = Longest }];

    public override double NetStress(Axes at) =>
        CollapseStress(stress.Membrane, stress.Bending) / Ligament(at.A / halfWidth);

    protected override double Factor(double a) => faceStress * Math.Sqrt(Secant(a / halfWidth));

    protected override Tip WithTStress(Tip tip, Job job) => tip with { T = -biaxiality * faceStress };
}
