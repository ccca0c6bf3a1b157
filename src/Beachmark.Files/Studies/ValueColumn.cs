using System.Globalization;
using Beachmark.Files.Cases;
using Beachmark.Files.Results;
using Beachmark.Files.Studies.Design;
using Beachmark.Files.Units;

namespace Beachmark.Files.Studies;

/// <summary>
/// The column of runs.csv for one varied key. Values that were written with a unit become numbers, and the unit goes
/// into the head. It is that of the first such value.
/// </summary>
internal sealed class ValueColumn
{
    private readonly UnitSystem caseUnits;

    // Empty where the values are written as they are: bare numbers, words, files or tables.
    private readonly string unit;

    private ValueColumn(Variable variable, Study study)
    {
        caseUnits = study.Units;
        unit = variable.Distribution?.UnitText ?? CommonUnit(variable, study);
        Head = unit.Length == 0 ? variable.Key : $"{variable.Key} [{unit}]";
    }

    public string Head { get; }

    public static ValueColumn[] Of(Study study) =>
        [.. study.Plan.Variables.Select(variable => new ValueColumn(variable, study))];

    public string Cell(Setting value) =>
        value switch
        {
            NumberSetting when unit.Length == 0 => value.Toml,
            NumberSetting bare => ResultCsv.Cell(bare.Value / caseUnits.Convert(Unit.Parse(unit)!.Value)),
            TextSetting text when unit.Length > 0 => InColumnUnit(Quantity.Of(text.Value)!),
            TextSetting text => StudyRow.TextCell(text.Value),
            _ => StudyRow.TextCell(value.Toml),
        };

    // Empty unless every value is a number of one dimension, and some have a unit.
    private static string CommonUnit(Variable variable, Study study)
    {
        string first = "";
        bool hasBare = false;
        foreach (Setting value in variable.Values)
        {
            if (value is NumberSetting)
            {
                hasBare = true;
                continue;
            }

            if (value is not TextSetting text || Quantity.Of(text.Value) is not { } quantity)
                return "";
            if (first.Length == 0)
                first = quantity.UnitText;
            if (Unit.Parse(quantity.UnitText) is not { } own || own.Dimension != Unit.Parse(first)!.Value.Dimension)
                return "";
        }

        return hasBare && MayHaveOwnUnits(variable, study) ? "" : first;
    }

    // Beside a rate_unit or a k_unit, a bare number need not be in the case's units.
    private static bool MayHaveOwnUnits(Variable variable, Study study) =>
        variable.Path.Length > 1
        && ((TableSetting)study.Typical.Root.Value).At(variable.Path.AsSpan(..^1)) is TableSetting table
        && table.Entries.Keys.Any(key => key.EndsWith("_unit", StringComparison.OrdinalIgnoreCase));

    private string InColumnUnit(Quantity quantity)
    {
        if (quantity.UnitText == unit)
            return quantity.Number.ToString(CultureInfo.InvariantCulture);
        double ratio = Unit.Parse(quantity.UnitText)!.Value.Size / Unit.Parse(unit)!.Value.Size;
        return ResultCsv.Cell(quantity.Number * ratio);
    }

    private sealed record Quantity(double Number, string UnitText)
    {
        /// <summary>Null unless the text is a number with something after it.</summary>
        public static Quantity? Of(string text)
        {
            ReadOnlySpan<char> whole = text.AsSpan().Trim();
            ReadOnlySpan<char> rest = whole.TrimStart("+-.0123456789eE");
            ReadOnlySpan<char> digits = whole[..^rest.Length];
            bool isNumber = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
            return isNumber && !rest.IsEmpty ? new Quantity(value, rest.Trim().ToString()) : null;
        }
    }
}
