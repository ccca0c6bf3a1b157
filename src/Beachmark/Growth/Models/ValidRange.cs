namespace Beachmark.Growth.Models;

/// <summary>
/// The values of one ratio for which a formula holds, as a report states them. It takes its ends from the constants of
/// the <see cref="Limit"/> that watches it.
/// </summary>
/// <param name="Quantity">In symbols, such as "a/W".</param>
/// <param name="Of">Its value for a crack.</param>
internal sealed record ValidRange(string Quantity, Func<Axes, double> Of)
{
    public double Least { get; init; } = double.NegativeInfinity;

    public double Most { get; init; } = double.PositiveInfinity;
}
