using System.Text;
using Beachmark.Files.Kinds;
using Beachmark.Files.Results;
using Beachmark.Files.Units;

namespace Beachmark.Reports;

/// <summary>Results in words and tables.</summary>
internal static class Summary
{
    // More would push the life off the screen.
    private const int MostEvents = 12;

    // Beside the largest of the reactions, one this much smaller is only numerical error.
    private const double Negligible = 1e-5;

    // The same within a state, whose lengths may truly differ by more.
    private const double Noise = 1e-7;

    // From here a fraction of a block no longer matters.
    private const double ManyBlocks = 1000;

    // A smaller fraction is easier to read with an exponent.
    private const double LeastPercentage = 1e-5;

    // A solver lands on a limit far more closely than this.
    private const double AtLimit = 1e-4;

    /// <summary>Five significant digits, or all the whole ones where an exponent would be harder to read.</summary>
    public static string Number(double value) =>
        Math.Abs(value) is >= 1e5 and < 1e9 ? Invariant($"{value:F0}") : Invariant($"{value:G5}");

    public static string Cycles(double cycles) =>
        cycles is >= 100 and < 1e12 ? Invariant($"{cycles:N0}") : Invariant($"{cycles:G3}");

    /// <summary>Text that XML can hold, on one line and not too long.</summary>
    public static string Printable(string text, int most)
    {
        // Most text needs nothing, and the general way takes a while to compile.
        if (text.Length <= most && !text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            return text;
        static string Shown(Rune rune) =>
            Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString();
        string start = string.Concat(text.EnumerateRunes().Take(most).Select(Shown));
        return text.Length > most ? start + "..." : start;
    }

    /// <summary>The life and what ended it. Given the units, it also says how large a size limit is.</summary>
    public static string Life(GrowthResult result, UnitSystem? units = null) =>
        result.Stop == StopReason.Incomplete
            ? $"INCOMPLETE: no life. The run had reached {Cycles(result.History[^1].Cycles)} cycles."
            : $"Life: {Lasting(result, units)}";

    /// <summary>The same, in words that follow "the life is".</summary>
    public static string Lasting(GrowthResult result, UnitSystem? units)
    {
        string ending = Ending(result, units);
        if (result.Blocks is not { } blocks)
            return ending;
        IEnumerable<string> measures = result.Life?.Select(life => $", or {Cycles(life.Value)} {life.Key}") ?? [];
        string count = blocks < ManyBlocks ? Number(blocks) : Cycles(blocks);
        return $"{ending} That is {count} blocks{string.Concat(measures)}.";
    }

    public static IEnumerable<Block> Growth(GrowthResult result, UnitSystem units)
    {
        foreach (GrowthEvent happened in result.Events.Take(MostEvents))
            yield return new Paragraph($"After {Cycles(happened.Cycles)} cycles ({happened.Type}): {happened.Message}");
        int unlisted = result.Events.Count - MostEvents;
        if (unlisted > 0)
            yield return new Paragraph(Invariant($"... and {unlisted} more events in result.json."));
        IEnumerable<Block> states = States(result, units, ("initial", result.Initial), ("final", result.Final));
        foreach (Block block in PipeCaveat(result).Concat(states))
            yield return block;
    }

    /// <summary>The states side by side, any tables of the last one, and how accurate they are.</summary>
    public static IEnumerable<Block> States(
        SolverResult result,
        UnitSystem units,
        params (string Title, CrackState State)[] states
    )
    {
        Crack crack = result.Case.Crack;
        CrackState last = states[^1].State;
        string Label(Field field) => FieldName.Of(field.Name, crack).Label(units, field.Dimension);
        bool isAtValley = result.Warnings.Any(warning => warning.Code == "opened-by-valley");
        string atWhichLoad = isAtValley ? "the end of the cycle that opens the crack" : "the peak of the load";
        return
        [
            FieldGrid(Label, [.. states.Select(column => (column.Title, StateFields.Shown(crack, column.State)))]),
            .. CrackView.Of(last).Tables(last).Select(table => GridOf(table, Label)),
            new Paragraph($"K is given at {atWhichLoad}.{InUsualUnit(units)}"),
            .. AccuracySentences(result, units).Select(sentence => new Paragraph(sentence)),
            .. Fits(result),
        ];
    }

    public static string Accuracy(SolverResult result, UnitSystem units) =>
        string.Join(' ', AccuracySentences(result, units));

    /// <summary>How well each stress field follows the file that it was fitted to.</summary>
    public static IEnumerable<Block> Fits(SolverResult result)
    {
        foreach (FittedField misfit in CrackView.Of(result.Case.Crack).FittedFields(result.Case.Crack))
        {
            yield return new Paragraph(
                Invariant($"load.{misfit.Name} was fitted with a polynomial of degree {misfit.Degree}; ")
                    + Invariant($"the misfit is {100 * misfit.Rms:0.###}% of the largest value (RMS), ")
                    + Invariant($"and {100 * misfit.Worst:0.###}% at worst.")
            );
        }
    }

    /// <summary>A row for each field, of those that mean the same for every crack.</summary>
    public static Grid Fields(UnitSystem units, params (string Title, Field[] Fields)[] columns) =>
        FieldGrid(field => FieldName.Of(field.Name).Label(units, field.Dimension), columns);

    // A column that lacks a field is left empty there. Of two fields with one label, the first is shown.
    private static Grid FieldGrid(Func<Field, string> label, (string Title, Field[] Fields)[] columns)
    {
        static string Cell(Field[] column, string name)
        {
            if (Array.Find(column, field => field.Name == name) is not { } found)
                return "";
            double largest = column.Where(like => like.Dimension == found.Dimension).Max(like => Math.Abs(like.Value));
            bool isNoise = found.Dimension != Dimension.None && Math.Abs(found.Value) < Noise * largest;
            return isNoise ? "0" : Number(found.Value);
        }

        string[] Row(Field field) => [label(field), .. columns.Select(column => Cell(column.Fields, field.Name))];
        IEnumerable<Field> fields = columns.SelectMany(column => column.Fields).DistinctBy(label);
        return new Grid(["", .. columns.Select(column => column.Title)], fields.Select(Row));
    }

    private static Grid GridOf(FieldTable table, Func<Field, string> label)
    {
        double largest = table.Rows.SelectMany(row => row.Fields).Max(field => Math.Abs(field.Value));
        string Cell(Field field) => Math.Abs(field.Value) < Negligible * largest ? "0" : Number(field.Value);
        string[] Row(NamedFields row) => [row.Name, .. row.Fields.Select(Cell)];
        return new Grid([table.Heading, .. table.Rows[0].Fields.Select(label)], table.Rows.Select(Row));
    }

    private static IEnumerable<string> AccuracySentences(SolverResult result, UnitSystem units)
    {
        string ofWhat = result switch
        {
            GrowthResult { Stop: StopReason.Cycles or StopReason.Arrest or StopReason.Incomplete } => "",
            GrowthResult => " of the life",
            _ => " of K",
        };
        string error = result.ErrorEstimate switch
        {
            null => "numerical error unknown",
            0 => "no numerical error",
            { } estimate when ofWhat.Length == 0 => $"relative numerical error about {Share(estimate)}",
            { } estimate => $"numerical error about {Share(estimate)}{ofWhat}",
        };
        yield return Invariant($"Method: {result.Method}; {error}; {result.Seconds:F2} s.");
        if (result.FormulaError is { } band)
        {
            yield return Invariant($"The formula's own K may be from {-100 * band.Low:0.#}% too low ")
                + Invariant($"to {100 * band.High:0.#}% too high.");
        }

        if (result is GrowthResult { KDrift: { } drift })
            yield return $"On the final front, K found afresh differs by {Share(drift)} from K carried there.";
        if (result.Rounding > 0)
            yield return Invariant($"The outline's corners were rounded over {result.Rounding:G3} {units.Length}.");
        if (CrackView.PoissonsRatio(result) is { } nu)
        {
            string source = result.Case.Material.PoissonsRatio is null ? " (the default)" : "";
            yield return Invariant($"K was found with Poisson's ratio {nu:G3}{source}.");
        }
    }

    // A percentage of two digits, unless it would be mostly zeros.
    private static string Share(double fraction) =>
        fraction switch
        {
            < LeastPercentage => Invariant($"{fraction:0.0e0}"),
            < 0.1 => Invariant($"{100 * fraction:G2}%"),
            _ => Invariant($"{100 * fraction:F0}%"),
        };

    private static string Ending(GrowthResult result, UnitSystem? units)
    {
        string cycles = Cycles(result.History[^1].Cycles);
        return result.Stop switch
        {
            StopReason.Incomplete => $"not known. The run had reached {cycles} cycles.",
            StopReason.Arrest when result.History.Count == 1 =>
                "unlimited. The crack is at or below the threshold and does not grow (arrest).",
            StopReason.Arrest => "unlimited. The crack grows, then K falls to the threshold or to zero (arrest).",
            StopReason.Fracture when result.Cycles == 0 =>
                "0 cycles. The crack fractures at the first peak (fracture).",
            StopReason.Fracture => $"{cycles} cycles, to fracture.",
            StopReason.Size => $"{cycles} cycles, until {SizeLimit(result, units)}.",
            StopReason.Cycles => $"more than {cycles} cycles. Growth stopped at the cycle limit (stop.cycles).",
            StopReason.Yield => $"{cycles} cycles, until the net section yields (yield).",
            StopReason.Assessment => $"{cycles} cycles, until the crack reaches the failure line (assessment).",
            StopReason.Boundary => $"{cycles} cycles, until the crack cuts through to a boundary (boundary).",
            StopReason.Breakthrough => $"{cycles} cycles, until the crack reaches the far face (breakthrough).",
            StopReason.Validity => $"at least {cycles} cycles. The crack then leaves the method's range (validity).",
            _ => throw new InvalidOperationException($"The summary has no words for the stop {result.Stop}."),
        };
    }

    // The reference stress of a pipe is that of the wall under the crack, so its failure may be only a leak.
    private static IEnumerable<Block> PipeCaveat(GrowthResult result)
    {
        bool isPipe = result.Case.Crack is EllipticalCrack { Body: Handbook.PipeBody };
        if (!isPipe || result.Stop is not (StopReason.Assessment or StopReason.Yield or StopReason.Breakthrough))
            yield break;
        yield return new Paragraph(
            "What fails is the wall under the crack. Whether the pipe then leaks or breaks is a further question, "
                + "for a through crack of the same length."
        );
    }

    // Toughness and thresholds are nearly always quoted in MPa sqrt(m), or else in inches.
    private static string InUsualUnit(UnitSystem units)
    {
        const string Usual = "MPa*sqrt(m)";
        if (units.Length == "in" || units.Name(Dimension.Intensity) == Usual)
            return "";
        return $" Divide it by {Number(units.Convert(Unit.Parse(Usual)!.Value))} for {Usual}.";
    }

    private static string SizeLimit(GrowthResult result, UnitSystem? units)
    {
        string Reaches(string words, double limit, string key) =>
            $"the {words} reaches {(units is null ? "its limit" : $"{Number(limit)} {units.Length}")} ({key})";
        if (result.Warnings.Any(warning => warning.Code == "unbounded"))
            return "the crack has grown a million times over";
        StopRules stop = result.Case.Stop;
        bool isAtSize = stop.Depth is null || result.Final.Size >= (1 - AtLimit) * stop.Size;
        return stop switch
        {
            { Size: { } size } when isAtSize => Reaches(
                FieldName.OfSize(result.Case.Crack, result.Final).Words,
                size,
                "stop.size"
            ),
            { Depth: { } depth } => Reaches("depth", depth, "stop.depth"),
            _ => "the crack reaches its size limit",
        };
    }
}
