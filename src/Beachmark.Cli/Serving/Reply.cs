using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Beachmark.Cli.Serving;

/// <summary>One line of output from serve.</summary>
/// <param name="Exit">The exit code that the command would have had.</param>
internal sealed record Reply(int Exit)
{
    // The line is for a JSON parser, and never part of a page.
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public string? Error { get; init; }

    public string Output { get; init; } = "";

    public Report? Report { get; init; }

    /// <summary>The number by which the report can be recalled.</summary>
    public long Number { get; init; }

    public IReadOnlyList<string> Tables { get; init; } = [];

    public bool WithPage { get; init; }

    /// <summary>The reply in UTF-8, with its line feed.</summary>
    public ReadOnlySpan<byte> Line()
    {
        var line = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(line, Options))
        {
            json.WriteStartObject();
            json.WriteNumber("exit", Exit);
            if (Error is not null)
                json.WriteString("error", Error);
            if (Output.Length > 0)
                json.WriteString("output", Output);
            if (Report is not null)
                WriteReport(json, Report);
            json.WriteEndObject();
        }

        line.Write("\n"u8);
        return line.WrittenSpan;
    }

    private void WriteReport(Utf8JsonWriter json, Report report)
    {
        json.WriteNumber("report", Number);
        json.WriteString("headline", report.Headline);
        json.WriteString("details", string.Join('\n', report.Details));

        // In JSON a bare line feed can only be white space.
        json.WritePropertyName("result");
        json.WriteRawValue(report.Json.Replace('\n', ' '), skipInputValidation: true);

        json.WriteStartObject("checksums");
        foreach ((string path, string checksum) in report.Checksums)
            json.WriteString(path, checksum);
        json.WriteEndObject();

        json.WriteStartObject("tables");
        foreach (string name in Tables)
            json.WriteString(name, report.Table(name));
        json.WriteEndObject();
        if (WithPage)
            json.WriteString("page", report.Page);
    }
}
