using Beachmark.Face.Fronts;

namespace Beachmark.Face;

/// <summary>
/// The body round the cracks: infinite, a half-space y &gt;= 0, or a plate 0 &lt;= y &lt;= thickness.
/// </summary>
internal sealed class FaceBody
{
    private FaceBody(FreeFace[] faces, double thickness, double poissonsRatio)
    {
        Faces = faces;
        Thickness = thickness;
        PoissonsRatio = poissonsRatio;
    }

    /// <summary>K in an infinite body does not depend on Poisson's ratio.</summary>
    public static FaceBody Infinite { get; } = new([], double.PositiveInfinity, 0);

    /// <summary>None, the face y = 0, or that and the back face.</summary>
    public FreeFace[] Faces { get; }

    /// <summary>Infinite unless the body is a plate.</summary>
    public double Thickness { get; }

    public double PoissonsRatio { get; }

    public bool IsPlate => Faces.Length == 2;

    public static FaceBody HalfSpace(double poissonsRatio) =>
        new([new FreeFace(0, 1)], double.PositiveInfinity, poissonsRatio);

    public static FaceBody Plate(double thickness, double poissonsRatio) =>
        new([new FreeFace(0, 1), new FreeFace(thickness, -1)], thickness, poissonsRatio);

    /// <summary>The simplest body that has the faces which are near a crack in that box.</summary>
    public FaceBody Near(Box crack)
    {
        // A face beyond this share of the crack's extent changes K by a tenth or so at the most.
        const double NearShare = 0.2;
        double reach = NearShare * crack.Extent;
        if (IsPlate && Thickness - crack.MaxY < reach)
            return this;
        return Faces.Length > 0 && crack.MinY < reach ? HalfSpace(PoissonsRatio) : Infinite;
    }

    /// <summary>The same body with its lengths in that unit.</summary>
    public FaceBody InUnitsOf(double length) => IsPlate ? Plate(Thickness / length, PoissonsRatio) : this;
}

/// <summary>A free face of the body.</summary>
/// <param name="Y">Where it lies.</param>
/// <param name="Inward">1 if the material lies at greater y, and -1 otherwise.</param>
internal readonly record struct FreeFace(double Y, int Inward)
{
    public double DepthOf(System.Numerics.Complex point) => Inward * (point.Imaginary - Y);
}
