using System.Text;

namespace Beachmark.Cli;

/// <summary>
/// Breaks lines between words, where a terminal would break them within one. Tables and JSON, whose lines are
/// indented, are left alone. So is a line of TOML, which may be pasted, and anything not written as a whole line.
/// </summary>
/// <param name="terminal">Standard output or standard error, not redirected.</param>
/// <param name="columns">The terminal's width. It is asked for only when a line is long.</param>
internal sealed class WrappingWriter(TextWriter terminal, Func<int> columns) : TextWriter
{
    // A terminal that claims to be narrower does not know its width.
    private const int FewestColumns = 40;

    private const string Indent = "  ";

    public TextWriter Unwrapped => terminal;

    public override Encoding Encoding => terminal.Encoding;

    public override void Write(char value) => terminal.Write(value);

    public override void Write(string? value) => terminal.Write(value);

    public override void Flush() => terminal.Flush();

    public override void WriteLine(string? value)
    {
        int width = value?.Length >= FewestColumns ? columns() : 0;
        if (value is null || width < FewestColumns)
        {
            terminal.WriteLine(value);
            return;
        }

        // A line that fills the last column makes some terminals skip a row.
        foreach (string line in value.Split('\n'))
        {
            if (IsAssignment(line))
                terminal.WriteLine(line);
            else
                WriteWrapped(line, width - 1);
        }
    }

    private static bool IsAssignment(string line) => line.Split(' ', 3) is [_, "=", _];

    // A word longer than the line, such as a path, stays whole so that it can be copied.
    private void WriteWrapped(string line, int width)
    {
        string indent = "";
        while (indent.Length + line.Length > width && line[0] is not (' ' or '{'))
        {
            int gap = line.LastIndexOf(' ', width - indent.Length);
            if (gap < 0)
                gap = line.IndexOf(' ', StringComparison.Ordinal);
            if (gap < 0)
                break;
            terminal.WriteLine(indent + line[..gap]);
            line = line[gap..].TrimStart();
            indent = Indent;
        }

        terminal.WriteLine(indent + line);
    }
}
