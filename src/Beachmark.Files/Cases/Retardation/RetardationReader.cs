namespace Beachmark.Files.Cases;

/// <summary>
/// Reads [retardation]. A new model is a <see cref="RetardationKind"/> in <see cref="Kinds"/>. The table may also hold
/// the constants of other models than its type, which only compare uses.
/// </summary>
internal static class RetardationReader
{
    private static readonly RetardationKind[] Kinds = [new WillenborgKind(), new WheelerKind(), new StripYieldKind()];

    private static readonly Key[] Keys =
    [
        RetardationKind.Type,
        .. Kinds.Select(kind => kind.Constant).OfType<Key>(),
        RetardationKind.Constraint,
    ];

    public static readonly Key Table = new(
        "retardation",
        new TableForm(Keys) { Required = [RetardationKind.Type, RetardationKind.Constraint] },
        "the effect of earlier loads on later cycles"
    )
    {
        Note = "The command compare runs every model whose constants it holds.",
    };

    public static IEnumerable<string> Types => Kinds.Select(kind => kind.Name);

    /// <summary>The model, or null if the case has none.</summary>
    public static Retardation? Read(Entry root)
    {
        Entry? table = root[Table]?.Allow("[retardation]", Keys);
        string? type = table
            ?.Required(RetardationKind.Type.Name, $"one of {string.Join(", ", Types)}")
            .Choice([.. Types]);
        RetardationKind? kind = Array.Find(Kinds, known => known.Name == type);
        Entry law = root.Section(LawReader.Table);
        bool lawIsEffective = StripYieldKind.EffectiveLaw.Read(law);
        if (lawIsEffective && kind is not StripYieldKind)
        {
            throw law[StripYieldKind.EffectiveLaw]!.Error(
                "needs retardation.type = \"strip-yield\", which finds the effective range"
            );
        }
        return kind?.Read(table!, lawIsEffective);
    }

    /// <summary>Every model that the case has the constants for. A law in effective K suits none but its own.</summary>
    public static Retardation[] Alternatives(Entry root)
    {
        if (root[Table] is not { } table || StripYieldKind.EffectiveLaw.Read(root.Section(LawReader.Table)))
            return [];
        return
        [
            .. Kinds.Where(kind => kind.HasConstants(table)).Select(kind => kind.Read(table, lawIsEffective: false)),
        ];
    }
}
