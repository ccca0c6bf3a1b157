namespace Beachmark;

/// <summary>A constant of a law, in the case's units.</summary>
/// <param name="Symbol">As the equations have it.</param>
/// <param name="Value">In the case's units.</param>
/// <param name="Keys">The keys of [law] that may have given it, the usual one first.</param>
internal sealed record LawConstant(string Symbol, double Value, params string[] Keys)
{
    public LawUnit Unit { get; init; }

    public static LawConstant Coefficient(string symbol, double value, params string[] keys) =>
        new(symbol, value, keys) { Unit = LawUnit.Coefficient };

    public static LawConstant Intensity(string symbol, double value, params string[] keys) =>
        new(symbol, value, keys) { Unit = LawUnit.Intensity };
}

internal enum LawUnit
{
    None,

    /// <summary>A rate over some power of K.</summary>
    Coefficient,
    Intensity,
    Length,
    Rate,
}

/// <summary>A law as a report states it, so that a checker can work out a rate.</summary>
/// <param name="Name">Such as "Paris and Erdogan's law".</param>
/// <param name="Equations">The rate first. Each is "symbol = expression", and may end in ", if condition".</param>
/// <param name="Constants">Those that the equations use.</param>
internal sealed record LawStatement(string Name, string[] Equations, LawConstant[] Constants)
{
    /// <summary>What the equations do not say, in whole sentences.</summary>
    public string Remark { get; init; } = "";
}
