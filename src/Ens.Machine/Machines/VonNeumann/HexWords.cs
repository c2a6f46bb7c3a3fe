using System.Text;

namespace Ens.Machine.VonNeumann;

/// <summary>The text of an image file: hexadecimal words, written one a line and read between any white space.</summary>
internal static class HexWords
{
    public static byte[] Write(IEnumerable<uint> words) => Encoding.ASCII.GetBytes(string.Concat(words.Select(word => $"{word:X4}\r\n")));

    public static List<uint> Read(ReadOnlySpan<byte> file)
    {
        List<uint> words = [];
        foreach (var scanner in SourceLines.Of(SourceReader.Text(file)))
        {
            for (scanner.SkipBlanks(); !scanner.AtEnd; scanner.SkipBlanks())
            {
                words.Add(Numbers.ParseDigits(scanner.TakeWhile(c => !LineScanner.IsBlank(c)), 16) is <= ushort.MaxValue and var word
                    ? (uint)word
                    : throw new BadInputException(new("vonneumann.image-not-hex", scanner.Line)));
            }
        }

        return words;
    }
}
