using Beachmark.Tests.Manual.Following;

namespace Beachmark.Benchmarks;

/// <summary>Puts the real outputs and examples into the manual's pages, and makes its figures again.</summary>
internal static class ManualRefresh
{
    public static void Write()
    {
        string repository = Environment.CurrentDirectory;
        foreach (ManualPage page in ManualPage.All(repository).Where(Quotes))
            Refresh(repository, page);
        Draw(repository);
    }

    private static bool Quotes(ManualPage page) =>
        page.Blocks.Any(block => block.Language == "output" || block.QuotesExample);

    private static void Refresh(string repository, ManualPage page)
    {
        using var folder = new ReadersFolder();
        List<Quotation> quotations = folder.Follow(page);
        File.WriteAllText(Path.Combine(repository, page.Name), page.With(quotations));
        Console.WriteLine($"{page.Name}: {quotations.Count} blocks");
        foreach (string phrase in Transcript.Unfounded(page.Prose, folder.Outputs))
            Console.WriteLine($"  Mend the prose: no output bears out \"{phrase}\".");
    }

    private static void Draw(string repository)
    {
        using var folder = new ReadersFolder();
        foreach (FigureRecipe recipe in FigureRecipe.All(repository))
        {
            folder.Run(recipe.Arguments);
            foreach ((string name, string source) in recipe.Figures)
            {
                File.Copy(source, Path.Combine(repository, "docs", "figures", name), overwrite: true);
                Console.WriteLine($"docs/figures/{name}");
            }
        }
    }
}
