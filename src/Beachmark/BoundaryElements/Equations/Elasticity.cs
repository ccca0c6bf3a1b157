using System.Numerics;

namespace Beachmark.BoundaryElements;

/// <summary>The elastic constants as the solver needs them.</summary>
/// <param name="Kappa">Kolosov's constant: 3 - 4 nu in plane strain, and (3 - nu) / (1 + nu) in plane stress.</param>
/// <param name="Stiffness">
/// The solver's displacement over the case's: twice the shear modulus over the body's scale.
/// </param>
internal sealed record Elasticity(double Kappa, double Stiffness)
{
    // In plane strain an incompressible part that is held all round has no single pressure.
    private const double NearlyIncompressible = 0.4999;

    public static Elasticity Of(Body body, Material material)
    {
        if (material.YoungsModulus is not { } youngsModulus)
            throw new CaseException("material.youngs_modulus", "is missing; a 2d part needs it");
        if (material.PoissonsRatio is not { } nu)
            throw new CaseException("material.poissons_ratio", "is missing; a 2d part needs it");
        bool planeStrain = body.Part.PlaneStrain;
        if (planeStrain)
            Require.That(nu < NearlyIncompressible, nu, "material.poissons_ratio", "below 0.5 in plane strain");

        double kappa = planeStrain ? 3 - (4 * nu) : (3 - nu) / (1 + nu);
        double twiceShearModulus = youngsModulus / (1 + nu);
        return new Elasticity(kappa, twiceShearModulus / body.Scale);
    }

    /// <summary>The displacement or the traction that an element's condition gives at a node.</summary>
    public double Prescribed(Element element, int node, int component)
    {
        if (element.Load?.Displacement(component) is { } displacement)
            return Stiffness * displacement;
        Complex traction = element.AppliedTractions[node];
        return component == 0 ? traction.Real : traction.Imaginary;
    }
}
