namespace Beachmark.Files.Cases;

/// <summary>The parts of the last case that one thread read. A study changes a few keys, and the rest, files and all, need not be read again.</summary>
internal sealed class CaseMemo
{
    private readonly Dictionary<string, (Setting?[] Sources, object Part, Warning[] Warnings)> parts = [];

    /// <summary>The part that those tables give, the first of which names it. A table that a study leaves alone stays the same object.</summary>
    public T Read<T>(Entry root, string[] tables, Func<T> read)
        where T : class
    {
        Setting?[] sources = Array.ConvertAll(tables, table => ((TableSetting)root.Value)[table]);
        if (parts.TryGetValue(tables[0], out var last) && sources.AsSpan().SequenceEqual(last.Sources, ReferenceEqualityComparer.Instance))
        {
            foreach (Warning warning in last.Warnings) root.Context.Warn(warning.Code, warning.Message);
            return (T)last.Part;
        }

        int earlier = root.Context.Warnings.Count;
        T part = read();
        parts[tables[0]] = (sources, part, [.. root.Context.Warnings.Skip(earlier)]);
        return part;
    }
}
