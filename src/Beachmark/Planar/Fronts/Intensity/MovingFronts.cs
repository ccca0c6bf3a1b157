using Beachmark.Fronts;
using Beachmark.Growth;

namespace Beachmark.Planar.Fronts;

/// <summary>
/// Closed fronts in an infinite body, with K at their nodes. Each method is a subclass, which says how K is found on
/// new fronts and how it follows them as they move.
/// </summary>
internal abstract class MovingFronts(Resolution resolution) : IFrontIntensitySolver, IDisposable
{
    public Resolution Resolution => resolution;

    /// <summary>In the order of their labels' numbers.</summary>
    public List<Front> Fronts { get; } = [];

    public List<FrontGroup> Groups { get; } = [];

    /// <summary>The area of all the cracks.</summary>
    public double Area
    {
        get
        {
            double area = 0;
            foreach (Front front in Fronts)
                area += front.Shape.Area;
            return area;
        }
    }

    /// <summary>Whether K is integrated along with the nodes' motion, so that it can drift.</summary>
    public virtual bool IntegratesK => false;

    /// <inheritdoc cref="FrontGroup.IsLagging"/>
    public bool IsLagging => Groups.Exists(static group => group.IsLagging);

    /// <summary>Whether two groups have come so near that <see cref="Replace"/> must join them.</summary>
    public virtual bool NeedsRegrouping => false;

    /// <summary>The finest tolerance that makes sense beside the method's own error.</summary>
    public virtual double FinestTolerance => 0;

    /// <summary>Livieri and Segala's t, for the methods that have it.</summary>
    public virtual Func<Nodes, double>? ShapeMeasure => null;

    /// <summary>
    /// Takes these fronts in place of any others. Each needs a multiple of eight nodes, at equal steps of a smooth
    /// parameter, as <see cref="SmoothFront.Place"/> gives them.
    /// </summary>
    public IReadOnlyList<FrontIntensity> Solve(IReadOnlyList<FrontLine> fronts, Action<double> progress)
    {
        if (fronts.Any(line => !line.IsClosed))
            throw new SolverException("an open front needs a free surface, and this method is for an infinite body");
        Replace([.. Fronts], fronts.Select((line, index) => FrontOf(line, index + 1)), progress);
        return Intensities();
    }

    /// <summary>A copy of the fronts and their K as they stand.</summary>
    public FrontIntensity[] Intensities() => [.. Fronts.Select(IntensityOf)];

    /// <summary>Takes some fronts away and adds others, and finds K afresh wherever that changes it.</summary>
    public void Replace(IReadOnlyCollection<Front> removed, IEnumerable<Front> added, Action<double> progress)
    {
        Fronts.RemoveAll(removed.Contains);
        Fronts.AddRange(added);
        Fronts.Sort((a, b) => a.Label.Number - b.Label.Number);
        Start(removed, progress);
        Accept();
        RequireSound();
    }

    public FrontGroup GroupOf(Front front)
    {
        foreach (FrontGroup group in Groups)
        {
            if (group.Fronts.Contains(front))
                return group;
        }

        throw new InvalidOperationException("The front has not been started.");
    }

    /// <summary>The other fronts of the same group.</summary>
    public IEnumerable<Front> NeighboursOf(Front front) => GroupOf(front).Fronts.Where(other => other != front);

    /// <inheritdoc cref="FrontGroup.DistortionRate"/>
    public double DistortionRate(bool spare)
    {
        double worst = 0;
        foreach (FrontGroup group in Groups)
            worst = Math.Max(worst, group.DistortionRate(spare));
        return worst;
    }

    /// <inheritdoc cref="FrontGroup.RequireSound"/>
    public void RequireSound() => Groups.ForEach(static group => group.RequireSound());

    /// <summary>Refuses a front that the method cannot start on.</summary>
    public virtual void RequireSuitable(SmoothFront front, Job job) { }

    /// <summary>Warns or refuses if the current front is outside the method's range.</summary>
    public virtual void CheckRange(Job job) { }

    /// <summary>Lets groups start to lag, if such a step at the fronts' velocities is short for them.</summary>
    public virtual void AllowLag(double step) { }

    /// <summary>Ends the lags that have gone far enough, or all, between steps. Returns whether K changed.</summary>
    public virtual bool CatchUp(bool all) => false;

    /// <summary>Takes one stage with each front's velocity, and brings K up to date.</summary>
    public abstract void Advance(RungeKuttaStage stage);

    /// <summary>Makes the current fronts the start of the next step.</summary>
    public virtual void Accept() => Fronts.ForEach(static front => front.Accept());

    /// <summary>Goes back to the start of the step.</summary>
    public virtual void Rewind() => Fronts.ForEach(static front => front.Rewind());

    /// <summary>Changes a front's node count, between steps.</summary>
    public abstract void Resize(Front front, int count);

    public virtual void Dispose() { }

    /// <summary>Groups the fronts that are new, or that shared a group with a removed one, and finds their K.</summary>
    protected abstract void Start(IReadOnlyCollection<Front> removed, Action<double> progress);

    private static Front FrontOf(FrontLine line, int number) =>
        new(new CrackLabel(number, line.Name ?? Invariant($"{number}")), Nodes.Of(line.Nodes));

    private static FrontIntensity IntensityOf(Front front)
    {
        var line = new FrontLine(Nodes.CopyOf(front.Shape).Points(), IsClosed: true) { Name = front.Label.Name };
        return new FrontIntensity(line, front.K[..front.Count], front.Residual[..front.Count]);
    }
}

/// <summary>Fronts that are solved together need more nodes than the solver may use.</summary>
internal sealed class NodeLimitException(int needed)
    : LevelException(Invariant($"the fronts need {needed} nodes at once, and the limit is {Resolution.MaxNodes}"))
{
    public override bool IsFinal => true;
}

/// <summary>A crack lies so deep in a bay of another that no path was found along which to bring it there.</summary>
internal sealed class TrappedException(Front front)
    : LevelException($"crack {front.Label.Name} lies too deep in a bay of another to be solved apart from it")
{
    public Front Front => front;
}
