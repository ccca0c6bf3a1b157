using Beachmark.Files.Kinds;
using Beachmark.Files.Units;
using Beachmark.Growth.Models;

namespace Beachmark.Files.Notes;

/// <summary>What the load of a kind of crack is.</summary>
internal sealed record LoadName(string Symbol, string Meaning, Dimension Dimension)
{
    public static LoadName Stress { get; } =
        new("S", "the nominal stress, away from the crack and from any hole", Dimension.Stress);
}

/// <summary>
/// What a calculation note says of one kind of crack: its sketch, its solution for K, and the length by which its life
/// can be summed. This class itself serves a kind that brings no note of its own.
/// </summary>
internal class CrackNote
{
    private static readonly CrackNote Plain = new();

    public virtual LoadName Load => LoadName.Stress;

    /// <summary>The note of the last kind that covers the stage.</summary>
    public static CrackNote Of(CrackStage stage) =>
        Array.FindLast(CrackKinds.Current.All, kind => kind.Note?.Covers(stage) == true)?.Note ?? Plain;

    public virtual bool Covers(CrackStage stage) => false;

    /// <summary>The body, the initial crack and the loads; null for none.</summary>
    public virtual Schematic? Sketch(CrackStage stage) => null;

    public virtual KSolution Solution(CrackStage stage) =>
        new($"the method {stage.Method}", "")
        {
            Remarks = [CrackView.Of(stage.Case.Crack).Describe(stage.Method)],
            Ranges = stage.Model is null ? [] : RangesOfModel(stage),
        };

    /// <summary>The lengths by which the stage's life can be summed, the most natural first.</summary>
    public virtual IEnumerable<Gauge> Gauges(CrackStage stage) =>
        stage.Model is null
            ? [Notes.Gauges.OfSize(stage)]
            : [Notes.Gauges.OfLength(stage, "a", "The sum follows the length a.")];

    /// <summary>Whether the figure "k" of the crack's view already shows K against size.</summary>
    public virtual bool ViewChartsK(CrackStage stage) => false;

    protected static RangeCheck[] RangesOfModel(CrackStage stage)
    {
        Axes[] path = stage.Path;
        RangeCheck Check(ValidRange range) => new(range.Quantity, range.Least, range.Most, [.. path.Select(range.Of)]);
        return [.. stage.Model!.Ranges.Select(Check)];
    }

    /// <summary>The stage's first crack, and its last if it grew, each at the load that opens it most.</summary>
    protected Example[] Ends(CrackStage stage)
    {
        Axes[] path = stage.Path;
        Example At(string title, Axes at)
        {
            double load = stage.Model!.OpeningEnd(at, stage.Case.Load);
            return new Example(title, new() { [Load.Symbol] = load, ["a"] = at.A });
        }

        return path.Length == 1 ? [At("value", path[0])] : [At("start", path[0]), At("end", path[^1])];
    }

    /// <summary>Such as "S = 0 to 100 MPa".</summary>
    protected string LoadRange(CrackStage stage) =>
        $"{Load.Symbol} = {Digits.Of(stage.Case.Load.Valley)} to {stage.Amount(stage.Case.Load.Peak, Load.Dimension)}";
}
