using System.Text.RegularExpressions;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Manual;

/// <summary>The manual's commands run, in order, in a folder that has the examples.</summary>
public sealed partial class ManualTests
{
    public static TheoryData<string> PagesWithCommands => [.. Pages.Where(page => Commands(Read(page)).Any())];

    internal static IEnumerable<string> Pages =>
        Directory
            .GetFiles(Path.Combine(Workspace.Repository, "docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Workspace.Repository, path).Replace('\\', '/'))
            .Append("README.md");

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void EveryCommandRuns(string page)
    {
        using var work = new Workspace();
        work.CopyExamples();
        foreach (
            string toml in Blocks(Read(page), "toml").Where(block => block.StartsWith("# ", StringComparison.Ordinal))
        )
        {
            work.Write(toml[2..toml.IndexOf('\n', StringComparison.Ordinal)], toml);
        }

        var lives = new List<double>();
        foreach (string[] words in Commands(Read(page)))
        {
            // With nothing on the PATH, --slurm goes as far as looking for the scheduler and submits nothing.
            Reply reply = Tool.RunIn(work.Folder, [.. Tool.Command, .. words], ("PATH", work.Folder));
            if (words.Contains("--slurm"))
                reply.IsBadInput("--slurm needs squeue");
            else
                Assert.True(reply.Exit == 0, $"{string.Join(' ', words)}: {reply.Error}");
            lives.AddRange(Life().Matches(reply.Out).Select(Number));
        }

        Assert.All(Quoted().Matches(Read(page)).Select(Number), quoted =>
            Assert.Contains(lives, life => Math.Abs((life / quoted) - 1) < 2e-3)
        );
    }

    [Fact]
    public void EveryLinkLeadsToAFileAndAHeading()
    {
        foreach (string page in Pages)
        {
            foreach (
                string link in Read(page)
                    .Split("](")[1..]
                    .Select(rest => rest.Split(')')[0])
                    .Where(link => !link.StartsWith("http", StringComparison.Ordinal))
            )
            {
                string target = link[0] == '#' ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Split('#')[0]);
                Assert.True(File.Exists(Path.Combine(Workspace.Repository, target)), $"{page} links to {link}");
                if (link.Split('#') is [_, var anchor])
                {
                    Assert.Contains(
                        anchor,
                        Read(target).Split('\n').Where(line => line.StartsWith('#')).Select(Anchor)
                    );
                }
            }
        }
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

    internal static string Read(string page) =>
        File.ReadAllText(Path.Combine(Workspace.Repository, page)).ReplaceLineEndings("\n");

    internal static IEnumerable<string> Blocks(string text, string language) =>
        text.Split($"```{language}\n")[1..].Select(rest => rest.Split("```")[0]);

    private static IEnumerable<string[]> Commands(string text) =>
        Blocks(text, "sh")
            .SelectMany(block => block.Split('\n'))
            .Select(line =>
                line.Replace(
                    "dotnet run -c Release --project src/Beachmark.Cli --",
                    "beachmark",
                    StringComparison.Ordinal
                )
            )
            .Where(line => line.StartsWith("beachmark ", StringComparison.Ordinal))
            .Select(line => Array.ConvertAll(line.Split(' ')[1..], word => word.Trim('"')));

    private static string Anchor(string heading) =>
        string.Concat(
                heading.TrimStart('#', ' ').ToLowerInvariant().Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-')
            )
            .Replace(' ', '-');

    private static double Number(Match match) =>
        double.Parse(match.Groups[1].Value, System.Globalization.CultureInfo.InvariantCulture);

    [GeneratedRegex(@"Life: ([\d,]+) cycles")]
    private static partial Regex Life();

    [GeneratedRegex(@"Warn(?:ing)?\(\s*""([a-z-]+)""")]
    private static partial Regex Code();

    [GeneratedRegex(@"about ([\d,]+) cycles")]
    private static partial Regex Quoted();
}
