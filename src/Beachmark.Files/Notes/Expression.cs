using System.Globalization;

namespace Beachmark.Files.Notes;

/// <summary>
/// Reads and works out arithmetic as it is printed. A space multiplies, and binds as tightly as a division does. The
/// text is always Beachmark's own, never a user's.
/// </summary>
internal sealed class Expression(string text, Func<string, double> valueOf)
{
    private const char End = '\0';

    private int place;

    public double Value()
    {
        double value = Sum();
        return Next() == End ? value : throw Unreadable();
    }

    /// <summary>Whether a chain of comparisons, such as "0 &lt; x ≤ 1", is true.</summary>
    public bool Holds()
    {
        bool holds = true;
        double left = Sum();
        while (Next() != End)
        {
            char relation = text[place++];
            double right = Sum();
            holds &= relation switch
            {
                '<' => left < right,
                '≤' => left <= right,
                '>' => left > right,
                '≥' => left >= right,
                _ => throw Unreadable(),
            };
            left = right;
        }

        return holds;
    }

    private static Func<double, double>? FunctionNamed(string name) =>
        name switch
        {
            "√" => Math.Sqrt,
            "sin" => Math.Sin,
            "cos" => Math.Cos,
            "tan" => Math.Tan,
            "sec" => angle => 1 / Math.Cos(angle),
            "exp" => Math.Exp,
            "abs" => Math.Abs,
            _ => null,
        };

    private char Next()
    {
        while (place < text.Length && text[place] == ' ')
            place++;
        return place < text.Length ? text[place] : End;
    }

    private bool Take(char wanted)
    {
        bool isThere = Next() == wanted;
        if (isThere)
            place++;
        return isThere;
    }

    private void Expect(char wanted)
    {
        if (!Take(wanted))
            throw Unreadable();
    }

    private double Sum()
    {
        double sum = Take('-') ? -Product() : Product();
        while (Next() is '+' or '-')
            sum += text[place++] == '+' ? Product() : -Product();
        return sum;
    }

    private double Product()
    {
        double product = Power();
        while (true)
        {
            if (Take('/'))
                product /= Power();
            else if (char.IsLetterOrDigit(Next()) || Next() is '(' or '√')
                product *= Power();
            else
                return product;
        }
    }

    private double Power()
    {
        double value = Term();
        return Take('^') ? Math.Pow(value, Term()) : value;
    }

    private double Term()
    {
        if (Next() == '(')
            return InBrackets();
        if (char.IsAsciiDigit(Next()))
        {
            return double.Parse(
                Run(letter => char.IsAsciiDigit(letter) || letter == '.'),
                CultureInfo.InvariantCulture
            );
        }

        string name = Take('√') ? "√" : Run(char.IsLetterOrDigit);
        if (FunctionNamed(name) is { } function)
            return function(InBrackets());
        return name switch
        {
            "" => throw Unreadable(),
            "π" => Math.PI,
            "min" => OfTwo(Math.Min),
            "max" => OfTwo(Math.Max),
            _ => valueOf(name),
        };
    }

    private double InBrackets()
    {
        Expect('(');
        double value = Sum();
        Expect(')');
        return value;
    }

    private double OfTwo(Func<double, double, double> function)
    {
        Expect('(');
        double first = Sum();
        Expect(',');
        double second = Sum();
        Expect(')');
        return function(first, second);
    }

    private string Run(Func<char, bool> belongs)
    {
        int start = place;
        while (place < text.Length && belongs(text[place]))
            place++;
        return text[start..place];
    }

    private InvalidOperationException Unreadable() => new($"The note cannot read \"{text}\" at place {place}.");
}
