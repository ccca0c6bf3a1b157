using System.Buffers.Binary;
using System.IO.Compression;
using System.Numerics;
using System.Text;

namespace Beachmark.Files.Images;

/// <summary>
/// Reads PNG. The decoder checks neither checksums nor how far the data unpack, so both are checked here first.
/// </summary>
internal static class PngReader
{
    private const int SignatureBytes = 8;

    // A chunk's length, type and checksum.
    private const int FrameBytes = 12;

    private const int HeaderBytes = 13;
    private const int BitDepthAt = 8;
    private const int ColourTypeAt = 9;
    private const byte IndexedColour = 3;

    // Four samples of two bytes.
    private const int MostBytesOfPixel = 8;

    private const uint CrcPolynomial = 0xEDB88320;

    private static readonly uint[] CrcOfByte = [.. Enumerable.Range(0, 256).Select(CrcEntry)];

    public static ImageFile Read(string path, bool inSeries)
    {
        byte[] file = ImageFile.Bytes(path, StbDecoder.MostBytes);
        const int WidthAt = SignatureBytes + 8;
        if (file.Length < SignatureBytes + FrameBytes + HeaderBytes)
            throw ImageFile.Damaged(path);
        long width = Number(file, WidthAt);
        long height = Number(file, WidthAt + 4);
        GreyImage.RequireSize(path, width, height);

        ILookup<string, byte[]> chunks = Chunks(path, file).ToLookup(chunk => chunk.Type, chunk => chunk.Data);
        byte[] Joined(string type) => [.. chunks[type].SelectMany(data => data)];
        byte[] header = Joined("IHDR");
        if (header.Length != HeaderBytes || !header.AsSpan().SequenceEqual(file.AsSpan(WidthAt, HeaderBytes)))
            throw ImageFile.Damaged(path);
        RefuseAnimation(path, Joined("acTL"));

        // An interlaced image has up to two filter bytes for each of its rows, and a few over.
        byte[] packed = Joined("IDAT");
        if (!UnpacksWithin(packed, (MostBytesOfPixel * width * height) + (4 * height) + 1024))
            throw ImageFile.Damaged(path);

        GreyImage image;
        if (header[ColourTypeAt] == IndexedColour)
        {
            // With a palette whose greys count upward, the decoder gives back the indices.
            byte[] greys = [.. Enumerable.Range(0, 3 * 256).Select(i => (byte)(i / 3))];
            GreyImage indices = StbDecoder.Decode(path, Assemble(file, header, new Chunk("PLTE", greys), packed));
            image = PaletteOf(Joined("PLTE"), Joined("tRNS")).Apply(path, indices, inSeries);
        }
        else
        {
            byte[] plain = Assemble(file, header, new Chunk("tRNS", Joined("tRNS")), packed);
            image = StbDecoder.Decode(path, plain, has16Bits: header[BitDepthAt] == 16);
        }

        return new ImageFile(1, [image], ScaleOf(Joined("pHYs")));
    }

    private static long Number(byte[] bytes, int at) => BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(at));

    private static IEnumerable<Chunk> Chunks(string path, byte[] file)
    {
        int at = SignatureBytes;
        while (true)
        {
            if (at > file.Length - FrameBytes || Number(file, at) > file.Length - at - FrameBytes)
                throw ImageFile.Damaged(path);
            int end = at + 8 + (int)Number(file, at);
            if (Crc(file.AsSpan((at + 4)..end)) != Number(file, end))
                throw ImageFile.Damaged(path);
            string type = Encoding.Latin1.GetString(file, at + 4, 4);
            if (type == "IEND")
                yield break;
            yield return new Chunk(type, file[(at + 8)..end]);
            at = end + 4;
        }
    }

    // The decoder fails on an empty chunk, which the format allows, so it is given all the pixels in one.
    private static byte[] Assemble(byte[] file, byte[] header, Chunk colours, byte[] packed)
    {
        using var plain = new MemoryStream();
        plain.Write(file, 0, SignatureBytes);
        Chunk[] filled = [new("IHDR", header), colours, new("IDAT", packed)];
        foreach (Chunk chunk in filled.Where(chunk => chunk.Data.Length > 0).Append(new Chunk("IEND", [])))
        {
            byte[] length = new byte[4];
            BinaryPrimitives.WriteInt32BigEndian(length, chunk.Data.Length);
            plain.Write(length);
            plain.Write(Encoding.Latin1.GetBytes(chunk.Type));
            plain.Write(chunk.Data);

            // The checksum, which the decoder does not read.
            plain.Write(new byte[4]);
        }

        return plain.ToArray();
    }

    private static Palette PaletteOf(byte[] colours, byte[] opacity)
    {
        IEnumerable<byte[]> triples = colours.Chunk(3).Where(rgb => rgb.Length == 3);
        return new Palette([.. triples.Select(rgb => new Vector3(rgb[0], rgb[1], rgb[2]))]) { Opacity = opacity };
    }

    // The last byte is 1 if the two numbers are pixels per metre, and not only an aspect ratio.
    private static PixelScale? ScaleOf(byte[] physical) =>
        physical is { Length: 9 } and [.., 1]
            ? PixelScale.FromPixelsPerMetre(Number(physical, 0), Number(physical, 4))
            : null;

    private static void RefuseAnimation(string path, byte[] control)
    {
        if (control.Length < 4 || Number(control, 0) <= 1)
            return;
        throw new InputException(
            Invariant($"{path} is an animated PNG of {Number(control, 0)} frames, which is not read; ")
                + "save the slices as a TIFF stack or a numbered series"
        );
    }

    private static uint CrcEntry(int value)
    {
        uint crc = (uint)value;
        for (int bit = 0; bit < 8; bit++)
            crc = (crc >> 1) ^ ((crc & 1) * CrcPolynomial);
        return crc;
    }

    /// <summary>The checksum that ends a chunk, of its type and its data.</summary>
    public static uint Crc(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        foreach (byte value in bytes)
            crc = CrcOfByte[(byte)(crc ^ value)] ^ (crc >> 8);
        return ~crc;
    }

    private static bool UnpacksWithin(byte[] packed, long mostBytes)
    {
        using var data = new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress);
        byte[] buffer = new byte[1 << 16];
        try
        {
            for (long unpacked = 0; unpacked <= mostBytes; )
            {
                int read = data.Read(buffer);
                if (read == 0)
                    return true;
                unpacked += read;
            }

            return false;
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            return false;
        }
    }

    private sealed record Chunk(string Type, byte[] Data);
}
