using Beachmark.Files.Kinds;

namespace Beachmark.Files.Cases;

/// <summary>Puts a case together from the readers of its tables.</summary>
internal static class CaseReader
{
    /// <summary>The case. Without <paramref name="withLaw"/>, the law's keys are checked but not read.</summary>
    public static FatigueCase Read(Entry root, bool withLaw, CaseMemo memo)
    {
        (Preset? preset, Material material) = ReadMaterial(root, memo);
        CrackKind kind = memo.Read("kind", root.Context, [Source(root, CrackReader.CrackTable)], () =>
            CrackReader.KindOf(root)
        );
        if (!kind.HasReferenceStress)
            AssessmentReader.RequireReferenceFactor(root, kind.Name);
        (Crack crack, Method method, double? tolerance) = ReadCrack(root, kind, memo);
        if (!withLaw && root[LawReader.Table] is { } unused)
            LawReader.CheckKeys(unused, preset);
        CaseTables.CheckOtherCommands(root);
        GrowthLaw? law = withLaw ? ReadLaw(root, preset, material, memo) : null;
        var read = new FatigueCase
        {
            Crack = crack,
            Method = method,
            Material = material,
            Retardation = RetardationReader.Read(root),
            Assessment = memo.Read("assessment", root.Context, [Source(root, AssessmentReader.Table)], () =>
                AssessmentReader.Read(root)
            ),
            Stop = memo.Read("stop", root.Context, [Source(root, StopReader.Table)], () => StopReader.Read(root)),
            GivenTolerance = tolerance,
            Law = law,
            Load = ReadLoad(root, kind, law, memo),
            Block = BlockReader.Read(root),
        };
        if (withLaw && root.Section(LawReader.Table)[LawKeys.C] is null)
            preset?.WarnOfRatio(read.Load, root.Context);
        if (material.PoissonsRatio is null && kind.View.NeedsPoissonsRatio(crack, method))
            MaterialReader.NoteUsualPoissonsRatio(root);
        kind.Review(read, root.Context);
        if (withLaw)
            Plausibility.ReviewCase(read, root, kind.LoadDimension);
        return read;
    }

    private static Setting? Source(Entry root, Key table) => ((TableSetting)root.Value)[table.Name];

    private static MaterialPart ReadMaterial(Entry root, CaseMemo memo) =>
        memo.Read("material", root.Context, [Source(root, MaterialReader.Table)], () =>
            new MaterialPart(MaterialReader.ReadPreset(root), MaterialReader.Read(root))
        );

    private static CrackPart ReadCrack(Entry root, CrackKind kind, CaseMemo memo)
    {
        // Of [load], only the keys that spread it belong to the crack, so a study of load.max reads the crack once.
        var load = Source(root, CrackReader.LoadTable) as TableSetting;
        Setting?[] sources =
        [
            Source(root, CrackReader.CrackTable),
            Source(root, CrackReader.BodyTable),
            Source(root, CrackReader.MethodTable),
            Source(root, CrackReader.OutputTable),
            .. Array.ConvertAll(kind.LoadKeys, key => load?[key.Name]),
        ];
        return memo.Read("crack", root.Context, sources, () =>
        {
            Crack crack = CrackReader.Read(root);
            Entry table = root.Section(CrackReader.MethodTable);
            Method method = MethodReader.Read(table, crack);
            return new CrackPart(crack, method, MethodReader.ReadTolerance(table, method));
        });
    }

    private static GrowthLaw ReadLaw(Entry root, Preset? preset, Material material, CaseMemo memo) =>
        memo.Read("law", root.Context, [Source(root, LawReader.Table), Source(root, MaterialReader.Table)], () =>
        {
            Entry law = preset is null ? LawReader.Table.RequiredIn(root) : root.Section(LawReader.Table);
            GrowthLaw read = LawReader.Read(law, preset, material);
            Plausibility.ReviewLaw(read, material, root);
            return read;
        });

    // The same table means another load to another kind of crack, so each kind has its own memory of it.
    private static CyclicLoad ReadLoad(Entry root, CrackKind kind, GrowthLaw? law, CaseMemo memo) =>
        memo.Read(kind.Name, root.Context, [Source(root, CrackReader.LoadTable)], () =>
            LoadReader.Read(CrackReader.Load(root, kind), kind.LoadDimension, law)
        );

    private sealed record MaterialPart(Preset? Preset, Material Material);

    private sealed record CrackPart(Crack Crack, Method Method, double? Tolerance);
}
