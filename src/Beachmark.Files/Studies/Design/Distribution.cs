using Beachmark.Files.Cases;
using Beachmark.Files.Units;
using MathNet.Numerics.Distributions;

namespace Beachmark.Files.Studies.Design;

/// <summary>
/// The scatter of one key, perhaps cut off at min and max. A new family is one row of <see cref="Families"/>.
/// </summary>
internal sealed class Distribution
{
    // With less probability than this between min and max, rounding would spoil the quantiles.
    private const double LeastProbability = 1e-9;

    // Below this, -ln(1 - p) loses more to rounding than it differs from p.
    private const double SmallProbability = 1e-8;

    private static readonly Curve StandardNormal = new(
        x => Normal.CDF(0, 1, x),
        x => Normal.CDF(0, 1, -x),
        p => Normal.InvCDF(0, 1, p)
    );
    private static readonly Curve StandardUniform = new(x => Math.Clamp(x, 0, 1), x => Math.Clamp(1 - x, 0, 1), p => p);
    private static readonly Curve LargestValue = new(
        x => Math.Exp(-Math.Exp(-x)),
        x => OneLessExp(Math.Exp(-x)),
        p => -Math.Log(-Math.Log(p))
    );
    private static readonly Curve SmallestValue = new(
        x => OneLessExp(Math.Exp(x)),
        x => Math.Exp(-Math.Exp(x)),
        p => Math.Log(p < SmallProbability ? p : -Math.Log(1 - p))
    );

    private static readonly OrderedDictionary<string, Family> Families = new()
    {
        ["normal"] = new([DistributionKeys.Mean, DistributionKeys.Sigma], given => given.ReadNormal()),
        ["lognormal"] = new([DistributionKeys.Median, DistributionKeys.SigmaOfLogarithm], given =>
            given.ReadLognormal()
        ),
        ["uniform"] = new([], given => given.ReadUniform()),
        ["weibull"] = new(
            [DistributionKeys.WeibullShape, DistributionKeys.WeibullScale, DistributionKeys.WeibullLocation],
            given => given.ReadWeibull()
        ),
        ["gumbel"] = new([DistributionKeys.GumbelLocation, DistributionKeys.GumbelScale], given => given.ReadGumbel()),
    };

    private readonly Entry entry;
    private readonly Curve curve;
    private readonly double min;
    private readonly double max;
    private readonly double probabilityAtMin;
    private readonly double probabilityAtMax;

    // That of the first value read. The others are converted to it.
    private string? unit;

    public Distribution(Entry entry)
    {
        this.entry = entry;
        string name = entry["distribution"]!.Choice(Families.Keys);
        entry.Allow($"a {name} distribution", KeysOf(name));
        curve = Families[name].Read(this);
        min = OptionalQuantity("min") ?? double.NegativeInfinity;
        max = OptionalQuantity("max") ?? double.PositiveInfinity;
        if (!(min < max))
            throw entry["max"]!.Error("must be more than min");

        probabilityAtMin = curve.Cumulative(min);
        probabilityAtMax = curve.Cumulative(max);
        if (!(probabilityAtMax - probabilityAtMin > LeastProbability))
            throw entry.Error("has next to no probability between its min and its max");
    }

    public static IEnumerable<string> Names => Families.Keys;

    /// <summary>The unit that its values carry; empty if they are bare numbers.</summary>
    public string UnitText => unit ?? "";

    public static Key[] KeysOf(string name) =>
        [DistributionKeys.Name, .. Families[name].Keys, DistributionKeys.Min, DistributionKeys.Max];

    /// <summary>The value below which the cut-off distribution has that probability.</summary>
    public double Quantile(double probability)
    {
        double uncut = probabilityAtMin + (probability * (probabilityAtMax - probabilityAtMin));

        // At exactly 0 or 1 the quantile may be infinite.
        double value = curve.Quantile(Math.Clamp(uncut, double.Epsilon, Math.BitDecrement(1.0)));
        return Math.Clamp(value, min, max);
    }

    /// <summary>The probability of a value between those two, with its digits kept far into either tail.</summary>
    public double Between(double low, double high)
    {
        low = Math.Max(low, min);
        high = Math.Min(high, max);
        if (!(low < high))
            return 0;
        double below = curve.Cumulative(low);
        double uncut = below > 0.5 ? curve.Survival(low) - curve.Survival(high) : curve.Cumulative(high) - below;
        return uncut / (probabilityAtMax - probabilityAtMin);
    }

    // 1 - exp(-y), which is y itself where the difference would be lost to rounding.
    private static double OneLessExp(double y) => y < SmallProbability ? y : 1 - Math.Exp(-y);

    private Curve ReadNormal() => StandardNormal.Scaled(Quantity("mean"), PositiveQuantity("sigma"));

    private Curve ReadLognormal() =>
        StandardNormal.Scaled(Math.Log(PositiveQuantity("median")), PositiveNumber("sigma")).Exponentiated();

    private Curve ReadUniform() => StandardUniform.Scaled(Quantity("min"), Quantity("max") - Quantity("min"));

    // The logarithm of a Weibull variable has the distribution of smallest values.
    private Curve ReadWeibull()
    {
        double location = OptionalQuantity("location") ?? 0;
        double scale = PositiveQuantity("scale");
        Curve standard = SmallestValue.Scaled(0, 1 / PositiveNumber("shape")).Exponentiated();
        return standard.Scaled(location, scale);
    }

    private Curve ReadGumbel() => LargestValue.Scaled(Quantity("location"), PositiveQuantity("scale"));

    private Entry Required(string key) =>
        entry.Required(key, $"it; a {entry["distribution"]!.Text()} distribution needs it");

    private double PositiveNumber(string key) => RequirePositive(key, Required(key).Number());

    private double PositiveQuantity(string key) => RequirePositive(key, Quantity(key));

    private double RequirePositive(string key, double value) =>
        value > 0 ? value : throw Required(key).Error("must be greater than 0");

    private double? OptionalQuantity(string key) => entry[key] is null ? null : Quantity(key);

    // Whether the unit suits the varied key is checked when a case is read.
    private double Quantity(string key)
    {
        (double number, string written) = Required(key).NumberAndUnit();
        unit ??= written;
        if (written == unit)
            return number;
        if (Unit.Parse(unit) is { } common && Unit.Parse(written) is { } own && common.Dimension == own.Dimension)
            return number * own.Size / common.Size;

        string wanted = unit.Length == 0 ? "no unit" : $"a unit such as {unit}";
        throw Required(key).Error($"must have {wanted}, like the distribution's other values");
    }

    private sealed record Family(Key[] Keys, Func<Distribution, Curve> Read);

    /// <summary>A cumulative distribution function, its complement, and its inverse.</summary>
    private sealed record Curve(
        Func<double, double> Cumulative,
        Func<double, double> Survival,
        Func<double, double> Quantile
    )
    {
        /// <summary>The distribution of location + scale X.</summary>
        public Curve Scaled(double location, double scale) =>
            new(
                x => Cumulative((x - location) / scale),
                x => Survival((x - location) / scale),
                p => location + (scale * Quantile(p))
            );

        /// <summary>The distribution of exp(X).</summary>
        public Curve Exponentiated() =>
            new(
                x => x > 0 ? Cumulative(Math.Log(x)) : 0,
                x => x > 0 ? Survival(Math.Log(x)) : 1,
                p => Math.Exp(Quantile(p))
            );
    }
}
