using Beachmark.Files.Kinds;
using Beachmark.Files.Units;

namespace Beachmark.Files.Notes;

/// <summary>A dimension or a factor of the case, under the symbol that the equations and the sketch give it.</summary>
internal sealed record Given(string Symbol, string Meaning, Dimension Dimension, double Value)
{
    public static Given Length(string symbol, string meaning, double value) =>
        new(symbol, meaning, Dimension.Length, value);

    public static Given Number(string symbol, string meaning, double value) =>
        new(symbol, meaning, Dimension.None, value);
}

/// <summary>A crack for which the equations are worked out: a title, and the symbols that vary.</summary>
internal sealed record Example(string Title, Dictionary<string, double> Values);

/// <summary>The range of one ratio for which a solution holds, and the values that the crack gave it in turn.</summary>
internal sealed record RangeCheck(string Quantity, double Least, double Most, double[] Values);

/// <summary>How K is found, told so that a checker can find it again.</summary>
/// <param name="Name">A phrase that names it.</param>
/// <param name="Source">Whose it is.</param>
internal sealed record KSolution(string Name, string Source)
{
    /// <summary>K first, in the form that a <see cref="Worksheet"/> reads; none if K is solved for.</summary>
    public string[] Equations { get; init; } = [];

    /// <summary>The same for Sref, the stress that is held against the yield strength.</summary>
    public string[] Section { get; init; } = [];

    public Given[] Givens { get; init; } = [];

    public Example[] Examples { get; init; } = [];

    public RangeCheck[] Ranges { get; init; } = [];

    /// <summary>Paragraphs that follow the equations.</summary>
    public string[] Remarks { get; init; } = [];

    /// <summary>Factors and stresses that no equation gives.</summary>
    public FieldTable[] Tables { get; init; } = [];
}
