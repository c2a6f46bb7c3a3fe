namespace Classroom.Web;

/// <summary>
/// Writes the pixels of a <see cref="DeviceKind.PixelScreen"/> as a BMP file with run-length compression, which every browser shows.
/// A usual drawing takes about 2 KB, and needs no script.
/// </summary>
internal static class PixelBitmap
{
    public const int Width = 128, Height = 64;

    private const int FileHeaderBytes = 14, InfoHeaderBytes = 40, Colours = 256, BytesPerColour = 4;
    private const int PixelsAt = FileHeaderBytes + InfoHeaderBytes + (Colours * BytesPerColour);
    private const int RunLengthEncoded = 1;

    public static string DataUrl(ReadOnlySpan<byte> pixels)
    {
        var runs = Runs(pixels);
        using var file = new MemoryStream();
        using var writer = new BinaryWriter(file);
        writer.Write("BM"u8);
        Array.ForEach([PixelsAt + runs.Length, 0, PixelsAt, InfoHeaderBytes, Width, Height], writer.Write);
        writer.Write((short)1); // planes
        writer.Write((short)8); // bits for each pixel
        Array.ForEach([RunLengthEncoded, runs.Length, 0, 0, Colours, 0], writer.Write);
        for (var colour = 0; colour < Colours; colour++)
        {
            var (red, green, blue) = (colour >> 5, (colour >> 2) & 7, colour & 3);
            writer.Write([(byte)(blue * 255 / 3), (byte)(green * 255 / 7), (byte)(red * 255 / 7), 0]);
        }

        writer.Write(runs);
        return $"data:image/bmp;base64,{Convert.ToBase64String(file.ToArray())}";
    }

    /// <summary>Pairs of a count and a colour, from the bottom row up. The pair 0, 0 ends a row, and 0, 1 ends the picture.</summary>
    private static byte[] Runs(ReadOnlySpan<byte> pixels)
    {
        List<byte> runs = [];
        for (var y = Height - 1; y >= 0; y--)
        {
            for (var rest = pixels.Slice(y * Width, Width); rest is [var colour, ..];)
            {
                var count = rest.IndexOfAnyExcept(colour) is > 0 and var end ? end : rest.Length;
                runs.AddRange([(byte)count, colour]);
                rest = rest[count..];
            }

            runs.AddRange([0, y == 0 ? (byte)1 : (byte)0]);
        }

        return [.. runs];
    }
}
