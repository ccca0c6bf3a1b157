using Beachmark.Files.Notes;
using Beachmark.Files.Results;
using Beachmark.Files.Units;
using Beachmark.Generated;
using Beachmark.Growth.Models;
using Beachmark.Handbook;

namespace Beachmark.Files.Kinds;

/// <summary>
/// What the notes of through cracks share: one length, and perhaps a profile or a residual stress on top of the
/// geometry's own formula.
/// </summary>
internal abstract class ThroughNote<TModel> : CrackNote
    where TModel : ThroughModel
{
    /// <summary>Where the strip and its legend lie in the sketch.</summary>
    protected const double StripLeft = 170;
    protected const double StripRight = 450;
    protected const double LegendLeft = 490;

    private const int RowsOfTable = 10;

    /// <summary>What the length is, in words that follow "the".</summary>
    protected virtual string LengthMeaning => "length of the crack";

    public sealed override bool Covers(CrackStage stage) => Plain(stage) is TModel model && Covers(model);

    public sealed override bool ViewChartsK(CrackStage stage) =>
        stage.Case.Crack is ThroughCrack { Model: GeneratedModel };

    public sealed override Schematic Sketch(CrackStage stage)
    {
        var sheet = new Schematic($"The body, the initial crack and the load.{StripSketch.NotToScale}");
        string[] loads = Draw(sheet, (TModel)Plain(stage)!, stage);
        if (stage.Model is WeightedCrack { Profile: not null })
            loads = [LoadRange(stage), "times load.profile"];
        if (stage.Model is WeightedCrack { HasResidual: true })
            loads = [.. loads, "with load.residual"];
        sheet.Legend(LegendLeft, 44, Pen.Load, loads);
        return sheet;
    }

    public sealed override KSolution Solution(CrackStage stage)
    {
        KSolution solution = Formula((TModel)Plain(stage)!, stage);
        if (solution.Examples.Length == 0)
            solution = solution with { Examples = Ends(stage) };
        solution = solution with
        {
            Givens =
            [
                Given.Length("a", $"the {LengthMeaning}, at the start", stage.Model!.Start.A),
                .. solution.Givens,
            ],
            Ranges = RangesOfModel(stage),
        };
        if (stage.Model is WeightedCrack weighted)
            solution = Weighted(solution, weighted, stage);
        return stage.IsAfterBreakthrough ? WithLengthC(solution) : solution;
    }

    public sealed override IEnumerable<Gauge> Gauges(CrackStage stage)
    {
        string symbol = stage.IsAfterBreakthrough ? "c" : "a";
        return [Notes.Gauges.OfLength(stage, symbol, $"The sum follows {symbol}, the {LengthMeaning}.")];
    }

    /// <summary>Some functions of the length, from a first length to a last, and at any given ones.</summary>
    protected static FieldTable Tabulated(
        CrackStage stage,
        string heading,
        double from,
        Func<double, Field[]> row,
        params double[][] given
    )
    {
        NamedFields Row(double length) => new(Digits.Of(length), row(length));
        double[] lengths = TablePlaces.Between(from, stage.Path[^1].A, RowsOfTable, given);
        return new FieldTable(stage.Units.Label(heading, Dimension.Length), Array.ConvertAll(lengths, Row));
    }

    protected virtual bool Covers(TModel model) => true;

    /// <summary>Draws the body and the crack, and gives the loads in words.</summary>
    protected abstract string[] Draw(Schematic sheet, TModel model, CrackStage stage);

    /// <summary>The geometry's own K. The length a, the range, and any examples left out are added to it.</summary>
    protected abstract KSolution Formula(TModel model, CrackStage stage);

    private static CrackModel? Plain(CrackStage stage) =>
        stage.Model is WeightedCrack weighted ? weighted.Plain : stage.Model;

    // The through crack goes on from the ellipse's c, and keeps that name.
    private static KSolution WithLengthC(KSolution solution)
    {
        static string Renamed(string text)
        {
            bool IsLetter(int index) => index >= 0 && index < text.Length && char.IsLetter(text[index]);
            bool IsLengthA(int index) => text[index] == 'a' && !IsLetter(index - 1) && !IsLetter(index + 1);
            return string.Concat(text.Select((letter, index) => IsLengthA(index) ? 'c' : letter));
        }

        static Example WithC(Example example) =>
            example with
            {
                Values = example.Values.ToDictionary(pair => Renamed(pair.Key), pair => pair.Value),
            };
        return solution with
        {
            Equations = Array.ConvertAll(solution.Equations, Renamed),
            Section = Array.ConvertAll(solution.Section, Renamed),
            Givens = Array.ConvertAll(solution.Givens, given => given with { Symbol = Renamed(given.Symbol) }),
            Examples = Array.ConvertAll(solution.Examples, WithC),
            Ranges = Array.ConvertAll(solution.Ranges, range => range with { Quantity = Renamed(range.Quantity) }),
            Tables = Array.ConvertAll(solution.Tables, table => table with { Heading = Renamed(table.Heading) }),
        };
    }

    private static KSolution Weighted(KSolution plain, WeightedCrack crack, CrackStage stage)
    {
        KSolution solution = plain;
        if (crack.Profile is not null)
        {
            solution = new KSolution("a weight function of this geometry", "generated by Beachmark's boundary elements")
            {
                Equations = ["K = Y S √(π a)"],
                Givens = [.. plain.Givens.Where(given => given.Dimension == Dimension.Length)],
                Examples = plain.Examples,
                Ranges = plain.Ranges,
            };
        }

        foreach (Example example in solution.Examples)
        {
            var at = new Axes(example.Values["a"], example.Values["a"]);
            if (crack.Profile is not null)
                example.Values["Y"] = crack.Driving(at).A / Math.Sqrt(Math.PI * at.A);
            if (crack.HasResidual)
                example.Values["Kres"] = crack.Residual(at).A;
        }

        Field[] Stresses(double x) =>
            [
                .. crack.Profile is { } profile
                    ? [new("stress / S", Dimension.None, profile.At(x))]
                    : Array.Empty<Field>(),
                .. crack.ResidualStress is { } residual
                    ? [new("residual stress", Dimension.Stress, residual.At(x))]
                    : Array.Empty<Field>(),
            ];
        const string OfWeights =
            "The K of a stress that varies along the crack is the integral of that stress times the weight function "
            + "of this geometry, which boundary elements generate. The growth table gives the result at each length. "
            + "Below is the stress of the uncracked body, with x along the crack from its start.";
        return solution with
        {
            Equations = [solution.Equations[0] + (crack.HasResidual ? " + Kres" : ""), .. solution.Equations[1..]],
            Remarks = [.. solution.Remarks, OfWeights],
            Tables =
            [
                .. solution.Tables,
                Tabulated(stage, "x", 0, Stresses, crack.Profile?.Places ?? [], crack.ResidualStress?.Places ?? []),
            ],
        };
    }
}
