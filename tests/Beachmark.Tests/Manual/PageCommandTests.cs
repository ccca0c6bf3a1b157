using Beachmark.Tests.Manual.Following;
using Beachmark.Tests.Support;

namespace Beachmark.Tests.Manual;

/// <summary>
/// Each page's commands run, and print what the page says. They need the current folder, so they run alone.
/// </summary>
[Collection(nameof(FileSnippetTests))]
public sealed class PageCommandTests
{
    private const string Remedy = "If the tool is right, run the benchmark named manual, and read the page again.";

    public static TheoryData<string> PagesWithCommands =>
        [
            .. ManualTests
                .Pages.Where(page => page.Blocks.Any(block => block.Commands.Any() || block.QuotesExample))
                .Select(page => page.Name),
        ];

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void EveryCommandRunsAndPrintsWhatThePageQuotes(string name)
    {
        ManualPage page = ManualTests.Page(name);
        using var folder = new ReadersFolder();

        foreach ((FencedBlock block, string real) in folder.Follow(page))
        {
            if (block.QuotesExample)
                Assert.Equal(real, block.Text);
            else if (Transcript.Difference(block.Text, real) is { } difference)
                Assert.Fail($"{name}: {difference}. {Remedy}");
        }

        Assert.Empty(Transcript.Unfounded(page.Prose, folder.Outputs));
    }

    [Fact]
    public void EverySlurmCommandGoesAsFarAsLookingForTheScheduler()
    {
        using var folder = new ReadersFolder();
        string[][] commands =
        [
            .. ManualTests
                .Pages.SelectMany(page => page.Blocks)
                .SelectMany(block => block.Commands)
                .Where(arguments => arguments.Contains("--slurm")),
        ];

        // With nothing on the PATH, nothing can be submitted.
        Assert.NotEmpty(commands);
        Assert.All(commands, arguments =>
            Tool.RunIn(folder.FullName, [.. Tool.Command, .. arguments], ("PATH", folder.FullName))
                .IsBadInput("--slurm needs squeue")
        );
    }
}
