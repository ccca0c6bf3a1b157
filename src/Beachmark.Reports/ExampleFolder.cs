using System.Text.Json;
using Beachmark.Files.Kinds;
using Beachmark.Files.Results;

namespace Beachmark.Reports;

/// <summary>Writes the examples that a folder lacks, and says what it did.</summary>
internal static class ExampleFolder
{
    private const string FirstExample = "first-life.toml";

    public static Report<IReadOnlyList<string>> Write(string folder)
    {
        using var target = new ResultFolder(folder, []);
        string[] kept = [.. Examples.Names.Where(name => Path.Exists(Path.Combine(folder, name)))];
        string[] written = [.. Examples.Names.Except(kept)];
        string[] changed = [.. kept.Where(name => Differs(folder, name))];
        target.Write([.. written.Select(name => (name, Examples.Content(name)))]);

        byte[] Json() => ResultJson.Document("examples", null, [], json =>
            {
                json.WriteString("folder", folder);
                WriteNames(json, "written", written);
                WriteNames(json, "kept", kept);
                WriteNames(json, "changed", changed);
            });
        var text = new ReportText(() => Headline(folder, written.Length, changed), Json);
        return new Report<IReadOnlyList<string>>(text, written);
    }

    private static bool Differs(string folder, string name)
    {
        byte[] original = Examples.Content(name);
        var file = new FileInfo(ResultFolder.RealPath(Path.Combine(folder, name)));
        try
        {
            return file.Length != original.Length || !File.ReadAllBytes(file.FullName).SequenceEqual(original);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Whatever is there, it will not serve as the example.
            return true;
        }
    }

    private static string Headline(string folder, int written, string[] changed)
    {
        string done = written switch
        {
            0 => $"The examples are already in {folder}.",
            1 => $"Wrote 1 file in {folder}.",
            _ => Invariant($"Wrote {written} files in {folder}."),
        };
        string next = $"{done} Start with: beachmark run {Path.Combine(folder, FirstExample)}";
        if (changed.Length == 0)
            return next;
        return $"{next}\nThese differ from the manual's, and were kept: {string.Join(", ", changed)}. "
            + "To get an original back, move yours away and run this again.";
    }

    private static void WriteNames(Utf8JsonWriter json, string key, string[] names)
    {
        json.WriteStartArray(key);
        foreach (string name in names)
            json.WriteStringValue(name);
        json.WriteEndArray();
    }
}
