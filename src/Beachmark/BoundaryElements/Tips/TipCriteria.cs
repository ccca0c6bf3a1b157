using System.Numerics;
using Beachmark.Geometry;
using Beachmark.Growth;

namespace Beachmark.BoundaryElements;

/// <summary>A tip with what drives it and where it will go.</summary>
/// <param name="End">Which tip.</param>
/// <param name="Field">Its K and T per unit load.</param>
/// <param name="Driving">What the law sees: the equivalent K, negative if a negative load opens the tip.</param>
/// <param name="Kink">The turn that it takes under the load that opens it, counter-clockwise in radians.</param>
/// <param name="IsSymmetric">Whether its crack is straight and has no KII beyond the numerical error.</param>
internal sealed record TipState(End End, TipField Field, Tip Driving, double Kink, bool IsSymmetric)
{
    /// <summary>1 if a positive load opens the tip, and -1 if a negative one does.</summary>
    public int OpeningSign => Driving.K < 0 ? -1 : 1;

    /// <summary>The net-section stress per unit load, which is costly, and so is found once if at all.</summary>
    public required Lazy<double> NetStress { get; init; }
}

/// <summary>
/// Turns the field at a tip into a driving force and a direction. The field is in proportion to the load, so the tip
/// is open for all loads of one sign, and both follow from the field under a load of that sign.
/// </summary>
internal sealed class TipCriteria(EquivalentK rule, CyclicLoad load)
{
    // A KI below this share of KII is within the numerical error of zero.
    private const double NegligibleOpening = 1e-3;

    // A KII below this share of KI, or of T sqrt(a), is within the error of the coarsest mesh. Where T is positive
    // each step amplifies a turn, so without this bound that error would choose the path of a symmetric crack.
    private const double NegligibleSliding = 1e-4;

    public CyclicLoad Load => load;

    /// <summary>The solved cracks before any growth.</summary>
    public Stage Initial(Solution solution) => StageOf(solution, new double[2 * solution.Cracks.Paths.Length], 0);

    public Stage StageOf(Solution solution, double[] grown, double cycles) =>
        new(solution, solution.Cracks.ForEachTip(end => StateOf(solution, end)), grown, cycles);

    private static bool IsStraight(CrackSet cracks, End end)
    {
        Complex tip = cracks.Position(end);
        Complex heading = cracks.Heading(end);
        double allowed = NegligibleSliding * cracks.Length(end.Path);
        return cracks.Paths[end.Path].All(corner => Math.Abs(Euclid.Cross(heading, corner - tip)) < allowed);
    }

    private TipState StateOf(Solution solution, End end)
    {
        TipField field = JIntegral.Evaluate(solution, end);
        double length = solution.Cracks.NominalLength(end);
        int sign = OpeningSign(field);
        TipField opened = field.Times(sign);
        var driving = new Tip(sign * opened.Equivalent(rule), field.T, Tz: 0, length);

        double scaleOfK = Math.Max(Math.Abs(field.K1), Math.Abs(field.T) * Math.Sqrt(length));
        bool isSymmetric = Math.Abs(field.K2) <= NegligibleSliding * scaleOfK && IsStraight(solution.Cracks, end);
        double kink = isSymmetric ? 0 : opened.Kink;
        return new TipState(end, field, driving, kink, isSymmetric)
        {
            NetStress = new(() => NetSection.Stress(solution, end, kink)),
        };
    }

    // In pure shear a load of either sign opens a kink, so the larger end of the load decides.
    private int OpeningSign(TipField field)
    {
        bool isPureShear = Math.Abs(field.K1) <= NegligibleOpening * Math.Abs(field.K2);
        double deciding = isPureShear ? load.Peak + load.Valley : field.K1;
        return deciding < 0 ? -1 : 1;
    }
}
