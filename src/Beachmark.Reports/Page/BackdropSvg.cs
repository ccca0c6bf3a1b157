using System.Numerics;
using Beachmark.Files.Images;
using Beachmark.Reports.Figures.Painting;

namespace Beachmark.Reports.Page;

/// <summary>The image that an outline was traced in, as an SVG element.</summary>
internal static class BackdropSvg
{
    // In pixels. A screen shows no more.
    private const int WidestImage = 1600;

    // The image is kept at least this far to each side of the crack's middle.
    private const double Surroundings = 1.5 * ViewFrame.CrackSize;

    /// <summary>A large image is cut down to the surroundings of the crack, and only then thinned.</summary>
    public static string Of(Backdrop backdrop, ViewFrame frame)
    {
        Window columns = WindowAlong(backdrop.Across, backdrop.Image.Width, backdrop, frame);
        Window rows = WindowAlong(backdrop.Down, backdrop.Image.Height, backdrop, frame);
        int stride = 1 + ((Math.Max(columns.Count, rows.Count) - 1) / WidestImage);
        byte[] png = Cropped(backdrop.Image, columns, rows, stride);

        var across = Complex.Conjugate(stride * frame.Scale * backdrop.Across);
        var down = Complex.Conjugate(stride * frame.Scale * backdrop.Down);
        Complex corner = frame.ToView(
            backdrop.Corner + (columns.Start * backdrop.Across) + (rows.Start * backdrop.Down)
        );
        static string Pair(Complex z) => Invariant($"{z.Real:G7} {z.Imaginary:G7}");
        return Invariant($"<image width=\"{columns.Kept(stride)}\" height=\"{rows.Kept(stride)}\" ")
            + $"transform=\"matrix({Pair(across)} {Pair(down)} {Pair(corner)})\" "
            + $"href=\"data:image/png;base64,{Convert.ToBase64String(png)}\"/>";
    }

    /// <summary>All of an image, thinned to what a screen shows.</summary>
    public static byte[] WholePng(GreyImage image)
    {
        int stride = 1 + ((Math.Max(image.Width, image.Height) - 1) / WidestImage);
        return Cropped(image, new Window(0, image.Width), new Window(0, image.Height), stride);
    }

    // The pixels to keep along one side of the image, on which one pixel is that step.
    private static Window WindowAlong(Complex step, int pixels, Backdrop backdrop, ViewFrame frame)
    {
        double middle = Geometry.Euclid.Dot(frame.Origin - backdrop.Corner, step) / Geometry.Euclid.Dot(step, step);
        double half = Math.Max(WidestImage / 2, Surroundings / (frame.Scale * step.Magnitude));
        int start = (int)Math.Clamp(middle - half, 0, pixels - 1);
        int end = (int)Math.Clamp(middle + half, start + 1, pixels);
        return new Window(start, end - start);
    }

    // A PNG file, in which the levels are stretched from black to white.
    private static byte[] Cropped(GreyImage image, Window columns, Window rows, int stride)
    {
        double darkest = image.Levels.Min();
        double lightest = image.Levels.Max();
        int width = columns.Kept(stride);
        int height = rows.Kept(stride);
        byte[] pixels = new byte[width * height];
        for (int y = 0; y < height; y++)
        {
            int rowStart = ((rows.Start + (y * stride)) * image.Width) + columns.Start;
            for (int x = 0; x < width; x++)
            {
                double level = image.Levels[rowStart + (x * stride)];
                pixels[(y * width) + x] = (byte)(byte.MaxValue * (level - darkest) / (lightest - darkest));
            }
        }

        return PngFile.OfGrey(pixels, width, height);
    }

    private readonly record struct Window(int Start, int Count)
    {
        public int Kept(int stride) => Math.Max(1, Count / stride);
    }
}
