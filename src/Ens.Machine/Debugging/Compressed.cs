using System.IO.Compression;

namespace Ens.Machine;

/// <summary>Binary data compressed for speed more than size.</summary>
internal static class Compressed
{
    // A typical saved run fits, and every session writes one each second.
    private const int BufferBytes = 512;

    // The lowest quality that finds repetition across separate writes.
    private static readonly BrotliCompressionOptions _quickly = new() { Quality = 2 };

    public static byte[] Write(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using (var writer = new BinaryWriter(new BufferedStream(new BrotliStream(bytes, _quickly), BufferBytes)))
        {
            write(writer);
        }

        return bytes.ToArray();
    }

    public static T Read<T>(byte[] bytes, Func<BinaryReader, T> read)
    {
        using var reader =
            new BinaryReader(new BufferedStream(new BrotliStream(new MemoryStream(bytes), CompressionMode.Decompress)));
        return read(reader);
    }
}
