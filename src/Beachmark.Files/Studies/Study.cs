using Beachmark.Files.Cases;
using Beachmark.Files.Images;
using Beachmark.Files.Studies.Design;
using Beachmark.Files.Units;

namespace Beachmark.Files.Studies;

/// <summary>
/// A study file: a case, and a plan for varying some of its keys. It is checked as a whole before any run starts.
/// </summary>
internal sealed class Study
{
    // If none of this many runs can be read, the fault is taken to be the study's.
    private const int MostReadingsTried = 500;

    // Stepping through the runs by a large prime reaches the values of every list early.
    private const long PrimeStride = 15_485_863;

    private readonly string casePath;
    private readonly TableSetting baseCase;
    private readonly TitleBlock? ownTitleBlock;

    /// <summary>
    /// Reads the study. An assignment to one of its own keys is for the study, and any other for its case.
    /// </summary>
    /// <param name="path">The study's file, or only its name if <paramref name="keys"/> are given.</param>
    /// <param name="overrides">The assignments.</param>
    /// <param name="keys">TOML that a program wrote, in place of the file. It may hold the case as a table.</param>
    public Study(string path, IEnumerable<string> overrides, string? keys = null)
    {
        string[] assignments = [.. overrides];
        string[] forStudy = [.. assignments.Where(AssignsStudyKey)];
        string[] forCase = [.. assignments.Where(text => !AssignsStudyKey(text))];

        Context = new CaseContext(path) { Record = new InputRecord(), Units = new UnitSystem("m", "Pa") };
        IsOnDisk = keys is null;
        TableSetting document = keys is null ? TomlReader.ReadFile(path) : TomlReader.Inline(keys, path);
        document = Assigned(document, forStudy);
        TableSetting? heldCase = IsOnDisk ? null : document["case"] as TableSetting;
        if (heldCase is not null)
            document.Entries.Remove("case");
        Root = new Entry(Context, "", document);
        Root.Allow("a study file", StudyKeys.All);
        CaseDocument.CheckFormat(Root);
        ownTitleBlock = TitleBlock.Read(Root);
        Title = ownTitleBlock?.Title ?? Root["title"]?.Text() ?? Path.GetFileNameWithoutExtension(path);
        casePath = heldCase is null ? StudyKeys.Case.RequiredIn(Root).FilePath() : path;
        baseCase = Assigned(heldCase ?? TomlReader.ReadFile(casePath), forCase);
        Plan = new Plan(Root);

        for (int variable = 0; variable < Plan.Variables.Count; variable++)
        {
            RefuseOverridesOf(variable, forCase);
            WarnOfDroppedFileKeys(variable);
        }

        (Typical, TypicalCase) = FirstReadable();
        new Feasibility(this).RefuseImpossibleValues();
        NoteInputFiles();
    }

    /// <summary>Holds every file that any run reads.</summary>
    public CaseContext Context { get; }

    /// <summary>Whether the study's own path names a real file.</summary>
    public bool IsOnDisk { get; }

    public IEnumerable<string> FilesOnDisk => Context.Files.Where(file => IsOnDisk || file != Context.Path);

    public Entry Root { get; }

    public string Title { get; }

    /// <summary>The study's own [report], or else its case's.</summary>
    public TitleBlock TitleBlock => ownTitleBlock ?? Typical.TitleBlock;

    public Plan Plan { get; }

    public int Count => Plan.Count;

    /// <summary>One of the runs, for what they have in common.</summary>
    public CaseDocument Typical { get; }

    public FatigueCase TypicalCase { get; }

    public UnitSystem Units => Typical.Units;

    /// <summary>The keys of the study and of its case, with any assignments applied.</summary>
    public string Definition
    {
        get
        {
            // The title block changes no run, so a checker's name can be set on a finished study.
            var keys = new TableSetting(Root.Value.Origin);
            foreach ((string name, Setting value) in ((TableSetting)Root.Value).Entries)
            {
                if (!name.Equals(TitleBlock.Table.Name, StringComparison.OrdinalIgnoreCase))
                    keys = keys.With([name], value);
            }

            return $"{keys.Toml}\n{baseCase.Toml}";
        }
    }

    /// <summary>The study's own keys, then those of its case.</summary>
    public IEnumerable<Input> Inputs
    {
        get
        {
            IEnumerable<Input> ofStudy = Context.Record!.Inputs((TableSetting)Root.Value);
            IEnumerable<Input> ofCase = Typical.Context.Record!.Inputs((TableSetting)Typical.Root.Value);
            return ofStudy.Select(AsStudyInput).Concat(ofCase.Select(AsCaseInput));
        }
    }

