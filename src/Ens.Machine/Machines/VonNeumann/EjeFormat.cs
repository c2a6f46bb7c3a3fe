using System.Globalization;
using System.Text;

namespace Ens.Machine.VonNeumann;

/// <summary>Hexadecimal words, one a line: the load address, PC, R7, and then the image.</summary>
internal sealed class EjeFormat : ImageFormat
{
    private const int HeaderWords = 3;

    public override string Extension => ".eje";

    private static ReadOnlySpan<byte> Separators => " \t\r\n\f\v"u8;

    public override byte[] Write(ProgramImage program)
    {
        var (origin, words) = program.Segments is [var image] ? image : new Segment(0, []);
        uint[] header = [(uint)origin, (uint)program.Entry, (uint)program.StartValues.GetValueOrDefault(VonNeumannMachine.StackStart)];
        return Encoding.ASCII.GetBytes(string.Concat(header.Concat(words).Select(word => $"{word:X4}\r\n")));
    }

    public override ProgramImage Read(ReadOnlySpan<byte> file)
    {
        file = file[(file.StartsWith(Encoding.UTF8.Preamble) ? 3 : 0)..].TrimEnd((byte)0x1A);
        List<uint> words = [];
        foreach (var range in file.SplitAny(Separators))
        {
            if (file[range].IsEmpty)
            {
                continue;
            }

            if (file[range].Contains((byte)0)
                || !ushort.TryParse(file[range], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var word))
            {
                throw new BadInputException(new("vonneumann.image-not-hex", 1 + file[..range.Start].Count((byte)'\n')));
            }

            words.Add(word);
            if (words[0] + words.Count - HeaderWords > VonNeumannMachine.MemorySize)
            {
                throw new BadInputException(new("vonneumann.image-too-large"));
            }
        }

        return words is [var origin, var entry, var stack, .. var image]
            ? new()
            {
                Segments = [new((int)origin, image)],
                Entry = (int)entry,
                StartValues = new Dictionary<string, int> { [VonNeumannMachine.StackStart] = (int)stack },
            }
            : throw new BadInputException(new("vonneumann.image-truncated"));
    }
}
