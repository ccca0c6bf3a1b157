using Beachmark.Files.Cases;
using Beachmark.Files.Units;

namespace Beachmark.Files.Studies.Design;

/// <summary>The keys of a distribution, in a study or in [inspect].</summary>
internal static class DistributionKeys
{
    // Any dimension would do: it lets the value be a text with a unit.
    private static readonly Form Value = new NumberForm(Dimension.Length, Bounds.Any)
    {
        Noun = "a number, with or without a unit",
    };

    private static readonly Form PositiveValue = new NumberForm(Dimension.Length, Bounds.Positive)
    {
        Noun = "a number, with or without a unit,",
    };

    private static readonly Form PositiveNumber = new NumberForm(Dimension.None, Bounds.Positive);

    public static readonly Key Name = new("distribution", Form.Text, "the family of the distribution");

    public static readonly Key Mean = new("mean", Value, "the mean");

    public static readonly Key Sigma = new("sigma", PositiveValue, "the standard deviation");

    public static readonly Key Median = new("median", PositiveValue, "the median");

    public static readonly Key SigmaOfLogarithm = new(
        "sigma",
        PositiveNumber,
        "the standard deviation of the natural logarithm"
    );

    public static readonly Key WeibullShape = new("shape", PositiveNumber, "Weibull's exponent");

    public static readonly Key WeibullScale = new(
        "scale",
        PositiveValue,
        "the distance above the location within which 63% of the values lie"
    );

    public static readonly Key WeibullLocation = new("location", Value, "the least possible value")
    {
        DefaultRule = "0",
    };

    public static readonly Key GumbelLocation = new("location", Value, "the likeliest value")
    {
        Note = "The distribution is Gumbel's for the largest of many values, such as the largest pore in a part.",
    };

    public static readonly Key GumbelScale = new("scale", PositiveValue, "the width of the distribution")
    {
        Note = "The share of values below x is exp(-exp(-(x - location) / scale)).",
    };

    public static readonly Key Min = new("min", Value, "the value below which the distribution is cut off")
    {
        Note = "A uniform distribution needs it.",
    };

    public static readonly Key Max = new("max", Value, "the value above which the distribution is cut off")
    {
        Note = "A uniform distribution needs it.",
    };

    /// <summary>A table with the keys of any one family.</summary>
    public static TableForm Table =>
        new(Distribution.Names.Select(name => new Variant(name, Distribution.KeysOf(name))))
        {
            Selector = Name,
            Required = [Name],
        };
}
