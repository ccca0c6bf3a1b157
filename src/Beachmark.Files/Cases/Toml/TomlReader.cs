using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Beachmark.Files.Cases;

/// <summary>Reads TOML from its syntax tree, which has the positions that Tomlyn's binder drops.</summary>
internal sealed class TomlReader
{
    public const int MostBytes = 1 << 20;

    // Both are far beyond any case, and far short of overflowing the stack.
    private const int MostNesting = 16;
    private const int MostKeyParts = 8;

    // Far beyond any case too. A table's keys are searched one by one.
    private const int MostKeys = 1000;

    private readonly string source;
    private readonly bool hasLines;

    private TomlReader(string source, bool hasLines)
    {
        this.source = source;
        this.hasLines = hasLines;
    }

    private bool IsWrittenByProgram { get; init; }

    public static TableSetting ReadFile(string path)
    {
        using StreamReader reader = InputFile.OpenText(path, MostBytes);
        return ReadText(reader.ReadToEnd(), path);
    }

    /// <summary>A whole document, whose values remember their lines.</summary>
    public static TableSetting ReadText(string text, string source)
    {
        // Editors leave a byte-order mark at the start, and padding or an end-of-file mark at the end.
        string trimmed = text.TrimStart('\uFEFF').TrimEnd('\0', '\x1A');
        return new TomlReader(source, hasLines: true).Parse(trimmed.ReplaceLineEndings("\n"));
    }

    /// <summary>A document that a program wrote, whose values have no lines.</summary>
    public static TableSetting Inline(string text, string source) =>
        new TomlReader(source, hasLines: false) { IsWrittenByProgram = true }.Parse(text);

    /// <summary>Applies "key.path=value". The value is TOML, or else a bare string.</summary>
    public static TableSetting Override(TableSetting document, string assignment)
    {
        string[] sides = assignment.Split('=', 2, StringSplitOptions.TrimEntries);
        string[] path = sides[0].Split('.', StringSplitOptions.TrimEntries);
        if (sides.Length < 2 || sides[1].Length == 0 || path.Contains("") || path.Length > MostKeyParts)
        {
            throw new InputException(
                $"--set {InputException.Quote(assignment)}: write a key and a value, as in --set law.m=3.2"
            );
        }

        return document.With(path, AssignedValue(sides[0], sides[1]));
    }

    private static Setting AssignedValue(string key, string text)
    {
        var origin = new Origin("--set", 0);
        bool mayBeBare = text[0] is not ('[' or '{' or '"' or '\'');
        Setting value;
        try
        {
            var reader = new TomlReader($"--set {key}", hasLines: false);
            value = reader.Parse($"value = {text.ReplaceLineEndings(" ")}")["value"]!;
        }
        catch (InputException) when (mayBeBare)
        {
            value = new TextSetting(origin, text);
        }

        return value with
        {
            Origin = origin,
        };
    }

    // The likely cause of a line that is not TOML, as a sentence after a space; empty if none shows.
    private static string Hint(string line)
    {
        if (line.Contains('\\', StringComparison.Ordinal))
            return " Put a Windows path in single quotes, or write it with /.";
        if (line.AsSpan().ContainsAny("“”‘’„"))
            return " Use plain quotes, not a word processor's.";
        bool hasCommaBetweenDigits = line.Split(',') is [[.., >= '0' and <= '9'], [>= '0' and <= '9', ..]];
        return hasCommaBetweenDigits && !line.AsSpan().ContainsAny("[{") ? " Write numbers with a decimal point." : "";
    }

    private DocumentSyntax SyntaxOf(string text)
    {
        RefuseDeepNesting(text);
        DocumentSyntax syntax;
        try
        {
            syntax = SyntaxParser.Parse(text, source, validate: true);
        }
        catch (Tomlyn.TomlException error)
        {
            throw new InputException($"{source}: not valid TOML: {error.Message}");
        }

        if (syntax.Diagnostics.FirstOrDefault(found => found.Kind == DiagnosticMessageKind.Error) is not { } fault)
            return syntax;
        string line = text.Split('\n').ElementAtOrDefault(fault.Span.Start.Line)?.Trim() ?? "";
        throw new InputException(
            $"{At(fault.Span)}: not valid TOML at {InputException.Quote(line)}: {fault.Message}{Hint(line)}"
        );
    }

