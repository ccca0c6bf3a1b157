namespace Beachmark.Reports.Figures.Layout;

/// <summary>Which part of a line of text is at its place.</summary>
internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>A line of black text. Its place is half way up its digits.</summary>
internal sealed record Lettering(Pixel At, string Text, double Size, Anchor Anchor) : Shape
{
    public const double TitleSize = 20;
    public const double AxisLabelSize = 20;

    /// <summary>For the numbers of an axis and the entries of a legend.</summary>
    public const double SmallSize = 18;

    // Text that is too long shrinks to this size, which can still be read in print, before it is cut short.
    private const double LeastSize = 15;

    private const double HalfHeightOfDigits = 0.36;
    private const double BoldWidening = 1.1;

    public bool IsBold { get; init; }

    /// <summary>Whether it reads upward.</summary>
    public bool IsTurned { get; init; }

    /// <summary>How far its baseline is from its place.</summary>
    public double Drop => HalfHeightOfDigits * Size;

    public double Length => WidthOf(Text, Size) * (IsBold ? BoldWidening : 1);

    /// <summary>The share of its length that comes before its place.</summary>
    public double ShareBefore =>
        Anchor switch
        {
            Anchor.Start => 0,
            Anchor.Middle => 0.5,
            _ => 1,
        };

    public Box Bounds
    {
        get
        {
            double before = ShareBefore * Length;
            double after = Length - before;
            return IsTurned
                ? new Box(At.X - (Size / 2), At.Y - after, At.X + (Size / 2), At.Y + before)
                : new Box(At.X - before, At.Y - (Size / 2), At.X + after, At.Y + (Size / 2));
        }
    }

    /// <summary>
    /// About the most room that a text needs. An SVG is shown in whatever font its reader has, so the layout cannot
    /// depend on the widths of one.
    /// </summary>
    public static double WidthOf(string text, double size)
    {
        double ems = 0;
        foreach (char letter in text)
            ems += EmsOf(letter);
        return ems * size;
    }

    /// <summary>The same without control characters, and made smaller or cut short if it is longer than that.</summary>
    public Lettering Within(double room)
    {
        const int MostLetters = 200;
        Lettering whole = this with { Text = Summary.Printable(Text, MostLetters) };
        if (whole.Length <= room)
            return whole;

        Lettering fitted = whole with { Size = Math.Max(LeastSize, Math.Floor(Size * room / whole.Length)) };
        for (int letters = whole.Text.Length - 1; letters > 0 && fitted.Length > room; letters--)
            fitted = fitted with { Text = Summary.Printable(whole.Text, letters) };
        return fitted;
    }

    private static double EmsOf(char letter) =>
        letter switch
        {
            ' ' or '.' or ',' or ':' or ';' or '\'' or 'i' or 'j' or 'l' or 'I' => 0.31,
            'f' or 'r' or 't' or '(' or ')' or '[' or ']' or '/' or '-' => 0.4,
            'm' or 'w' or 'M' or 'W' or '%' or '=' or '+' => 0.92,
            >= 'A' and <= 'Z' => 0.7,
            >= 'a' and <= 'z' => 0.6,
            < '\u0080' => 0.64,

            // The scripts of East Asia start here, and their characters are square.
            < '\u2E80' => 0.72,
            _ => 1,
        };
}