    /// <summary>The case with those values of the plan's variables.</summary>
    public CaseDocument Case(Setting[] values, bool recorded = false)
    {
        TableSetting varied = baseCase;
        for (int i = 0; i < values.Length; i++)
            varied = varied.With(Plan.Variables[i].Path, WithFileKeys(i, values[i]) ?? values[i]);
        return recorded ? new CaseDocument(casePath, varied, recorded) : Typical.Like(varied);
    }

    private static bool AssignsStudyKey(string assignment) =>
        StudyKeys
            .All.Select(key => key.Name)
            .Contains(assignment.Split('.', '=')[0].Trim(), StringComparer.OrdinalIgnoreCase);

    private static TableSetting Assigned(TableSetting document, string[] assignments) =>
        assignments.Aggregate(document, TomlReader.Override);

    private static Input AsStudyInput(Input input) =>
        input.Source == InputRecord.Unused ? input with { Source = "the study" } : input;

    private Input AsCaseInput(Input input)
    {
        if (Enumerable.Range(0, Plan.Variables.Count).Any(variable => Replaces(variable, input.Key)))
            return input with { Value = "varied", Source = "the study" };
        return input with { Source = $"the case, {input.Source}" };
    }

    // What makes every run unreadable, such as a misspelt key, is wrong with the study.
    private (CaseDocument File, FatigueCase Case) FirstReadable()
    {
        InputException? firstError = null;
        for (int attempt = 0; attempt < Math.Min(Count, MostReadingsTried); attempt++)
        {
            try
            {
                int run = (int)(attempt * PrimeStride % Count);
                CaseDocument file = Case(Plan.Values(run), recorded: true);
                return (file, file.ToCase(withLaw: true));
            }
            catch (InputException error)
            {
                firstError ??= error;
            }
        }

        throw firstError!;
    }

    // A listed file that is missing only fails its own runs.
    private void NoteInputFiles()
    {
        IEnumerable<TextSetting> listed = Plan.Variables.SelectMany(variable =>
            variable.Values.SelectMany(value => TomlWriter.FileNames(variable.Path[^1], value))
        );
        foreach (TextSetting name in TomlWriter.FileNames("", baseCase).Concat(listed))
        {
            string file = Typical.Context.Resolve(name.Value, name.Origin);
            if (File.Exists(file))
                Context.Uses(file);
        }
    }

    // A file that takes the place of another of its kind keeps that one's keys, such as the pixel size. For any other
    // value this is null.
    private TableSetting? WithFileKeys(int variable, Setting value)
    {
        if (value is not TextSetting file || baseCase.At(Plan.Variables[variable].Path) is not TableSetting table)
            return null;
        bool sameKind =
            table["file"] is TextSetting before
            && ImageFile.HasImageName(before.Value) == ImageFile.HasImageName(file.Value);
        return sameKind ? table.With(["file"], file) : null;
    }

    // Whether the study, and not the case, gives that key its value.
    private bool Replaces(int variable, string key)
    {
        Variable varied = Plan.Variables[variable];
        if (!varied.Covers(key))
            return false;
        if (key.Length == varied.Key.Length || key.EndsWith(".file", StringComparison.OrdinalIgnoreCase))
            return true;
        return varied.Values.All(value => WithFileKeys(variable, value) is null);
    }

    private void RefuseOverridesOf(int variable, string[] assignments)
    {
        Variable varied = Plan.Variables[variable];
        foreach (string assignment in assignments)
        {
            string key = string.Join('.', assignment.Split('=')[0].Split('.', StringSplitOptions.TrimEntries));
            if (Replaces(variable, key))
            {
                throw new InputException(
                    $"--set {key} would have no effect, since the study varies {varied.Key} ({varied.Origin}); "
                        + "change it under [vary]"
                );
            }
        }
    }

    private void WarnOfDroppedFileKeys(int variable)
    {
        Variable varied = Plan.Variables[variable];
        if (baseCase.At(varied.Path) is not TableSetting { Entries.Count: > 1 } table || table["file"] is null)
            return;
        if (!varied.Values.Any(value => value is TextSetting && WithFileKeys(variable, value) is null))
            return;

        string dropped = string.Join(", ", table.Entries.Keys.Where(key => key != "file"));
        Context.Warn(
            "file-keys-dropped",
            $"The case's keys for {varied.Key} ({dropped}) are not used for files of another kind than its own."
        );
    }
}
