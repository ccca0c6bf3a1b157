using Beachmark.Files.Charts;
using Beachmark.Reports.Figures.Painting;

namespace Beachmark.Reports.Figures;

/// <summary>The PNG and SVG files of a report's figures. The PNGs are painted on several threads.</summary>
internal sealed class FigureFiles
{
    // Each painter holds 4 MB, and a report has few figures.
    private const int MostPainters = 4;

    private static readonly Lazy<bool> CanPaint = new(Rehearse);

    private readonly Drawing[] drawings;
    private readonly byte[][] pngs;
    private readonly List<Task> helpers = [];
    private int taken;

    private FigureFiles(Drawing[] drawings)
    {
        this.drawings = drawings;
        pngs = new byte[drawings.Length][];
    }

    public IReadOnlyList<Drawing> Drawings => drawings;

    /// <summary>What could not be drawn on this machine.</summary>
    public IReadOnlyList<Warning> Warnings
    {
        get
        {
            const string Message =
                "The figures were written as SVG only, because the library that paints PNG files does not load on "
                + "this machine.";
            return drawings.Length == 0 || HasPngs ? [] : [new Warning("no-figures", Message)];
        }
    }

    /// <summary>The names of the files, which are known before their contents.</summary>
    public IEnumerable<string> Names
    {
        get
        {
            foreach (Drawing drawing in drawings)
            {
                if (HasPngs)
                    yield return drawing.Name + ".png";
                yield return drawing.Name + ".svg";
            }
        }
    }

    private bool HasPngs => drawings.Length > 0 && CanPaint.Value;

    /// <summary>Loads what drawing needs on another thread, if one may be used, while the caller solves.</summary>
    public static void Prepare(int threads)
    {
        if (threads > 1 && !CanPaint.IsValueCreated)
            OnAnotherThread(() => _ = CanPaint.Value);
    }

    /// <summary>Starts to draw on other threads, if any may be used, while the caller writes the page.</summary>
    public static FigureFiles Start(IEnumerable<Drawing> drawings, int threads)
    {
        var files = new FigureFiles([.. drawings]);
        int helpers = Math.Min(Math.Min(threads, MostPainters) - 1, files.drawings.Length);
        for (int i = 0; i < helpers; i++)
            files.helpers.Add(OnAnotherThread(files.PaintTheRest));
        return files;
    }

    /// <summary>Draws what is left, and gives all the files.</summary>
    public List<(string Name, byte[] Content)> Finish()
    {
        PaintTheRest();
        foreach (Task helper in helpers)
            helper.GetAwaiter().GetResult();

        List<(string Name, byte[] Content)> files = [];
        for (int i = 0; i < drawings.Length; i++)
        {
            if (HasPngs)
                files.Add((drawings[i].Name + ".png", pngs[i]));
            files.Add((drawings[i].Name + ".svg", drawings[i].Svg));
        }

        return files;
    }

    private static Task OnAnotherThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    // Paints a small chart, which loads Skia, the fonts and the code of the layout.
    private static bool Rehearse()
    {
        var chart = new Chart("", "", "x", "y")
        {
            Layers = [new LineLayer([new Point(0, 0), new Point(1, 1)], Ink.Blue), new DotLayer(default, Ink.Blue, 1)],
        };
        try
        {
            using var painter = new PngPainter();
            painter.Paint(new Drawing(chart, "title").Shapes);
            return true;
        }
        catch (Exception error) when (error is TypeInitializationException or DllNotFoundException)
        {
            // Skia is native code, and a platform without it must still get its report.
            return false;
        }
    }

    private void PaintTheRest()
    {
        if (!HasPngs || Volatile.Read(ref taken) >= drawings.Length)
            return;
        using var painter = new PngPainter();
        while (true)
        {
            int next = Interlocked.Increment(ref taken) - 1;
            if (next >= drawings.Length)
                return;
            pngs[next] = painter.Paint(drawings[next].Shapes);

            // The drawing keeps its SVG, which is then ready for Finish.
            _ = drawings[next].Svg;
        }
    }
}
