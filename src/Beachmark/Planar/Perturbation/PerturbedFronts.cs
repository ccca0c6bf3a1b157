using Beachmark.Numerics;
using Beachmark.Planar.Fronts;

namespace Beachmark.Planar.Perturbation;

/// <summary>
/// K on any number of coplanar cracks by the iterative perturbation method: L. David and V. Lazarus, International
/// Journal of Fatigue 154 (2022) 106512, section 1.3. K and Rice's influence function W are never solved for. They are
/// known on a circle, and their eq. 7 and 8 (<see cref="RiceKernel"/>) carry both along as the front moves.
/// <list type="number">
/// <item><see cref="Start"/> is their initialization: it deforms a circle into each crack.</item>
/// <item><see cref="Advance"/> is their propagation: it moves the fronts, and K and W with them.</item>
/// </list>
/// The paper has one crack. Cost is cubic in the nodes that share a W, so only cracks that are close form one
/// <see cref="PerturbedGroup"/>. Separate groups load each other through their far fields.
/// </summary>
internal sealed class PerturbedFronts : MovingFronts
{
    // Merging a little early keeps a pair on the verge from calling for another start one step later.
    private const double EarlyMergeFactor = 0.98;

    // At a step in the rate a small error in K's forecast makes a large one in the speed, so lags are shorter there.
    private const double LagFractionNearStep = 0.35;

    private readonly Stresses stresses;
    private readonly RiceKernel kernel;
    private readonly CircleStart circleStart;
    private readonly FarFieldInteraction interaction;

    public PerturbedFronts(Resolution resolution, Stresses stresses, ThreadTeam team)
        : base(resolution)
    {
        this.stresses = stresses;
        kernel = new RiceKernel(team) { AllowedNoise = resolution.LeastError };
        kernel.UseStencil(resolution.Stencil);
        circleStart = new CircleStart(kernel, resolution);
        interaction = new FarFieldInteraction(stresses, resolution);
    }

    public override bool IntegratesK => true;

    public override bool NeedsRegrouping => interaction.GreatestSeriesRatio > Resolution.JoiningRatio;

    private IEnumerable<PerturbedGroup> PerturbedGroups => Groups.Cast<PerturbedGroup>();

    protected override void Start(IReadOnlyCollection<Front> removed, Action<double> progress)
    {
        Discard([.. PerturbedGroups.Where(group => group.Fronts.Exists(removed.Contains))]);
        StartUngroupedFrontsFromCircles(progress);
        while (FindGroupsTooNearForFarField() is { } nearGroups)
            Merge(nearGroups, progress);
        interaction.SetGroups(PerturbedGroups);
        interaction.UpdateK();
    }

    public override void Advance(RungeKuttaStage stage)
    {
        // The list itself, since enumerating PerturbedGroups would allocate at every stage.
        foreach (PerturbedGroup group in Groups)
        {
            group.Advance(stage);
            if (stage.IsLast)
                group.FilterK();
        }

        interaction.UpdateK();
    }

    public override void AllowLag(double step)
    {
        foreach (PerturbedGroup group in Groups)
            group.AllowLag(step, LagDistortion(group));
    }

    public override bool CatchUp(bool all)
    {
        bool hasChanged = false;
        foreach (PerturbedGroup group in Groups)
        {
            if (group.IsLagging && (all || group.IsLagDue(LagDistortion(group))))
            {
                group.CatchUp();
                hasChanged = true;
            }
        }

        if (hasChanged)
        {
            interaction.UpdateK();
            base.Accept();
        }

        return hasChanged;
    }

    public override void Accept()
    {
        base.Accept();
        foreach (PerturbedGroup group in Groups)
            group.Accept();
    }

    public override void Rewind()
    {
        base.Rewind();
        foreach (PerturbedGroup group in Groups)
            group.Rewind();
    }

    public override void Resize(Front front, int count)
    {
        var group = (PerturbedGroup)GroupOf(front);
        group.Resize(front, count);
        interaction.RestoreK(group);
        front.Accept();
    }

    public override void Dispose()
    {
        Discard([.. PerturbedGroups]);
        interaction.Dispose();
        kernel.Dispose();
        base.Dispose();
    }

    private double LagDistortion(FrontGroup group) =>
        group.IsNearStep ? LagFractionNearStep * Resolution.LagDistortion : Resolution.LagDistortion;

    private void StartUngroupedFrontsFromCircles(Action<double> progress)
    {
        Front[] ungrouped = [.. Fronts.Except(Groups.SelectMany(group => group.Fronts))];
        int farFieldDegree = Fronts.Count > 1 ? Resolution.SeriesDegree : 0;
        int degree = Math.Max(stresses.Degree, farFieldDegree);
        foreach ((int index, Front front) in ungrouped.Index())
        {
            void Report(double fraction) => progress((index + fraction) / ungrouped.Length);
            Groups.Add(circleStart.Start(front, degree, Report));
        }
    }

    private List<PerturbedGroup>? FindGroupsTooNearForFarField()
    {
        double limit = EarlyMergeFactor * Resolution.JoiningRatio;
        List<List<PerturbedGroup>> sets = Grouping.Of(
            PerturbedGroups,
            group => group.Disc,
            group => group.Points,
            limit
        );
        return sets.Find(set => set.Count > 1);
    }

    // If the groups cannot be merged as they are, their fronts start again one by one, for the caller to try anew.
    private void Merge(List<PerturbedGroup> parts, Action<double> progress)
    {
        int nodeCount = parts.Sum(part => part.Count);
        if (nodeCount > Resolution.MaxNodes)
            throw new NodeLimitException(nodeCount);

        // A group of all the cracks feels no far field, so it needs only the applied stress's monomials.
        int degree = parts.Count == Groups.Count ? stresses.Degree : parts[0].Degree;
        var merger = new GroupMerger(kernel, Resolution, () => progress(1));
        if (merger.TryMerge(parts, degree) is { } merged)
        {
            Groups.RemoveAll(parts.Contains);
            Groups.Add(merged);
            return;
        }

        if (parts.TrueForAll(part => part.Fronts.Count == 1))
        {
            PerturbedGroup smallest = parts.MinBy(part => part.Disc.Radius)!;
            throw new TrappedException(smallest.Fronts[0]);
        }

        Discard(parts);
        StartUngroupedFrontsFromCircles(progress);
    }

    // Their fronts stay, without a group.
    private void Discard(List<PerturbedGroup> groups)
    {
        groups.ForEach(group => group.Dispose());
        Groups.RemoveAll(groups.Contains);
    }
}
