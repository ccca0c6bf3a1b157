using Beachmark.Files.Cases;

namespace Beachmark.Files.Studies.Design;

/// <summary>Reads [vary]: for each key a list, a distribution, a glob of files or a column of a table.</summary>
internal static class VaryReader
{
    // Deeper than any key of a case.
    private const int DeepestKey = 8;

    public static List<Variable> Read(Entry vary)
    {
        var variables = new List<Variable>();
        Collect(vary, [], variables);
        return variables.Count > 0 ? variables : throw vary.Error("is empty; give a list, as in \"law.m\" = [2, 3, 4]");
    }

    // A key may be quoted, "law.m", or dotted, which TOML reads as nested tables.
    private static void Collect(Entry table, string[] prefix, List<Variable> variables)
    {
        foreach (string name in table.Names)
        {
            Entry entry = table[name]!;
            string[] path = [.. prefix, .. name.Split('.', StringSplitOptions.TrimEntries)];
            if (path.Length > DeepestKey)
                throw entry.Error(Invariant($"is nested more than {DeepestKey} deep"));
            if (entry.Value is not (TableSetting or ListSetting { Items.Count: > 0 }))
                throw NeitherListNorTable(entry, name, path);

            if (ReadVariable(entry, path) is not { } variable)
            {
                Collect(entry, path, variables);
                continue;
            }

            if (path[0].Equals("units", StringComparison.OrdinalIgnoreCase))
                throw entry.Error("cannot be varied, since the rows of a study share their units");
            if (variables.Exists(earlier => IsWithin(earlier.Key, variable.Key)))
                throw entry.Error("would replace a key that is varied above it");
            variables.Add(variable);
        }
    }

    // Null for a table that only holds further keys.
    private static Variable? ReadVariable(Entry entry, string[] path)
    {
        var variable = new Variable(path, entry.Value.Origin);
        if (entry.Value is ListSetting list)
            return variable with { Values = list.Items };
        if (entry["distribution"] is not null)
            return variable with { Distribution = new Distribution(entry), IsSample = true };
        if (entry["files"] is not null)
        {
            entry.Allow("a pattern of files", StudyKeys.Files);
            return variable with { Values = FileGlob.Read(entry["files"]!), IsSample = true };
        }

        if (entry["table"] is null)
            return null;
        entry.Allow("a column of a table", StudyKeys.OfColumn);
        return VariedColumn.Read(entry, variable);
    }

    private static bool IsWithin(string key, string outer) =>
        (key + ".").StartsWith(outer + ".", StringComparison.OrdinalIgnoreCase);

    private static InputException NeitherListNorTable(Entry entry, string name, string[] path)
    {
        string? meant = path.Length > 1 ? Spelling.Nearest(name, ["distribution", "files", "table"]) : null;
        return entry.Error(
            "must be a list of one or more values, as in [2, 3, 4], "
                + "or a table with the key distribution, files or table"
                + (meant is null ? "" : $". Did you mean {meant}?")
        );
    }
}
