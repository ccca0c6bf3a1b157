using Beachmark.Reports.Figures.Layout;
using SkiaSharp;

namespace Beachmark.Reports.Figures.Painting;

/// <summary>
/// The faces of a PNG's text. Inter is built in, so that figures look the same on every machine, even one without fonts.
/// </summary>
internal static class Typefaces
{
    private static readonly SKTypeface Regular = BuiltIn("Inter-Regular.ttf");
    private static readonly SKTypeface Bold = BuiltIn("Inter-SemiBold.ttf");

    /// <summary>A font for the text. One of the machine's is sought only for a script that Inter lacks.</summary>
    public static SKFont FontFor(Lettering text)
    {
        var font = new SKFont(text.IsBold ? Bold : Regular, (float)text.Size)
        {
            Hinting = SKFontHinting.None,
            LinearMetrics = true,
        };
        foreach (System.Text.Rune letter in text.Text.EnumerateRunes())
        {
            if (letter.IsAscii || font.ContainsGlyph(letter.Value))
                continue;
            font.Typeface = SKFontManager.Default.MatchCharacter(letter.Value) ?? font.Typeface;
            break;
        }

        return font;
    }

    private static SKTypeface BuiltIn(string name)
    {
        using Stream file = typeof(Typefaces).Assembly.GetManifestResourceStream(name)!;
        byte[] bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        using var data = SKData.CreateCopy(bytes);
        return SKTypeface.FromData(data);
    }
}
