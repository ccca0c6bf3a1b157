using Beachmark.Cli;

namespace Beachmark.Tests.Manual.Following;

/// <summary>A block that quotes an output or an example, and what it should hold.</summary>
internal sealed record Quotation(FencedBlock Block, string Real);

/// <summary>
/// A new folder with only what beachmark examples writes, in which a page is followed as a reader would follow it.
/// It is the current folder of the whole process until it is disposed of.
/// </summary>
internal sealed class ReadersFolder : IDisposable
{
    private readonly string earlierFolder = Environment.CurrentDirectory;
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("beachmark manual ");
    private readonly List<string> outputs = [];

    public ReadersFolder()
    {
        Environment.CurrentDirectory = folder.FullName;
        Catalogue.WriteExamples();
    }

    /// <summary>What each command has printed.</summary>
    public IReadOnlyList<string> Outputs => outputs;

    public string FullName => folder.FullName;

    /// <summary>
    /// Saves the page's files and runs its commands, in order. An output block quotes the command before it.
    /// A command with --slurm is passed over, since it would submit jobs.
    /// </summary>
    public List<Quotation> Follow(ManualPage page)
    {
        List<Quotation> quotations = [];
        foreach (FencedBlock block in page.Blocks)
        {
            if (block.QuotesExample)
                quotations.Add(new(block, block.Excerpt($"# {block.FileName}\n{File.ReadAllText(block.FileName!)}")));
            else if (block.FileName is not null)
                File.WriteAllText(block.FileName, block.Text);
            else if (block.Language == "output")
                quotations.Add(new(block, block.Excerpt(outputs[^1])));

            foreach (string[] arguments in block.Commands.Where(arguments => !arguments.Contains("--slurm")))
                Run(arguments);
        }

        return quotations;
    }

    /// <summary>Runs a command that must succeed. Its warnings stand among its output, as on a terminal.</summary>
    public void Run(string[] arguments)
    {
        using var screen = new StringWriter { NewLine = "\n" };
        int exit = App.Run(arguments, new Terminal(screen, screen, interactive: false), CancellationToken.None);
        if (exit != 0)
            throw new InvalidOperationException($"beachmark {string.Join(' ', arguments)} failed: {screen}");
        outputs.Add(screen.ToString().Replace(Path.DirectorySeparatorChar, '/'));
    }

    public void Dispose()
    {
        Environment.CurrentDirectory = earlierFolder;
        folder.Delete(recursive: true);
    }
}
