using System.Buffers.Binary;
using System.Runtime.InteropServices;
using StbImageSharp;

namespace Beachmark.Files.Images;

/// <summary>An image as grey levels on the file's own scale, row by row from the top.</summary>
internal sealed record GreyImage(int Width, int Height, float[] Levels)
{
    public const int MostPixels = 25_000_000;
    private const long MostBytes = 256 << 20;

    private static ReadOnlySpan<byte> PngSignature => [0x89, (byte)'P', (byte)'N', (byte)'G'];

    public static bool IsImage(string path)
    {
        using FileStream stream = InputFile.Open(path, long.MaxValue);
        Span<byte> head = stackalloc byte[4];
        stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        return head.SequenceEqual(PngSignature) || Path.GetExtension(path).ToLowerInvariant() is ".png" or ".tif" or ".tiff" or ".jpg" or ".jpeg" or ".bmp";
    }

    public static unsafe GreyImage Read(string path)
    {
        using FileStream stream = InputFile.Open(path, MostBytes);
        Span<byte> head = stackalloc byte[26];
        if (stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false) < head.Length || !head.StartsWith(PngSignature))
            throw new InputException($"{path} is not a PNG image; save it as one");

        // The header is checked first, since a small file can unpack to any size.
        long wide = BinaryPrimitives.ReadUInt32BigEndian(head[16..]), high = BinaryPrimitives.ReadUInt32BigEndian(head[20..]);
        if ((double)wide * high > MostPixels) throw new InputException(Invariant($"{path} has {wide} x {high} pixels; the limit is {MostPixels:N0}. Crop it"));
        stream.Position = 0;
        int width, height, channels;
        ushort* pixels = null;
        try
        {
            // The 8-bit path would turn a 16-bit mask with label 1 into zeros.
            pixels = StbImage.stbi__load_and_postprocess_16bit(new StbImage.stbi__context(stream), &width, &height, &channels, 0);
            if (pixels == null) throw new InputException($"{path} is damaged: it cannot be decoded as a PNG image");
            return new GreyImage(width, height, ToGrey(new ReadOnlySpan<ushort>(pixels, width * height * channels), channels, head[24] == 16 ? 1 : 257));
        }
        catch (Exception error) when (error is not InputException)
        {
            throw new InputException($"{path} is damaged: it cannot be decoded as a PNG image");
        }
        finally
        {
            Marshal.FreeHGlobal((nint)pixels);
        }
    }

    private static float[] ToGrey(ReadOnlySpan<ushort> pixels, int channels, float unit)
    {
        float[] levels = new float[pixels.Length / channels];
        double ink = 0, cover = 0;
        for (int i = 0; i < levels.Length; i++)
        {
            ReadOnlySpan<ushort> p = pixels.Slice(i * channels, channels);
            levels[i] = (float)((channels < 3 ? p[0] : ((299.0 * p[0]) + (587.0 * p[1]) + (114.0 * p[2])) / 1000) / unit);
            (ink, cover) = (ink + (levels[i] * p[^1]), cover + p[^1]);
        }

        if (channels % 2 == 1) return levels;

        // What is transparent is background: whichever of black and white stands out from the rest.
        float white = ushort.MaxValue / unit, behind = ink > cover * white / 2 ? 0 : white;
        for (int i = 0; i < levels.Length; i++) levels[i] += (behind - levels[i]) * (1 - (pixels[((i + 1) * channels) - 1] / (float)ushort.MaxValue));
        return levels;
    }
}
