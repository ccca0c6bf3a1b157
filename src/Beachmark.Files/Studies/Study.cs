using Beachmark.Files.Cases;
using Beachmark.Files.Studies.Design;
using Beachmark.Files.Units;

namespace Beachmark.Files.Studies;

/// <summary>A study file: a case, and a plan for varying some of its keys. It is checked as a whole before any run starts.</summary>
internal sealed class Study
{
    public static readonly string[] Keys = ["format", "title", "case", "samples", "seed", "sampling", "vary", "correlate"];

    private readonly string casePath;
    private readonly TableSetting document;

    /// <summary>Reads the study. An assignment to one of its own keys is for the study, and any other for its case.</summary>
    public Study(string path, IEnumerable<string> overrides)
    {
        ILookup<bool, string> assignments = overrides.ToLookup(text => Keys.Contains(text.Split('.', '=')[0].Trim(), StringComparer.OrdinalIgnoreCase));
        Context = new CaseContext(path) { Record = new InputRecord(), Units = new UnitSystem("m", "Pa") };
        Root = new Entry(Context, "", assignments[true].Aggregate(TomlReader.ReadFile(path), TomlReader.Override)).Allow("a study file", Keys);
        CaseFile.CheckFormat(Root);
        Title = Root["title"]?.Text() ?? Path.GetFileNameWithoutExtension(path);
        casePath = Root.Required("case", "the case file to vary").FilePath();
        document = assignments[false].Aggregate(TomlReader.ReadFile(casePath), TomlReader.Override);
        Plan = new Plan(Root);
        (Typical, TypicalCase) = FirstReadable();
        RefuseImpossibleValues();

        // A listed file that is missing only fails its own runs.
        IEnumerable<TextSetting> names = TomlWriter.FileNames("", document).Concat(Plan.Variables.SelectMany(variable => variable.Values.SelectMany(value => TomlWriter.FileNames(variable.Path[^1], value))));
        foreach (string file in names.Select(name => Typical.Context.Resolve(name.Value, name.Origin)).Where(File.Exists)) Context.Uses(file);
    }

    /// <summary>Holds every file that any run reads.</summary>
    public CaseContext Context { get; }

    public Entry Root { get; }

    public string Title { get; }

    public Plan Plan { get; }

    public int Count => Plan.Count;

    /// <summary>One of the runs, for what they have in common.</summary>
    public CaseFile Typical { get; }

    public FatigueCase TypicalCase { get; }

    public UnitSystem Units => Typical.Units;

    /// <summary>The keys of the study and of its case, with any assignments applied.</summary>
    public string Definition => $"{Root.Value.Toml}\n{document.Toml}";

    /// <summary>The study's own keys, then those of the case that it leaves alone.</summary>
    public IEnumerable<Input> Inputs => Context.Record!.Inputs((TableSetting)Root.Value).Select(input => input with { Source = input.Source == InputRecord.Unused ? "the study" : input.Source })
        .Concat(Typical.Context.Record!.Inputs((TableSetting)Typical.Root.Value).Select(input => Plan.Variables.Any(variable => input.Key.StartsWith(variable.Key, StringComparison.OrdinalIgnoreCase)
            && input.Key[variable.Key.Length..] is [] or ['.' or '[', ..]) ? input with { Value = "varied", Source = "the study" } : input with { Source = $"the case, {input.Source}" }));

    public CaseFile Case(Setting[] values, bool recorded = false)
    {
        TableSetting varied = document;
        for (int i = 0; i < values.Length; i++) varied = varied.With(Plan.Variables[i].Path, values[i]);
        return recorded ? new CaseFile(casePath, varied, recorded) : Typical.Like(varied);
    }

    // What makes every run unreadable, such as a misspelt key, is wrong with the study.
    private (CaseFile, FatigueCase) FirstReadable()
    {
        InputException? first = null;
        for (int tried = 0, most = Math.Min(Count, 500); tried < most; tried++)
        {
            try
            {
                // A large prime stride reaches the values of every list early.
                CaseFile file = Case(Plan.Values((int)(tried * 15_485_863L % Count)), recorded: true);
                return (file, file.ToCase(withLaw: true));
            }
            catch (InputException error)
            {
                first ??= error;
            }
        }

        throw first!;
    }

    // The least and the greatest draw of each distribution must make a case, unless that run is spoilt by something else.
    private void RefuseImpossibleValues()
    {
        foreach ((int index, Variable variable) in Plan.Variables.Index())
        {
            if (variable.Distribution is not { } scatter) continue;
            ((double Share, int Run) least, (double Share, int Run) most) = ((1, 0), (0, 0));
            for (int run = 0; run < Count; run++)
            {
                double share = Plan.Share(index, run);
                (least, most) = (share < least.Share ? (share, run) : least, share > most.Share ? (share, run) : most);
            }

            foreach (int run in (int[])[least.Run, most.Run])
            {
                Setting[] values = Plan.Values(run);
                if (Fault(values) is not { } fault) continue;
                values[index] = Plan.Drawn(variable, scatter, 0.5);
                if (Fault(values) is null) throw new InputException(Invariant($"{variable.Origin}: the distribution of {variable.Key} gives an impossible value in run {run + 1}; cut it off with min or max. {fault}"));
            }
        }
    }

    private string? Fault(Setting[] values)
    {
        try
        {
            CaseFile file = Case(values);
            FatigueCase read = file.ToCase(withLaw: true);

            // A handbook crack learns only now whether it fits its body, and that costs nothing.
            if (read.Crack is ThroughCrack or EllipticalCrack) file.Explaining(() => read.StressIntensity());
            return null;
        }
        catch (InputException error)
        {
            return error.Message;
        }
    }
}
