using System.Numerics;
using System.Runtime.CompilerServices;
using Beachmark.Face.Algebra;
using Beachmark.Face.Elasticity;
using Beachmark.Face.Plates;

namespace Beachmark.Face.Interaction;

/// <summary>A cluster of points, and one whose opening stresses it.</summary>
internal readonly record struct ClusterPair(PointCluster Target, PointCluster Source);

/// <summary>One crack through the rounds of a <see cref="CrackCoupling"/>.</summary>
internal sealed class CoupledCrack
{
    private readonly FaceBody body;
    private readonly List<Influence> influences = [];
    private readonly List<PointCluster> clustersInUse = [];

    // A plate's remainder is so smooth that a few clusters' proxies stand for the whole crack.
    private readonly PointCluster[] plateClusters = [];
    private readonly PlateGrid? plateGrid;
    private KnotValues? plateMoments;

    // The part of the stress under which the crack has not opened yet.
    private double[] pending = [];

    /// <param name="system">The crack.</param>
    /// <param name="body">The whole body.</param>
    /// <param name="plateBlur">The largest cluster through which a plate's remainder may act.</param>
    public CoupledCrack(FlawSystem system, FaceBody body, double plateBlur)
    {
        this.body = body;
        System = system;
        Root = new PointCluster(system.Points.Places);
        if (!body.IsPlate)
            return;
        plateClusters = Root.PartsWithin(plateBlur);
        var proxies = new Complex[plateClusters.Length * PointCluster.ProxyCount];
        for (int i = 0; i < proxies.Length; i++)
            proxies[i] = plateClusters[i / PointCluster.ProxyCount].Proxy(i % PointCluster.ProxyCount);
        plateGrid = new PlateGrid(body, proxies);
        Array.ForEach(plateClusters, Use);
    }

    public FlawSystem System { get; }

    public PointCluster Root { get; }

    /// <summary>At its points, with what has come from the openings so far.</summary>
    public double[] Stress { get; private set; } = [];

    /// <summary>Whether it has opened further in this round.</summary>
    public bool HasOpened { get; private set; }

    /// <summary>Lets a crack's opening stress this one, through that kernel and those pairs of clusters.</summary>
    public void Add(CoupledCrack source, StressKernel kernel, ClusterPair[] pairs)
    {
        influences.Add(new Influence(source, kernel, pairs));
        foreach (ClusterPair pair in pairs)
        {
            Use(pair.Target);
            source.Use(pair.Source);
        }
    }

    public void Begin(double[] applied)
    {
        Stress = [.. applied];
        pending = [.. applied];
    }

    /// <summary>Opens under the stress that has come since it last did, unless that is negligible.</summary>
    public void Open(double negligible)
    {
        HasOpened = influences.Count > 0 && RootMeanSquare(pending) > negligible;
        if (!HasOpened)
            return;
        float[] volumes = System.Points.Volumes(System.Opening(pending));
        Array.Clear(pending);
        foreach (PointCluster cluster in clustersInUse)
            cluster.Spread(volumes);
        if (plateGrid is null)
            return;
        float[] atProxies = new float[plateClusters.Length * PointCluster.ProxyCount];
        for (int i = 0; i < plateClusters.Length; i++)
            plateClusters[i].Volumes[..].CopyTo(atProxies.AsSpan(i * PointCluster.ProxyCount));
        plateMoments = plateGrid.SpreadVolumes(atProxies);
    }

    /// <summary>Takes the stress from the cracks that have opened further in this round.</summary>
    public void Load()
    {
        if (!influences.Exists(influence => influence.Source.HasOpened))
            return;
        KnotValues? remainder = plateGrid?.Empty();
        foreach ((CoupledCrack source, StressKernel kernel, ClusterPair[] pairs) in influences)
        {
            if (!source.HasOpened)
                continue;
            if (Singles.AreWide)
                AddFields<WideSingles>(kernel, pairs);
            else
                AddFields<PortableSingles>(kernel, pairs);
            plateGrid?.AddField(source.plateMoments!, remainder!);
        }

        float[] ofPlate = plateGrid?.Divergence(remainder!) ?? [];
        for (int i = 0; i < ofPlate.Length; i++)
            plateClusters[i / PointCluster.ProxyCount].Field[i % PointCluster.ProxyCount] += ofPlate[i];
        float[] field = new float[Stress.Length];
        foreach (PointCluster cluster in clustersInUse)
            cluster.MoveFieldTo(field);
        for (int point = 0; point < field.Length; point++)
        {
            double stress = field[point] * (1 / FlawSystem.KernelScale);
            Stress[point] += stress;
            pending[point] += stress;
        }
    }

    // The points crowd toward the fronts, where the stress counts the most.
    private static double RootMeanSquare(double[] values)
    {
        double sum = 0;
        foreach (double value in values)
            sum += value * value;
        return Math.Sqrt(sum / values.Length);
    }

    private void Use(PointCluster cluster)
    {
        if (!cluster.IsInUse)
            clustersInUse.Add(cluster);
        cluster.IsInUse = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddFields<T>(StressKernel kernel, ClusterPair[] pairs)
        where T : unmanaged, ISingles<T>
    {
        foreach ((PointCluster target, PointCluster source) in pairs)
        {
            Complex origin = source.Bounds.Centre;
            Complex offset = target.Bounds.Centre - origin;
            T frontDepth = T.All((float)origin.Imaginary);
            T backDepth = T.All((float)(body.Thickness - origin.Imaginary));
            for (int first = 0; first < PointCluster.ProxyCount; first += T.Lanes)
            {
                T x = Unsafe.As<float, T>(ref target.X[first]) + T.All((float)offset.Real);
                T y = Unsafe.As<float, T>(ref target.Y[first]) + T.All((float)offset.Imaginary);
                T sum = default;
                for (int i = 0; i < source.UsedProxies; i++)
                {
                    T influence = kernel.At(x - T.All(source.X[i]), y, T.All(source.Y[i]), frontDepth, backDepth);
                    sum = T.MulAdd(influence, T.All(source.Volumes[i]), sum);
                }

                Unsafe.As<float, T>(ref target.Field[first]) += sum;
            }
        }
    }

    private sealed record Influence(CoupledCrack Source, StressKernel Kernel, ClusterPair[] Pairs);
}
