using System.Text;
using Beachmark.Files.Cases;
using Beachmark.Files.Studies;

namespace Beachmark.Files.Schemas;

/// <summary>The manual's tables of the keys of a case file and of a study, made from their declarations.</summary>
internal static class KeyReference
{
    private const string AboutCases = """
        # Keys of a case file

        This page lists every key of a case. [Case files](case-files.md) shows how they go together, and the
        [glossary](glossary.md) defines the terms. `beachmark schema case --markdown` writes the page from the same
        declarations that the reader uses.

        ```toml
        [crack]
        type = "edge"
        a = "50 um"
        ```

        In this example `a` is a key of the table `[crack]`, so messages and `--set` call it `crack.a`. Any value with a
        dimension may be a text with its own unit, as it is here. A bare number is in the case's `[units]`, unless its own
        table gives a `rate_unit` or a `k_unit` for it.

        Where only some types of crack, law or file have a key, the column "For" names them. Where it is empty, all do.

        """;

    private const string AboutStudies = """
        # Keys of a study file

        This page lists every key of a study. [Studies](studies.md) says how one runs and what it gives.
        `beachmark schema study --markdown` writes the page from the same declarations that the reader uses.

        ```toml
        case = "plate.toml"
        samples = 1000

        [vary]
        "law.m" = [2.8, 3.0, 3.2]
        "crack.a" = { distribution = "lognormal", median = "0.3 mm", sigma = 0.5 }
        ```

        Each name under `[vary]` is a [key of the case](keys.md). Its value is a list, as for `law.m` here, or a table
        that gives a distribution, a pattern of files or a column of a file. The section `[vary]` below has the keys of
        those tables, and its column "For" says which of them has each key.

        """;

    public static string Markdown => Page(AboutCases, CaseTables.Form);

    public static string StudyMarkdown => Page(AboutStudies, StudyKeys.Document);

    private static string Page(string introduction, TableForm document)
    {
        var page = new StringBuilder(introduction.ReplaceLineEndings("\n"));
        AppendSection(page, "", [document]);
        return page.ToString();
    }

    // The keys of the tables that may stand at a path, and then the tables within them.
    private static void AppendSection(StringBuilder page, string path, TableForm[] tables)
    {
        Variant[] variants = [.. tables.SelectMany(table => table.Variants)];
        Key[] keys = [.. tables.SelectMany(table => table.Keys).Distinct()];
        List<string[]> rows =
        [
            ["Key", "For", "Value", "Default", "Meaning"],
        ];
        foreach (Key key in keys.GroupBy(key => key.Name).SelectMany(namesakes => namesakes))
        {
            Form form = tables.First(table => table.Keys.Contains(key)).FormOf(key);
            string help = key.Help($"`{key.Name}`").Replace("*", @"\*", StringComparison.Ordinal);
            rows.Add([$"`{key.Name}`", Owners(key, variants), form.Description, key.DefaultText ?? "", help]);
        }

        page.Append(path.Length == 0 ? "\n## The top level\n\n" : $"\n## `[{path}]`\n\n");
        AppendTable(page, rows);
        foreach (Key key in keys)
        {
            TableForm[] inner = [.. key.Form.Alternatives.OfType<TableForm>()];
            if (inner.Length > 0)
                AppendSection(page, path.Length == 0 ? key.Name : $"{path}.{key.Name}", inner);
        }
    }

    // The first row is the header. A column with nothing under it is left out.
    private static void AppendTable(StringBuilder page, List<string[]> rows)
    {
        bool IsUsed(int column) => rows.Skip(1).Any(row => row[column].Length > 0);
        int[] columns = [.. Enumerable.Range(0, rows[0].Length).Where(IsUsed)];
        string Line(string[] row) => $"| {string.Join(" | ", columns.Select(column => row[column]))} |\n";
        page.Append(Line(rows[0])).Append('|').AppendJoin("", columns.Select(_ => "---|")).Append('\n');
        page.AppendJoin("", rows.Skip(1).Select(Line));
    }

    private static string Owners(Key key, Variant[] variants)
    {
        Variant[] owners = Array.FindAll(variants, variant => variant.Keys.Contains(key));
        return owners.Length == variants.Length ? "" : string.Join(", ", owners.Select(owner => owner.Name));
    }
}
