using Beachmark.Tests.Support;

namespace Beachmark.Tests.Manual;

public sealed class ExampleFolderTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void EveryFileOfTheRepositorysFolderIsWrittenAsItIs()
    {
        string[] originals = Directory.GetFiles(Path.Combine(Workspace.Repository, "examples"));

        IReadOnlyList<string> written = Catalogue.WriteExamples(work["new/folder"]).Result;

        Assert.Equal(originals.Select(Path.GetFileName).Order(StringComparer.Ordinal), written);
        Assert.All(originals, original =>
            Assert.Equal(
                File.ReadAllBytes(original),
                File.ReadAllBytes(work["new/folder/" + Path.GetFileName(original)])
            )
        );
    }

    [Fact]
    public void AChangedFileIsKeptAndNamedAndAMissingOneComesBack()
    {
        Catalogue.WriteExamples(work.Folder);
        work.Write("weld-toe.toml", "mine");
        File.Delete(work["weld-toe.csv"]);

        Report<IReadOnlyList<string>> again = Catalogue.WriteExamples(work.Folder);

        Assert.Equal(["weld-toe.csv"], again.Result);
        Assert.Equal("mine", File.ReadAllText(work["weld-toe.toml"]));
        Assert.Contains("were kept: weld-toe.toml.", again.Headline, StringComparison.Ordinal);
    }

    [Fact]
    public void AFileInPlaceOfTheFolderIsBadInput()
    {
        string file = work.Write("taken", "mine");

        InputException error = Assert.Throws<InputException>(() => Catalogue.WriteExamples(file));

        Assert.Contains($"cannot write to {file}", error.Message, StringComparison.Ordinal);
    }
}
