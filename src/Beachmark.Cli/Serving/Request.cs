using System.Text.Json;

namespace Beachmark.Cli.Serving;

/// <summary>One line of input to serve: a command to run, or the number of an earlier report.</summary>
internal sealed record Request
{
    /// <summary>The words that would follow "beachmark" on a command line.</summary>
    public string[]? Arguments { get; init; }

    public long? Recall { get; init; }

    /// <summary>The folder that relative paths lead from.</summary>
    public string? Directory { get; init; }

    /// <summary>TOML that stands in for the file that the arguments name.</summary>
    public string? Keys { get; init; }

    /// <summary>The names of the tables to send with the reply.</summary>
    public string[] Tables { get; init; } = [];

    /// <summary>Whether to send the text of report.html.</summary>
    public bool Page { get; init; }

    public static Request Parse(string line)
    {
        using JsonDocument document = Document(line);
        if (document.RootElement.ValueKind != JsonValueKind.Object)
            throw new InputException("a request must be a JSON object");

        var request = new Request();
        foreach (JsonProperty field in document.RootElement.EnumerateObject())
            request = request.With(field);
        if ((request.Arguments is null) == (request.Recall is null))
            throw new InputException("a request needs either arguments or recall");
        return request;
    }

    private static JsonDocument Document(string line)
    {
        try
        {
            return JsonDocument.Parse(line);
        }
        catch (JsonException error)
        {
            throw new InputException($"the request is not valid JSON: {error.Message}");
        }
    }

    private static string Text(JsonElement value) =>
        value.GetString() ?? throw new FormatException("A string is required, not null.");

    private static string[] Texts(JsonElement list)
    {
        List<string> texts = [];
        foreach (JsonElement item in list.EnumerateArray())
            texts.Add(Text(item));
        return [.. texts];
    }

    private Request With(JsonProperty field)
    {
        try
        {
            return field.Name switch
            {
                "arguments" => this with { Arguments = Texts(field.Value) },
                "recall" => this with { Recall = field.Value.GetInt64() },
                "directory" => this with { Directory = Text(field.Value) },
                "keys" => this with { Keys = Text(field.Value) },
                "tables" => this with { Tables = Texts(field.Value) },
                "page" => this with { Page = field.Value.GetBoolean() },
                _ => throw new InputException(
                    $"a request has no field {field.Name}; it has arguments, recall, directory, keys, tables and page"
                ),
            };
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException)
        {
            throw new InputException($"the request's field {field.Name} is not valid: {error.Message}");
        }
    }
}
