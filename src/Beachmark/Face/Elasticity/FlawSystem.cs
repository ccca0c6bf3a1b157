using System.Numerics;
using Beachmark.Face.Algebra;
using Beachmark.Face.Fronts;
using Beachmark.Face.Meshing;
using Beachmark.Face.Plates;
using Beachmark.Face.Quadrature;
using Beachmark.Numerics;

namespace Beachmark.Face.Elasticity;

/// <summary>One crack with its factorised stiffness. E / (1 - nu^2) is 1.</summary>
internal sealed class FlawSystem
{
    // An element over which the stress is rougher than each of these gets more points for its load.
    private const double SmoothStress = 1e-3;
    private const double CurvedStress = 1e-2;
    private const double RoughStress = 1e-1;

    /// <summary>The stiffness is the double integral of the kernel over this.</summary>
    public const double KernelScale = 8 * Math.PI;

    // Below this many unknowns, waking other threads costs more than they save.
    private const int FewestToShare = 250;

    private readonly FaceMesh mesh;
    private readonly Workspace workspace;
    private readonly PairIntegrals pairs;
    private readonly IBlockIntegrals blocks;
    private readonly PlateRemainder? remainder;
    private readonly ReleaseRateFit[] fits;

    /// <exception cref="MeshException">The fronts cannot be meshed.</exception>
    public FlawSystem(Flaw flaw, FaceSetting setting, Workspace workspace, ThreadTeam? team)
    {
        this.workspace = workspace;
        Bounds = flaw.Bounds;
        mesh = new FaceMesh(flaw, setting.Body, setting.Resolution.TriangleGrowth);
        if (mesh.UnknownCount > UnknownLimitException.Limit)
            throw new UnknownLimitException(mesh.UnknownCount);
        if (mesh.UnknownCount < FewestToShare)
            team = null;

        Body = setting.Body.Near(Bounds);
        Pose[] poses = Pose.Of(mesh);
        pairs = new PairIntegrals(mesh, poses, Body, workspace, team);
        blocks = Singles.AreWide
            ? new BlockIntegrals<WideSingles>(poses, Body, workspace, team)
            : new BlockIntegrals<PortableSingles>(poses, Body, workspace, team);
        Points = setting.Stresses.IsUniform ? new FacePoints(mesh, _ => 0) : PointsFor(setting.Stresses);
        if (Body.IsPlate)
        {
            remainder = new PlateRemainder(
                mesh,
                setting.Stresses.IsUniform ? Points : new FacePoints(mesh, _ => 0),
                Body
            );
        }

        // The true matrix is positive definite, so if this one is not, its quadrature was too coarse for some element.
        int order = setting.Resolution.ExtraOrder;
        if (!Factorise(RuleSet.Of(order), team) && !Factorise(RuleSet.Of(order + 3), team))
            throw new MeshException("the elements are too distorted to integrate");
        fits = [.. mesh.Rings.Select(ring => new ReleaseRateFit(ring.Front))];
    }

    public Box Bounds { get; }

    /// <summary>The body that the stiffness is of. It has only the faces that are near.</summary>
    public FaceBody Body { get; }

    /// <summary>Where stresses are to be given.</summary>
    public FacePoints Points { get; }

    public int UnknownCount => mesh.UnknownCount;

    public float[] Opening(double[] stress) => workspace.Matrix.Solve(Points.Load(stress, KernelScale));

    /// <summary>
    /// K at the nodes of each front, for a stress that opens them all. K^2 is the energy release rate, and that is
    /// found from the derivative of the energy in the places of the nodes.
    /// </summary>
    public double[][] Intensity(double[] stress)
    {
        float[] opening = Opening(stress);
        Complex[] gradient = pairs.EnergyGradient(opening);
        blocks.AddEnergyGradient(opening, gradient);
        remainder?.AddEnergyGradient(opening, gradient);

        // Moving the mesh by dz lowers the opening at a fixed point by grad w . dz, and the load's work with it.
        Complex[] lostWork = Points.Slopes(opening);
        for (int i = 0; i < lostWork.Length; i++)
            lostWork[i] *= KernelScale * stress[i];
        Points.PullBack(opening, lostWork, null, gradient);
        for (int i = 0; i < gradient.Length; i++)
            gradient[i] /= -KernelScale;
        return
        [
            .. fits.Zip(mesh.Rings, (fit, ring) =>
                Array.ConvertAll(fit.Rates(gradient, mesh, ring.FirstElement), rate => Math.Sqrt(Math.Max(0, rate)))
            ),
        ];
    }

    private bool Factorise(RuleSet rules, ThreadTeam? team)
    {
        workspace.Pairs.Sort(mesh, rules);
        workspace.Matrix.Clear(mesh.UnknownCount);
        pairs.AddTo(workspace.Matrix);
        blocks.AddTo(workspace.Matrix);
        workspace.Matrix.AddTranspose();
        remainder?.AddTo(workspace.Matrix, workspace.Results, team);
        return workspace.Matrix.Factor(team);
    }

    private FacePoints PointsFor(FaceStresses stresses)
    {
        var roughness = new StressRoughness(stresses, Bounds);
        return new FacePoints(mesh, element => roughness.Along(element.Centre, element.Radius) switch
            {
                < SmoothStress => 0,
                < CurvedStress => 3,
                < RoughStress => 8,
                _ => 16,
            });
    }
}
