using Beachmark.Files.Cases;
using Beachmark.Files.Units;

namespace Beachmark.Files.Studies;

/// <summary>A study file: a case, and lists of values for some of its keys. Each run's inputs follow from its index alone.</summary>
internal sealed class Study
{
    public const int MostRuns = 2_000_000;
    private readonly string casePath;
    private readonly TableSetting document;
    private readonly List<(string Key, string[] Path, IReadOnlyList<Setting> Values)> lists = [];

    /// <summary>Reads the study. An assignment to case, title or vary is for the study, and any other for its case.</summary>
    public Study(string path, IEnumerable<string> overrides)
    {
        string[] own = ["format", "title", "case", "vary"];
        ILookup<bool, string> assignments = overrides.ToLookup(text => own.Contains(text.Split('.', '=')[0].Trim(), StringComparer.OrdinalIgnoreCase));
        Context = new CaseContext(path);
        Entry root = new Entry(Context, "", assignments[true].Aggregate(TomlReader.ReadFile(path), TomlReader.Override)).Allow("a study file", own);
        CaseFile.CheckFormat(root);
        Title = root["title"]?.Text() ?? Path.GetFileNameWithoutExtension(path);
        casePath = root.Required("case", "the case file to vary").FilePath();
        document = assignments[false].Aggregate(TomlReader.ReadFile(casePath), TomlReader.Override);
        Entry vary = root.Required("vary", "a [vary] table, as in \"law.m\" = [2, 3, 4]");
        Collect(vary, []);
        double runs = lists.Aggregate(1.0, (product, list) => product * list.Values.Count);
        Count = lists.Count == 0 ? throw vary.Error("is empty; give a list, as in \"law.m\" = [2, 3, 4]")
            : runs <= MostRuns ? (int)runs : throw vary.Error(Invariant($"makes {runs:G4} runs, and the limit is {MostRuns}"));
        Units = FirstReadable().Units;
    }

    /// <summary>Holds every file that the runs so far have read.</summary>
    public CaseContext Context { get; }

    public string Title { get; }

    public UnitSystem Units { get; }

    public int Count { get; }

    public IEnumerable<string> Keys => lists.Select(list => list.Key);

    /// <summary>The values of that run. The last list varies fastest.</summary>
    public Setting[] Values(int run)
    {
        var values = new Setting[lists.Count];
        for (int i = lists.Count - 1; i >= 0; run /= lists[i--].Values.Count) values[i] = lists[i].Values[run % lists[i].Values.Count];
        return values;
    }

    public CaseFile Case(int run) => new(casePath, lists.Zip(Values(run)).Aggregate(document, (table, pair) => table.With(pair.First.Path, pair.Second)));

    // A key may be quoted, "law.m", or dotted, which TOML reads as nested tables.
    private void Collect(Entry table, string[] prefix)
    {
        foreach (string name in table.Names)
        {
            Entry entry = table[name]!;
            string[] path = [.. prefix, .. name.Split('.', StringSplitOptions.TrimEntries)];
            string key = string.Join('.', path);
            if (entry.Value is TableSetting) Collect(entry, path);
            else if (entry.Value is not ListSetting { Items.Count: > 0 } list) throw entry.Error("must be a list of one or more values, as in [2, 3, 4]");
            else if (path[0].Equals("units", StringComparison.OrdinalIgnoreCase)) throw entry.Error("cannot be varied, since the rows of a study share their units");
            else if (lists.Exists(earlier => (earlier.Key + ".").StartsWith(key + ".", StringComparison.OrdinalIgnoreCase))) throw entry.Error("would replace a key that is varied above it");
            else lists.Add((key, path, list.Items));
        }
    }

    // What makes every run unreadable, such as a misspelt key, is wrong with the study.
    private CaseFile FirstReadable()
    {
        InputException? first = null;
        for (int tried = 0, most = Math.Min(Count, 500); tried < most; tried++)
        {
            try
            {
                // A large prime stride reaches the values of every list early.
                CaseFile file = Case((int)(tried * 15_485_863L % Count));
                file.ToCase(withLaw: true);
                return file;
            }
            catch (InputException error)
            {
                first ??= error;
            }
        }

        throw first!;
    }
}
