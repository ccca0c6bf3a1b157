using System.Text.RegularExpressions;
using Beachmark.Files.Units;

namespace Beachmark.Files.Tables;

/// <summary>A unit that a title or a comment names. It is sure if the line says that it gives the units.</summary>
internal sealed partial record TitleUnit(string Line, string Text, Unit Unit, bool IsSure)
{
    /// <summary>Those of "Units: mm, MPa", "Coordinates [um]" and "Lengths in inches", but not of a quantity such as "Gauge (mm): 25" or "width 25 mm".</summary>
    public static IEnumerable<TitleUnit> In(string line)
    {
        Match listed = Listed().Match(line);
        IEnumerable<string> named = Bracketed().Matches(line).Concat(After().Matches(line)).Select(match => match.Groups[1].Value);
        if (listed.Success && Parse(listed.Groups[1].Value) is not null) named = named.Append(listed.Groups[1].Value);
        else if (listed.Success) named = named.Concat(listed.Groups[1].Value.Split([',', ';', ' ', '\t', '"'], StringSplitOptions.RemoveEmptyEntries).TakeWhile(word => Parse(word) is not null));
        return named.Where(text => Parse(text) is not null).Select(text => new TitleUnit(line, text.Trim(), Parse(text)!.Value, listed.Success));
    }

    private static Unit? Parse(string text) => text.Trim(' ', ',', ';', '.', '\t') is var bare && Column.IsUnit(bare.ToLowerInvariant()) ? Unit.Parse(bare) : null;

    [GeneratedRegex(@"\bunits?\b[\s:=,;]*(?:are\s+)?(?:in\s+(?=\w))?(.{0,80})", RegexOptions.IgnoreCase)]
    private static partial Regex Listed();

    [GeneratedRegex(@"(?<!\d\s?|sqrt)[(\[]((?:[^()\[\]]|\([^()]*\)){1,40})[)\]](?![\s:=,;""]*[-+]?\d)")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"\bin\s+([^\s,;:=""]{1,20})(?![^\s,;:=""]|[\s:=,;""]*[-+]?\d)", RegexOptions.IgnoreCase)]
    private static partial Regex After();
}
