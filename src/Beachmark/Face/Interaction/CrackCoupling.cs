using Beachmark.Face.Algebra;
using Beachmark.Face.Elasticity;
using Beachmark.Face.Fronts;
using Beachmark.Numerics;

namespace Beachmark.Face.Interaction;

/// <summary>
/// What the cracks' own matrices leave out: how they load each other, and how each is loaded by its images in the faces
/// that are not near it. Each crack opens under its own stress, that opening stresses them all, they open further, and
/// so on until nothing is left. So the cost of many cracks grows about as their number.
/// </summary>
internal sealed class CrackCoupling
{
    // Beyond this many of its extents, a crack's stress is below 1e-6 of the load.
    private const double FarExtents = 30;

    // A long crack in a plate acts as in two dimensions, where its stress falls as the square of the distance only.
    private const double FarExtentsInPlate = 100;
    private const double FarthestInThicknesses = 3000;

    // Each round passes on a tenth of the last between scattered cracks, and two thirds across the narrowest ligaments.
    private const int MostRounds = 200;

    // A crack and its images act on each other over their whole faces, so their proxies keep this much more distance.
    private const double ImageMargin = 2;

    private readonly CoupledCrack[] cracks;
    private readonly FaceBody body;
    private readonly FaceResolution resolution;
    private readonly ThreadTeam? team;

    public CrackCoupling(FlawSystem[] systems, FaceSetting setting, ThreadTeam? team)
    {
        this.team = team;
        body = setting.Body;
        resolution = setting.Resolution;
        cracks = new CoupledCrack[systems.Length];

        // The images in a plate's remainder are a thickness away or more.
        double plateBlur = body.Thickness / (ImageMargin * resolution.ProxyGap);
        TeamLoop.Run(team, cracks.Length, i => cracks[i] = new CoupledCrack(systems[i], body, plateBlur));
        for (int i = 0; i < cracks.Length; i++)
        {
            LinkToImages(cracks[i]);
            for (int j = 0; j < i; j++)
                Link(cracks[i], cracks[j]);
        }
    }

    /// <summary>Whether the matrices of these cracks leave anything out.</summary>
    public static bool IsNeeded(FlawSystem[] systems, FaceBody body) =>
        systems is not [var only] || only.Body.Faces.Length < body.Faces.Length;

    /// <summary>Each crack's stress at its points, with that from the openings added.</summary>
    /// <exception cref="MeshException">The rounds did not die away.</exception>
    public double[][] WithInteraction(double[][] applied)
    {
        double negligible = resolution.NegligibleStress * applied.Max(stress => stress.Max());
        for (int i = 0; i < cracks.Length; i++)
            cracks[i].Begin(applied[i]);
        for (int round = 0; round < MostRounds; round++)
        {
            TeamLoop.Run(team, cracks.Length, i => cracks[i].Open(negligible));
            if (!Array.Exists(cracks, crack => crack.HasOpened))
                return Array.ConvertAll(cracks, crack => crack.Stress);
            TeamLoop.Run(team, cracks.Length, i => cracks[i].Load());
        }

        throw new MeshException("the interaction of the cracks did not converge");
    }

    // Halves the larger of two clusters until their proxies may stand for them.
    private static void Pair(
        PointCluster a,
        PointCluster b,
        Func<Box, Box, double> largestBlur,
        List<ClusterPair> pairs
    )
    {
        if (Math.Max(a.Blur, b.Blur) <= largestBlur(a.Bounds, b.Bounds))
        {
            pairs.Add(new ClusterPair(a, b));
        }
        else if (a.Blur > b.Blur)
        {
            foreach (PointCluster half in a.Halves)
                Pair(half, b, largestBlur, pairs);
        }
        else
        {
            foreach (PointCluster half in b.Halves)
                Pair(a, half, largestBlur, pairs);
        }
    }

    private void Link(CoupledCrack a, CoupledCrack b)
    {
        if (!Reaches(a.System.Bounds, b.System.Bounds) && !Reaches(b.System.Bounds, a.System.Bounds))
            return;
        List<ClusterPair> pairs = [];
        Pair(a.Root, b.Root, (first, second) => first.Gap(second) / resolution.ProxyGap, pairs);
        ClusterPair[] onFirst = [.. pairs];
        var kernel = StressKernel.Whole(body);
        a.Add(b, kernel, onFirst);
        b.Add(a, kernel, Array.ConvertAll(onFirst, pair => new ClusterPair(pair.Source, pair.Target)));
    }

    private void LinkToImages(CoupledCrack crack)
    {
        FaceBody own = crack.System.Body;
        FreeFace[] leftOut = body.Faces[own.Faces.Length..];
        if (leftOut.Length == 0)
            return;
        double LargestBlur(Box target, Box source)
        {
            double gap = double.PositiveInfinity;
            foreach (FreeFace face in leftOut)
                gap = Math.Min(gap, target.Gap(source.MirroredIn(face.Y)));
            return gap / (ImageMargin * resolution.ProxyGap);
        }

        List<ClusterPair> pairs = [];
        Pair(crack.Root, crack.Root, LargestBlur, pairs);
        crack.Add(crack, StressKernel.Beyond(own, body), [.. pairs]);
    }

    private bool Reaches(Box source, Box target)
    {
        double extents = source.Extent > body.Thickness ? FarExtentsInPlate : FarExtents;
        return source.Gap(target) < Math.Min(extents * source.Extent, FarthestInThicknesses * body.Thickness);
    }
}
