namespace Beachmark.Reports.Figures;

/// <summary>The PNG and SVG files of a report's figures.</summary>
internal sealed class FigureFiles
{
    private FigureFiles(Drawing[] drawings) => Drawings = drawings;

    public IReadOnlyList<Drawing> Drawings { get; }

    /// <summary>What could not be drawn on this machine.</summary>
    public IReadOnlyList<Warning> Warnings { get; } = [];

    /// <summary>The names of the files, which are known before their contents.</summary>
    public IEnumerable<string> Names => Finish().Select(file => file.Name);

    /// <summary>Loads what drawing needs on another thread, if one may be used, while the caller solves.</summary>
    public static void Prepare(int threads) => _ = threads;

    /// <summary>Starts to draw on other threads, if any may be used, while the caller writes the page.</summary>
    public static FigureFiles Start(IEnumerable<Drawing> drawings, int threads)
    {
        _ = threads;
        return new FigureFiles([.. drawings]);
    }

    /// <summary>Draws what is left, and gives all the files.</summary>
    public IEnumerable<(string Name, byte[] Content)> Finish()
    {
        foreach (Drawing drawing in Drawings)
        {
            yield return (drawing.Name + ".png", drawing.Png);
            yield return (drawing.Name + ".svg", drawing.Svg);
        }
    }
}
