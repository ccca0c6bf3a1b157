using System.Text;
using System.Text.RegularExpressions;

namespace Beachmark.Files.Tables;

/// <summary>Splits the name of a column into words, and finds the meaning of each.</summary>
internal static partial class HeadWords
{
    private const string Accented = "àáâãäåąçćčèéêëęěìíîïłñńòóôõöøùúûüśšźżžý";
    private const string Unaccented = "aaaaaaaccceeeeeeiiiilnnoooooouuuusszzzy";

    // No compound is longer, and the search for its parts is quadratic.
    private const int LongestCompound = 48;

    // Shorter words turn up by chance inside others, as "no" and "de" do in "node".
    private const int ShortestPart = 3;

    /// <summary>The meanings of the words, in their order.</summary>
    public static Term[] TermsOf(string name)
    {
        var terms = new List<Term>();
        foreach (Match word in Word().Matches(WithPhrasesJoined(Folded(CaseChange().Replace(name, " ")))))
            terms.AddRange(TermsOfWord(word.Value));
        return [.. terms];
    }

    /// <summary>Whether the name is K / (S sqrt(pi a)) in some spelling, whose brackets hold no unit.</summary>
    public static bool IsFormulaForY(string name) => FormulaForY().IsMatch(Folded(name));

    /// <summary>In lower case and without accents.</summary>
    public static string Folded(string text)
    {
        static char Fold(char letter)
        {
            int place = Accented.IndexOf(letter, StringComparison.Ordinal);
            return place < 0 ? letter : Unaccented[place];
        }

        if (Ascii.IsValid(text))
            return text.ToLowerInvariant();

        // An accent may also follow its letter as a character of its own.
        IEnumerable<char> letters = text.ToLowerInvariant().Where(sign => sign is not (>= '\u0300' and <= '\u036F'));
        return string.Concat(letters.Select(Fold)).Replace("ß", "ss", StringComparison.Ordinal);
    }

    // Some ideas are written with signs or with several words. Each becomes one word of the vocabulary.
    private static string WithPhrasesJoined(string name)
    {
        name = RatePerCycle().Replace(name, " dadn ");
        // Beside da/dN, dc/dN is not the rate that is meant. A word that is not known makes its head the less plain.
        name = SurfaceRate().Replace(name, " dadn surface ");
        name = RatePerTime().Replace(name, " dadt ");
        name = FormulaForY().Replace(name, " geometry factor ");
        name = LengthOverSize().Replace(name, " relative length ");
        name = KOverReference().Replace(name, " geometry factor ");
        name = KOverLoad().Replace(name, " kperload ");
        name = TwiceALength().Replace(name, " twice$1 ");
        name = LessTheStart().Replace(name, " extension ");
        name = TipToTip().Replace(name, " tiptotip ");
        name = PeakToPeak().Replace(name, " range ");
        name = NotValid().Replace(name, " invalid ");
        name = NumberedComponent().Replace(name, match => $" stress {Axes(match.Groups[1].Value)} ");
        name = NumberedCoordinate().Replace(name, match => $" {Axes(match.Groups[1].Value)} ");
        return CoordinateFromZero().Replace(name, match => $" {"xyz"[match.Groups[1].Value[0] - '0']} ");
    }

    private static string Axes(string digits) => string.Concat(digits.Select(digit => "xyz"[digit - '1']));

    private static Term[] TermsOfWord(string word)
    {
        if (char.IsAsciiDigit(word[0]))
            return [Term.Digits];
        Term whole = Vocabulary.Find(word);
        if (whole != Term.Unknown)
            return [whole];
        return Abbreviation(word) ?? Compound(word) ?? [Term.Unknown];
    }

    // A symbol with a subscript or a prefix, such as Sa, σm, So, dK, Kmax, szz or xc.
    private static Term[]? Abbreviation(string word)
    {
        if (word is "xc" or "yc" or "zc" or "cx" or "cy" or "cz")
            return [Term.Centre];
        if (word is ['d' or 'δ' or '∆' or '△', 'n'])
            return [Term.Delta, Term.SymbolN];
        if (word is ['d' or 'δ' or '∆' or '△', .. var changed] && Symbol(changed) is { } ranged)
            return [Term.Delta, .. ranged];
        return Symbol(word);
    }

    private static Term[]? Symbol(string word)
    {
        for (int length = word.Length; length > 0; length--)
        {
            Term symbol = Vocabulary.Find(word[..length]);
            bool isLoad = symbol is Term.StressSymbol or Term.ForceSymbol;
            if (!isLoad && symbol is not (Term.SymbolK or Term.SymbolA))
                continue;
            string subscript = word[length..];
            Term meaning = Vocabulary.Find(subscript);
            if (subscript.Length == 0)
                return [symbol];

            // German writes o and u for the upper and the lower load.
            if (isLoad && subscript is "o" or "u")
                return [symbol, subscript == "o" ? Term.Max : Term.Min];
            bool isOfLoad = meaning is Term.SymbolA or Term.SymbolM or Term.X or Term.Y or Term.Z or Term.OtherStress;
            bool isOfCycle = meaning is Term.Max or Term.Min or Term.Mean or Term.Amplitude or Term.Range;
            bool isOfAny = (isOfCycle || meaning is Term.Effective or Term.Filler) && subscript.Length >= ShortestPart;
            if ((isLoad && isOfLoad) || (isOfAny && symbol != Term.SymbolA))
                return [symbol, meaning];
        }

        return null;
    }

