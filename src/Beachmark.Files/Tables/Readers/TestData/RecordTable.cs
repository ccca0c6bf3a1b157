using Beachmark.Files.Cases;
using Beachmark.Files.Fitting;
using Beachmark.Files.Units;

namespace Beachmark.Files.Tables;

/// <summary>
/// Crack lengths against cycles: one specimen, many in a long table with a column of names, or many in a wide one.
/// </summary>
internal sealed class RecordTable
{
    private readonly ColumnRoles roles;
    private readonly RecordColumns columns;
    private readonly RecordLoads loads;
    private readonly double[] lengthScales;
    private readonly double surfaceScale;
    private readonly string[] pairNames;
    private readonly OrderedDictionary<string, List<Reading>> specimens = [];

    public RecordTable(ColumnRoles roles, Entry root)
    {
        this.roles = roles;
        columns = new RecordColumns(roles, root.Section("crack"));
        loads = new RecordLoads(roles, root.Section("load"), CrackReader.LoadDimension(root));
        lengthScales = Array.ConvertAll(columns.Lengths, column => Scale(column, columns.LengthIsWhole));
        surfaceScale = columns.SurfaceLength is { } surface ? Scale(surface, columns.SurfaceIsWhole) : double.NaN;
        pairNames = NamesOf(columns.Counts.Length > 1 ? columns.Counts : columns.Lengths);

        // What follows from the length and the load, or only labels a reading, does not matter. The body does.
        roles.Dismiss(column => column.Quantity.IsIntensity || column.Quantity.IsRate);
        roles.Dismiss(Quantity.WholeLength, Quantity.TotalLength, Quantity.Extension, Quantity.RelativeLength);
        roles.Dismiss(Quantity.Time, Quantity.Stage, Quantity.Displacement, Quantity.GeometryFactor);
        roles.DismissRowNumbers(columnsNeeded: 2);
        roles.RequireConstant(column => column.Is(Quantity.BodySize), "a fit takes one body, from the case");
    }

    private Table Table => roles.Table;

    private int Pairs => Math.Max(columns.Counts.Length, columns.Lengths.Length);

    public Specimen[] Read()
    {
        var reading = new TableReading(roles, roles.Source.KeyName(TableKeys.File))
        {
            JoinsBlocks = true,
            LeavesOutFlaggedRows = true,
        };
        foreach (CellRow row in reading.Rows())
        {
            for (int pair = 0; pair < Pairs; pair++)
                Add(row, pair);
        }

        if (specimens.Count > 1)
            reading.Notes.Add(Invariant($"{specimens.Count:N0} specimens"));
        if (reading.KeepsCurves)
            reading.Curves.AddRange(specimens.Select(specimen => Curve(specimen.Key, specimen.Value)));
        reading.Finish();
        return [.. specimens.Select(specimen => new Specimen(specimen.Key, [.. specimen.Value]))];
    }

    // Specimens side by side may all have the same heads.
    private static string[] NamesOf(Column[] own)
    {
        bool areDistinct = own.DistinctBy(column => column.Name).Count() == own.Length;
        return Array.ConvertAll(own, column =>
            areDistinct && column.Name.Length > 0 ? column.Head.WrittenName : Invariant($"column {column.Index + 1}")
        );
    }

    private double Scale(Column column, bool isHalved) => roles.Scale(column, Dimension.Length) * (isHalved ? 0.5 : 1);

    private CurveRead Curve(string name, List<Reading> readings) =>
        new(
            name,
            "cycles",
            roles.Source.Context.Units.Label("a", Dimension.Length),
            [.. readings.Select(reading => new Point(reading.Cycles, reading.A))]
        );

    private void Add(CellRow row, int pair)
    {
        Column count = columns.Counts[pair % columns.Counts.Length];
        Column length = columns.Lengths[pair % columns.Lengths.Length];
        Column own = columns.Counts.Length > 1 ? count : length;

        // In a wide table a specimen may have no reading in a row.
        if (Pairs > 1 && Cells.At(row.Cells, own.Index).Length == 0)
            return;
        double Value(Column column) => Table.Value(row.Line, row.Cells, column);
        double cycles = Value(count);
        double a = lengthScales[pair % lengthScales.Length] * Value(length);
        double c = columns.SurfaceLength is { } surface ? surfaceScale * Value(surface) : double.NaN;
        if (a <= 0 || c <= 0)
            throw Table.Error(row.Line, "a length must be more than 0");

        string name = NameOf(row, pairNames[pair]);
        if (!specimens.TryGetValue(name, out List<Reading>? readings))
        {
            readings = [];
            specimens[name] = readings;
        }

        if (readings is [.., var last] && cycles <= last.Cycles)
        {
            throw Table.Error(
                row.Line,
                Invariant($"the cycles of {name} go backwards or stand still, from {last.Cycles} to {cycles}")
            );
        }

        (double max, double ratio) = loads.Of(row);
        readings.Add(new Reading(row.Line, cycles, a, c, max, ratio));
    }

    private string NameOf(CellRow row, string ownName)
    {
        if (columns.Label is null)
            return Pairs > 1 ? ownName : Path.GetFileNameWithoutExtension(Table.Path);
        string label = Cells.At(row.Cells, columns.Label.Index).TrimStart(Cells.Exact);
        if (label.Length == 0)
            throw Table.Error(row.Line, "the specimen is empty");
        return Pairs > 1 ? $"{label} {ownName}" : label;
    }
}
