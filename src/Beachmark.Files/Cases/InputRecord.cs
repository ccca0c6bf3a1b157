namespace Beachmark.Files.Cases;

/// <summary>A key as a report shows it.</summary>
/// <param name="Key">Its full name.</param>
/// <param name="Value">As it was written.</param>
/// <param name="Unit">Empty if the value has its own, or needs none.</param>
/// <param name="Source">Where it came from.</param>
internal sealed record Input(string Key, string Value, string Unit, string Source);

/// <summary>Which values the readers used, in what units, and which defaults applied.</summary>
internal sealed class InputRecord
{
    public const string Unused = "not used here";

    // Enough to recognise a list of points by, without filling the page.
    private const int LongestValue = 600;

    private readonly OrderedDictionary<string, (Setting Value, string Unit)> used = new(
        StringComparer.OrdinalIgnoreCase
    );

    public OrderedDictionary<string, Input> Defaults { get; } = [];

    public void Use(string key, Setting value, string unit) => used[key] = (value, unit);

    /// <summary>Takes over what the readers of a variant of the case noted in some of its tables.</summary>
    /// <param name="variant">The variant's record.</param>
    /// <param name="tables">The names of those tables.</param>
    /// <param name="replacedFrom">The file whose values replaced the case's own, which are then not used.</param>
    public void Adopt(InputRecord variant, string[] tables, string replacedFrom)
    {
        bool IsWanted(string key) => tables.Contains(key.Split('.')[0], StringComparer.OrdinalIgnoreCase);
        foreach ((string key, (Setting value, string unit)) in variant.used)
        {
            if (IsWanted(key) && value.Origin.Source != replacedFrom)
                Use(key, value, unit);
        }

        foreach (Input applied in variant.Defaults.Values.Where(input => IsWanted(input.Key)))
            Defaults.TryAdd(applied.Key, applied);
    }

    /// <summary>Every key of the document, then those that a preset supplied.</summary>
    public IEnumerable<Input> Inputs(TableSetting document)
    {
        ILookup<string, string> units = used.ToLookup(
            use => KeyShown(use.Key),
            use => use.Value.Unit,
            StringComparer.OrdinalIgnoreCase
        );
        Input Row(string key, Setting value) =>
            new(
                key,
                Written(value),
                string.Join("; ", units[key].Where(unit => unit.Length > 0).Distinct()),
                units.Contains(key) ? SourceOf(value.Origin, document.Origin) : Unused
            );
        IEnumerable<(string Key, Setting Value)> ofPreset = used.Select(use => (use.Key, use.Value.Value))
            .Where(use => use.Value.Origin.Source.StartsWith(Preset.SourcePrefix, StringComparison.Ordinal));
        return Leaves("", document)
            .Concat(ofPreset)
            .Select(leaf => Row(leaf.Key, leaf.Value))
            .DistinctBy(input => input.Key, StringComparer.OrdinalIgnoreCase);
    }

    // The numbers inside a list are shown with the list, so output.probes[1][2] counts as output.probes.
    private static string KeyShown(string key) =>
        key.EndsWith(']') ? key[..key.IndexOf('[', key.LastIndexOf('.') + 1)] : key;

    private static string Written(Setting value)
    {
        string written = value is TextSetting text ? text.Value : value.Toml;
        return written.Length <= LongestValue ? written : written[..LongestValue] + " ...";
    }

    private static string SourceOf(Origin value, Origin document)
    {
        if (value.Line == 0)
            return value.Source;
        string line = Invariant($"line {value.Line}");
        return value.Source == document.Source ? line : $"{Path.GetFileName(value.Source)}, {line}";
    }

    private static IEnumerable<(string Key, Setting Value)> Leaves(string key, Setting value) =>
        value switch
        {
            TableSetting table => table.Entries.SelectMany(entry =>
                Leaves(key.Length == 0 ? entry.Key : $"{key}.{entry.Key}", entry.Value)
            ),
            ListSetting list when list.Items.Any(item => item is TableSetting) => list.Items.SelectMany(
                (item, i) => Leaves(Invariant($"{key}[{i + 1}]"), item)
            ),
            _ => [(key, value)],
        };
}
