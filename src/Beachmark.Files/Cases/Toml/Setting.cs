namespace Beachmark.Files.Cases;

/// <summary>Where a value was written: a file and line, or a command-line option with line 0.</summary>
internal readonly record struct Origin(string Source, int Line)
{
    /// <summary>Whether the source is a document that a program wrote, whose lines no user has seen.</summary>
    public bool IsWrittenByProgram { get; init; }

    /// <summary>Whether the source has a folder, which a path in the value leads from.</summary>
    public bool IsDocument => Line > 0 || IsWrittenByProgram;

    public override string ToString() => Line > 0 ? Invariant($"{Source}, line {Line}") : Source;
}

/// <summary>A value of a TOML document that remembers where it came from.</summary>
internal abstract record Setting(Origin Origin)
{
    /// <summary>The value in TOML, on one line.</summary>
    public abstract string Toml { get; }
}

internal sealed record NumberSetting(Origin Origin, double Value) : Setting(Origin)
{
    public override string Toml =>
        Value switch
        {
            double.NaN => "nan",
            double.PositiveInfinity => "inf",
            double.NegativeInfinity => "-inf",
            _ => Value.ToString(System.Globalization.CultureInfo.InvariantCulture),
        };
}

internal sealed record TextSetting(Origin Origin, string Value) : Setting(Origin)
{
    public override string Toml => $"\"{string.Concat(Value.Select(Escaped))}\"";

    private static string Escaped(char c) =>
        c switch
        {
            '"' or '\\' => $"\\{c}",
            _ when char.IsControl(c) => Invariant($"\\u{(int)c:X4}"),
            _ => c.ToString(),
        };
}

internal sealed record FlagSetting(Origin Origin, bool Value) : Setting(Origin)
{
    public override string Toml => Value ? "true" : "false";
}

internal sealed record ListSetting(Origin Origin, IReadOnlyList<Setting> Items) : Setting(Origin)
{
    public override string Toml => $"[{string.Join(", ", Items.Select(item => item.Toml))}]";
}

/// <summary>
/// A table. Its keys match in any letter case. It is filled while its document is parsed and never changed afterwards.
/// </summary>
internal sealed record TableSetting(Origin Origin, SettingsByKey Entries) : Setting(Origin)
{
    public TableSetting(Origin origin)
        : this(origin, new SettingsByKey()) { }

    public override string Toml =>
        $"{{ {string.Join(", ", Entries.Select(entry => $"{entry.Key} = {entry.Value.Toml}"))} }}";

    public Setting? this[string key] => Entries.Find(key);

    /// <summary>The value at that path, or null.</summary>
    public Setting? At(ReadOnlySpan<string> path) =>
        path.Length == 1 ? this[path[0]] : (this[path[0]] as TableSetting)?.At(path[1..]);

    /// <summary>A copy with the value at that path replaced or added.</summary>
    public TableSetting With(ReadOnlySpan<string> path, Setting value)
    {
        Setting replacement = path.Length == 1 ? value : Inner(path[0], path[1], value.Origin).With(path[1..], value);
        return new TableSetting(Origin, Entries.With(path[0], replacement));
    }

    // The table under that key, in which another key is about to be set from that origin.
    private TableSetting Inner(string key, string innerKey, Origin origin) =>
        this[key] switch
        {
            null => new TableSetting(origin),
            TableSetting table => table,
            TextSetting file when FileKeys.TakesOptions(key) => new TableSetting(file.Origin).With(["file"], file),
            _ => throw new InputException($"{origin}: {key} is not a table, so it has no key {innerKey}"),
        };
}
