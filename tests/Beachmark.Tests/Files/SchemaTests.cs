using System.Text.Json.Nodes;
using Beachmark.Files.Cases;
using Beachmark.Files.Schemas;
using Beachmark.Tests.Support;
using Json.Schema;

namespace Beachmark.Tests.Files;

public sealed class SchemaTests : IDisposable
{
    private static readonly JsonSchema Case = JsonSchema.FromText(CaseSchema.Json);
    private static readonly JsonSchema Study = JsonSchema.FromText(StudySchema.Json);
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("case")]
    [InlineData("study")]
    public void ThePublishedSchemaIsTheOneThatTheToolPrints(string kind) =>
        Assert.Equal(
            Workspace.Run("schema", kind).Out,
            File.ReadAllText(Path.Combine(Workspace.Repository, "schemas", $"{kind}.schema.json"))
        );

    [Theory]
    [InlineData("case", "keys.md")]
    [InlineData("study", "study-keys.md")]
    public void TheManualsKeysAreTheOnesThatTheToolPrints(string kind, string page) =>
        Assert.Equal(
            Workspace.Run("schema", kind, "--markdown").Out,
            File.ReadAllText(Path.Combine(Workspace.Repository, "docs", "reference", page))
        );

    [Theory]
    [InlineData("{ distribution = 'weibull', shape = 2, scale = '1 mm', location = '0.1 mm' }", true)]
    [InlineData("{ distribution = 'uniform', min = 1, max = 2 }", true)]
    [InlineData("{ distribution = 'normal', median = 1, sigma = 0.1 }", false)]
    [InlineData("{ distribution = 'lognormal', median = 1, sigma = -1 }", false)]
    [InlineData("{ distribution = 'cauchy' }", false)]
    [InlineData("[]", false)]
    public void TheSchemaAndTheReaderJudgeAStudyAlike(string values, bool good)
    {
        work.Write("edge.toml", Workspace.Run("new", "edge", "--json")["text"].GetString()!);
        string path = work.Write("study.toml", $"case = 'edge.toml'\nsamples = 2\n[vary]\n'crack.a' = {values}");
        Assert.Equal(good, Valid(Study, TomlReader.ReadFile(path)));
        Assert.Equal(good ? 0 : 2, Workspace.Run("study", path, "--json").Exit);
    }

    [Fact]
    public void EveryExampleAndTemplateIsValid() =>
        Assert.All(
            Directory
                .GetFiles(Path.Combine(Workspace.Repository, "examples"), "*.toml")
                .Select(TomlReader.ReadFile)
                .Concat(Catalogue.TemplateTypes.Select(Template)),
            document => Assert.True(Valid(document["case"] is null ? Case : Study, document), document.Origin.Source)
        );

    [Fact]
    public void TheSchemaAndTheReaderKnowTheSameKeysForEveryCrackAndLaw()
    {
        JsonObject tables = JsonNode.Parse(CaseSchema.Json)!["properties"]!.AsObject();
        IEnumerable<TableSetting> documents = Catalogue
            .TemplateTypes.Except(["study"])
            .Select(Template)
            .Concat(LawReader.Types.Select(law => TomlReader.Override(Template("centre"), $"law={{type='{law}'}}")));
        foreach (TableSetting document in documents)
        {
            foreach (
                (string table, JsonNode? schema) in tables.Where(entry =>
                    entry.Value!["properties"] is not null && entry.Key is not ("retardation" or "data")
                )
            )
            {
                foreach (
                    string key in schema!["properties"]!
                        .AsObject()
                        .Select(entry => entry.Key)
                        .Append("unheard_of")
                        .Where(key => (document[table] as TableSetting)?[key] is null)
                )
                {
                    // A flag fits no key, so the only question is whether the key itself is objected to.
                    TableSetting changed = document.With([table, key], new FlagSetting(document.Origin, true));
                    bool readerKnows = !Complaint(changed)
                        .Contains($"{table}.{key} is not a key", StringComparison.Ordinal);
                    bool schemaKnows =
                        key != "unheard_of"
                        && !Case.Evaluate(ToJson(changed), new() { OutputFormat = OutputFormat.List })
                            .Details.Any(detail =>
                                !detail.IsValid
                                && detail.InstanceLocation.ToString().StartsWith($"/{table}", StringComparison.Ordinal)
                                && detail.EvaluationPath.Contains("then")
                            );
                    Assert.True(readerKnows == schemaKnows, $"{table}.{key} in {document.Toml}");
                }
            }
        }
    }

    [Theory]
    [InlineData("crack.outline={shape='circle',radius='2 mm',centre=[1,0]}", true)]
    [InlineData("crack.outline=[{shape='glyph',character='S',area=1},{points=[[5,0],[6,0],[5,1]]}]", true)]
    [InlineData("crack.outline={shape='circle',radius=1,petals=3}", false)]
    [InlineData("crack.outline={shape='blob'}", false)]
    [InlineData("load.profile=[[0,0,1],[1,0,0.1]]", true)]
    [InlineData("load.profile=[0,0,1]", false)]
    [InlineData("law.m='three'", false)]
    [InlineData("method.tolerance=1", false)]
    [InlineData("units.length='furlong'", false)]
    public void TheSchemaAndTheReaderJudgeValuesAlike(string assignment, bool good)
    {
        TableSetting document = TomlReader.Override(Template("planar"), assignment);
        Assert.Equal((good, good), (Valid(Case, document), Complaint(document, withLaw: true).Length == 0));
    }

    private static TableSetting Template(string type) =>
        TomlReader.Inline(Workspace.Run("new", type, "--json")["text"].GetString()!, type);

    private static bool Valid(JsonSchema schema, Setting document) => schema.Evaluate(ToJson(document)).IsValid;

    private static JsonNode ToJson(Setting setting) =>
        setting switch
        {
            TableSetting table => new JsonObject(
                table.Entries.Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)ToJson(entry.Value)))
            ),
            ListSetting list => new JsonArray([.. list.Items.Select(ToJson)]),
            TextSetting text => JsonValue.Create(text.Value),
            _ => JsonNode.Parse(setting.Toml)!,
        };

    private string Complaint(TableSetting document, bool withLaw = false)
    {
        try
        {
            new CaseDocument(work["case.toml"], document).ToCase(withLaw);
            return "";
        }
        catch (InputException error)
        {
            return error.Message;
        }
    }
}
