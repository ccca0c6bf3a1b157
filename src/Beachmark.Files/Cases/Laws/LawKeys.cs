using Beachmark.Files.Units;

namespace Beachmark.Files.Cases;

/// <summary>The keys that several laws share.</summary>
internal static class LawKeys
{
    public static readonly Bounds ExponentBounds = Bounds.Between(0.5, 20);

    public static readonly Key Type = new("type", Form.Text, "the law") { DefaultRule = "a preset's first" };

    public static readonly Key RateUnit = new("rate_unit", Form.Text, "the unit in which rates were quoted")
    {
        Note = "An example is m/cycle.",
        DefaultRule = "from [units]",
    };

    public static readonly Key KUnit = new("k_unit", Form.Text, "the unit in which K was quoted")
    {
        Note = "An example is MPa*sqrt(m).",
        DefaultRule = "from [units]",
    };

    public static readonly Key Source = new("source", Form.Text, "where the constants come from")
    {
        Note = "The report quotes it.",
    };

    // The library checks a coefficient, once it is in the case's units.
    public static readonly NumberKey C = new("C", Dimension.None, Bounds.Any, "the law's coefficient")
    {
        Note = "It is in rate_unit and k_unit.",
    };

    public static readonly NumberKey M = new("m", Dimension.None, ExponentBounds, "the law's exponent");

    public static readonly NumberKey Threshold = ThresholdKey(Bounds.NotNegative, null);

    public static readonly NumberKey OptionalThreshold = ThresholdKey(Bounds.NotNegative, 0);

    public static readonly NumberKey Toughness = ToughnessKey("toughness", "the K at which the rate is infinite");

    public static readonly ChoiceKey Compression = new(
        "compression",
        ["ignored", "full-range"],
        "whether the part of a cycle below zero adds to the range of K"
    )
    {
        Default = "ignored",
    };

    /// <summary>All the keys of a law that has those of its own.</summary>
    public static Key[] Around(IEnumerable<Key> own) => [Type, .. own, RateUnit, KUnit, Source];

    public static NumberKey ThresholdKey(Bounds bounds, double? otherwise) =>
        new("threshold", Dimension.Intensity, bounds, "the range of K at or below which nothing grows")
        {
            QuotedIn = KUnit,
            Default = otherwise,
        };

    public static NumberKey ToughnessKey(string name, string meaning) =>
        new(name, Dimension.Intensity, Bounds.Positive, meaning)
        {
            QuotedIn = KUnit,
            DefaultRule = "material.toughness",
            Request = "it, or material.toughness",
        };
}
