using Beachmark.Files.Notes;
using Beachmark.Files.Units;
using Beachmark.Growth.Models;
using Beachmark.Handbook;

namespace Beachmark.Files.Kinds;

internal sealed class CustomNote : ThroughNote<CustomCrack>
{
    protected override string[] Draw(Schematic sheet, CustomCrack model, CrackStage stage)
    {
        EdgeNote.DrawStrip(sheet, stage, width: null, SectionStress.Tension);
        return [LoadRange(stage), "any body: the case gives Y,", "and not the geometry"];
    }

    protected override KSolution Formula(CustomCrack model, CrackStage stage)
    {
        Example[] examples = Ends(stage);
        foreach (Example example in examples)
        {
            double a = example.Values["a"];
            example.Values["Y"] = model.Driving(new Axes(a, a)).A / Math.Sqrt(Math.PI * a);
        }

        var solution = new KSolution("a geometry factor Y that the case gives", "crack.factor")
        {
            Equations = ["K = Y S √(π a)"],
            Examples = examples,
            Remarks = ["Beachmark does not know the geometry, so the checker must confirm Y from its own source."],
        };
        if (model.Lengths.Count == 1)
            return solution;

        NamedFields Row(double a, double y) => new(Digits.Of(a), [new("Y", Dimension.None, y)]);
        string heading = stage.Units.Label("a", Dimension.Length);
        return solution with
        {
            Remarks = [.. solution.Remarks, "Y is straight between the rows of this table."],
            Tables = [new FieldTable(heading, [.. model.Lengths.Zip(model.Factors, Row)])],
        };
    }
}
