using System.Globalization;
using Beachmark.Files.Units;

namespace Beachmark.Files.Cases;

/// <summary>
/// A setting under its full key, read as the type that the case needs. Every failure names the place and the cause.
/// </summary>
internal sealed class Entry(CaseContext context, string key, Setting value)
{
    // A longer value would bury the cause in a message.
    private const int LongestShown = 80;

    private readonly Entry? parent;

    private Entry(Entry parent, string name, Setting value)
        : this(parent.Context, name, value) => this.parent = parent;

    public CaseContext Context => context;

    /// <summary>The full key. It is joined on first use, because only messages and reports need it.</summary>
    public string Key => field ??= parent is null ? key : parent.Child(key);

    public Setting Value => value;

    /// <summary>The entry of this table under that key, or null.</summary>
    public Entry? this[string name] => Table[name] is { } found ? new Entry(this, name, found) : null;

    /// <summary>The entry of this table under a declared key, or null.</summary>
    public Entry? this[Key declared] => this[declared.Name];

    public IEnumerable<string> Names => Table.Entries.Keys;

    private TableSetting Table => value as TableSetting ?? throw Error("must be a table");

    public InputException Error(string cause)
    {
        string toml = value is TableSetting ? "" : value.Toml;
        string shown = toml.Length is 0 or > LongestShown ? "" : $" = {toml}";
        return new InputException($"{context.Place(value.Origin)}: {Key}{shown} {cause}");
    }

    /// <summary>The error for a key that this table lacks.</summary>
    public InputException Missing(string name, string what) =>
        new($"{context.Place(value.Origin)}: {Child(name)} is missing; give {what}");

    /// <summary>The error for a text that is none of those words.</summary>
    public InputException NotOneOf(IReadOnlyCollection<string> words) =>
        Error($"is not known here. {Spelling.Suggest(Text().Trim(), words)}");

    public Entry Required(string name, string what) => this[name] ?? throw Missing(name, what);

    /// <summary>The table under that key, or an empty one.</summary>
    public Entry Section(string name) => this[name] ?? new Entry(this, name, new TableSetting(value.Origin));

    /// <inheritdoc cref="Section(string)"/>
    public Entry Section(Key declared) => Section(declared.Name);

    /// <summary>The table to read that key from: this one, unless only the fallback has it.</summary>
    public Entry Or(Entry? fallback, Key declared) =>
        fallback?[declared] is not null && this[declared] is null ? fallback : this;

    /// <summary>
    /// Refuses any other key. Call it first, so that a misspelt key is reported as that and not as a missing one.
    /// </summary>
    /// <param name="owner">What this table is, in words that follow "is not a key of".</param>
    /// <param name="keys">The keys that it may have.</param>
    public Entry Allow(string owner, params Key[] keys) =>
        HasOnly(keys) ? this : Allow(owner, Array.ConvertAll(keys, known => known.Name));

    /// <inheritdoc cref="Allow(string, Cases.Key[])"/>
    public Entry Allow(string owner, params string[] keys)
    {
        foreach ((string name, Setting setting) in Table.Entries)
        {
            if (keys.Contains(name, StringComparer.OrdinalIgnoreCase))
                continue;
            string help = keys.Length == 0 ? "Leave it out." : Spelling.Suggest(name, keys);
            throw new InputException($"{context.Place(setting.Origin)}: {Child(name)} is not a key of {owner}. {help}");
        }

        return this;
    }

    public bool Flag()
    {
        Note("");
        return value is FlagSetting flag ? flag.Value : throw Error("must be true or false");
    }

    public string Text()
    {
        Note("");
        return value is TextSetting text ? text.Value : throw Error("must be text in quotes");
    }

    /// <summary>The one of those words that the text is, in any letter case.</summary>
    public string Choice(params IReadOnlyCollection<string> words)
    {
        string text = Text().Trim();
        foreach (string word in words)
        {
            if (word.Equals(text, StringComparison.OrdinalIgnoreCase))
                return word;
        }

        throw NotOneOf(words);
    }

    /// <summary>Notes, for the report, that this table leaves a key out and that this value applies.</summary>
    public T Default<T>(string name, T applied, Dimension dimension = default)
    {
        context.Record?.Defaults.TryAdd(
            Child(name),
            new Input(Child(name), Invariant($"{applied:G6}"), context.Units.Name(dimension), "default")
        );
        return applied;
    }

