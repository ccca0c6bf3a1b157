using System.Globalization;
using System.Text.RegularExpressions;

namespace Beachmark.Tests.Manual.Following;

/// <summary>Compares what the manual quotes with what the tool prints, as far as that is the same on any machine.</summary>
internal static partial class Transcript
{
    // The loosest default tolerance of any method. Two processors may differ by as much.
    private const double Tolerance = 0.005;

    // A plain number below this is a zero with rounding error, such as a reaction across the load.
    private const double Noise = 0.005;

    /// <summary>The first line that differs, or null. Words must be equal, and numbers near.</summary>
    public static string? Difference(string quoted, string real)
    {
        string[] quotedLines = SteadyLines(quoted);
        string[] realLines = SteadyLines(real);
        foreach ((string quotedLine, string realLine) in quotedLines.Zip(realLines))
        {
            if (!Agree(quotedLine, realLine))
                return $"the manual has \"{quotedLine}\", but the tool printed \"{realLine}\"";
        }

        return quotedLines.Length == realLines.Length
            ? null
            : $"the manual has {quotedLines.Length} lines, but the tool printed {realLines.Length}";
    }

    /// <summary>The prose's figures, such as "about 22,800 cycles", to which no printed number rounds.</summary>
    public static IEnumerable<string> Unfounded(string prose, IEnumerable<string> outputs)
    {
        const double Drift = 0.002;
        double[] printed = [.. outputs.SelectMany(output => Number().Matches(output)).Select(Value)];
        foreach (Match phrase in RoundedFigure().Matches(prose))
        {
            Match figure = Number().Match(phrase.Value);
            double allowed = (LastSignificantPlace(figure.Value) / 2) + (Drift * Value(figure));
            if (!printed.Any(number => Math.Abs(number - Value(figure)) <= allowed))
                yield return phrase.Value;
        }
    }

    private static string[] SteadyLines(string output)
    {
        string[] lines = output.Split('\n');
        bool inTimedTable = false;
        for (int i = 0; i < lines.Length; i++)
        {
            inTimedTable = lines[i].EndsWith(" seconds", StringComparison.Ordinal) || (inTimedTable && lines[i] != "");
            string untimed = inTimedTable ? LastColumn().Replace(lines[i], "") : lines[i];
            lines[i] = Spaces().Replace(Unsteady().Replace(untimed, "~"), " ");
        }

        return lines;
    }

    private static bool Agree(string quoted, string real) =>
        Number().Replace(quoted, "#") == Number().Replace(real, "#")
        && Number().Matches(quoted).Zip(Number().Matches(real), Near).All(near => near);

    private static bool Near(Match quoted, Match real)
    {
        // A percentage is a difference of two results, so its error is theirs.
        double scale = quoted.Value.EndsWith('%') ? 100 : Math.Abs(Value(quoted));
        if (!quoted.Value.Contains('e', StringComparison.OrdinalIgnoreCase) && scale < Noise)
            return Math.Abs(Value(real)) < Noise;
        bool isRounded = quoted.Value.Contains('.', StringComparison.Ordinal);
        double rounding = isRounded ? LastSignificantPlace(quoted.Value) : 0;
        return Math.Abs(Value(quoted) - Value(real)) <= (Tolerance * scale) + rounding;
    }

    private static double Value(Match number) => double.Parse(number.Value.TrimEnd('%'), CultureInfo.InvariantCulture);

    /// <summary>100 for "22,800", 0.01 for "4.50", and 1e-12 for "1.2e-11".</summary>
    private static double LastSignificantPlace(string number)
    {
        string[] parts = number.TrimEnd('%').Replace(",", "", StringComparison.Ordinal).Split('e', 'E');
        string digits = parts[0];
        int exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        int point = digits.IndexOf('.', StringComparison.Ordinal);
        int place = point < 0 ? digits.Length - digits.TrimEnd('0').Length : point + 1 - digits.Length;
        return Math.Pow(10, place + exponent);
    }

    [GeneratedRegex(@"[+-]?\d+(?:,\d{3})*(?:\.\d+)?(?:[eE][+-]?\d+)?%?")]
    private static partial Regex Number();

    [GeneratedRegex(@"[Aa]bout\s[\d,.]+\s(?:cycles|flights|mm)\b")]
    private static partial Regex RoundedFigure();

    // Times, estimates of error, and the places of events.
    [GeneratedRegex(@"[\d.]+ s\b|(?<=error about )[\d.e%-]*[\d%]|\(-?[\d.e-]+, -?[\d.e-]+\)")]
    private static partial Regex Unsteady();

    [GeneratedRegex(@" {2,}[\d.]+$")]
    private static partial Regex LastColumn();

    [GeneratedRegex(" +")]
    private static partial Regex Spaces();
}
