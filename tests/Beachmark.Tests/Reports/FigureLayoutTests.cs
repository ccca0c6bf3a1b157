using System.Globalization;
using System.Text;
using System.Xml.Linq;
using Beachmark.Files.Charts;
using Beachmark.Reports.Figures;
using Beachmark.Reports.Figures.Layout;
using Beachmark.Reports.Figures.Painting;
using SkiaSharp;

namespace Beachmark.Tests.Reports;

// The charts are made up. What is expected follows from the geometry of a plot.
public sealed class FigureLayoutTests
{
    private static readonly Box Page = new(0, 0, Figure.Width, Figure.Height);

    [Fact]
    public void NoTextMeetsAnotherOrLeavesTheFigure()
    {
        var random = new Random(20);
        for (int trial = 0; trial < 300; trial++)
        {
            Lettering[] texts = [.. new Drawing(RandomChart(random), "A title").Shapes.OfType<Lettering>()];
            foreach ((int index, Lettering text) in texts.Index())
            {
                Box bounds = text.Bounds;
                Assert.True(Page.Holds(new(bounds.Left, bounds.Top)), $"{trial}: {text.Text}");
                Assert.True(Page.Holds(new(bounds.Right, bounds.Bottom)), $"{trial}: {text.Text}");
                Assert.DoesNotContain(texts[..index], other => other.Bounds.Meets(bounds));
            }
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AnAxisHasSeveralLabelsAndEachSaysItsValue(bool isLogarithmic)
    {
        var random = new Random(21);
        for (int trial = 0; trial < 500; trial++)
        {
            Extent range = RandomRange(random, isLogarithmic);
            Axis axis = trial % 2 == 0 ? new(range, isLogarithmic, 0, 650) : new(range, isLogarithmic, 430, 0);
            Tick[] ticks = [.. Ticks.Of(axis).Where(tick => tick.IsLabelled)];
            Assert.True(ticks.Length is >= 2 and <= 17, $"{range}: {ticks.Length}");
            foreach (Tick tick in ticks)
            {
                double read = double.Parse(tick.Label, NumberStyles.Any, CultureInfo.InvariantCulture);
                Assert.Equal(axis.PixelOf(tick.Value), axis.PixelOf(read), 0.01);
                Assert.True(axis.Holds(read));
            }
        }
    }

    [Fact]
    public void ASquareOnAPlanIsSquare()
    {
        Point[] square = [new(1000, 5), new(1000.01, 5), new(1000.01, 5.01), new(1000, 5.01)];
        Chart chart = Of(new AreaLayer(square, Ink.Blue)) with { IsPlan = true };
        Pixel[] drawn = DataOf(new Drawing(chart, "")).Shapes.OfType<Polygon>().Single().Points;
        Assert.Equal(drawn[1].X - drawn[0].X, drawn[1].Y - drawn[2].Y, 1e-6);
        Assert.InRange(drawn[1].X - drawn[0].X, 0.7 * Figure.Height, Figure.Height);
    }

    [Fact]
    public void ALegendTakesAFreeCornerAndLeavesAFullPlot()
    {
        static (Box Frame, Lettering Entry) Place(Layer layer)
        {
            var drawing = new Drawing(Of(layer with { Label = "entry" }), "");
            return (DataOf(drawing).Box, drawing.Shapes.OfType<Lettering>().Single(text => text.Text == "entry"));
        }

        (Box frame, Lettering entry) = Place(new LineLayer([new(0, 1), new(1, 0)], Ink.Blue));
        Assert.True(frame.Holds(entry.At) && entry.At.X > frame.Centre.X && entry.At.Y < frame.Centre.Y);

        (frame, entry) = Place(new LineLayer(Enumerable.Range(0, 99).Select(i => new Point(i, i % 2)), Ink.Blue));
        Assert.True(entry.Bounds.Top > frame.Bottom);
    }

    [Fact]
    public void ThinningKeepsACircleRoundAndEverySpike()
    {
        const double Radius = 200;
        Pixel[] circle =
        [
            .. Enumerable
                .Range(0, 5001)
                .Select(i => Math.Tau * i / 5000)
                .Select(angle => new Pixel(Radius * Math.Cos(angle), Radius * Math.Sin(angle))),
        ];
        Pixel[] thin = Thinning.Of(circle);
        Assert.InRange(thin.Length, 50, 250);
        Assert.All(thin.Zip(thin.Skip(1)), piece =>
        {
            double middle = double.Hypot(piece.First.X + piece.Second.X, piece.First.Y + piece.Second.Y) / 2;
            Assert.InRange(Radius - middle, 0, 1.01 * Thinning.Tolerance);
        });

        Pixel[] zigzag = [.. Enumerable.Range(0, 2000).Select(i => new Pixel(i / 10.0, 300 * (i % 2)))];
        Assert.Equal(zigzag, Thinning.Of(zigzag));
    }

    [Fact]
    public void ValuesThatAnAxisCannotShowLeaveAGap()
    {
        Point[] points = [new(1, 1), new(2, 2), new(3, 0), new(4, 1), new(5, 2), new(6, double.NaN)];
        var drawing = new Drawing(Of(new LineLayer(points, Ink.Blue)) with { LogY = new Extent(1, 2) }, "");
        Assert.Equal([2, 2], DataOf(drawing).Shapes.Cast<Polyline>().Select(line => line.Points.Length));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-3e-30)]
    [InlineData(1e200)]
    [InlineData(double.PositiveInfinity)]
    public void OnePointStillMakesAFigure(double value)
    {
        Chart chart = Of(new DotLayer(new Point(value, value), new ScaleInk(value), 5)) with
        {
            ColourBar = new ColourBar("bar", new Extent(value, value)),
        };
        string svg = Encoding.UTF8.GetString(new Drawing(chart, "").Svg);
        Assert.Equal(double.IsFinite(value), svg.Contains("<circle", StringComparison.Ordinal));
        Assert.DoesNotContain("NaN", svg, StringComparison.Ordinal);
    }

    [Fact]
    public void AUsersTextStaysTextInTheSvg()
    {
        byte[] svg = new Drawing(Of(), "</text><script>&\"\u0001 亀裂").Svg;
        var document = XDocument.Parse(Encoding.UTF8.GetString(svg));
        Assert.Contains(document.Descendants(), node => node.Value == "</text><script>&\"  亀裂");
        Assert.DoesNotContain(document.Descendants(), node => node.Name.LocalName == "script");
    }

    [Theory]
    [InlineData("10,000,000")]
    [InlineData("growth rate [mm/cycle]")]
    [InlineData("K at the peak load [MPa*sqrt(m)]")]
    [InlineData("99.99%")]
    public void TheBuiltInFontFitsTheRoomThatTheLayoutLeaves(string label)
    {
        var text = new Lettering(default, label, Lettering.SmallSize, Anchor.Start);
        using SKFont font = Typefaces.FontFor(text);
        Assert.Equal("Inter", font.Typeface.FamilyName);
        Assert.InRange(font.MeasureText(label) / text.Length, 0.85, 1.02);
    }

    // Skia's decoder is independent of the code that packs the file.
    [Fact]
    public void ThePngHoldsWhatWasPaintedWhateverCameBefore()
    {
        Shape[] shapes =
        [
            new Patch(new Box(100, 100, 200, 200), Ink.Vermilion),
            new Lettering(new Pixel(400, 400), "I", 100, Anchor.Middle),
        ];
        using var painter = new PngPainter();
        byte[] first = painter.Paint(shapes);
        painter.Paint(new Drawing(RandomChart(new Random(1)), "A title").Shapes);
        Assert.Equal(first, painter.Paint(shapes));

        using var bitmap = SKBitmap.Decode(first);
        Assert.Equal(new SKSizeI(1200, 840), bitmap.Info.Size);
        Assert.Equal(SKColor.Parse(Ink.Vermilion.Hex), bitmap.GetPixel(150, 299));
        Assert.Equal(SKColors.White, bitmap.GetPixel(149, 299));
        Assert.Equal(SKColors.Black, bitmap.GetPixel(600, 600));
    }

    [Fact]
    public void TheFilesDoNotDependOnTheThreads()
    {
        static List<(string Name, byte[] Content)> Files(int threads)
        {
            var random = new Random(2);
            IEnumerable<Chart> charts = Enumerable.Range(0, 5).Select(i => RandomChart(random) with { Name = $"f{i}" });
            var figures = FigureFiles.Start(charts.Select(chart => new Drawing(chart, "A title")), threads);
            List<(string Name, byte[] Content)> files = figures.Finish();
            Assert.Equal(figures.Names, files.Select(file => file.Name));
            return files;
        }

        Assert.Equal(Files(1).Select(file => file.Content), Files(4).Select(file => file.Content));
    }

    private static Chart Of(params Layer[] layers) => new("name", "Caption.", "x", "y") { Layers = layers };

    private static Clipped DataOf(Drawing drawing) => drawing.Shapes.OfType<Clipped>().Single();

    private static Extent RandomRange(Random random, bool isLogarithmic)
    {
        double low = Math.Pow(10, (24 * random.NextDouble()) - 12);
        double spread = Math.Pow(10, (3.5 * random.NextDouble()) - 2);
        if (isLogarithmic)
            return new Extent(low, low * Math.Pow(10, spread));
        double start = random.Next(-1, 2) * low;
        return new Extent(start, start + (spread * low));
    }

    private static Chart RandomChart(Random random)
    {
        bool isLogX = random.Next(2) == 0;
        bool isLogY = random.Next(2) == 0;
        Extent x = RandomRange(random, isLogX);
        Extent y = RandomRange(random, isLogY);
        Layer Line(int index) =>
            new LineLayer([new(x.Low, y.Low), new(x.High, double.Lerp(y.Low, y.High, random.NextDouble()))], Ink.Blue)
            {
                Label = Invariant($"line {index} ") + new string('n', random.Next(40)),
            };
        return new Chart("name", "Caption.", "cycles", "K at the peak load [MPa*sqrt(mm)]")
        {
            Layers = [.. Enumerable.Range(0, random.Next(1, 16)).Select(Line)],
            LogX = isLogX ? x : null,
            LogY = isLogY ? y : null,
            ColourBar = random.Next(2) == 0 ? new ColourBar("cycles", RandomRange(random, false)) : null,
        };
    }
}
