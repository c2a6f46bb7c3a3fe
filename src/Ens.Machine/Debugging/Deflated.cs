using System.IO.Compression;

namespace Ens.Machine;

/// <summary>Binary data compressed for speed more than size. A long console is mostly repetition, and shrinks a hundredfold.</summary>
internal static class Deflated
{
    public static byte[] Write(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using (var writer = new BinaryWriter(new BufferedStream(new DeflateStream(bytes, CompressionLevel.Fastest))))
        {
            write(writer);
        }

        return bytes.ToArray();
    }

    public static T Read<T>(byte[] bytes, Func<BinaryReader, T> read)
    {
        using var reader = new BinaryReader(new BufferedStream(new DeflateStream(new MemoryStream(bytes), CompressionMode.Decompress)));
        return read(reader);
    }
}
