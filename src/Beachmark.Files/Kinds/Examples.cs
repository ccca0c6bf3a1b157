using System.Reflection;

namespace Beachmark.Files.Kinds;

/// <summary>The files of the folder examples, which the build embeds for those who have no clone.</summary>
internal static class Examples
{
    private const string Prefix = "examples/";

    public static IEnumerable<string> Names =>
        Resources
            .GetManifestResourceNames()
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(name => name[Prefix.Length..])
            .Order(StringComparer.Ordinal);

    private static Assembly Resources => typeof(Examples).Assembly;

    public static byte[] Content(string name)
    {
        using Stream stream = Resources.GetManifestResourceStream(Prefix + name)!;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }
}
