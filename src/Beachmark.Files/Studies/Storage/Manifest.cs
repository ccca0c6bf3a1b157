using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Beachmark.Files.Results;

namespace Beachmark.Files.Studies.Storage;

/// <summary>
/// What a table of runs was made from. It lies beside the table, so that rows of different inputs are never mixed.
/// </summary>
internal sealed class Manifest
{
    // The fingerprint covers all files; these few are listed so that a message can name the one that changed.
    private const int MostListed = 1000;

    // Far more than that many names and checksums take.
    private const int LargestBytes = 1 << 24;

    // By their paths from the study's folder.
    private readonly (string Name, string Checksum)[] files;

    public Manifest(Study study)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(study.Context.Path))!;
        string NameOf(string path) => Path.GetRelativePath(folder, path).Replace('\\', '/');
        Checksums = [.. study.FilesOnDisk.Select(path => (path, ChecksumOf(path)))];
        files = [.. Checksums.Select(file => (NameOf(file.Path), file.Checksum))];

        // Only contents count, so a study may be moved. The names that a glob found are contents too.
        IEnumerable<string> globbedNames = study
            .Plan.Variables.Where(variable => variable.IsSample && variable.Table is null)
            .SelectMany(variable => variable.Values)
            .Select(value => value.Toml);
        string contents =
            study.Definition + string.Concat(globbedNames) + string.Concat(files.Select(file => file.Checksum));
        Fingerprint = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(contents)));
    }

    public string Fingerprint { get; }

    public (string Path, string Checksum)[] Checksums { get; }

    public byte[] Json => ResultJson.Document("study", null, [], WriteFields);

    public static string Beside(string table) => Path.ChangeExtension(table, ".manifest.json");

    /// <summary>Refuses a table that was made from other inputs.</summary>
    public void RequireSame(string table)
    {
        if (Fault(table) is { } fault)
            throw new InputException(fault);
    }

    /// <summary>Why that table is not of this study; null if it is.</summary>
    public string? Fault(string table)
    {
        const string Remedy = "choose another folder with --out, or discard its rows with --restart";
        if (!File.Exists(Beside(table)))
            return $"{table} has no manifest beside it, so it may be of another study; {Remedy}";
        try
        {
            using FileStream stream = InputFile.Open(Beside(table), LargestBytes);
            using var stored = JsonDocument.Parse(stream);
            if (stored.RootElement.GetProperty("fingerprint").GetString() == Fingerprint)
                return null;
            string change = DescribeChange(stored.RootElement.GetProperty("inputs"));
            return $"{table} was made from other inputs: {change} since. Put that back, {Remedy}";
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            return $"{Beside(table)} is damaged; {Remedy}";
        }
    }

    // An empty file cannot be opened as an input, and must fail only its own runs.
    private static string ChecksumOf(string path) =>
        new FileInfo(path).Length == 0 ? "empty" : InputFile.Checksum(path);

    private string DescribeChange(JsonElement storedChecksums)
    {
        foreach ((string name, string checksum) in files)
        {
            if (storedChecksums.TryGetProperty(name, out JsonElement before) && before.GetString() != checksum)
                return $"{name} has changed";
        }

        return "the study, its --set keys or its files have changed";
    }

    private void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("fingerprint", Fingerprint);
        json.WriteStartObject("inputs");
        foreach ((string name, string checksum) in files.Take(MostListed).DistinctBy(file => file.Name))
            json.WriteString(name, checksum);
        json.WriteEndObject();
    }
}
