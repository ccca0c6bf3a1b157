using Beachmark.Files.Units;

namespace Beachmark.Files.Cases;

/// <summary>A case file, and the library's case that it describes.</summary>
internal sealed class CaseDocument
{
    public CaseDocument(string path, TableSetting document, bool recorded = false)
    {
        Context = new CaseContext(path) { Record = recorded ? new InputRecord() : null };
        Root = new Entry(Context, "", document).Allow("a case file", CaseTables.All);
        CheckFormat(Root);
        Context.Units = UnitsReader.Read(Root);
        TitleBlock = TitleBlock.Read(Root) ?? TitleBlock.Blank;
        Title = TitleBlock.Title ?? Root[CaseTables.Title]?.Text() ?? Path.GetFileNameWithoutExtension(path);
    }

    private CaseDocument(CaseDocument like, TableSetting document)
    {
        Context = new CaseContext(like.Context.Path) { Units = like.Units };
        Root = new Entry(Context, "", document);
        TitleBlock = like.TitleBlock;
        Title = like.Title;
    }

    public CaseContext Context { get; }

    public Entry Root { get; }

    public string Title { get; }

    public TitleBlock TitleBlock { get; }

    public UnitSystem Units => Context.Units;

    public Material Material => Explaining(() => MaterialReader.Read(Root));

    /// <summary>Reads the file and applies the --set assignments.</summary>
    public static CaseDocument Load(string path, IEnumerable<string> overrides, bool recorded = false) =>
        new(path, overrides.Aggregate(TomlReader.ReadFile(path), TomlReader.Override), recorded);

    /// <summary>A case that holds only this outline file, in mm unless the assignments give other units.</summary>
    public static CaseDocument OfOutline(string path, IEnumerable<string> overrides, bool recorded)
    {
        var origin = new Origin(path, 0);
        TextSetting Text(string text) => new(origin, text);
        TableSetting document = new TableSetting(origin)
            .With(["units", "length"], Text("mm"))
            .With(["units", "stress"], Text("MPa"))
            .With(["crack", "type"], Text("planar"))
            .With(["crack", "outline"], Text(Path.GetFileName(path)));
        return new CaseDocument(path, overrides.Aggregate(document, TomlReader.Override), recorded);
    }

    /// <summary>A case with the same tables and units, but other values.</summary>
    public CaseDocument Like(TableSetting document) => new(this, document);

    public static void CheckFormat(Entry root)
    {
        if (root[CaseTables.Format] is { } format && format.Integer() != 1)
            throw format.Error("is not a format that this version reads; it reads format 1");
    }

    /// <summary>The case. Without <paramref name="withLaw"/>, the law's keys are checked but not read.</summary>
    public FatigueCase ToCase(bool withLaw, CaseMemo? memo = null) =>
        Explaining(() => CaseReader.Read(Root, withLaw, memo ?? new CaseMemo()));

    /// <summary>Runs library code, and gives any complaint about the case its place in this file.</summary>
    public T Explaining<T>(Func<T> action)
    {
        try
        {
            return action();
        }
        catch (CaseException error)
        {
            throw Placed(error);
        }
    }

    private InputException Placed(CaseException error)
    {
        // The setting under the key, or else the nearest table on the way to it.
        Setting setting = Root.Value;
        bool isExact = true;
        foreach (string key in error.Key.Split('.'))
        {
            if ((setting as TableSetting)?[key] is { } inner)
                setting = inner;
            else
                isExact = false;
        }

        // The library sees converted numbers, so show what was written too.
        bool isValue = isExact && setting is NumberSetting or TextSetting;
        bool wasConverted = isValue && !error.Cause.Contains(setting.Toml, StringComparison.Ordinal);
        string written = wasConverted ? $" ({setting.Toml})" : "";
        return new InputException($"{Context.Place(setting.Origin)}: {error.Key}{written} {error.Cause}");
    }
}
