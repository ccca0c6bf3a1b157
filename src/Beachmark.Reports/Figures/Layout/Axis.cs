using Beachmark.Files.Charts;

namespace Beachmark.Reports.Figures.Layout;

/// <summary>Takes values to pixels along one side of a plot.</summary>
/// <param name="Range">The values at its two ends.</param>
/// <param name="IsLogarithmic">Whether equal steps along it are equal factors.</param>
/// <param name="From">The pixel of the low end.</param>
/// <param name="To">The pixel of the high end.</param>
internal sealed record Axis(Extent Range, bool IsLogarithmic, double From, double To)
{
    // A place further off the figure than this is moved in, so that it stays a modest number in an SVG.
    private const double FarthestPixel = 1e6;

    private readonly double low = IsLogarithmic ? Math.Log10(Range.Low) : Range.Low;
    private readonly double high = IsLogarithmic ? Math.Log10(Range.High) : Range.High;

    public double Length => Math.Abs(To - From);

    /// <summary>Pixels count downward, so an upright axis runs from a greater one to a lesser.</summary>
    public bool IsUpright => To < From;

    /// <summary>Whether an axis of that kind has a place for the value.</summary>
    public static bool CanShow(double value, bool isLogarithmic) =>
        double.IsFinite(value) && (value > 0 || !isLogarithmic);

    public double PixelOf(double value)
    {
        double share = ((IsLogarithmic ? Math.Log10(value) : value) - low) / (high - low);
        return Math.Clamp(From + (share * (To - From)), -FarthestPixel, FarthestPixel);
    }

    /// <summary>Whether the value is between the ends, to the nearest pixel.</summary>
    public bool Holds(double value) =>
        CanShow(value, IsLogarithmic) && Math.Abs(PixelOf(value) - ((From + To) / 2)) <= (Length / 2) + 0.5;
}
