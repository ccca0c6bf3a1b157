using Beachmark.Files.Results;
using Beachmark.Growth;

namespace Beachmark.Files.Notes;

/// <summary>A point of a front, whose own rate times the weight is its part of the rate of some length.</summary>
internal sealed record WeightedTip(Tip Tip, double Weight = 1);

/// <summary>A length of the crack, and the points that make it grow.</summary>
internal sealed record GaugeReading(double Length, params WeightedTip[] Tips);

/// <summary>A length by which a checker can sum a life, because its rate follows from K and the law alone.</summary>
/// <param name="Symbol">Such as "a".</param>
/// <param name="Meaning">Whole sentences on what the length is, and on which K drives it.</param>
/// <param name="Read">The length and its points, in one state.</param>
internal sealed record Gauge(string Symbol, string Meaning, Func<CrackState, GaugeReading> Read)
{
    /// <summary>Further columns of the growth table.</summary>
    public Func<CrackState, Field[]> Others { get; init; } = _ => [];

    /// <summary>Whether the points may lack the T-stresses and the length that some laws need.</summary>
    public bool HasBareTips { get; init; }
}
