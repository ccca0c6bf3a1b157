using Beachmark.Files.Notes;
using Beachmark.Files.Units;

namespace Beachmark.Reports.Note;

/// <summary>The sections that let a checker redo one case. Start here to see what a calculation note holds.</summary>
internal static class CaseNote
{
    /// <summary>All of a life: its end, the body, the load, K, the law, and the growth table.</summary>
    public static Section[] OfRun(GrowthResult result, UnitSystem units, LawOrigin origin)
    {
        List<CrackStage> stages = CrackStage.Of(result, result.History, units);
        GrowthTable[] tables = GrowthTable.Of(result, stages);
        LoadName load = CrackNote.Of(stages[0]).Load;
        return
        [
            new EndingSection(result, stages[^1]).Build(),
            Body(stages[0]),
            new LoadSection(stages[0], load, tables).Build(),
            IntensitySection.Of(stages, result.FormulaError, tables),
            new LawSection(result.Case.Law!, origin, units).OfRun(result, tables),
            new GrowthSection(result, tables, load).Titled("The growth, and its sum by hand"),
        ];
    }

    /// <summary>Only the growth table, for a second life of a case that has been described.</summary>
    public static Section GrowthOf(GrowthResult result, UnitSystem units, string title)
    {
        List<CrackStage> stages = CrackStage.Of(result, result.History, units);
        return new GrowthSection(result, GrowthTable.Of(result, stages), CrackNote.Of(stages[0]).Load).Titled(title);
    }

    /// <summary>The body, the load and K of a crack whose life is not the question.</summary>
    public static Section[] OfCrack(IReadOnlyList<CrackStage> stages, ErrorBand? band) =>
        [
            Body(stages[0]),
            new LoadSection(stages[0], CrackNote.Of(stages[0]).Load, []).Build(),
            IntensitySection.Of(stages, band, []),
        ];

    /// <summary>The same with the law, for a case that has not been solved.</summary>
    public static Section[] OfUnsolved(FatigueCase unsolved, UnitSystem units, LawOrigin origin)
    {
        var stage = CrackStage.Unsolved(unsolved, units);
        return [.. OfCrack([stage], stage.Model?.Band), new LawSection(unsolved.Law!, origin, units).Of("", [], [])];
    }

    public static string StageTitle(int index, CrackStage stage)
    {
        if (index == 0)
            return "Stage 1: from the initial crack";
        string change = stage.HasBrokenThrough ? "after breakthrough" : "after the crack changes form";
        return Invariant($"Stage {index + 1}: {change}, at {Summary.Cycles(stage.Steps[0].Cycles)} cycles");
    }

    private static Section Body(CrackStage stage)
    {
        CrackNote note = CrackNote.Of(stage);
        Grid givens = IntensitySection.Givens(note.Solution(stage), stage);
        return new Section(
            "The body and the crack",
            note.Sketch(stage) is { } sketch ? [new SketchBlock(sketch), givens] : [givens]
        );
    }
}
