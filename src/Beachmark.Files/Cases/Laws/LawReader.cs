using Beachmark.Files.Units;
using static Beachmark.Files.Cases.LawConstants;

namespace Beachmark.Files.Cases;

/// <summary>Reads [law]. A new law is a <see cref="LawKind"/>, named in <see cref="Kinds"/>.</summary>
internal static class LawReader
{
    // Two spellings of one unit differ by rounding at most.
    private const double SameSize = 1e-9;

    private static readonly LawKind[] Kinds =
    [
        new ParisKind(),
        new TwoStageKind(),
        new KlesnilLukasKind(),
        new FormanKind(),
        new WalkerKind(),
        new NasgroKind(),
        new HartmanSchijveKind(),
        new RateTableKind(),
        new TStressKind(),
    ];

    public static readonly string[] Types = Array.ConvertAll(Kinds, kind => kind.Name);

    public static readonly Key Table = new(
        "law",
        new TableForm(Kinds.Select(kind => new Variant(kind.Name, kind.Keys))) { Selector = LawKeys.Type },
        "the growth law"
    )
    {
        Request = "a [law] table, as in type = \"paris\" with C and m",
    };

    /// <summary>The law that the table gives, over the constants of a preset if there is one.</summary>
    public static GrowthLaw Read(Entry law, Preset? preset, Material material)
    {
        LawKind kind = KindOf(law, preset);

        // Only the report uses the source, but it must be text.
        _ = law[LawKeys.Source]?.Text();

        // A file of rates may state its own units.
        if (kind is not RateTableKind)
            WarnOfOneUnit(law);
        if (law[LawKeys.Type] is null)
            law.Default(LawKeys.Type.Name, kind.Name);
        Entry? constants = preset?.Law(kind.Name, law.Context);
        if (constants is not null)
            WarnOfMixedUnits(law, constants);
        return kind.Read(new LawConstants(law, constants, material));
    }

    /// <summary>Refuses keys that the law does not have, and returns its type.</summary>
    public static string CheckKeys(Entry law, Preset? preset) => KindOf(law, preset).Name;

    private static LawKind KindOf(Entry law, Preset? preset)
    {
        string type = law[LawKeys.Type]?.Choice(Types) ?? TypeOfPreset(law, preset);
        LawKind kind = Kinds[Array.IndexOf(Types, type)];
        law.Allow($"a {type} law", kind.Keys);
        return kind;
    }

    private static string TypeOfPreset(Entry law, Preset? preset)
    {
        law.Allow("[law]", LawKeys.Around(Kinds.SelectMany(kind => kind.OwnKeys).DistinctBy(key => key.Name)));
        return preset?.Laws[0].Type ?? throw law.Missing(LawKeys.Type.Name, $"one of {string.Join(", ", Types)}");
    }

    private static void WarnOfOneUnit(Entry law)
    {
        bool hasRateUnit = law[LawKeys.RateUnit] is not null;
        bool hasKUnit = law[LawKeys.KUnit] is not null;
        if (hasRateUnit == hasKUnit || IsCaseUnit(RateUnit(law) * KUnit(law)))
            return;
        Key given = hasRateUnit ? LawKeys.RateUnit : LawKeys.KUnit;
        Key missing = hasRateUnit ? LawKeys.KUnit : LawKeys.RateUnit;
        string assumed = law.Context.Units.Name(hasRateUnit ? Dimension.Intensity : Dimension.Length);
        law.Context.Warn(
            "law-units",
            $"law.{given.Name} is given but law.{missing.Name} is not, so that one is taken as {assumed}."
        );
    }

    // Someone who changes a preset's constant may well start from its printed value, which is in the preset's units.
    private static void WarnOfMixedUnits(Entry law, Entry preset)
    {
        bool kDiffers = law[LawKeys.KUnit] is null && !IsCaseUnit(KUnit(preset));
        bool rateDiffers = law[LawKeys.RateUnit] is null && !IsCaseUnit(RateUnit(preset));
        if (kDiffers || rateDiffers)
            WarnIfOverridden(LawKeys.C, table => $"{RateUnitName(table)} and {KUnitName(table)}");
        if (kDiffers)
            WarnIfOverridden(LawKeys.Threshold, KUnitName);

        void WarnIfOverridden(Key key, Func<Entry, string> unitsOf)
        {
            if (law[key]?.Value is not NumberSetting || preset[key] is null)
                return;
            law.Context.Warn(
                "preset-units",
                $"law.{key.Name} is read in the case's units, {unitsOf(law)}, but the preset's is quoted in "
                    + $"{unitsOf(preset)}. Give law.rate_unit and law.k_unit to say which you mean."
            );
        }
    }

    private static bool IsCaseUnit(double size) => Math.Abs(size - 1) <= SameSize;
}
