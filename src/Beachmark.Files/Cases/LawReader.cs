using Beachmark.Files.Units;

namespace Beachmark.Files.Cases;

/// <summary>Reads [law]. A new law is one row of <see cref="Kinds"/>.</summary>
internal sealed class LawReader
{
    private static readonly OrderedDictionary<string, (string[] Keys, Func<LawReader, GrowthLaw> Make)> Kinds = new()
    {
        ["paris"] = (["C", "m", "threshold", "compression"], r => new ParisLaw(r.C(r.M), r.M, r.K("threshold") ?? 0, r.Compression)),
    };

    private readonly Entry law;

    // The sizes, in the case's units, of the units in which this table's numbers were quoted.
    private readonly double rateUnit, kUnit;

    private LawReader(Entry law)
    {
        this.law = law;
        rateUnit = law["rate_unit"]?.UnitSize(Dimension.Length) ?? 1;
        kUnit = law["k_unit"]?.UnitSize(Dimension.Intensity) ?? 1;
        if (law["rate_unit"] is null != law["k_unit"] is null && Math.Abs((rateUnit * kUnit) - 1) > 1e-9)
        {
            (string given, string missing, Dimension dimension) =
                law["k_unit"] is null ? ("rate_unit", "k_unit", Dimension.Intensity) : ("k_unit", "rate_unit", Dimension.Length);
            law.Context.Warn("law-units", $"law.{given} is given but law.{missing} is not, so that one is taken as {law.Context.Units.Name(dimension)}.");
        }
    }

    private double M => law.Required("m", "the law's exponent").Number();

    private Compression Compression =>
        law["compression"]?.Choice("ignored", "full-range") == "full-range" ? Compression.FullRange : Compression.Ignored;

    public static GrowthLaw Read(Entry law) => Kinds[CheckKeys(law)].Make(new LawReader(law));

    /// <summary>Refuses keys that the law does not have, and returns its type.</summary>
    public static string CheckKeys(Entry law)
    {
        string[] Keys(IEnumerable<string> own) => ["type", .. own, "rate_unit", "k_unit"];
        if (law["type"] is null) law.Allow("[law]", Keys(Kinds.Values.SelectMany(kind => kind.Keys).Distinct()));
        string type = law.Required("type", $"one of {string.Join(", ", Kinds.Keys)}").Choice(Kinds.Keys);
        law.Allow($"a {type} law", Keys(Kinds[type].Keys));
        return type;
    }

    // The coefficient of K to that power.
    private double C(double power) => law.Required("C", "the law's coefficient").Number() * rateUnit / Math.Pow(kUnit, Math.Clamp(power, -21, 21));

    private double? K(string key) => law[key]?.Quantity(Dimension.Intensity, kUnit);
}
