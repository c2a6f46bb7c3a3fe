using CsCheck;

namespace Ens.Machine.Tests.Properties;

/// <summary>Good files with a few things cut, repeated, moved or put in.</summary>
internal static class Mutations
{
    private static readonly string[] _awkwardWords =
    [
        "\n", "\r", " ", "\t", ",", ":", ";", "\"", "'", "\\", "#", "@", "%", "$", "/", ".", "(", ")", "[", "]", "+", "-", "*", "=",
        "\0", "\u00A0", "“", "’", "ñ", "İ", "٣", "😀", "\uD800", "0", "-1", "0x", "0h",
        "256", "65535", "65536", "2147483647", "-2147483648", "4294967296", "9223372036854775807",
        new('9', 400), new('(', 3000), new('-', 3000), new('a', 3000), "/0", "%0", "```",
    ];

    private static readonly byte[][] _awkwardBytes =
        [[0], [0xFF], [0xFF, 0xFF, 0xFF, 0xFF], [.. "\n"u8], [.. ":"u8], [.. "FFFF"u8], [.. "-1"u8], [.. " "u8]];

    public static Gen<string> OfText(string[] originals) =>
        Of([.. originals.Select(text => text.ToCharArray())], [.. _awkwardWords.Select(word => word.ToCharArray())])
            .Select(text => new string(text));

    public static Gen<byte[]> OfBytes(byte[][] originals) => Of(originals, _awkwardBytes);

    private static Gen<T[]> Of<T>(T[][] originals, T[][] awkward) => Gen.Select(
        Gen.OneOf(originals),
        Gen.Select(Gen.Int[0, 5], Gen.Int.Uniform, Gen.Int.Uniform, Gen.Int[1, 12], Gen.OneOf(awkward)).Array[1, 6],
        (original, edits) => edits.Aggregate(original, Mutate));

    private static T[] Mutate<T>(T[] file, (int Kind, int At, int From, int Length, T[] Word) edit)
    {
        var (at, from) = ((int)((uint)edit.At % (file.Length + 1)), (int)((uint)edit.From % (file.Length + 1)));
        int After(int start, int length) => Math.Min(start + length, file.Length);
        return edit.Kind switch
        {
            0 => [.. file[..at], .. file[After(at, edit.Length)..]],
            1 => [.. file[..at], .. edit.Word, .. file[at..]],
            2 => [.. file[..at], .. edit.Word, .. file[After(at, edit.Word.Length)..]],
            3 => [.. file[..at], .. file[from..After(from, 4 * edit.Length)], .. file[at..]],
            4 => [.. file[..at], .. file[from..After(from, edit.Length)], .. file[After(at, edit.Length)..]],
            _ => edit.Length == 1 ? file[..at] : [.. file[..at], .. edit.Word, .. file[After(at, edit.Length)..]],
        };
    }
}
