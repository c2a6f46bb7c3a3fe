using System.Buffers.Binary;

namespace Ens.Machine.EnsFamily;

/// <summary>ENS2001's memory image: every word from address 0, big-endian, and nothing else.</summary>
internal sealed class ImgFormat : ImageFormat
{
    private const int FileBytes = Word.Addresses * sizeof(ushort);

    // Longer runs of zeros are taken for free memory, so that a loaded image costs only the pages it uses.
    private const int LongestGap = 256;

    public override string Extension => ".img";

    public override byte[] Write(ProgramImage program)
    {
        var file = new byte[FileBytes];
        foreach (var (start, cells) in program.Segments)
        {
            for (var i = 0; i < cells.Count; i++)
            {
                BinaryPrimitives.WriteUInt16BigEndian(file.AsSpan((start + i) * sizeof(ushort)), (ushort)cells[i]);
            }
        }

        return file;
    }

    public override ProgramImage Read(ReadOnlySpan<byte> file)
    {
        if (file.Length != FileBytes)
        {
            var code = file.Length < FileBytes ? "ens.image-truncated" : "ens.image-too-large";
            throw new BadInputException(new(code, file.Length, FileBytes));
        }

        List<Segment> segments = [];
        List<uint> cells = [];
        var extent = Extent.Nothing;
        var end = -Word.Addresses;
        for (var address = 0; address < Word.Addresses; address++)
        {
            var word = BinaryPrimitives.ReadUInt16BigEndian(file[(address * sizeof(ushort))..]);
            if (word == 0)
            {
                continue;
            }

            if (address - end > LongestGap)
            {
                segments.Add(new(end = address, cells = []));
            }

            cells.AddRange(Enumerable.Repeat(0u, address - end));
            cells.Add(word);
            end = address + 1;

            // The zero after the last word may end a string, so the stack keeps off it.
            extent = extent.Including(address, Math.Min(end, Word.Most));
        }

        return new() { Segments = segments, StartValues = extent.ToStartValues() };
    }
}
