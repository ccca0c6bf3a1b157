using System.Globalization;

namespace Beachmark.Files.Notes;

/// <summary>Numbers as a calculation note prints them.</summary>
internal static class Digits
{
    // Enough that a K raised to any law's exponent is still right to 0.1%.
    private const int Usual = 5;

    /// <summary>That many significant digits, with an exponent only for the very large and the very small.</summary>
    public static string Of(double value, int digits = Usual)
    {
        double size = Math.Abs(value);
        if (double.IsInfinity(value))
            return value > 0 ? "∞" : "-∞";
        if (size == 0)
            return "0";
        if (size is < 1e-3 or >= 1e9)
            return value.ToString($"0.{new string('#', digits - 1)}e0", CultureInfo.InvariantCulture);
        int decimals = Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)));
        return value.ToString($"0.{new string('#', decimals)}", CultureInfo.InvariantCulture);
    }

    /// <summary>Four significant digits and an exponent, so that a column of rates lines up.</summary>
    public static string Rate(double value) =>
        double.IsFinite(value) && value != 0 ? Invariant($"{value:0.000e0}") : Of(value);

    public static string Percent(double share) => Invariant($"{100 * share:0.0}%");

    public static string Difference(double share) => Invariant($"{100 * share:+0.0;-0.0;0.0}%");
}
