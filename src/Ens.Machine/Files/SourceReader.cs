using System.Text;
using System.Text.Unicode;

namespace Ens.Machine;

/// <summary>Turns a source file, however an editor saved it, into text.</summary>
public static class SourceReader
{
    private const int SampleBytes = 4096;

    // A file is binary when more than 1 character in 20 is a control character, or more than 1 in 6 is a NUL.
    private const int CharactersPerControl = 20, CharactersPerNul = 6;

    /// <summary>The largest file that can be accepted: in UTF-16, a source takes up to twice its limit.</summary>
    public static long LargestFile(SourceLimits limits) => Math.Max((2L * limits.Bytes) + 4, 1024 * 1024);

    /// <summary>Decodes UTF-8, UTF-16, Windows-1252 or Latin-1 into text whose lines end in LF.</summary>
    /// <exception cref="BadInputException">The file is not text, or is past <paramref name="limits"/>.</exception>
    public static string Decode(ReadOnlySpan<byte> bytes, SourceLimits limits)
    {
        if (ForeignFormats.Recognise(bytes) is { } foreign)
        {
            throw new BadInputException(foreign);
        }

        if (bytes.Length > LargestFile(limits))
        {
            throw new BadInputException(new("source-too-large", limits.Bytes));
        }

        if (IsBinary(bytes))
        {
            throw new BadInputException(new("file.binary"));
        }

        var text = Text(bytes);
        return limits.Check(text) is { } excess ? throw new BadInputException(excess) : text;
    }

    /// <summary>Decodes with no checks. Image files that are text use it, because editors save them in any encoding too.</summary>
    internal static string Text(ReadOnlySpan<byte> bytes) => WithoutEndMark(Characters(bytes).TrimStart('\uFEFF'))
        .Replace("\r\n", "\n", StringComparison.Ordinal)
        .Replace('\r', '\n');

    /// <summary>Compilers leave a NUL at the end of each string they emit, so a source may have a few control characters.</summary>
    internal static bool IsBinary(ReadOnlySpan<byte> bytes)
    {
        var sample = Characters(bytes[..Math.Min(bytes.Length, SampleBytes)]).AsSpan().TrimEnd('\u001A');
        var (controls, nuls) = (0, 0);
        foreach (var c in sample)
        {
            nuls += c == '\0' ? 1 : 0;
            controls += c is > '\0' and < ' ' and not ('\t' or '\n' or '\f' or '\r' or '\u001A' or '\u001B') ? 1 : 0;
        }

        // One stray character is a mistake on its line, however short the file is.
        return controls + nuls > 1 && (controls * CharactersPerControl) + (nuls * CharactersPerNul) > sample.Length;
    }

    private static string Characters(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
        [0xFF, 0xFE, ..] => Encoding.Unicode.GetString(bytes),
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode.GetString(bytes),
        _ when IsUnmarkedUtf16(bytes, highByte: 1) => Encoding.Unicode.GetString(bytes),
        _ when IsUnmarkedUtf16(bytes, highByte: 0) => Encoding.BigEndianUnicode.GetString(bytes),
        _ when bytes.StartsWith(Encoding.UTF8.Preamble) || Utf8.IsValid(bytes) => Encoding.UTF8.GetString(bytes),
        _ => Windows1252(bytes),
    };

    // This is Latin-1 with printable characters in place of the controls 80-9F, which no Latin-1 text uses.
    private static string Windows1252(ReadOnlySpan<byte> bytes) =>
        CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);

    /// <summary>Source is nearly all ASCII, so in UTF-16 nearly every pair of bytes is a character and a zero.</summary>
    private static bool IsUnmarkedUtf16(ReadOnlySpan<byte> bytes, int highByte)
    {
        var (pairs, ascii) = (Math.Min(bytes.Length, SampleBytes) / 2, 0);
        for (var i = 0; i < pairs; i++)
        {
            ascii += bytes[(2 * i) + highByte] == 0 && bytes[(2 * i) + 1 - highByte] >= '\t' ? 1 : 0;
        }

        return pairs > 1 && ascii * 4 > pairs * 3;
    }

    /// <summary>DOS editors end a file with Ctrl-Z, and later ones may add a line end after it.</summary>
    private static string WithoutEndMark(string text)
    {
        var tail = text.AsSpan().TrimEnd("\u001A\r\n").Length;
        return text.IndexOf('\u001A', tail) is >= 0 and var mark ? text[..mark] : text;
    }
}