    private TableSetting Parse(string text)
    {
        DocumentSyntax syntax = SyntaxOf(text);
        var root = new TableSetting(new Origin(source, 0));
        foreach (KeyValueSyntax pair in syntax.KeyValues)
            Add(root, pair);
        foreach (TableSyntaxBase header in syntax.Tables)
        {
            string[] path = Path(header.Name!);
            Origin origin = At(header.Name!.Span);
            TableSetting table =
                header is TableArraySyntax
                    ? Append(Descend(root, path[..^1], origin), path[^1], origin)
                    : Descend(root, path, origin);
            foreach (KeyValueSyntax pair in header.Items)
                Add(table, pair);
        }

        return root;
    }

    // The parser recurses once for each bracket, and no handler can catch a stack overflow.
    private void RefuseDeepNesting(string text)
    {
        int depth = 0;
        int line = 1;

        // The character that ends the string or comment that we are in, if any.
        char? closing = null;
        for (int i = 0; i < text.Length; i++)
        {
            switch (text[i])
            {
                case '\n':
                    line++;
                    closing = null;
                    break;
                case '\\' when closing == '"':
                    i++;
                    break;
                case var c when closing is not null:
                    closing = c == closing ? null : closing;
                    break;
                case '"' or '\'':
                    closing = text[i];
                    break;
                case '#':
                    closing = '\n';
                    break;
                case '[' or '{':
                    depth++;
                    break;
                case ']' or '}':
                    depth = Math.Max(0, depth - 1);
                    break;
            }

            if (depth > MostNesting)
            {
                var origin = new Origin(source, hasLines ? line : 0);
                throw new InputException(
                    Invariant($"{origin}: brackets are nested more than {MostNesting} deep, the limit")
                );
            }
        }
    }

    private static TableSetting Append(TableSetting parent, string key, Origin origin)
    {
        var table = new TableSetting(origin);
        TryAdd(parent, key, new ListSetting(origin, new List<Setting>()));
        if (parent[key] is not ListSetting { Items: List<Setting> items })
            throw Twice(origin, key);
        items.Add(table);
        return table;
    }

    private static TableSetting Descend(TableSetting table, string[] path, Origin origin)
    {
        if (path.Length > MostKeyParts)
            throw new InputException(Invariant($"{origin}: the key is nested more than {MostKeyParts} deep"));
        foreach (string key in path)
        {
            TryAdd(table, key, new TableSetting(origin));
            table = table[key] switch
            {
                TableSetting inner => inner,
                ListSetting { Items: [.., TableSetting last] } => last,
                _ => throw Twice(origin, key),
            };
        }

        return table;
    }

    private static bool TryAdd(TableSetting table, string key, Setting value) =>
        table.Entries.Count < MostKeys
            ? table.Entries.TryAdd(key, value)
            : throw new InputException(Invariant($"{value.Origin}: the table has more than {MostKeys:N0} keys"));

    private static InputException Twice(Origin origin, string key) =>
        new($"{origin}: {key} is given twice (letter case does not tell keys apart)");

    private static string[] Path(KeySyntax key) => [Name(key.Key), .. key.DotKeys.Select(dotted => Name(dotted.Key))];

    private static string Name(BareKeyOrStringValueSyntax? key) =>
        (key is BareKeySyntax bare ? bare.Key?.Text : (key as StringValueSyntax)?.Value) ?? "";

    private void Add(TableSetting table, KeyValueSyntax pair)
    {
        string[] path = Path(pair.Key!);
        Origin origin = At(pair.Key!.Span);
        if (!TryAdd(Descend(table, path[..^1], origin), path[^1], Value(pair.Value, origin)))
            throw Twice(origin, path[^1]);
    }

    private Setting Value(ValueSyntax? value, Origin origin)
    {
        switch (value)
        {
            case IntegerValueSyntax number:
                return new NumberSetting(origin, number.Value);
            case FloatValueSyntax number:
                return new NumberSetting(origin, number.Value);
            case StringValueSyntax text:
                return new TextSetting(origin, text.Value ?? "");
            case BooleanValueSyntax flag:
                return new FlagSetting(origin, flag.Value);
            case ArraySyntax array:
                return new ListSetting(origin, array.Items.Select(item => Value(item.Value, At(item.Span))).ToArray());
            case InlineTableSyntax inline:
                var table = new TableSetting(origin);
                foreach (InlineTableItemSyntax item in inline.Items)
                    Add(table, item.KeyValue!);
                return table;
            default:
                return new TextSetting(origin, value?.ToString().Trim() ?? "");
        }
    }

    private Origin At(SourceSpan span) =>
        new(source, hasLines ? span.Start.Line + 1 : 0) { IsWrittenByProgram = IsWrittenByProgram };
}
