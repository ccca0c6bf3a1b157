using System.Text.Json.Nodes;
using static Beachmark.Files.Schemas.SchemaParts;

namespace Beachmark.Files.Cases;

/// <summary>The keys that a table has for one type of law, crack or the like.</summary>
internal sealed record Variant(string Name, IReadOnlyList<Key> Keys)
{
    /// <summary>Other spellings of the name.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    public IEnumerable<string> Names => [Name, .. Aliases];
}

/// <summary>A table of keys. Which keys go together may depend on a type, and each type is then a variant.</summary>
/// <param name="variants">Enumerated only for the schema and the manual, so a run does not pay for them.</param>
internal sealed class TableForm(IEnumerable<Variant> variants) : Form
{
    /// <summary>A table that always has the same keys.</summary>
    public TableForm(params Key[] keys)
        : this([new Variant("", keys)]) { }

    public IEnumerable<Variant> Variants => variants;

    /// <summary>The key of this table whose value names the variant, if there is one.</summary>
    public Key? Selector { get; init; }

    /// <summary>The keys that an editor should ask for.</summary>
    public Key[] Required { get; init; } = [];

    /// <summary>The keys of all the variants. Two of them may share a name.</summary>
    public IEnumerable<Key> Keys => variants.SelectMany(variant => variant.Keys).Distinct();

    public override string Description => "a table";

    /// <summary>The form of one of the keys. The selector takes the names of the variants.</summary>
    public Form FormOf(Key key) =>
        key == Selector ? new WordsForm(variants.SelectMany(variant => variant.Names)) : key.Form;

    public override JsonObject Schema()
    {
        JsonObject schema = Table(
            Keys.GroupBy(key => key.Name, (name, keys) => (name, SchemaOf([.. keys]))),
            [.. Required.Select(key => key.Name)]
        );
        if (Selector is null)
            return schema;
        IEnumerable<JsonNode> rules = variants.Select(variant =>
            When(Has(Selector.Name, Words(variant.Names)), Only(variant.Keys.Select(key => key.Name)))
        );
        return schema.With("allOf", new JsonArray([.. rules]));
    }

    private JsonObject SchemaOf(Key[] namesakes) =>
        namesakes is [var only] ? SchemaOf(only) : Either([.. namesakes.Select(SchemaOf)]);

    private JsonObject SchemaOf(Key key)
    {
        string help = key.Help("This key");
        return FormOf(key).Schema().Says(key.DefaultText is { } text ? $"{help} Default: {text}." : help);
    }
}
