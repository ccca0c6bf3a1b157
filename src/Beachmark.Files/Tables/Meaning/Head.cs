using System.Text.RegularExpressions;
using Beachmark.Files.Units;

namespace Beachmark.Files.Tables;

/// <summary>The head of a column: its name, its unit, and the quantity that they name.</summary>
internal sealed partial class Head
{
    /// <summary>A longer text is a sentence, and the search for a unit in it would be slow.</summary>
    public const int LongestHead = 200;

    // "MPa sqrt m" and "m per cycle" have three words, and hardly any unit has more than this.
    private const int MostWordsInUnit = 6;

    private readonly Term[] terms;

    private Head(string written, string name, StatedUnit unit)
    {
        Written = written;
        WrittenName = name;
        Name = name.ToLowerInvariant();
        Unit = unit;
        terms = HeadWords.TermsOf(name);
        var grammar = new HeadGrammar(terms, unit);
        Quantity = grammar.Quantity;
        Measure = grammar.Measure;
        Axis = grammar.Axis;
    }

    /// <summary>As it stands in the file; empty if the column has no head.</summary>
    public string Written { get; }

    /// <summary>Without the unit, in the user's own letters. This is the one to show.</summary>
    public string WrittenName { get; }

    /// <summary>The same in lower case, to compare.</summary>
    public string Name { get; }

    public StatedUnit Unit { get; }

    public Quantity Quantity { get; }

    public Measure Measure { get; }

    /// <inheritdoc cref="HeadGrammar.Axis"/>
    public Axis? Axis { get; }

    /// <summary>Whether every word is known. Of two columns of one quantity, the plain one is meant.</summary>
    public bool IsPlain => Array.IndexOf(terms, Term.Unknown) < 0;

    /// <summary>Reads heads such as "x [um]", "X (µm) position", "x / mm", "x in mm" and "dadN_m_per_cycle".</summary>
    public static Head Parse(string text)
    {
        string written = text.Trim();
        if (written.Length > 1 && written[0] is '#' or '%' && !written.StartsWith("% of", StringComparison.Ordinal))
            written = written.TrimStart('#', '%').Trim();
        if (written.Length > LongestHead)
            return new Head(written, "", StatedUnit.Absent);
        (string rest, string multiplier) = StatedUnit.SplitMultiplier(WithPlainBrackets(written));
        rest = EmptyBrackets().Replace(rest, " ").Trim(' ', '_', ',');
        (string name, StatedUnit unit) = InBrackets(rest)
            ?? AmongWords(rest)
            ?? BesideName(rest)
            ?? (rest, StatedUnit.Absent);
        if (multiplier.Length > 0)
            unit = unit with { Multiplier = multiplier };
        return new Head(written, name.Trim(' ', '_', ',', '/'), unit);
    }

    public bool Has(Term term) => Array.IndexOf(terms, term) >= 0;

    private static string WithPlainBrackets(string text)
    {
        // R writes "X (um)" as "X..um.".
        if (text.Split("..") is [var name, [.. var inner, '.']] && StatedUnit.Parse(inner).IsKnown)
            return $"{name} [{inner}]";
        return text.Replace('<', '[')
            .Replace('>', ']')
            .Replace('{', '(')
            .Replace('}', ')')
            .Replace('（', '(')
            .Replace('）', ')');
    }

    // The last brackets that hold a unit. Others are part of the name, as in "Load(Frame (0,1):Load) (kN)".
    private static (string Name, StatedUnit Unit)? InBrackets(string text)
    {
        Match[] groups = [.. Brackets().Matches(text).Reverse()];
        foreach (Match group in groups)
        {
            string name = $"{text[..group.Index].Trim(' ', '_', ',')} {text[(group.Index + group.Length)..].Trim()}";
            StatedUnit unit = StatedUnit.Parse(group.Value);
            if (unit.IsKnown && !IsPartOfName(unit, name.Trim()))
                return (name, unit);
        }

        // What else closes a head in brackets is a unit that is not known, and must not be lost.
        if (groups is not [var last, ..] || last.Index + last.Length < text.Length)
            return null;
        if (HeadWords.IsFormulaForY(text))
            return (text, StatedUnit.Absent);
        string before = text[..last.Index];
        StatedUnit unknown = StatedUnit.Parse(last.Value);
        if (unknown.Multiplier.Length > 0)
            return (before, unknown);
        if (before.Length == 1 && last.Value[0] == '(' && IsArgument(last.Value))
            return (before, StatedUnit.Absent);
        if (AmongWords(before) is { } found)
            return ($"{found.Name} {last.Value}", found.Unit);
        bool isQualifier = Array.TrueForAll(HeadWords.TermsOf(last.Value), term => term != Term.Unknown);
        return isQualifier ? (text, StatedUnit.Absent) : (before, unknown);
    }

    // As in Y(a) and f(a/W).
    private static bool IsArgument(string brackets) => brackets is ['(', 'a' or 'c', ')' or '/', ..];

