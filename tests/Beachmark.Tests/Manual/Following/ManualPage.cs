using System.Text;
using System.Text.RegularExpressions;

namespace Beachmark.Tests.Manual.Following;

/// <summary>A fenced block of a page.</summary>
/// <param name="Language">The word after the opening fence.</param>
/// <param name="Text">What stands between the fences.</param>
/// <param name="Start">Where that text starts in the page.</param>
internal sealed record FencedBlock(string Language, string Text, int Start)
{
    private const string FromSource = "dotnet run -c Release --project src/Beachmark.Cli --";

    /// <summary>The file that a first line such as "# pore.toml" names, or null.</summary>
    public string? FileName
    {
        get
        {
            string first = Text.Split('\n')[0];
            bool namesFile =
                first.StartsWith("# ", StringComparison.Ordinal)
                && first.EndsWith($".{Language}", StringComparison.Ordinal);
            return namesFile ? first[2..] : null;
        }
    }

    public bool QuotesExample => FileName?.StartsWith("examples/", StringComparison.Ordinal) == true;

    /// <summary>The arguments of each beachmark line of an sh block. An argument may hold no space.</summary>
    public IEnumerable<string[]> Commands =>
        Text.Replace(FromSource, "beachmark", StringComparison.Ordinal)
            .Split('\n')
            .Where(line => Language == "sh" && line.StartsWith("beachmark ", StringComparison.Ordinal))
            .Select(line => Array.ConvertAll(line.Split(' ')[1..], word => word.Trim('"')));

    /// <summary>The real text, cut to as many lines as this block has if its last line is "...".</summary>
    public string Excerpt(string real)
    {
        const string Rest = "...\n";
        if (!Text.EndsWith('\n' + Rest, StringComparison.Ordinal))
            return real;
        int lines = Text.Count(c => c == '\n') - 1;
        return string.Concat(real.Split('\n').Take(lines).Select(line => line + '\n')) + Rest;
    }
}

/// <summary>A page of the manual.</summary>
/// <param name="Name">Its path from the repository's root.</param>
/// <param name="Text">Its Markdown.</param>
internal sealed partial record ManualPage(string Name, string Text)
{
    public IEnumerable<FencedBlock> Blocks =>
        Fence()
            .Matches(Text)
            .Select(match => new FencedBlock(match.Groups[1].Value, match.Groups[2].Value, match.Groups[2].Index));

    /// <summary>The page without its fenced blocks.</summary>
    public string Prose => Fence().Replace(Text, "");

    /// <summary>The targets of its links and figures, but for those on the web.</summary>
    public IEnumerable<string> Links =>
        Link()
            .Matches(Prose)
            .Select(match => match.Groups[1].Value)
            .Where(link => !link.StartsWith("http", StringComparison.Ordinal));

    /// <summary>The anchors that GitHub gives its headings.</summary>
    public IEnumerable<string> Anchors => Prose.Split('\n').Where(line => line.StartsWith('#')).Select(Anchor);

    public static IEnumerable<ManualPage> All(string repository) =>
        Directory
            .GetFiles(Path.Combine(repository, "docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(repository, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal)
            .Prepend("README.md")
            .Select(name => Read(repository, name));

    public static ManualPage Read(string repository, string name) =>
        new(name, File.ReadAllText(Path.Combine(repository, name)).ReplaceLineEndings("\n"));

    /// <summary>The page with the real text in each of those blocks.</summary>
    public string With(IEnumerable<Quotation> quotations)
    {
        var text = new StringBuilder(Text);
        foreach ((FencedBlock block, string real) in quotations.OrderByDescending(quoted => quoted.Block.Start))
            text.Remove(block.Start, block.Text.Length).Insert(block.Start, real);
        return text.ToString();
    }

    private static string Anchor(string heading)
    {
        string words = heading.TrimStart('#', ' ').ToLowerInvariant();
        return string.Concat(words.Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-' or '_')).Replace(' ', '-');
    }

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"\]\(([^)\s]+)\)")]
    private static partial Regex Link();
}
