using System.Buffers.Binary;
using System.IO.Compression;
using Beachmark.Files.Images;

namespace Beachmark.Reports.Figures.Painting;

/// <summary>
/// Packs pixels as a PNG file. A figure is mostly flat colour, which needs none of the filters that a general encoder
/// spends most of its time on.
/// </summary>
internal static class PngFile
{
    // The format's codes for the kinds of pixel.
    private const byte Grey = 0;
    private const byte Colour = 2;

    // Level 1 makes a figure twice as large, and higher levels take longer for little gain.
    private const int CompressionLevel = 2;

    /// <summary>Fills in the bytes of one row. There is room for one more byte after them.</summary>
    private delegate void RowSource(int row, Span<byte> bytes);

    /// <summary>From one byte for each pixel, row by row from the top.</summary>
    public static byte[] OfGrey(byte[] levels, int width, int height) =>
        Of(width, height, Grey, (row, bytes) => levels.AsSpan(row * width, width).CopyTo(bytes));

    /// <summary>From the red, green, blue and alpha of each pixel, in the order of their bytes. Alpha is dropped.</summary>
    public static byte[] OfColour(uint[] pixels, int width, int height) => Of(width, height, Colour, (row, bytes) =>
        {
            // Each pixel overwrites the alpha of the one before.
            ReadOnlySpan<uint> line = pixels.AsSpan(row * width, width);
            for (int x = 0; x < line.Length; x++)
                BinaryPrimitives.WriteUInt32LittleEndian(bytes.Slice(3 * x, sizeof(uint)), line[x]);
        });

    private static byte[] Of(int width, int height, byte kind, RowSource source)
    {
        const byte BitsPerChannel = 8;
        using var file = new MemoryStream();
        file.Write([0x89, .. "PNG\r\n\u001a\n"u8]);
        AddChunk(
            file,
            [.. "IHDR"u8, .. BigEndian((uint)width), .. BigEndian((uint)height), BitsPerChannel, kind, 0, 0, 0]
        );
        AddChunk(file, DataChunk(kind == Grey ? width : 3 * width, height, source));
        AddChunk(file, [.. "IEND"u8]);
        return file.ToArray();
    }

    private static byte[] DataChunk(int bytesPerRow, int rows, RowSource source)
    {
        using var chunk = new MemoryStream();
        chunk.Write("IDAT"u8);
        var options = new ZLibCompressionOptions { CompressionLevel = CompressionLevel };
        using (var packer = new ZLibStream(chunk, options, leaveOpen: true))
        {
            // Each row starts with a zero, which says that it is not filtered.
            byte[] line = new byte[1 + bytesPerRow + 1];
            for (int row = 0; row < rows; row++)
            {
                source(row, line.AsSpan(1));
                packer.Write(line, 0, 1 + bytesPerRow);
            }
        }

        return chunk.ToArray();
    }

    // A chunk starts with the four letters of its type, which its length does not count.
    private static void AddChunk(MemoryStream file, byte[] chunk)
    {
        file.Write(BigEndian((uint)chunk.Length - 4));
        file.Write(chunk);
        file.Write(BigEndian(PngReader.Crc(chunk)));
    }

    private static byte[] BigEndian(uint number)
    {
        byte[] bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, number);
        return bytes;
    }
}
