namespace Beachmark.Files.Cases;

/// <summary>Reads [crack] and the tables that belong to it. A new geometry is one row of <see cref="Kinds"/>.</summary>
internal static class CrackReader
{
    private static readonly OrderedDictionary<string, Kind> Kinds = new()
    {
        ["planar"] = new(["outline", "rounding"], [], Planar),
    };

    public static Crack Read(Entry root)
    {
        Entry crack = root.Required("crack", "a [crack] table with its type");
        if (crack["type"] is null) crack.Allow("[crack]", ["type", .. Kinds.Values.SelectMany(kind => kind.CrackKeys).Distinct()]);
        string type = crack.Required("type", $"one of {string.Join(", ", Kinds.Keys)}").Choice(Kinds.Keys);
        Kind kind = Kinds[type];
        crack.Allow($"a {type} crack", ["type", .. kind.CrackKeys]);
        root.Section("body").Allow($"the body of a {type} crack", kind.BodyKeys);
        root.Section("output").Allow($"[output] for a {type} crack", type == "planar" ? ["probes"] : []);
        return kind.Make(root);
    }

    private static PlanarCrack Planar(Entry root)
    {
        Entry crack = root.Section("crack");
        return new PlanarCrack(OutlineReader.Read(crack.Required("outline", "a file of x, y points, or a table such as { shape = \"circle\", radius = 1 }")))
        {
            Rounding = crack["rounding"]?.Length(),
            Probes = [.. root.Section("output")["probes"]?.Items().Select(probe => probe.Pair()) ?? []],
        };
    }

    private sealed record Kind(string[] CrackKeys, string[] BodyKeys, Func<Entry, Crack> Make);
}
