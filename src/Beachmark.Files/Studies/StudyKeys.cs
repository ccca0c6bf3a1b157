using System.Text.Json.Nodes;
using Beachmark.Files.Cases;
using Beachmark.Files.Schemas;
using Beachmark.Files.Studies.Design;
using Beachmark.Files.Tables;
using Beachmark.Files.Units;

namespace Beachmark.Files.Studies;

/// <summary>The keys of a study file. Its messages, its schema and its page of the manual follow from them.</summary>
internal static class StudyKeys
{
    public static readonly Key Case = new("case", Form.File, "the case file to vary")
    {
        Note = "Like every path, it runs from the folder of the file that names it.",
    };

    public static readonly Key Samples = new(
        "samples",
        new IntegerForm(Bounds.Between(1, Plan.MostRuns)),
        "the number of runs"
    )
    {
        DefaultRule = "every combination of the lists, with the last list varying fastest",
        Note =
            "It is required if a key has a distribution. "
            + "With it, every combination of the lists comes once before any comes again.",
    };

    public static readonly Key Seed = new("seed", Form.Integer, "the seed of the random numbers")
    {
        DefaultRule = "0",
        Note = "A run's inputs follow from the seed, the number of runs and its own number, on any thread or machine.",
    };

    public static readonly Key Sampling = new("sampling", new WordsForm(Plan.Samplings), "how the values are drawn")
    {
        DefaultRule = $"`{Plan.Samplings[0]}`",
        Note =
            "A Latin hypercube cuts each distribution into as many equally likely slices as there are runs, and "
            + "draws once from each.",
    };

    public static readonly Key Files = new("files", Form.Text, "a pattern of file names, each of which is one value")
    {
        Note =
            "In it, * stands for any part of a name and ** for any folders. Each file keeps the case's keys for that "
            + "file, such as pixel_size, unless an image replaces a table or the reverse.",
    };

    public static readonly Key Table = new("table", Form.File, "a table, each of whose rows is one value")
    {
        Note = "Keys that name the same table take their values from the same row.",
    };

    public static readonly Key Column = new("column", Form.NameOrNumber, "the column of that table")
    {
        DefaultRule = "the one headed by the key's name",
        Note = "A column of words, such as file names, must be named.",
    };

    public static readonly Key[] OfColumn = [Table, Column, .. TableKeys.Common];

    public static readonly Key Vary = new("vary", new VaryForm(), "the keys of the case to vary, and their values")
    {
        Note = "Any key but those of [units] may be varied.",
    };

    public static readonly Key Pair = new(
        "keys",
        new ListForm(Form.Text, "two names", 2, 2),
        "the two varied keys to correlate"
    )
    {
        Note = "Both need distributions. Only the first keeps the slices of a Latin hypercube.",
    };

    public static readonly Key Coefficient = new(
        "coefficient",
        new NumberForm(Dimension.None, Bounds.Between(-1, 1)),
        "the correlation of their normal scores"
    )
    {
        Note = "For a lognormal C and a normal m, that is the correlation of ln C with m.",
    };

    public static readonly Key Correlate = new(
        "correlate",
        new ListForm(new TableForm(Pair, Coefficient) { Required = [Pair, Coefficient] }, "a list of tables"),
        "the pairs of keys that scatter together"
    )
    {
        Note = "A pair that is not named is independent.",
    };

    public static readonly Key[] All =
    [
        CaseTables.Format,
        CaseTables.Title,
        Case,
        Samples,
        Seed,
        Sampling,
        Vary,
        Correlate,
        TitleBlock.Table,
    ];

    public static TableForm Document => new(All) { Required = [Case, Vary] };

    /// <summary>A table under any names, each of which has a list, or a table that gives its values.</summary>
    private sealed class VaryForm : Form
    {
        public override string Description => "a table";

        public override IEnumerable<Form> Alternatives =>
            [
                DistributionKeys.Table,
                new TableForm([new Variant("files", [Files])]) { Required = [Files] },
                new TableForm([new Variant("a table", OfColumn)]) { Required = [Table] },
            ];

        public override JsonObject Schema()
        {
            // A dotted key is read as tables within tables.
            var nested = new JsonObject { ["$ref"] = "#/properties/vary" };
            JsonObject list = SchemaParts.List(new JsonObject(), 1);
            JsonObject values = SchemaParts.Either([list, .. Alternatives.Select(form => form.Schema()), nested]);
            return SchemaParts.Typed("object").With("minProperties", 1).With("additionalProperties", values);
        }
    }
}
