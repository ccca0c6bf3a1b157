using Beachmark.Files.Cases;
using Beachmark.Files.Units;

namespace Beachmark.Files.Tables;

/// <summary>The stress against one coordinate, such as the depth under a weld toe, from a file.</summary>
internal static class StressAlongTable
{
    private const int MostRows = 100_000;

    private static readonly Role Place = new("place", "the coordinate that along names");

    private static readonly Role Stress = new(
        "stress",
        "the stress normal to the crack's plane",
        Quantity.Load,
        Quantity.GeometryFactor
    );

    private static readonly ColumnsKey Columns = new([Place, Stress]);

    public static readonly Key[] Keys = [Columns, .. TableKeys.Common];

    /// <summary>The field of the file that an entry names.</summary>
    /// <param name="entry">A table with the key file.</param>
    /// <param name="isAlongX">If not, it is along y.</param>
    /// <param name="reference">The stresses are divided by it.</param>
    /// <param name="expectsFactor">Whether a column that states no unit holds plain numbers, not stresses.</param>
    public static StressField Read(Entry entry, bool isAlongX, double reference, bool expectsFactor)
    {
        string axis = isAlongX ? "x" : "y";
        var table = new Table(new TableSource(entry, $"a file of {axis} and stress"), 2) { RowLimit = MostRows };
        var roles = new ColumnRoles(table, Columns);
        (Column places, Column stresses) = Find(roles, isAlongX ? Quantity.X : Quantity.Y, axis);
        double placeScale = roles.Scale(places, Dimension.Length);
        bool isFactor = stresses.Unit.Kind == UnitKind.Pure;
        double stressScale = (isFactor ? 1 : roles.Scale(stresses, Dimension.Stress)) / reference;
        if (expectsFactor && stresses.Unit.Kind == UnitKind.Absent && stressScale == 1)
            roles.NoteUnit(stresses, "");

        var reading = new TableReading(roles, entry.Key) { LeavesOutFlaggedRows = true };
        List<Point> rows = [];
        foreach (CellRow row in reading.Rows())
            rows.Add(new Point(placeScale * reading.Value(row, places), stressScale * reading.Value(row, stresses)));
        if (reading.KeepsCurves)
        {
            string label = entry.Context.Units.Label(axis, Dimension.Length);
            reading.Curves.Add(new CurveRead(entry.Key, label, entry.Key, [.. rows.OrderBy(row => row.X)]));
        }

        reading.Finish();
        try
        {
            return StressField.Along(isAlongX, rows.Select(row => (row.X, row.Y)), entry.Key);
        }
        catch (CaseException error) when (error.Key == entry.Key)
        {
            throw new InputException($"{table.Path}: {error.Message}");
        }
    }

    private static (Column Places, Column Stresses) Find(ColumnRoles roles, Quantity coordinate, string axis)
    {
        roles.DismissRowNumbers(columnsNeeded: 2);
        Column[] Headed(params Quantity[] quantities) => Array.FindAll(roles.OpenNumbers, c => c.Is(quantities));
        Column? places = roles.Take(Place)
            ?? roles.TakeOneOf(Place, Headed(coordinate))
            ?? roles.TakeOneOf(Place, Headed(Quantity.Depth, Quantity.Displacement, Quantity.Length));
        Column? stresses = roles.Take(Stress);
        if (stresses is { Head.Measure: not (Measure.Stress or Measure.Unstated) } && !roles.IsNamed(Stress))
        {
            throw roles.Source.Error(
                $"{stresses.Quoted} does not look like the stress normal to the crack's plane; "
                    + roles.HowToName(Stress)
            );
        }

        Column[] rest = roles.OpenNumbers;
        int missing = (places is null ? 1 : 0) + (stresses is null ? 1 : 0);
        if (missing > 0 && (rest.Length != missing || !rest.All(column => column.Is(Quantity.Unknown))))
        {
            throw roles.Source.Error(
                $"cannot tell which of {roles.Table.Titles} are {axis} and the stress; head them {axis} and stress, "
                    + $"or set {roles.Source.KeyName(Columns)}, as in [1, 2]"
            );
        }

        return (places ?? roles.Assume(Place, rest[0]), stresses ?? roles.Assume(Stress, rest[^1]));
    }
}
