using System.Buffers.Binary;

namespace Ens.Machine.Mv2021;

/// <summary>The .bin file: the instructions and nothing else, each as four bytes, lowest first.</summary>
internal sealed class BinFormat : ImageFormat
{
    private const int WordBytes = sizeof(uint);

    public override string Extension => ".bin";

    public override byte[] Write(ProgramImage program)
    {
        var words = program.Segments is [var code, ..] ? code.Cells : [];
        var file = new byte[words.Count * WordBytes];
        for (var i = 0; i < words.Count; i++)
        {
            BinaryPrimitives.WriteUInt32LittleEndian(file.AsSpan(i * WordBytes), words[i]);
        }

        return file;
    }

    public override ProgramImage Read(ReadOnlySpan<byte> file)
    {
        if (Refusal(file) is { } reason)
        {
            throw new BadInputException(reason);
        }

        var words = new uint[file.Length / WordBytes];
        for (var i = 0; i < words.Length; i++)
        {
            words[i] = BinaryPrimitives.ReadUInt32LittleEndian(file[(i * WordBytes)..]);
        }

        return new() { Segments = words.Length == 0 ? [] : [new(0, words)], DataSegment = Mv2021Machine.DataAfter(words.Length) };
    }

    private static Message? Refusal(ReadOnlySpan<byte> file) => file.Length switch
    {
        _ when OtherEditions.Recognise(file) is { } edition => edition,
        _ when IsSource(file) => new("mv2021.image-is-text"),
        > Mv2021Machine.MemorySize * WordBytes => new("mv2021.image-too-large", Mv2021Machine.MemorySize * WordBytes),
        var length when length % WordBytes != 0 => new("mv2021.image-truncated", length),
        _ => null,
    };

    // The format has no header, so any text of the right length would load. Real code has many bytes below 32.
    private static bool IsSource(ReadOnlySpan<byte> file) =>
        file.ContainsAny(" \t\r\n"u8) && !file.ContainsAnyInRange((byte)0, (byte)8) && !file.ContainsAnyInRange((byte)14, (byte)25)
        && file.Length > WordBytes;
}
