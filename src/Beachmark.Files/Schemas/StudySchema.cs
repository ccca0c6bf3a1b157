using System.Text.Json.Nodes;
using Beachmark.Files.Studies;
using Beachmark.Files.Studies.Design;
using static Beachmark.Files.Schemas.SchemaParts;

namespace Beachmark.Files.Schemas;

/// <summary>The JSON Schema of a study file.</summary>
internal static class StudySchema
{
    public static string Json =>
        Document("Beachmark study", Table(Study.Keys.Select(key => (key, Key(key))), "case", "vary"));

    // A dotted key is read as tables within tables.
    private static JsonObject Variation =>
        Either([
            List(new JsonObject(), 1),
            .. Distribution.Names.Select(DistributionTable),
            Table([("files", Text.Says("A glob: * is any part of a name, and ** any folders."))], "files"),
            Table(VaryReader.ColumnKeys.Select(key => (key, NameOrNumber)), "table"),
            new JsonObject { ["$ref"] = "#/properties/vary" },
        ]);

    private static JsonObject DistributionTable(string name)
    {
        JsonObject SchemaOf(string key) => key == "distribution" ? Words(name) : Quantity;
        return Table(Distribution.KeysOf(name).Select(key => (key, SchemaOf(key))), "distribution");
    }

    private static JsonObject Key(string key) =>
        key switch
        {
            "format" => new JsonObject { ["const"] = 1 },
            "title" => Text.Says("Names the report and the figures."),
            "case" => Text.Says("The case file to vary, by its path from this file."),
            "samples" => Integer
                .With("minimum", 1)
                .With("maximum", Plan.MostRuns)
                .Says("The number of runs. Lists alone give their full product."),
            "report" => Cases.TitleBlock.Table.Form.Schema(),
            "seed" => Integer,
            "sampling" => Words(Plan.Samplings),
            "vary" => new JsonObject
            {
                ["type"] = "object",
                ["minProperties"] = 1,
                ["additionalProperties"] = Variation,
            }.Says("Any key of the case, with a list, a distribution, a glob or a column of a table."),
            "correlate" => List(
                Table(
                    [("keys", List(Text, 2, 2)), ("coefficient", Number.With("minimum", -1).With("maximum", 1))],
                    "keys",
                    "coefficient"
                )
            ),
            _ => throw new InvalidOperationException($"The schema does not describe the key {key}."),
        };
}
