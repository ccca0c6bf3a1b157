using System.Net;
using System.Text;

namespace Beachmark.Reports.Page;

/// <summary>Text as markup. Nothing reaches the page but through this.</summary>
internal static class Html
{
    public static string Text(string text)
    {
        // Printable would turn a line feed into a space, so Unicode's line separator stands in for it meanwhile.
        const string LineSeparator = "\u2028";
        string printable = Summary.Printable(text.Replace("\n", LineSeparator, StringComparison.Ordinal), int.MaxValue);
        return WebUtility.HtmlEncode(printable).Replace(LineSeparator, "<br>", StringComparison.Ordinal);
    }

    /// <summary>
    /// An equation with its powers raised. The ^ and any brackets stay, unseen, so that a copy of it reads rightly.
    /// </summary>
    public static string Equation(string equation)
    {
        var markup = new StringBuilder();
        int done = 0;
        for (int caret = equation.IndexOf('^'); caret >= 0; caret = equation.IndexOf('^', done))
        {
            int end = EndOfPower(equation, caret + 1);
            string power = equation[(caret + 1)..end];
            string raised = power[0] == '(' ? $"<i>^(</i>{Text(power[1..^1])}<i>)</i>" : $"<i>^</i>{Text(power)}";
            markup.Append(Text(equation[done..caret])).Append("<sup>").Append(raised).Append("</sup>");
            done = end;
        }

        return markup.Append(Text(equation[done..])).ToString();
    }

    /// <summary>A column's head, with any unit on a line of its own so that the column can be narrow.</summary>
    public static string Head(string head)
    {
        int unit = head.EndsWith(']') ? head.LastIndexOf(" [", StringComparison.Ordinal) : -1;
        if (unit < 0)
            return Text(head);
        string breakable = Text(head[(unit + 1)..]).Replace("*", "*<wbr>", StringComparison.Ordinal);
        return $"{Text(head[..unit])} <small>{breakable}</small>";
    }

    private static int EndOfPower(string equation, int start)
    {
        int end = start;
        int depth = 0;
        while (end < equation.Length)
        {
            char letter = equation[end];
            bool goesOn = depth > 0 || (end == start && letter == '(') || char.IsLetterOrDigit(letter) || letter == '.';
            if (!goesOn)
                break;
            if (letter is '(' or ')')
                depth += letter == '(' ? 1 : -1;
            end++;
        }

        return end;
    }
}
