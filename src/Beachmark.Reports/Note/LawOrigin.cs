using Beachmark.Files.Cases;

namespace Beachmark.Reports.Note;

/// <summary>How a law's constants were given.</summary>
/// <param name="Keys">The keys of [law] as they were written, and its defaults.</param>
/// <param name="Words">Whole sentences on where the constants come from.</param>
internal sealed record LawOrigin(Input[] Keys, string Words)
{
    public const string Prefix = "law.";

    public static LawOrigin InCode { get; } =
        new([], "The law was built in code, by the program that called Beachmark.");

    public static LawOrigin Of(CaseDocument file)
    {
        InputRecord record = file.Context.Record!;
        IEnumerable<Input> all = record.Inputs((TableSetting)file.Root.Value).Concat(record.Defaults.Values);
        Input[] keys = [.. all.Where(input => input.Key.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase))];
        var origin = new LawOrigin(keys, "");

        List<string> words = [];
        bool usesPreset = keys.Any(input => input.Source.StartsWith(Preset.SourcePrefix, StringComparison.Ordinal));
        if (usesPreset && MaterialReader.ReadPreset(file.Root) is { } preset)
            words.Add($"The preset {preset.Name} is from {preset.Source}.");
        if (origin.Find("file") is { } table)
            words.Add($"The rates were read from the file {table.Value}.");
        if (origin.Find(LawKeys.Source.Name) is { } source)
            words.Add($"The case gives this source for the law: {source.Value}");
        if (words.Count == 0)
            words.Add("The case names no source for its constants (law.source).");
        return origin with { Words = string.Join(' ', words) };
    }

    /// <summary>The first of those keys of [law] that is there; null if none is.</summary>
    public Input? Find(params string[] names) =>
        Array.Find(Keys, input => names.Contains(input.Key[Prefix.Length..], StringComparer.OrdinalIgnoreCase));

    /// <summary>The same, with one key's value replaced by another that a search found.</summary>
    public LawOrigin Searched(string key, double value) => Replaced(key, Summary.Number(value), "the search");

    /// <summary>The same, with one key's value as a study gave it to a run. Any key but a law's is ignored.</summary>
    public LawOrigin Varied(string key, string value) =>
        key.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) ? Replaced(key, value, "varied by the study") : this;

    private LawOrigin Replaced(string key, string value, string source) =>
        this with
        {
            Keys = Array.ConvertAll(Keys, input =>
                input.Key.Equals(key, StringComparison.OrdinalIgnoreCase)
                    ? input with
                    {
                        Value = value,
                        Source = source,
                    }
                    : input
            ),
        };
}
