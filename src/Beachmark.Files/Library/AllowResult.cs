using Beachmark.Assessment;

namespace Beachmark;

/// <summary>Which side of the values that give a life an allowable value is on.</summary>
public enum AllowedBound
{
    /// <summary>It is the largest that gives the life, as for a flaw or a load.</summary>
    Largest,

    /// <summary>It is the smallest that gives the life, as for a toughness or a thickness.</summary>
    Smallest,
}

/// <summary>What a case can bear, and the value of one key that gives a required life.</summary>
public sealed class AllowResult
{
    internal AllowResult(ResidualStrength strength)
    {
        CriticalSize = strength.CriticalSize;
        Strength = strength.Initial;
        ResidualStrength = strength.Curve;
        ToFailure = strength.Growth;
    }

    /// <summary>
    /// The allowable value of <c>allow.key</c>, as a bare number in the case file. Every value on its safe side gives
    /// the life too. Null without <c>[allow]</c>, and if no value or every value gives the life.
    /// </summary>
    public double? Value { get; internal init; }

    /// <summary>Whether <see cref="Value"/> is the largest or the smallest; null if there is none.</summary>
    public AllowedBound? Bound { get; internal init; }

    /// <summary>
    /// The growth at <see cref="Value"/>, which lasts at least the life required; null if there is none.
    /// </summary>
    public GrowthResult? Run { get; internal init; }

    /// <summary>
    /// The size at which the case as written fails, ignoring <c>[stop]</c>. Null if its equations end first.
    /// </summary>
    public double? CriticalSize { get; }

    /// <summary>The load at which the initial crack fails; null if no rule makes it fail.</summary>
    public double? Strength { get; }

    /// <summary>The same load along the growth from the initial to the critical size.</summary>
    public IReadOnlyList<StrengthPoint> ResidualStrength { get; }

    /// <summary>That growth, which tells what length each size is.</summary>
    internal GrowthResult? ToFailure { get; }
}