    /// <summary>Notes, for the report, that this value was used, and its unit.</summary>
    public void Note(string unit) => context.Record?.Use(Key, value, unit);

    /// <summary>A file's path, from the folder of the file that names it.</summary>
    public string FilePath()
    {
        string path = context.Resolve(Text(), value.Origin);
        return File.Exists(path) ? context.Uses(path) : throw Error($"names no file: there is none at {path}");
    }

    public double Number() => Quantity(Dimension.None);

    public int Integer()
    {
        double number = Number();
        bool isWhole = number == Math.Floor(number) && Math.Abs(number) <= int.MaxValue;
        return isWhole ? (int)number : throw Error("must be a whole number");
    }

    public double Degrees()
    {
        double angle = Number();
        Note("degrees");
        return angle;
    }

    public double Length() => Quantity(Dimension.Length);

    /// <summary>
    /// A value in the case's units. A text carries its own unit; a bare number is in the one that
    /// <paramref name="bare"/> names, if any.
    /// </summary>
    public double Quantity(Dimension dimension, Entry? bare = null)
    {
        if (value is not (NumberSetting or TextSetting))
            throw Error($"must be {dimension.Describe()}");
        (double number, string unit) = NumberAndUnit();
        if (unit.Length > 0)
        {
            Note("");
            return number * UnitSize(unit, dimension);
        }

        if (context.Record is not null)
            Note(dimension == Dimension.None ? "" : bare?.Text() ?? context.Units.Name(dimension));
        return bare is null ? number : number * bare.UnitSize(dimension);
    }

    /// <summary>The number as written, and the unit after it, which may be empty.</summary>
    public (double Number, string Unit) NumberAndUnit()
    {
        (double number, string unit) = value switch
        {
            NumberSetting plain => (plain.Value, ""),
            TextSetting text => Split(text.Value.Trim()),
            _ => throw NotANumber(),
        };
        return double.IsFinite(number) ? (number, unit) : throw Error("must be a finite number");
    }

    /// <summary>The size, in the case's units, of the unit that this text names.</summary>
    public double UnitSize(Dimension dimension) => UnitSize(Text(), dimension);

    public Entry[] Items() =>
        value is ListSetting list
            ? [.. list.Items.Select((item, i) => new Entry(context, Invariant($"{Key}[{i + 1}]"), item))]
            : throw Error("must be a list in [ ]");

    public Point Pair() =>
        Items() is [var x, var y]
            ? new Point(x.Length(), y.Length())
            : throw Error("must be two numbers, as in [1, 0.5]");

    // Whether every key is one of those, in the same letter case. That is the usual case, and quick to see.
    private bool HasOnly(Key[] keys)
    {
        IReadOnlyList<string> names = Table.Entries.Keys;
        for (int i = 0; i < names.Count; i++)
        {
            if (!IsDeclared(names[i], keys))
                return false;
        }

        return true;
    }

    private static bool IsDeclared(string name, Key[] keys)
    {
        foreach (Key declared in keys)
        {
            if (declared.Name == name)
                return true;
        }

        return false;
    }

    private string Child(string name) => Key.Length == 0 ? name : $"{Key}.{name}";

    private double UnitSize(string text, Dimension dimension)
    {
        Unit unit = Unit.Parse(text)
            ?? throw Error($"has the unknown unit {InputException.Quote(text)}; it must be {dimension.Describe()}");
        return unit.Dimension == dimension
            ? context.Units.Convert(unit)
            : throw Error($"is {unit.Dimension.Describe()}; it must be {dimension.Describe()}");
    }

    private (double Number, string Unit) Split(string text)
    {
        int length = text.Length - text.AsSpan().TrimStart("+-.0123456789eE").Length;
        if (length < text.Length && text[length] == ',')
            throw Error("has a comma; write numbers with a decimal point and no thousands separator");
        ReadOnlySpan<char> digits = text.AsSpan(0, length);
        if (!double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
            throw NotANumber();
        return (number, text[length..].Trim());
    }

    private InputException NotANumber() => Error("must be a number, with or without a unit");
}
