using System.Runtime.InteropServices;
using Beachmark.Files.Charts;
using Beachmark.Reports.Figures.Layout;
using SkiaSharp;

namespace Beachmark.Reports.Figures.Painting;

/// <summary>Paints shapes with Skia, as PNG files. One painter serves one thread, for any number of figures.</summary>
internal sealed class PngPainter : IDisposable
{
    // A PNG has more pixels than the figure's nominal size, so that it stays sharp in print.
    private const float Scale = 1.5f;
    private const int Width = (int)(Scale * Figure.Width);
    private const int Height = (int)(Scale * Figure.Height);

    private readonly SKBitmap bitmap = new();
    private readonly uint[] pixels = GC.AllocateUninitializedArray<uint>(Width * Height, pinned: true);
    private readonly SKCanvas canvas;
    private readonly SKPaint fill = new() { IsAntialias = true };
    private readonly SKPaint sharpFill = new();
    private readonly SKPaint stroke = new()
    {
        IsAntialias = true,
        IsStroke = true,
        StrokeJoin = SKStrokeJoin.Round,
    };

    public PngPainter()
    {
        var format = new SKImageInfo(Width, Height, SKColorType.Rgba8888, SKAlphaType.Premul);
        bitmap.InstallPixels(format, Marshal.UnsafeAddrOfPinnedArrayElement(pixels, 0));
        canvas = new SKCanvas(bitmap);
        canvas.Scale(Scale);
    }

    public byte[] Paint(IReadOnlyList<Shape> shapes)
    {
        canvas.Clear(SKColors.White);
        foreach (Shape shape in shapes)
            Add(shape);
        return PngFile.OfColour(pixels, Width, Height);
    }

    public void Dispose()
    {
        stroke.Dispose();
        sharpFill.Dispose();
        fill.Dispose();
        canvas.Dispose();
        bitmap.Dispose();
    }

    private static SKPaint Dipped(SKPaint paint, FixedInk ink)
    {
        uint alpha = (uint)Math.Round(byte.MaxValue * ink.Opacity);
        paint.Color = new SKColor((alpha << 24) | Convert.ToUInt32(ink.Hex[1..], 16));
        return paint;
    }

    private static SKPath PathOf(Pixel[] points, Pixel shift = default)
    {
        var corners = new SKPoint[points.Length];
        for (int i = 0; i < points.Length; i++)
            corners[i] = new SKPoint((float)(points[i].X + shift.X), (float)(points[i].Y + shift.Y));
        var path = new SKPath();
        path.AddPoly(corners, close: false);
        return path;
    }

    // On whole pixels of the PNG, so that boxes of one size look alike wherever they are.
    private static SKRect Snapped(Box box)
    {
        static float Whole(double length) => (float)(Math.Floor((Scale * length) + 0.49) / Scale);
        return SKRect.Create(Whole(box.Left), Whole(box.Top), Whole(box.Width), Whole(box.Height));
    }

    private void Add(Shape shape)
    {
        switch (shape)
        {
            case Polyline line:
                AddLine(line);
                break;
            case Polygon area:
                AddArea(area.Points, default, area.Ink);
                break;
            case Patch patch:
                canvas.DrawRect(Snapped(patch.Box), Dipped(sharpFill, patch.Ink));
                break;
            case Markers markers:
                AddMarkers(markers);
                break;
            case Lettering text:
                AddText(text);
                break;
            case Picture picture:
                AddPicture(picture);
                break;
            case Clipped clipped:
                canvas.Save();
                canvas.ClipRect(Snapped(clipped.Box));
                foreach (Shape inner in clipped.Shapes)
                    Add(inner);
                canvas.Restore();
                break;
            default:
                throw new InvalidOperationException($"A {shape.GetType().Name} cannot be painted.");
        }
    }

    private void AddLine(Polyline line)
    {
        using SKPath path = PathOf(line.Points);
        using SKPathEffect? dashes = line.Pattern is [var dash, var gap]
            ? SKPathEffect.CreateDash([(float)dash, (float)gap], 0)
            : null;
        stroke.PathEffect = dashes;
        stroke.StrokeWidth = (float)line.Width;
        canvas.DrawPath(path, Dipped(stroke, line.Ink));
    }

    private void AddArea(Pixel[] corners, Pixel shift, FixedInk ink)
    {
        using SKPath path = PathOf(corners, shift);
        canvas.DrawPath(path, Dipped(fill, ink));
    }

    private void AddMarkers(Markers markers)
    {
        Pixel[] corners = markers.Corners;
        foreach (Pixel centre in markers.Points)
        {
            if (corners.Length > 0)
                AddArea(corners, centre, markers.Ink);
            else
                canvas.DrawCircle((float)centre.X, (float)centre.Y, (float)markers.Size / 2, Dipped(fill, markers.Ink));
        }
    }

    private void AddText(Lettering text)
    {
        using SKFont font = Typefaces.FontFor(text);
        canvas.Save();
        canvas.Translate((float)text.At.X, (float)text.At.Y);
        if (text.IsTurned)
            canvas.RotateDegrees(-90);
        float start = (float)-text.ShareBefore * font.MeasureText(text.Text);
        canvas.DrawText(text.Text, start, (float)text.Drop, font, Dipped(fill, Ink.Black));
        canvas.Restore();
    }

    // An image that is enlarged shows its own pixels, since those are what was traced.
    private void AddPicture(Picture picture)
    {
        using var image = SKImage.FromEncodedData(picture.Png);
        bool isEnlarged = Scale * picture.Box.Width > image.Width;
        var sampling = new SKSamplingOptions(isEnlarged ? SKFilterMode.Nearest : SKFilterMode.Linear);
        canvas.DrawImage(image, Snapped(picture.Box), sampling);
    }
}
