using System.Numerics;
using Beachmark.BoundaryElements;

namespace Beachmark;

/// <summary>
/// A <see cref="PartCrack"/> at one moment. Its fields are those at the peak load, or at the valley if that opens the
/// initial cracks more.
/// </summary>
public sealed class PartState : CrackState
{
    private readonly Stage stage;
    private readonly CyclicLoad load;
    private readonly double shownLoad;

    internal PartState(Stage stage, CyclicLoad load, double shownLoad)
    {
        this.stage = stage;
        this.load = load;
        this.shownLoad = shownLoad;
        Loading = new StageLoading(stage, load);
    }

    /// <summary>The longest growth of any tip.</summary>
    public override double Size => stage.Size;

    /// <summary>The highest equivalent K of any tip, at whichever end of the load opens it.</summary>
    public override double KMax => stage.PeakK(load);

    /// <summary>By path, and then start before end.</summary>
    public IReadOnlyList<CrackTip> Tips => field ??= Array.ConvertAll(stage.Tips, Shown);

    /// <summary>The corners of each crack.</summary>
    public IReadOnlyList<IReadOnlyList<Point>> Paths =>
        field ??= Array.ConvertAll([.. stage.Cracks.Paths], path => Array.ConvertAll([.. path], Body.ToCase));

    /// <summary>One for each condition of displacement.</summary>
    public IReadOnlyList<Reaction> Reactions => field ??= Array.ConvertAll([.. Supports], Loaded.ReactionOf);

    internal Body Body => stage.Cracks.Body;

    private LoadedPart Loaded => new(stage.Solution, shownLoad);

    private IEnumerable<BoundaryCondition> Supports =>
        Body.Part.Boundary.Where(condition => condition.Kind == ConditionKind.Displacement);

    /// <summary>
    /// The fields at a point inside the part. They are less accurate within a small part of an element from its
    /// boundary.
    /// </summary>
    /// <param name="point">Inside the part, and not on a crack.</param>
    public PointField At(Point point) => Loaded.FieldAt(point);

    /// <inheritdoc cref="LoadedPart.DeformedElements"/>
    internal IEnumerable<(Point At, Complex Moved)[]> Deformed() => Loaded.DeformedElements();

    private CrackTip Shown(TipState tip)
    {
        Point at = Body.ToCase(stage.Cracks.Position(tip.End));
        TipField field = tip.Field.Times(shownLoad);
        double kinkAngle = double.RadiansToDegrees(tip.Kink);
        return new CrackTip(at.X, at.Y, field.K1, field.K2, field.T, kinkAngle) { End = tip.End.Index + 1 };
    }
}
