using Beachmark.Numerics;

namespace Beachmark.Planar.Fronts;

/// <summary>
/// How finely one run resolves space and time. The values at level 0, and the other tuning constants of the planar
/// solver, were chosen for the least cost at a given error on the benchmark's random outlines.
/// </summary>
internal sealed record Resolution(int Level)
{
    /// <summary>The most nodes on fronts that are solved together: five matrices of this order take 170 MB.</summary>
    public const int MaxNodes = 2048;

    /// <summary>The finer of the two levels that the default tolerance starts with.</summary>
    public const int UsualLevel = 2;

    /// <summary>The tolerance for which that level is the first to be tried.</summary>
    public const double UsualTolerance = 1e-3;

    /// <summary>Waves per node that a velocity keeps, so that K and W, which hold shorter ones, are resolved.</summary>
    public const double VelocityBand = 0.315;

    /// <summary>Waves per node that the front itself keeps.</summary>
    public const double FrontBand = 0.337;

    /// <summary>The steepness of the filters for those bands. It leaves the long waves all but untouched.</summary>
    public const int FilterOrder = 10;

    // Each level has this many times the nodes and the steps of the last, which about triples the cost.
    private const double LevelRatio = 1.3;

    // The factor by which the error falls from one level to the next, as measured.
    private const double ErrorRatio = 3.6;

    // The least error that the usual level can claim.
    private const double UsualLeastError = 1.5e-4;

    // The distortion of a lag at the usual level. Its one long step cannot take more, even at a coarser level.
    private const double UsualLagDistortion = 0.32;

    // A tolerance within this fraction of a level of the next finer one starts there.
    private const double LevelRounding = 0.37;

    // Even a circle gets nodes for this many features, and never fewer than the kernels' tiles are made for.
    private const int FewestFeatures = 14;
    private const int SmallestGrid = 32;

    // The most by which slenderness multiplies the fewest nodes. Past that the curvature asks for more anyway.
    private const double MostSlenderFactor = 2.8;

    // A front may want this many times the limit, and still be run at the limit.
    private const double MostNodeShortage = 1.25;

    /// <summary>Nodes per feature size.</summary>
    public double Density { get; } = 1.48 * Math.Pow(LevelRatio, Level);

    /// <summary>How far one step may stretch or turn any chord of the front.</summary>
    public double Distortion { get; } = 0.54 / Math.Pow(LevelRatio, Level);

    /// <summary>
    /// The same for all the steps of one lag of W. The forecast errs by the cube of this, so it falls by the cube root
    /// of the error's ratio.
    /// </summary>
    public double LagDistortion { get; } =
        UsualLagDistortion / Math.Pow(ErrorRatio, Math.Max(0, Level - UsualLevel) / 3.0);

    /// <summary>The longest step in the logarithm of the area.</summary>
    public double LongestStep { get; } = 0.25 / Math.Pow(LevelRatio, Level);

    /// <summary>The error allowed in one step. The embedded pair's estimate goes as the step's fourth power.</summary>
    public double StepTolerance { get; } = 2.5e-3 / Math.Pow(LevelRatio, 4 * Level);

    /// <summary>The half width of the difference formula for the slope of W.</summary>
    public int Stencil => Math.Clamp(3 + (3 * Level / 2), 6, 15);

    public int FewestNodes => Math.Max(SmallestGrid, WholeNodes(FewestFeatures * Density));

    /// <summary>About the least error that this level can be trusted to have, on any outline but a circle.</summary>
    public double LeastError => UsualLeastError * Math.Pow(ErrorRatio, UsualLevel - Level);

    /// <summary>The degree of the polynomial stress through which separate groups of cracks interact.</summary>
    public int SeriesDegree => Math.Min(10, 5 + Level);

    /// <summary>
    /// The ratio of that series at which it errs by a third of <see cref="LeastError"/>, so that groups are joined.
    /// A crack's far field starts at the third power, and the first term left out is one past the degree.
    /// </summary>
    public double JoiningRatio => Math.Pow(LeastError / 3, 1.0 / (SeriesDegree + 4));

    /// <summary>The coarser of the first two levels to try.</summary>
    public static int FirstLevelFor(double tolerance)
    {
        int finer = (int)Math.Floor(LevelRounding + Math.Log(UsualTolerance / tolerance, ErrorRatio));
        return Math.Max(0, UsualLevel - 1 + finer);
    }

    /// <summary>That many nodes in whole vectors. A cusp asks for infinitely many, so the count is capped.</summary>
    public static int WholeNodes(double wanted) => Simd.RoundUp((int)Math.Min(1e6, wanted));

    /// <summary>Ends the refinement if fronts that are solved together want far more nodes than the limit.</summary>
    public static void RequireWithinLimit(int nodes)
    {
        if (nodes > MostNodeShortage * MaxNodes)
            throw new NodeLimitException(nodes);
    }

    /// <summary>
    /// The fewest nodes for a front of that perimeter and area. On a slender one the speed varies faster than the
    /// curvature does, since the law raises K to a power, and nodes are cheap while they are few.
    /// </summary>
    public int FewestNodesFor(double perimeter, double area)
    {
        double slenderFactor = Math.Min(MostSlenderFactor, perimeter * perimeter / (4 * Math.PI * area));
        return Math.Max(FewestNodes, WholeNodes(FewestFeatures * Density * slenderFactor));
    }
}
