using System.Text;

namespace Ens.Machine.Sapiens;

/// <summary>Memory as hexadecimal text, from address 0 to the last byte that is not zero. It has no entry point.</summary>
internal sealed class HxfFormat : ImageFormat
{
    private const int BytesPerLine = 8;

    public override string Extension => ".hxf";

    public override byte[] Write(ProgramImage program)
    {
        var memory = new PagedMemory<byte>(SapiensMachine.MemorySize);
        memory.Load(program);
        byte[] bytes = [.. Enumerable.Range(0, memory.Cells).Select(address => memory[address])];
        var lines = bytes[..(bytes.AsSpan().LastIndexOfAnyExcept((byte)0) + 1)].Chunk(BytesPerLine);
        return Encoding.ASCII.GetBytes(string.Concat(lines.Select(line => Convert.ToHexString(line) + "\r\n")));
    }

    public override ProgramImage Read(ReadOnlySpan<byte> file)
    {
        var digits = new StringBuilder();
        var line = 1;
        foreach (var c in SourceReader.Text(file))
        {
            line += c == '\n' ? 1 : 0;
            if (c == '\n' || LineScanner.IsBlank(c))
            {
                continue;
            }

            if (!char.IsAsciiHexDigit(c))
            {
                throw new BadInputException(new("sapiens.image-not-hex", line));
            }

            if (digits.Append(c).Length > 2 * SapiensMachine.MemorySize)
            {
                throw new BadInputException(new("sapiens.image-too-large", SapiensMachine.MemorySize));
            }
        }

        return digits.Length % 2 == 0
            ? new() { Segments = [new(0, Array.ConvertAll(Convert.FromHexString(digits.ToString()), value => (uint)value))] }
            : throw new BadInputException(new("sapiens.image-truncated"));
    }
}
