using System.Globalization;
using System.Text.Encodings.Web;

namespace Beachmark.Files.Results;

/// <summary>
/// Escapes JSON exactly as the default encoder does, whose start-up would be a tenth of a short run.
/// </summary>
internal sealed class PlainTextEncoder : JavaScriptEncoder
{
    // A surrogate pair becomes two escapes of six characters each.
    public override int MaxOutputCharactersPerInputCharacter => 12;

    public override bool WillEncode(int unicodeScalar) =>
        unicodeScalar is < ' ' or > '~' or '"' or '&' or '\'' or '+' or '<' or '>' or '\\' or '`';

    public override unsafe int FindFirstCharacterToEncode(char* text, int textLength)
    {
        for (int i = 0; i < textLength; i++)
        {
            if (WillEncode(text[i]))
                return i;
        }

        return -1;
    }

    public override unsafe bool TryEncodeUnicodeScalar(
        int unicodeScalar,
        char* buffer,
        int bufferLength,
        out int numberOfCharactersWritten
    )
    {
        string escaped = Escaped(unicodeScalar);
        bool fits = escaped.TryCopyTo(new Span<char>(buffer, bufferLength));
        numberOfCharactersWritten = fits ? escaped.Length : 0;
        return fits;
    }

    private static string Escaped(int scalar) =>
        scalar switch
        {
            '\b' => @"\b",
            '\t' => @"\t",
            '\n' => @"\n",
            '\f' => @"\f",
            '\r' => @"\r",
            '\\' => @"\\",
            _ => string.Concat(Array.ConvertAll(char.ConvertFromUtf32(scalar).ToCharArray(), ByCode)),
        };

    private static string ByCode(char unit) => @"\u" + ((int)unit).ToString("X4", CultureInfo.InvariantCulture);
}
