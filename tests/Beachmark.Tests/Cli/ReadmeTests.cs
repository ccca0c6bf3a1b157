using Beachmark.Tests.Support;

namespace Beachmark.Tests.Cli;

public sealed class ReadmeTests
{
    [Fact]
    public void EveryLinkInTheManualLeadsToAFile()
    {
        string[] pages = [Path.Combine(Workspace.Repository, "README.md"), .. Directory.GetFiles(Path.Combine(Workspace.Repository, "docs"), "*.md")];
        foreach (string page in pages)
        {
            IEnumerable<string> targets = File.ReadAllText(page).Split("](")[1..].Select(rest => rest.Split(')', '#')[0]).Where(target => target.Length > 0 && !target.StartsWith("http", StringComparison.Ordinal));
            Assert.All(targets, target => Assert.True(File.Exists(Path.Combine(Path.GetDirectoryName(page)!, target)), $"{page} links to {target}"));
        }
    }
}
