using System.Globalization;
using System.Text;

namespace Beachmark.Files.Tables;

/// <summary>
/// Splits a line into cells and reads a cell as a number. CSV libraries cannot guess a dialect, and read 1,5 as 15.
/// </summary>
internal static class Cells
{
    /// <summary>
    /// Starts a cell that a workbook held as a number, and that therefore has a decimal point whatever the texts beside
    /// it have.
    /// </summary>
    public const char Exact = '\uE000';

    /// <summary>As a delimiter, it stands for any run of white space.</summary>
    public const char WhiteSpace = ' ';

    private const int LongestNumber = 64;
    private const int DigitsInGroup = 3;

    // The longest that IsMissing knows.
    private const int LongestMark = 8;

    /// <summary>Quotes protect a cell, and empty cells at the end are dropped.</summary>
    public static string[] Split(string line, char delimiter)
    {
        if (delimiter == WhiteSpace || line.Contains('"', StringComparison.Ordinal))
            return SplitByCharacter(line, delimiter);
        string[] cells = line.Split(delimiter, StringSplitOptions.TrimEntries);
        return cells[^1].Length > 0 ? cells : cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)];
    }

    /// <summary>The cell at that place, which is empty if the row ends before it.</summary>
    public static string At(string[] cells, int place) => place < cells.Length ? cells[place] : "";

    /// <summary>
    /// Whether the cell is a number with either decimal mark. NaN and infinity count, so that they are reported and
    /// not passed over as words.
    /// </summary>
    public static bool LooksNumeric(string cell) =>
        Parse(cell, '.') is not null
        || Parse(cell, ',') is not null
        || cell.TrimStart('+', '-').ToLowerInvariant() is "nan" or "inf" or "infinity";

    /// <summary>Whether the cell is empty, or holds what programs write in place of a missing value.</summary>
    public static bool IsMissing(string cell) =>
        cell.Length <= LongestMark
        && cell.ToLowerInvariant()
            is ""
                or "nan"
                or "-nan"
                or "na"
                or "n/a"
                or "<na>"
                or "#n/a"
                or "#nv"
                or "null"
                or "none"
                or "missing"
                or "?"
                or "--";

    /// <summary>The finite number, or null. The other mark is allowed only between groups of three digits.</summary>
    public static double? Parse(string cell, char decimalMark)
    {
        if (cell is [Exact, ..])
            return Parse(cell[1..], '.');
        if (cell.Length is 0 or > LongestNumber || !(char.IsDigit(cell[^1]) || cell[^1] == '.'))
            return null;
        if (decimalMark == '.' && HasOnlyPlainSigns(cell))
            return Finite(cell);
        Span<char> plain = stackalloc char[LongestNumber];
        int length = 0;
        bool isInFraction = false;

        // A spreadsheet marks a number that it holds as text with an apostrophe.
        for (int i = cell[0] == '\'' ? 1 : 0; i < cell.Length; i++)
        {
            char sign = Usual(cell[i]);
            if (sign == decimalMark)
            {
                isInFraction = true;
                plain[length++] = '.';
            }
            else if (!IsGroupMark(sign))
            {
                plain[length++] = sign;
            }
            else if (isInFraction || !PartsThousands(cell, i, plain[..length].TrimStart("+-")))
            {
                return null;
            }
        }

        return Finite(plain[..length]);
    }

    // Nearly every number has only these, and can be parsed as it stands.
    private static bool HasOnlyPlainSigns(string cell)
    {
        foreach (char sign in cell)
        {
            if (sign is not ((>= '0' and <= '9') or '.' or '+' or '-' or 'e' or 'E'))
                return false;
        }

        return true;
    }

    private static double? Finite(ReadOnlySpan<char> text)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return isNumber && double.IsFinite(number) ? number : null;
    }

    private static bool IsGroupMark(char sign) => sign is '.' or ',' or '\'' or '’' or '\u00A0' or '\u202F' or '\u2009';

    // Fortran writes D for the exponent, typesetters have their own minus signs, and East Asia has wide digits.
    private static char Usual(char sign) =>
        sign switch
        {
            '−' or '–' => '-',
            'D' or 'd' => 'e',
            >= '＋' and <= '９' => (char)(sign - '０' + '0'),
            _ => sign,
        };

    private static bool PartsThousands(string cell, int mark, ReadOnlySpan<char> digitsBefore)
    {
        ReadOnlySpan<char> after = cell.AsSpan(mark + 1);
        int digitsAfter = after.Length - after.TrimStart("0123456789").Length;
        if (digitsAfter != DigitsInGroup || digitsBefore is [] or ['0', ..])
            return false;
        return digitsBefore.Length <= DigitsInGroup || !char.IsAsciiDigit(cell[mark - DigitsInGroup - 1]);
    }

    private static string[] SplitByCharacter(string line, char delimiter)
    {
        var cells = new List<string>();
        var cell = new StringBuilder();
        void EndCell()
        {
            if (delimiter != WhiteSpace || cell.Length > 0)
                cells.Add(cell.ToString().Trim());
            cell.Clear();
        }

        bool isQuoted = false;
        foreach (char sign in line)
        {
            bool isDelimiter = delimiter == WhiteSpace ? char.IsWhiteSpace(sign) : sign == delimiter;
            if (sign == '"')
                isQuoted = !isQuoted;
            else if (isDelimiter && !isQuoted)
                EndCell();
            else
                cell.Append(sign);
        }

        EndCell();
        while (cells is [.., ""])
            cells.RemoveAt(cells.Count - 1);
        return [.. cells];
    }
}
