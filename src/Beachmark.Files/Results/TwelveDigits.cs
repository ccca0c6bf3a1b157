using System.Globalization;
using System.Text;

namespace Beachmark.Files.Results;

/// <summary>
/// Writes a number exactly as the format G12 does. A study writes millions, and for those of everyday size one
/// multiplication gives the digits several times faster than the general method.
/// </summary>
internal static class TwelveDigits
{
    private const int Digits = 12;

    // G12 writes an exponent below the first of these, and from the second on.
    private const double LeastPlain = 1e-4;
    private const double LeastWithExponent = 1e12;

    // The product errs by under 1e-4 of the last digit, so further than this from a half it is rounded rightly.
    private const double NearHalf = 1e-3;

    // Each is exact in a double.
    private static readonly double[] PowersOfTen =
    [
        1e0,
        1e1,
        1e2,
        1e3,
        1e4,
        1e5,
        1e6,
        1e7,
        1e8,
        1e9,
        1e10,
        1e11,
        1e12,
        1e13,
        1e14,
        1e15,
    ];

    public static void Append(StringBuilder text, double value)
    {
        if (!TryAppendPlain(text, value))
            text.Append(CultureInfo.InvariantCulture, $"{value:G12}");
    }

    private static bool TryAppendPlain(StringBuilder text, double value)
    {
        if (value is not (>= LeastPlain and < LeastWithExponent))
            return false;
        int decimals = 0;
        while (decimals < PowersOfTen.Length - 1 && value * PowersOfTen[decimals] < PowersOfTen[Digits - 1])
            decimals++;
        double scaled = value * PowersOfTen[decimals];
        double rounded = Math.Round(scaled);
        if (Math.Abs(scaled - rounded) > 0.5 - NearHalf || rounded >= PowersOfTen[Digits])
            return false;

        Span<char> digits = stackalloc char[Digits];
        ((long)rounded).TryFormat(digits, out _, default, CultureInfo.InvariantCulture);
        int wholeDigits = Math.Max(0, Digits - decimals);
        ReadOnlySpan<char> fraction = digits[wholeDigits..].TrimEnd('0');
        text.Append(wholeDigits > 0 ? digits[..wholeDigits] : "0");
        if (!fraction.IsEmpty)
            text.Append('.').Append('0', Math.Max(0, decimals - Digits)).Append(fraction);
        return true;
    }
}
