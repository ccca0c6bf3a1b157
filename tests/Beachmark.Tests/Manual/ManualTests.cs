using System.Text.RegularExpressions;
using Beachmark.Tests.Manual.Following;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Manual;

/// <summary>The manual's links lead somewhere, and it leaves out no page, figure, command or warning.</summary>
public sealed partial class ManualTests
{
    internal static IEnumerable<ManualPage> Pages => ManualPage.All(Workspace.Repository);

    [Fact]
    public void EveryLinkLeadsToAFileAndAHeading() =>
        Assert.Empty(
            Pages.SelectMany(page =>
                page.Links.Where(link => !Resolves(page, link)).Select(link => $"{page.Name}: {link}")
            )
        );

    [Fact]
    public void TheIndexLeadsToEveryPage()
    {
        ManualPage index = Page("docs/README.md");
        string[] listed = [.. index.Links.Select(link => Target(index, link)), index.Name, "README.md"];
        Assert.Empty(Pages.Select(page => page.Name).Except(listed));
    }

    [Fact]
    public void EveryFigureIsShownAndCanBeMadeAgain()
    {
        string[] files = Directory.GetFiles(Path.Combine(Workspace.Repository, "docs", "figures"), "*.png");
        string[] figures = [.. files.Select(file => Path.GetFileName(file)).Order()];
        IEnumerable<string> shown = Pages.SelectMany(page => page.Links).Select(link => Path.GetFileName(link));
        IEnumerable<string> made = FigureRecipe.All(Workspace.Repository).SelectMany(recipe => recipe.Figures.Keys);

        // The benchmark area-rule draws its own.
        Assert.Empty(figures.Except(shown));
        Assert.Equal(figures.Where(name => !name.StartsWith("area-rule", StringComparison.Ordinal)), made.Order());
    }

    [Fact]
    public void EveryCommandHasAnExampleInItsHelpAndARowInTheReference()
    {
        string[] commands =
        [
            .. Workspace
                .Run("--help")
                .Out.Split("Commands:")[1]
                .Split('\n')
                .Where(line => line is [' ', ' ', not ' ', ..])
                .Select(line => line.Split(' ')[2]),
        ];
        Assert.Contains("verify", commands);
        Assert.All(commands, command =>
            Assert.Contains(
                $"Example: beachmark {command}",
                Workspace.Run(command, "--help").Out,
                StringComparison.Ordinal
            )
        );
        Assert.All(commands, command =>
            Assert.Contains($"| `beachmark {command}", Read("docs/reference/commands.md"), StringComparison.Ordinal)
        );
        Assert.Contains(
            "version: " + Tool.Run([.. Tool.Command, "--version"]).Out.Trim(),
            Read("CITATION.cff"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void EveryWarningIsInTheReference()
    {
        string[] codes =
        [
            .. Directory
                .GetFiles(Path.Combine(Workspace.Repository, "src"), "*.cs", SearchOption.AllDirectories)
                .SelectMany(file => Code().Matches(File.ReadAllText(file)))
                .Select(match => match.Groups[1].Value),
        ];
        Assert.Contains("above-yield", codes);
        Assert.All(codes, code =>
            Assert.Contains($"`{code}`", Read("docs/reference/warnings.md"), StringComparison.Ordinal)
        );
    }

    internal static ManualPage Page(string name) => ManualPage.Read(Workspace.Repository, name);

    internal static string Read(string name) => Page(name).Text;

    private static bool Resolves(ManualPage page, string link)
    {
        string target = Target(page, link);
        if (!Path.Exists(Path.Combine(Workspace.Repository, target)))
            return false;
        return link.Split('#') is not [_, string anchor] || Page(target).Anchors.Contains(anchor);
    }

    /// <summary>The path of a link's file from the repository's root.</summary>
    private static string Target(ManualPage page, string link)
    {
        if (link.StartsWith('#'))
            return page.Name;
        string path = Path.Combine(Workspace.Repository, Path.GetDirectoryName(page.Name)!, link.Split('#')[0]);
        return Path.GetRelativePath(Workspace.Repository, path).Replace('\\', '/');
    }

    [GeneratedRegex(@"Warn(?:ing)?\(\s*""([a-z-]+)""")]
    private static partial Regex Code();
}
