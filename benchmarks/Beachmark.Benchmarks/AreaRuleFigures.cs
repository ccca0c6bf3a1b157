using Beachmark.Files.Charts;
using Beachmark.Reports.Figures;
using Beachmark.Reports.Figures.Layout;
using Beachmark.Reports.Figures.Painting;
using SkiaSharp;

namespace Beachmark.Benchmarks;

/// <summary>The figures of docs/theory/area-rule.md.</summary>
internal static class AreaRuleFigures
{
    /// <summary>A chart for each measure of size, three to a row.</summary>
    public static byte[] Bundles(IEnumerable<SizeHistory> curves)
    {
        const int Columns = 3;
        const int Width = 600;
        const int Height = Width * Figure.Height / Figure.Width;
        int rows = 1 + ((SizeHistory.Measures.Length - 1) / Columns);
        using var painter = new PngPainter();
        using var sheet = new SKBitmap(Columns * Width, rows * Height);
        using var canvas = new SKCanvas(sheet);
        canvas.Clear(SKColors.White);
        foreach ((int i, string name) in SizeHistory.Measures.Index())
        {
            var drawing = new Drawing(Bundle(curves, i), $"By {name}, exponent 3");
            using var image = SKImage.FromEncodedData(painter.Paint(drawing.Shapes));
            var place = SKRect.Create(i % Columns * Width, i / Columns * Height, Width, Height);
            canvas.DrawImage(image, place, new SKSamplingOptions(SKFilterMode.Linear));
        }

        using SKData png = sheet.Encode(SKEncodedImageFormat.Png, 100);
        return png.ToArray();
    }

    /// <summary>The initial outlines in rows, with no axes.</summary>
    public static byte[] Shapes(IEnumerable<SizeHistory> curves)
    {
        const int Columns = 13;
        const double PixelsPerUnit = 11.5;
        const double Pitch = 4.7 * PixelsPerUnit;
        static Shape ShapeOf(SizeHistory curve, int index)
        {
            double x = (Figure.Width / 2) + (Pitch * ((index % Columns) - (Columns / 2)));
            double y = Pitch * (0.7 + (index / Columns));
            IEnumerable<FrontPoint> front = curve.Initial.Drawn(3).First();
            return new Polygon(
                [.. front.Select(point => new Pixel(x + (PixelsPerUnit * point.X), y - (PixelsPerUnit * point.Y)))],
                Ink.Blue
            );
        }

        using var painter = new PngPainter();
        return painter.Paint([.. curves.Select(ShapeOf)]);
    }

    private static Chart Bundle(IEnumerable<SizeHistory> curves, int measure)
    {
        Layer LineOf(SizeHistory curve) =>
            new LineLayer(
                curve.Reduced(measure).Select(point => new Point(point.Cycles, point.Growth)),
                Ink.Blue.Faded(0.35)
            );
        IEnumerable<Point> circle = Enumerable
            .Range(0, 91)
            .Select(step => 1 + (step / 10.0))
            .Select(radius => new Point(SizeHistory.Circle(3, radius), radius));
        return new Chart("", "", "reduced cycles", "r / r0")
        {
            Layers = [.. curves.Select(LineOf), new LineLayer(circle, Ink.Vermilion, Width: 4) { Label = "circle" }],
            XLimits = new Extent(0, 2),
            YLimits = new Extent(0, 10),
        };
    }
}
