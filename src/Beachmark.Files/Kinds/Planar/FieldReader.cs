using Beachmark.Files.Cases;
using Beachmark.Files.Tables;
using Beachmark.Files.Units;

namespace Beachmark.Files.Kinds;

/// <summary>
/// Reads load.profile and load.residual: a polynomial, a file to fit one to, or a table along an axis.
/// </summary>
internal static class FieldReader
{
    private static readonly IntegerKey Degree = new(
        "degree",
        Bounds.Between(0, StressField.HighestDegree),
        "the degree of the fitted polynomial"
    )
    {
        DefaultRule = "chosen by the fit",
    };

    private static readonly Key Region = new(
        "region",
        new ListForm(Form.Point, "`[[x, y], [x, y]]`", 2, 2),
        "the lower left and upper right corners of the box whose points are fitted"
    );

    private static readonly NumberKey Reference = new(
        "reference",
        Dimension.Stress,
        Bounds.Positive,
        "the load at which the file's stresses were found"
    );

    private static readonly ChoiceKey Along = new("along", ["x", "y"], "the coordinate that a table is against")
    {
        Note = "Such a table is linear between its rows, and constant past its ends.",
    };

    private static readonly Key[] KeysOfFit = [TableKeys.File, Degree, Region, .. StressTable.Keys];

    private static readonly Key[] KeysOfTable = [TableKeys.File, Along, .. StressAlongTable.Keys];

    private static readonly Key[] OnlyOfProfile = [Reference];

    public static readonly Key Profile = new("profile", FormWith(OnlyOfProfile), "the factor on the cyclic stress")
    {
        Note = "Rows give the sum of c x^i y^j, and a file gives x, y and the stress, or only one coordinate.",
    };

    public static readonly Key Residual = new("residual", FormWith([]), "a static stress, in the same form as profile");

    public static StressField? ReadProfile(Entry load) => Read(load[Profile], Dimension.None, OnlyOfProfile);

    public static StressField? ReadResidual(Entry load) => Read(load[Residual], Dimension.Stress, []);

    private static EitherForm FormWith(Key[] moreKeys) =>
        new(
            new ListForm(new ListForm(Form.Load, "`[i, j, c]`", 3, 3), "rows `[i, j, c]`", 1),
            Form.File,
            new TableForm([
                new Variant("a file to fit", [.. KeysOfFit, .. moreKeys]),
                new Variant("a table along an axis", [.. KeysOfTable, .. moreKeys]),
            ])
            {
                Required = [TableKeys.File],
            }
        );

    private static StressField? Read(Entry? entry, Dimension dimension, Key[] moreKeys) =>
        entry?.Value switch
        {
            null => null,
            NumberSetting number => throw entry.Error(
                $"must be rows [i, j, c] or a file; a uniform value is [[0, 0, {number.Toml}]]"
            ),
            ListSetting => StressField.Polynomial(
                [.. entry.Items().Select(row => ReadTerm(row, dimension))],
                entry.Key
            ),
            TableSetting when entry[Along] is not null => StressAlongTable.Read(
                entry.Allow("a table along an axis", [.. KeysOfTable, .. moreKeys]),
                isAlongX: Along.Read(entry) == "x",
                Reference.ReadOptional(entry) ?? 1,
                expectsFactor: dimension == Dimension.None && entry[Reference] is null
            ),
            TableSetting => ReadFile(entry, entry.Allow("a stress file", [.. KeysOfFit, Along, .. moreKeys])),
            _ => ReadFile(entry, new Entry(entry.Context, entry.Key, new TableSetting(entry.Value.Origin))),
        };

    private static (int I, int J, double C) ReadTerm(Entry row, Dimension ofField)
    {
        if (row.Value is not ListSetting || row.Items() is not [var first, var second, var coefficient])
            throw row.Error("must be a row [i, j, c] for the term c x^i y^j, as in [[0, 0, 1], [0, 1, 0.5]]");
        int i = first.Integer();
        int j = second.Integer();
        return (i, j, coefficient.Quantity(new Dimension(-(double)i - j, ofField.StressPower)));
    }

    private static StressField ReadFile(Entry entry, Entry options)
    {
        var table = new StressTable(entry);
        double reference = Reference.ReadOptional(options) ?? 1;
        (Point low, Point high) = ReadRegion(options);
        bool IsInRegion(Point point) => point.X >= low.X && point.X <= high.X && point.Y >= low.Y && point.Y <= high.Y;
        try
        {
            return StressField.Fit(table.Points(reference, IsInRegion), Degree.ReadOptional(options), entry.Key);
        }
        catch (CaseException error) when (error.Key == entry.Key)
        {
            throw new InputException($"{table.Path}: {error.Message}");
        }
    }

    private static (Point Low, Point High) ReadRegion(Entry options)
    {
        if (options[Region] is not { } region)
            return (new Point(double.MinValue, double.MinValue), new Point(double.MaxValue, double.MaxValue));
        return region.Items() is [var low, var high]
            ? (low.Pair(), high.Pair())
            : throw region.Error("must be two corners, as in [[-5, -5], [5, 5]]");
    }
}