    // The fewest known words that make up the whole of this one. German joins them with an s or an n.
    private static Term[]? Compound(string word)
    {
        if (word.Length > LongestCompound)
            return null;
        var fromHere = new Term[]?[word.Length + 2];
        fromHere[word.Length] = [];
        for (int start = word.Length - 1; start >= 0; start--)
        {
            for (int end = Math.Min(word.Length, start + Vocabulary.LongestWord); end > start; end--)
            {
                Term part = Part(word, start, end);
                bool isJoined = end < word.Length - 1 && word[end] is 's' or 'n';
                Term[]? rest = fromHere[end] ?? (isJoined ? fromHere[end + 1] : null);
                if (part == Term.Unknown || rest is null)
                    continue;
                if (fromHere[start] is not { } best || rest.Length + 1 < best.Length)
                    fromHere[start] = [part, .. rest];
            }
        }

        return fromHere[0];
    }

    private static Term Part(string word, int start, int end)
    {
        Term term = Vocabulary.Find(word[start..end]);
        bool isOuter = start == 0 || end == word.Length;
        bool isCoordinate = term is Term.X or Term.Y or Term.Z && isOuter;
        bool endsInSymbol =
            term is Term.SymbolK or Term.StressSymbol or Term.ForceSymbol or Term.SymbolA
            && word[..start] is "delta" or "max" or "min";
        bool startsCount = term == Term.SymbolN && start == 0 && word.AsSpan(end).StartsWith("cyc");
        bool isLongEnough = end - start >= ShortestPart || !char.IsAscii(word[start]);
        return isLongEnough || isCoordinate || endsInSymbol || startsCount ? term : Term.Unknown;
    }

    [GeneratedRegex(@"n[°º]|[\p{L}∆△]+|[0-9]+|[#№]")]
    private static partial Regex Word();

    // CrackLength and DeltaK, but not dK, dN or MPa.
    [GeneratedRegex(@"(?<=\p{L}\p{Ll}{2})(?<!dad)(?=\p{Lu})")]
    private static partial Regex CaseChange();

    [GeneratedRegex(@"(?<!\p{L})[dδ∆]\s?[al][\s_./-]*(?:over|by|per)?[\s_]*[dδ∆]\s?n(?!\p{L})")]
    private static partial Regex RatePerCycle();

    [GeneratedRegex(@"(?<!\p{L})dc[\s_./-]*dn(?!\p{L})")]
    private static partial Regex SurfaceRate();

    [GeneratedRegex(@"(?<!\p{L})d[al][\s_./-]*d(?:t|f|b|block|flight)(?!\p{L})")]
    private static partial Regex RatePerTime();

    [GeneratedRegex(@"(?<!\p{L})2?[ac](?:\s*/\s*|[\s_]over[\s_]|_(?=[wt]\b))2?\p{L}(?!\p{L})")]
    private static partial Regex LengthOverSize();

    // K / (S sqrt(pi a)) is Y itself. With a / Q or the width under the root, it is another factor.
    [GeneratedRegex(
        @"^(?:\w+\s*=\s*)?k[\s_]?[i1]?\s*/.*"
            + @"(?:(?:sqrt|√)\W*(?:(?:pi|π)[\s*·.]*[acl]|[acl][\s*·.]*(?:pi|π))"
            + @"|\((?:pi|π)[\s*·.]*[acl]\)\s*(?:\^|\*\*)\(?(?:0?\.5|1/2))[\s)\]]*$"
    )]
    private static partial Regex FormulaForY();

    // So is K/K0.
    [GeneratedRegex(@"^k[i1]?\s*/\s*k_?[0o]\b.*")]
    private static partial Regex KOverReference();

    [GeneratedRegex(@"(?<![a-z])d?ki?(?:\s*/\s*|[\s_](?:over|per)[\s_]).+")]
    private static partial Regex KOverLoad();

    [GeneratedRegex(@"(?<![\p{L}\d])2\s?[*·]?([ac])(?!\p{L})")]
    private static partial Regex TwiceALength();

    [GeneratedRegex(@"(?<!\p{L})a\s*[-−]\s*a_?[0ni](?!\w)|(?:from|beyond|past)[\s_](?:the[\s_])?notch|ab[\s_]kerb\w*")]
    private static partial Regex LessTheStart();

    [GeneratedRegex(@"(?:tip[\s_-]*(?:to)?[\s_-]*tip|end[\s_-]*to[\s_-]*end)")]
    private static partial Regex TipToTip();

    [GeneratedRegex(
        @"peak[\s_-]*to[\s_-]*(?:peak|valley)|\bpk?-pk?\b|(?:double|doppel)[\s_]?amplitude"
            + @"|(?<!\w)2\s?(?:[sσfp]|sigma)_?a\b"
    )]
    private static partial Regex PeakToPeak();

    [GeneratedRegex(@"(?<!\p{L})(?:not|non|nicht)[\s_-]*(?:valid\w*|ok|used|gultig)")]
    private static partial Regex NotValid();

    // S33, as Abaqus names a component of stress.
    [GeneratedRegex(@"(?<!\p{L})(?:s|σ|sigma|stress)[\s_]?([123]{2})(?!\d)")]
    private static partial Regex NumberedComponent();

    // COOR1 from Abaqus.
    [GeneratedRegex(@"(?<!\p{L})coord?([123])(?!\d)")]
    private static partial Regex NumberedCoordinate();

    // Points:0 from ParaView.
    [GeneratedRegex(@"^points[:_]([012])$")]
    private static partial Regex CoordinateFromZero();
}
