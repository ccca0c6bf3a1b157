namespace Beachmark.Face;

/// <summary>
/// How finely one run resolves the fronts, the steps and the cuts. All are refined together, so the difference between
/// two levels covers them all. Lengths are shares of a crack's size.
/// </summary>
internal sealed record FaceResolution(int Level)
{
    /// <summary>Each level has this many times the edges and the steps of the last.</summary>
    public const double Ratio = 1.3;

    /// <summary>The finer of the two levels that a life at the default tolerance starts with.</summary>
    public const int UsualLevel = 2;

    /// <summary>Beyond this, the error of single precision is as large as that of the mesh.</summary>
    public const int FinestLevel = 8;

    /// <summary>Whether K itself is wanted on every small feature, and not only what it does to the life.</summary>
    public bool ForIntensity { get; init; }

    /// <summary>
    /// Whether fracture is to be judged on K at the edge of a surface layer, which must then be resolved.
    /// </summary>
    public bool ForFracture { get; init; }

    /// <summary>The angle through which a front may turn along one edge.</summary>
    public double EdgeAngle => 0.45 * Coarseness;

    /// <summary>How much longer an edge of a front may be, per unit distance along it.</summary>
    public double Grading => 0.4 * Math.Sqrt(Coarseness);

    /// <summary>How much longer a triangle's side may be, per unit distance from the ring.</summary>
    public double TriangleGrowth => 0.7 * Coarseness;

    /// <summary>The length of the edge at a free face, as a share of the front's depth.</summary>
    public double EndEdge => UsualEndEdge * Coarseness * Math.Sqrt(Coarseness);

    /// <summary>The shortest edge that a bend can call for.</summary>
    public double ShortestEdge => (ForIntensity ? 1e-4 : 0.01) * Coarseness;

    /// <summary>The height of the ripples that the nodes need not follow.</summary>
    public double Ripple => (ForIntensity ? 5e-5 : 3e-3) * Coarseness * Coarseness;

    /// <summary>The gap at which a ligament is cut, and the radius to which the new corners are rounded.</summary>
    public double CutWidth => 0.05 * Coarseness;

    /// <summary>The farthest that a front advances in one step.</summary>
    public double Advance => 0.3 * Coarseness;

    /// <summary>The most by which one step may stretch or turn an edge.</summary>
    public double Distortion => 0.5 * Math.Sqrt(Coarseness);

    /// <summary>The least gap between two clusters of points that act through proxies, over their extent.</summary>
    public double ProxyGap => 0.7 / Coarseness;

    /// <summary>The share of the load below which a further opening of a crack is not passed on.</summary>
    public double NegligibleStress => 5e-4 * Math.Pow(Coarseness, 3);

    /// <summary>Gauss points added to every rule, so that the quadrature keeps up with the mesh.</summary>
    public int ExtraOrder => Math.Clamp((Level - 3) / 2, 0, 2);

    private double UsualEndEdge =>
        this switch
        {
            { ForIntensity: true } => 0.01,
            { ForFracture: true } => 0.06,
            _ => 0.18,
        };

    // 1 at the usual level.
    private double Coarseness { get; } = Math.Pow(Ratio, UsualLevel - Level);
}

/// <summary>What one run holds fixed, in the solver's frame.</summary>
internal sealed record FaceSetting(FaceBody Body, FaceStresses Stresses, FaceResolution Resolution);
