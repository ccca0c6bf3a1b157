namespace Beachmark.Files.Notes;

/// <summary>
/// Works out the equations that a note prints, from their own text, so that each value stands beside the equation that
/// gave it. An equation is "symbol = expression", and may end in ", if condition".
/// </summary>
/// <param name="equations">In any order. Of several for one symbol, the first that applies counts.</param>
/// <param name="known">The symbols that no equation gives.</param>
internal sealed class Worksheet(IReadOnlyList<string> equations, IReadOnlyDictionary<string, double> known)
{
    private const string If = ", if ";
    private const string Is = " = ";

    /// <summary>The equation's value; null if its condition does not hold.</summary>
    public double? Solve(string equation)
    {
        string[] parts = equation.Split(If);
        if (parts.Length > 1 && !new Expression(parts[1], ValueOf).Holds())
            return null;
        return new Expression(parts[0].Split(Is)[1], ValueOf).Value();
    }

    /// <summary>A symbol's value. It is 0 if none of its equations applies.</summary>
    public double ValueOf(string symbol)
    {
        if (known.TryGetValue(symbol, out double value))
            return value;
        string[] own = [.. equations.Where(equation => equation.StartsWith(symbol + Is, StringComparison.Ordinal))];
        if (own.Length == 0)
            throw new InvalidOperationException($"No equation of the note gives {symbol}.");
        foreach (string equation in own)
        {
            if (Solve(equation) is { } solved)
                return solved;
        }

        return 0;
    }
}
