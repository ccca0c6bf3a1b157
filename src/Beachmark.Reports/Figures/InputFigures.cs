using System.Numerics;
using Beachmark.Files;
using Beachmark.Files.Charts;
using Beachmark.Files.Images;
using Beachmark.Files.Units;
using Beachmark.Reports.Page;

namespace Beachmark.Reports.Figures;

/// <summary>Figures of what was read, for the user to compare with what was meant.</summary>
internal static class InputFigures
{
    // A cluster may come from a thousand images, and nobody would look at them all.
    private const int MostImages = 6;

    // Up to this many, each point of a curve is marked.
    private const int MostMarkedPoints = 400;

    private const int LongestName = 30;

    /// <summary>The history, the record or the rates of each file that has any.</summary>
    public static IEnumerable<Drawing> Curves(IEnumerable<FileReading> readings) =>
        readings
            .Where(reading => reading.Curves.Any(curve => curve.Points.Count > 0))
            .DistinctBy(FigureName)
            .Select(reading => new Drawing(ChartOf(reading), Path.GetFileName(reading.Path)));

    /// <summary>The outlines in the case's own axes, and then over each image that they were traced in.</summary>
    public static IEnumerable<Drawing> Outlines(
        string title,
        IReadOnlyList<Outline> outlines,
        IEnumerable<Backdrop> images,
        UnitSystem units
    )
    {
        IEnumerable<Layer> lines = WithIslands(outlines)
            .Select(outline => new LineLayer(Closed(outline).Select(Point.Of), Ink.Blue));
        yield return new Drawing(
            Chart.Plan("outline", "The outlines as they were read, before any rounding.", units, lines),
            title
        );
        foreach ((int index, Backdrop image) in images.Take(MostImages).Index())
        {
            string name = index == 0 ? "image" : Invariant($"image-{index + 1}");
            yield return new Drawing(OverImage(name, outlines, image), title);
        }
    }

    private static IEnumerable<Outline> WithIslands(IEnumerable<Outline> outlines) =>
        outlines.SelectMany(outline => outline.Islands.Prepend(outline));

    private static IEnumerable<Complex> Closed(Outline outline) => outline.Points.Append(outline.Points[0]);

    // The keys are the product's own, so they are safe as the names of files.
    private static string FigureName(FileReading reading) =>
        "read-"
        + string.Concat(reading.Key.ToLowerInvariant().Select(c => char.IsAsciiLetterOrDigit(c) ? c : '-')).Trim('-');

    private static Chart ChartOf(FileReading reading)
    {
        CurveRead[] curves = [.. reading.Curves.Where(curve => curve.Points.Count > 0)];
        Point[] all = [.. curves.SelectMany(curve => curve.Points)];
        bool isLogarithmic = curves[0].IsLogarithmic && all.All(point => point.X > 0 && point.Y > 0);
        bool hasLegend = curves.Length > 1 && curves.Length <= Ink.Palette.Count;
        List<Layer> layers = [];
        foreach ((int index, CurveRead curve) in curves.Index())
        {
            string label = hasLegend ? Summary.Printable(curve.Name, LongestName) : "";

            // Rates are scattered points in no order. The rest are curves.
            if (!isLogarithmic)
            {
                layers.Add(new LineLayer(curve.Points, Ink.Series(index), 1.5f) { Label = label });
            }
            if (isLogarithmic || all.Length <= MostMarkedPoints)
            {
                layers.Add(
                    new SymbolLayer(curve.Points, Ink.Series(index), Symbol.Diamond, 6, isLogarithmic ? label : "")
                );
            }
        }

        return new Chart(FigureName(reading), reading.Line, curves[0].XLabel, curves[0].YLabel)
        {
            Layers = layers,
            LogX = isLogarithmic ? new Extent(all.Min(point => point.X), all.Max(point => point.X)) : null,
            LogY = isLogarithmic ? new Extent(all.Min(point => point.Y), all.Max(point => point.Y)) : null,
        };
    }

    /// <summary>The whole image, upright and in its own pixels, so that what was left out can be seen too.</summary>
    private static Chart OverImage(string name, IReadOnlyList<Outline> outlines, Backdrop backdrop)
    {
        int width = backdrop.Image.Width;
        int height = backdrop.Image.Height;
        Point InPixels(Complex place)
        {
            double Along(Complex step) =>
                Geometry.Euclid.Dot(place - backdrop.Corner, step) / Geometry.Euclid.Dot(step, step);
            return new Point(Along(backdrop.Across), height - Along(backdrop.Down));
        }

        List<Layer> layers = [new ImageLayer(default, new Point(width, height), BackdropSvg.WholePng(backdrop.Image))];
        if (backdrop.ShowsSurface)
        {
            // The origin is on the surface, so this reaches past both borders.
            double reach = (width + height) * backdrop.PixelSide;
            layers.Add(new LineLayer([InPixels(-reach), InPixels(reach)], Ink.Series(5)) { Label = "surface" });
        }

        foreach (Outline outline in WithIslands(outlines))
            layers.Add(new LineLayer(Closed(outline).Select(InPixels), Ink.Vermilion) { Label = "outline" });
        const string Caption = "What was taken for the defect, over its image.";
        return new Chart(name, Caption, "pixels from the left", "pixels from the bottom")
        {
            Layers = layers,
            IsPlan = true,
            XLimits = new Extent(0, width),
            YLimits = new Extent(0, height),
        };
    }
}
