using System.Text;
using System.Text.Json;
using Beachmark.Files.Cases;
using Beachmark.Files.Kinds;
using Beachmark.Files.Results;
using Beachmark.Files.Schemas;
using Beachmark.Reports;

namespace Beachmark;

/// <summary>The kinds of TOML file that Beachmark reads.</summary>
public enum FileKind
{
    /// <summary>A case file.</summary>
    Case,

    /// <summary>A study file.</summary>
    Study,
}

/// <summary>What Beachmark brings with it: templates, examples, preset materials and schemas.</summary>
public static class Catalogue
{
    private const string StudyTemplate = "study";

    // The study's template names this one as its case.
    private const string StudiedTemplate = "planar";

    /// <summary>The types that have a template: each kind of crack, and <c>study</c>.</summary>
    public static IReadOnlyList<string> TemplateTypes => [.. CaseTemplates.Names];

    /// <summary>Every key of a case file with its unit, range and meaning, as a page of Markdown.</summary>
    public static string KeyReference => Files.Schemas.KeyReference.Markdown;

    /// <summary>The same for a study file.</summary>
    public static string StudyKeyReference => Files.Schemas.KeyReference.StudyMarkdown;

    /// <summary>A commented file that runs as it is, as <c>beachmark new --json</c> gives it.</summary>
    /// <param name="type">One of <see cref="TemplateTypes"/>.</param>
    /// <returns>A report whose result is the file's text.</returns>
    /// <exception cref="InputException">There is no such type.</exception>
    public static Report<string> Template(string type)
    {
        string text = CaseTemplates.Text(UsualSpelling(type));
        return TemplateReport(text, path: null, headline: text);
    }

    /// <summary>
    /// Writes a template, as <c>beachmark new</c> does. A study also gets its case, if that is not there.
    /// </summary>
    /// <param name="type">One of <see cref="TemplateTypes"/>.</param>
    /// <param name="folder">Where to write it; empty for the current folder.</param>
    /// <param name="name">The file's name; null for the type with <c>.toml</c>.</param>
    /// <returns>A report whose result is the file's text.</returns>
    /// <exception cref="InputException">There is no such type, or the file exists or cannot be written.</exception>
    public static Report<string> WriteTemplate(string type, string folder, string? name = null)
    {
        type = UsualSpelling(type);
        string text = CaseTemplates.Text(type);
        string path = Path.Combine(folder, name ?? $"{type}.toml");
        WriteNew(path, text);
        if (type != StudyTemplate)
            return TemplateReport(text, path, $"Wrote {path}. Edit it, then: beachmark run {path}");

        string written = path;
        string casePath = Path.Combine(Path.GetDirectoryName(path)!, $"{StudiedTemplate}.toml");
        if (!Path.Exists(casePath))
        {
            WriteNew(casePath, CaseTemplates.Text(StudiedTemplate));
            written += $" and its case, {casePath}";
        }

        return TemplateReport(text, path, $"Wrote {written}. Edit it, then: beachmark study {path}");
    }

    /// <summary>
    /// Writes the manual's examples, as <c>beachmark examples</c> does. A file that is there already is kept as it is.
    /// </summary>
    /// <param name="folder">Where to write them. It is made if need be.</param>
    /// <returns>A report whose result is the names of the files that were written.</returns>
    /// <exception cref="InputException">The folder cannot be written in.</exception>
    public static Report<IReadOnlyList<string>> WriteExamples(string folder = "examples")
    {
        ArgumentNullException.ThrowIfNull(folder);
        return ExampleFolder.Write(folder.Length == 0 ? "." : folder);
    }

    /// <summary>Lists the presets that <c>material.name</c> can choose, as <c>beachmark materials</c> does.</summary>
    /// <returns>A report whose headline is the whole list.</returns>
    public static Report Materials()
    {
        const string Caveat = "The first law is the default. These are the papers' examples, not design data.";
        static string List() => string.Join('\n', Preset.All.SelectMany(PresetLines).Append(Caveat));
        static byte[] Json() =>
            ResultJson.Document("materials", null, [], json =>
                json.Objects("materials", Preset.All, preset => WritePreset(json, preset))
            );
        return new Report(new ReportText(List, Json));
    }

    /// <summary>The JSON Schema with which an editor completes and checks a file.</summary>
    /// <param name="kind">The kind of file.</param>
    public static string Schema(FileKind kind) =>
        kind switch
        {
            FileKind.Case => CaseSchema.Json,
            FileKind.Study => StudySchema.Json,
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    /// <summary>Writes or replaces <c>case.schema.json</c> or <c>study.schema.json</c>.</summary>
    /// <param name="kind">The kind of file.</param>
    /// <param name="folder">Where to write it.</param>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void WriteSchema(FileKind kind, string folder)
    {
        byte[] schema = Encoding.UTF8.GetBytes(Schema(kind));
        using var target = new ResultFolder(folder, []);
        target.Write([($"{kind.ToString().ToLowerInvariant()}.schema.json", schema)]);
    }

    private static string UsualSpelling(string type)
    {
        ArgumentNullException.ThrowIfNull(type);
        return type.ToLowerInvariant().Replace("center", "centre", StringComparison.Ordinal);
    }

    private static Report<string> TemplateReport(string text, string? path, string headline)
    {
        byte[] Json() => ResultJson.Document("new", null, [], json =>
            {
                json.WriteString("file", path);
                json.WriteString("text", text);
            });
        return new Report<string>(new ReportText(() => headline, Json), text);
    }

    private static void WriteNew(string path, string text)
    {
        string name = Path.GetFileName(path);
        if (Path.Exists(path) || name.Length == 0)
        {
            throw new InputException(
                $"{path} exists already; give another name, as in beachmark new planar other.toml"
            );
        }
        using var folder = ResultFolder.Holding(path, []);
        folder.Write([(name, Encoding.UTF8.GetBytes(text))]);
    }

    private static IEnumerable<string> PresetLines(Preset preset)
    {
        yield return preset.Name;
        yield return $"  source: {preset.Source}";
        yield return preset.Ratio is { } ratio ? Invariant($"  R: {ratio}") : "  R: not stated";
        yield return $"  units: {preset.Units}";
        if (preset.Material.Length > 0)
            yield return $"  material: {preset.Material}";
        foreach ((string type, string keys) in preset.Laws)
            yield return $"  {type}: {keys}";
        if (preset.Caution is { } caution)
            yield return $"  caution: {caution.Message}";
        yield return "";
    }

    private static void WritePreset(Utf8JsonWriter json, Preset preset)
    {
        json.WriteString("name", preset.Name);
        json.WriteString("source", preset.Source);
        json.Number("ratio", preset.Ratio);
        json.WriteString("material", preset.Material);
        json.Objects("laws", preset.Laws, law =>
        {
            json.WriteString("type", law.Type);
            json.WriteString("keys", $"{law.Keys}, {preset.Units}");
        });
    }
}
