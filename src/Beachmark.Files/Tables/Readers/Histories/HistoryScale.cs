using Beachmark.Files.Cases;
using Beachmark.Files.Units;

namespace Beachmark.Files.Tables;

/// <summary>
/// Takes a history's numbers to the case's units. A unit of the load's own kind is converted, and the key scale then
/// multiplies it. Any other numbers are multiplied as they stand, and the scale carries the unit.
/// </summary>
/// <param name="source">The file.</param>
/// <param name="dimension">That of the case's load; null if there is no case.</param>
internal sealed class HistoryScale(TableSource source, Dimension? dimension)
{
    private readonly Entry? given = source.Options[HistoryKeys.Scale];

    /// <summary>The key that names the history.</summary>
    public string FileKey => source.IsFromCommandLine ? HistoryKeys.History.Name : source.KeyName(HistoryKeys.History);

    public bool IsGiven => given is not null;

    /// <summary>What the case's load is a measure of.</summary>
    public Measure Measure => CycleColumns.MeasureOf(dimension);

    /// <summary>For the axis of a figure.</summary>
    public string Label => dimension is { } known ? source.Context.Units.Label("load", known) : "load";

    private string KeyName => source.KeyName(HistoryKeys.Scale);

    private string HowToScale => $"set {KeyName} to the load that a 1 there stands for";

    /// <summary>The factor on numbers that have no unit.</summary>
    public double OfBareNumbers() => dimension is { } known ? Read(known) : 1;

    /// <summary>The unit of such numbers, for the record of what was read.</summary>
    public string UnitOfBareNumbers(string stated = "")
    {
        if (dimension is not { } known)
            return stated;
        string unit = source.Context.Units.Name(known);
        if (given is null)
            return unit;
        string step = Invariant($"{Read(known):G6} {unit}").Trim();
        return stated.Length == 0 ? $"units of {step}" : $"{stated}, each {step}";
    }

    /// <summary>The factor on a column's numbers.</summary>
    public double Of(Column column, ColumnRoles roles)
    {
        if (dimension is not { } known)
        {
            roles.NoteUnit(column, column.UnitText);
            return 1;
        }

        var units = new ColumnUnits(roles.Table);
        if (given is not null && column.Unit.Multiplier.Length > 0)
        {
            source.Warn("unit-unused", $"the multiplier in {column.Quoted} is not applied; {KeyName} must include it.");
            column = column with { Head = Head.Parse($"{column.Head.WrittenName} [{column.Unit.Text}]") };
        }

        bool isForeign = column.Unit.Kind != UnitKind.Absent && !column.Unit.Is(known);
        ColumnScale? stated = isForeign ? null : units.Find(column, known, new UnitKey(KeyName, IsGiven));
        if (stated is not null)
        {
            double factor = Read(Dimension.None);
            roles.NoteUnit(column, given is null ? stated.Name : Invariant($"{stated.Name}, times {factor:G6}"));
            return stated.Size * factor;
        }

        if (isForeign)
            CheckForeignUnit(column, units, known);
        else if (given is null)
            CheckName(column, known);
        roles.NoteUnit(column, UnitOfBareNumbers(column.Unit.Text));
        return Read(known);
    }

    private double Read(Dimension ofScale) =>
        given?.Quantity(ofScale) ?? source.Options.Default(HistoryKeys.Scale.Name, 1.0, ofScale);

    private void CheckForeignUnit(Column column, ColumnUnits units, Dimension wanted)
    {
        if (wanted == Dimension.None && column.Unit.Kind == UnitKind.Pure && column.Unit.Multiplier.Length == 0)
            return;
        if (given is null)
            throw source.Error($"{units.WrongUnit(column, wanted)}; or {HowToScale}");

        // A bare scale may be meant as a factor, by someone who expects kN or tsi to be converted.
        bool mayBeConvertible = column.Unit.Kind is UnitKind.Mechanical or UnitKind.Unconverted or UnitKind.Unknown;
        if (mayBeConvertible && given.Value is NumberSetting)
        {
            source.Warn(
                "unit-unused",
                $"{column.Quoted} is not in a unit of the case's load, so its numbers are multiplied by {KeyName} "
                    + "as they stand."
            );
        }
    }

    // With neither a unit nor a scale, only the head says that the numbers are of another kind than the load.
    private void CheckName(Column column, Dimension wanted)
    {
        if (wanted == Dimension.None)
            return;
        if (column.Head.Measure == Measure.Strain || column.Is(Quantity.Displacement, Quantity.Extension))
        {
            throw source.Error($"{column.Quoted} is not {wanted.Describe()}; {HowToScale}");
        }

        bool isOtherLoad = column.Head.Measure is Measure.Force or Measure.Stress && column.Head.Measure != Measure;
        if (isOtherLoad && column.Name.Length > 1)
        {
            source.Warn(
                "column-assumed",
                $"{column.Quoted} is read in {source.Context.Units.Name(wanted)}, since this crack's load is a "
                    + $"{Measure.ToString().ToLowerInvariant()}. If it is not one, set {KeyName}."
            );
        }
    }
}
