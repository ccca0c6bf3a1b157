using System.Globalization;

namespace Beachmark.Files.Units;

/// <summary>Reads a product of powers of simple units, written with signs or in words.</summary>
internal sealed class UnitParser(string text)
{
    // No unit of mechanics has a higher power, and a far higher one would overflow.
    private const double HighestPower = 20;

    // Longer than any name of a unit, or two of them run together.
    private const int LongestName = 24;

    // Each way of writing a sign, and the one that is parsed.
    private static readonly (string Written, string Plain)[] Spellings =
    [
        ("_", " "),
        ("\u00A0", " "),
        ("µ", "u"),
        ("μ", "u"),
        ("−", "-"),
        ("**", "^"),
        ("·", "*"),
        ("⋅", "*"),
        ("{", "("),
        ("}", ")"),
        ("\\", ""),
        ("¹ᐟ²", "^0.5"),
        ("⁰*⁵", "^0.5"),
        ("^½", "^0.5"),
        ("½", "^0.5"),
        ("⁻¹", "^-1"),
        ("⁻²", "^-2"),
        ("²", "^2"),
        ("³", "^3"),
        ("0,5", "0.5"),
        ("0p5", "0.5"),
        ("0 5", "0.5"),
        ("m05", "m0.5"),
        ("√", " sqrt "),
        ("sqrt", " sqrt "),
        ("root", " sqrt "),
        (" rt ", " sqrt "),
        ("wurzel", " sqrt "),
        (" per ", "/"),
        (" pro ", "/"),
        (" par ", "/"),
        (" por ", "/"),
    ];

    private string rest = Plain(text);

    /// <summary>The unit; null if the text is not one.</summary>
    public Unit? Read()
    {
        if (rest.Length == 0)
            return null;
        var product = new Unit(1, Dimension.None);
        while (rest.Length > 0)
        {
            double sign = Take("/") ? -1 : 1;
            double root = Take("sqrt") ? 0.5 : 1;
            if (ReadFactor(isDivisor: sign < 0) is not { } factor || ReadExponent() is not { } exponent)
                return null;
            product = product.Times(factor, sign * (exponent * root));
            SkipSignOfProduct();
        }

        return product;
    }

    private static string Plain(string text)
    {
        string plain = text.ToLowerInvariant();
        foreach ((string written, string usual) in Spellings)
            plain = plain.Replace(written, usual, StringComparison.Ordinal);
        return plain.Trim();
    }

    private Unit? ReadFactor(bool isDivisor)
    {
        bool hasBracket = Take("(");
        int letterCount = 0;
        while (letterCount < Math.Min(rest.Length, LongestName) && char.IsLetter(rest[letterCount]))
            letterCount++;
        string letters = rest[..letterCount];

        // Alone, c could be degrees Celsius; in mm/c it is a cycle.
        string name = isDivisor && letters == "c" ? "cycle" : letters;
        Unit? unit = UnitNames.Find(name);
        int length = letters.Length;

        // A stress may be run together with its length, as in MPam^0.5.
        if (unit is null && letters is "mpam" or "mpamm" or "ksiin" or "psiin")
        {
            length = "mpa".Length;
            unit = UnitNames.Find(letters.AsSpan(0, length));
        }

        rest = rest[length..].TrimStart();
        return hasBracket && !Take(")") ? null : unit;
    }

    // Nothing, or 2, ^2, ^-1.5, ^1/2 or ^(1/2).
    private double? ReadExponent()
    {
        bool hasCaret = Take("^");
        bool hasBracket = hasCaret && Take("(");
        if (ReadNumber() is not { } exponent)
            return hasCaret ? null : 1;
        if (rest is ['/', >= '1' and <= '9', ..])
        {
            Take("/");
            exponent /= ReadNumber() ?? double.NaN;
        }

        if (hasBracket && !Take(")"))
            return null;
        return Math.Abs(exponent) < HighestPower ? exponent : null;
    }

    private double? ReadNumber()
    {
        int length = rest.Length - rest.AsSpan().TrimStart("-.0123456789").Length;
        if (!double.TryParse(rest.AsSpan(0, length), CultureInfo.InvariantCulture, out double number))
            return null;
        rest = rest[length..].TrimStart();
        return number;
    }

    private void SkipSignOfProduct()
    {
        if (rest is ['*' or '.' or '-', ..])
            rest = rest[1..].TrimStart();
    }

    private bool Take(string token)
    {
        if (!rest.StartsWith(token, StringComparison.Ordinal))
            return false;
        rest = rest[token.Length..].TrimStart();
        return true;
    }
}
