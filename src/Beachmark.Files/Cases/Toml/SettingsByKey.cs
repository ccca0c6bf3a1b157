using System.Collections;

namespace Beachmark.Files.Cases;

/// <summary>
/// The entries of a table, in the order written. Keys match in any letter case. A table has a handful of keys, and a
/// study looks them up and copies them in every run, so plain arrays beat a dictionary.
/// </summary>
internal sealed class SettingsByKey : IReadOnlyCollection<KeyValuePair<string, Setting>>
{
    // A copy shares the keys, so they are replaced and never changed.
    private string[] keys = [];
    private Setting[] values = [];

    public int Count => keys.Length;

    public IReadOnlyList<string> Keys => keys;

    public IReadOnlyList<Setting> Values => values;

    /// <summary>The value under that key, or null.</summary>
    public Setting? Find(string key)
    {
        int index = IndexOf(key);
        return index < 0 ? null : values[index];
    }

    /// <summary>Adds an entry, unless the key is there already.</summary>
    public bool TryAdd(string key, Setting value)
    {
        if (IndexOf(key) >= 0)
            return false;
        keys = [.. keys, key];
        values = [.. values, value];
        return true;
    }

    /// <summary>Removes the entry under that key, if there is one.</summary>
    public void Remove(string key)
    {
        int index = IndexOf(key);
        if (index < 0)
            return;
        keys = [.. keys[..index], .. keys[(index + 1)..]];
        values = [.. values[..index], .. values[(index + 1)..]];
    }

    /// <summary>A copy with the value under that key replaced or added.</summary>
    public SettingsByKey With(string key, Setting value)
    {
        int index = IndexOf(key);
        if (index < 0)
            return new SettingsByKey { keys = [.. keys, key], values = [.. values, value] };
        Setting[] changed = [.. values];
        changed[index] = value;
        return new SettingsByKey { keys = keys, values = changed };
    }

    public IEnumerator<KeyValuePair<string, Setting>> GetEnumerator()
    {
        for (int i = 0; i < keys.Length; i++)
            yield return KeyValuePair.Create(keys[i], values[i]);
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private int IndexOf(string key)
    {
        for (int i = 0; i < keys.Length; i++)
        {
            // The exact match is the usual one, and much the quicker.
            string known = keys[i];
            if (known.Length == key.Length && (known == key || known.Equals(key, StringComparison.OrdinalIgnoreCase)))
                return i;
        }

        return -1;
    }
}