    // "Stress (min)" is not in minutes, nor "Cycles (N)" in newtons.
    private static bool IsPartOfName(StatedUnit unit, string name)
    {
        Quantity named = QuantityOf(name);
        return unit.Text.ToLowerInvariant() switch
        {
            "min" => named is not (Quantity.Time or Quantity.Unknown),
            "n" => named is Quantity.Cycles or Quantity.CycleNumber or Quantity.Count,
            "s" => unit.Text == "S" && named == Quantity.Load,
            _ => false,
        };
    }

    // The longest run of words that is a unit, anywhere after the first word.
    private static (string Name, StatedUnit Unit)? AmongWords(string text)
    {
        // Pa is the amplitude of P too.
        if (text != "Pa" && StatedUnit.Parse(text) is { IsKnown: true, CouldBeName: false } whole)
            return ("", whole);
        if (text.ToLowerInvariant() is ['x' or 'y' or 'z', _, .., 'm'] && IsLength(text[1..]))
            return (text[..1], StatedUnit.Parse(text[1..]));
        int[] gaps = [.. Gap().Matches(text).Select(gap => gap.Index), text.Length];
        for (int first = 0; first < gaps.Length - 1; first++)
        {
            for (int last = Math.Min(gaps.Length - 1, first + MostWordsInUnit); last > first; last--)
            {
                string name = text[..gaps[first]] + text[gaps[last]..];
                string words = text[gaps[first]..gaps[last]].TrimStart(' ', '_', '/', ',', '-', '.', ':');

                // The word "in" before a unit is not an inch.
                Match preposition = Preposition().Match(words);
                StatedUnit unit = StatedUnit.Parse(words[preposition.Length..]);
                bool endsHead = last == gaps.Length - 1;
                if (unit.IsKnown && unit.Multiplier.Length == 0 && Suits(unit, name, endsHead))
                    return (name, unit);
            }
        }

        return null;
    }

    // Before the name or run together with it, only the commonest units are looked for: "ksi stress", "stressksi".
    private static (string Name, StatedUnit Unit)? BesideName(string text)
    {
        Match unit = UnitAtEitherEnd().Match(text);
        if (!unit.Success)
            return null;
        string name = text.Remove(unit.Index, unit.Length);
        bool isNamed = QuantityOf(name) != Quantity.Unknown && Array.IndexOf(HeadWords.TermsOf(name), Term.Unknown) < 0;
        return isNamed || unit.Value == "%" ? (name, StatedUnit.Parse(unit.Value)) : null;
    }

    private static bool IsLength(string text) => text.All(char.IsLetter) && StatedUnit.Parse(text).Is(Dimension.Length);

    // Outside brackets, a letter is a unit only of a quantity that it suits: force_N and time_s, but not sigma_m.
    private static bool Suits(StatedUnit unit, string name, bool endsHead)
    {
        string text = unit.Text.ToLowerInvariant();
        var named = new HeadGrammar(HeadWords.TermsOf(name), StatedUnit.Absent);
        bool isLoad = named.Quantity.IsLoad;
        if (isLoad && text is ['m', ' ' or '_' or '/' or ',', ..] && unit.Kind == UnitKind.Mechanical)
            return false;
        if (!unit.CouldBeName)
            return endsHead || (unit.Kind == UnitKind.Mechanical && text is not ("in" or "bar" or "pa"));
        return endsHead
            && text switch
            {
                "m" or "м" => !isLoad,
                "n" or "н" => isLoad && named.Measure is Measure.Force or Measure.Unstated,
                "v" or "g" => isLoad && named.Measure == Measure.Unstated && name is not ("gauge" or "channel"),
                _ => unit.Kind == UnitKind.Time && named.Quantity == Quantity.Time,
            };
    }

    private static Quantity QuantityOf(string name) =>
        new HeadGrammar(HeadWords.TermsOf(name), StatedUnit.Absent).Quantity;

    // Two deep, and not the brackets of a root or a power.
    [GeneratedRegex(
        @"(?<!(?:sqrt|root|√|\^)\s?)[(\[](?:[^()\[\]]|[(\[][^()\[\]]*[)\]])*[)\]]",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Brackets();

    [GeneratedRegex(
        @"^(?:[kmg]pa|[kp]si|kn|kgf|lbf|mm|[uµμ]m|%|percent)(?=[\s_])|(?:[kmg]pa|[kp]si|kn|kgf|lbf|mm)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex UnitAtEitherEnd();

    [GeneratedRegex(@"[(\[]\s*[)\]]")]
    private static partial Regex EmptyBrackets();

    // Between two words, or where a capital starts the unit, as in stressMPa.
    [GeneratedRegex(@"(?<=[^\s_/,.:-])(?:[\s_/,:]+|[-.](?=\p{L})|(?<=\p{Ll}{3})(?=[MGk]Pa|[kK]N|Ksi|Mm|%))")]
    private static partial Regex Gap();

    [GeneratedRegex(@"^(?:in|en|em)[\s_]+(?!per[\s_]|/|cyc)(?=\S)", RegexOptions.IgnoreCase)]
    private static partial Regex Preposition();
}
