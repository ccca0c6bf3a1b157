using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using Beachmark.Files.Units;

namespace Beachmark.Files.Kinds;

/// <summary>Cracks in a plane part of any outline.</summary>
internal sealed class PartKind() : CrackKind("2d")
{
    private static readonly Key Paths = new(
        "paths",
        new ListForm(new ListForm(Form.Point, "a list of `[x, y]`", 2), "lists of `[x, y]`", 1),
        "the cracks, each as a list of points"
    )
    {
        Note = "An end on a boundary is a mouth, and any other end is a tip.",
        Request = "a list of cracks, as in [[[0, 0], [2, 0]]]",
    };

    private static readonly NumberKey Increment = new(
        "increment",
        Dimension.Length,
        Bounds.Any,
        "a fixed step of growth"
    )
    {
        Note = "It must be from 2e-6 to 2 times the size of the part.",
        DefaultRule = "chosen by the solver",
    };

    private static readonly ChoiceKey EquivalentKRule = new(
        "equivalent_k",
        ["tanaka-quadratic", "tanaka-quartic", "mts"],
        "how KI and KII make the one K that the law is given"
    )
    {
        Default = "tanaka-quadratic",
    };

    public override Key[] CrackKeys => [Paths];

    public override Key[] BodyKeys => PartReader.Keys;

    public override Key[] MethodKeys => [Increment, EquivalentKRule];

    public override Dimension LoadDimension => Dimension.None;

    public override CrackView View => PartView.Instance;

    public override bool HasReferenceStress => false;

    public override CrackNote Note => new PartNote();

    public override Crack Read(CrackTables tables)
    {
        Entry paths = Paths.RequiredIn(tables.Crack);
        bool isOnePath = paths.Value is ListSetting { Items: [ListSetting { Items: [not ListSetting, ..] }, ..] };
        if (isOnePath)
            throw paths.Error("must be a list of cracks, each a list of points; add one more pair of [ ]");
        Part part = PartReader.Read(tables.Body);
        return new PartCrack(part, paths.Items().Select(path => path.Items().Select(point => point.Pair())))
        {
            Increment = Increment.ReadOptional(tables.Method),
            EquivalentK = EquivalentKRule.Read(tables.Method) switch
            {
                "tanaka-quadratic" => EquivalentK.TanakaQuadratic,
                "tanaka-quartic" => EquivalentK.TanakaQuartic,
                "mts" => EquivalentK.Mts,
                var other => throw new InvalidOperationException($"No equivalent K goes with {other}."),
            },
        };
    }
}
