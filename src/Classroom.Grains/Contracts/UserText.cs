using System.Globalization;
using System.Text;

namespace Classroom.Grains;

/// <summary>Checks the short texts that people type. They are kept as typed, and every page shows them as text.</summary>
public static class UserText
{
    public const int NameLength = 60;
    public const int NoteLength = 500;

    // The Hangul fillers and the blank Braille pattern count as letters and symbols, and are drawn as nothing.
    private const string BlankCharacters = "\u115F\u1160\u3164\uFFA0\u2800";

    internal static string Name(string text)
    {
        var name = OneLine(text, NameLength);
        RefusedException.ThrowIf(name.Length == 0, "name-missing");
        return name;
    }

    internal static string Note(string? text) => OneLine(text ?? "", NoteLength);

    /// <summary>Makes <paramref name="name"/> differ from every taken one: <c>Ana (2)</c>, <c>fib (2).ens</c>.</summary>
    public static string Unique(string name, IEnumerable<string> taken, string extension = "")
    {
        var names = taken.ToHashSet(StringComparer.OrdinalIgnoreCase);
        var unique = name + extension;
        for (var copy = 2; names.Contains(unique); copy++)
        {
            unique = string.Create(CultureInfo.InvariantCulture, $"{name} ({copy}){extension}");
        }

        return unique;
    }

    /// <summary>One line of at most that many characters. A text in which nothing can be seen becomes empty.</summary>
    internal static string Tidy(string text, int longest)
    {
        var line = string.Concat(text.Trim().EnumerateRunes().Take(longest).Select(rune => IsReplaced(rune) ? " " : rune.ToString()));
        return line.EnumerateRunes().Any(IsVisible) ? line.Trim() : "";
    }

    private static string OneLine(string text, int longest)
    {
        RefusedException.ThrowIf(text.AsSpan().Trim().Length > longest, "text-too-long", longest);
        return Tidy(text, longest);
    }

    // Controls, the zero-width space, line separators and direction overrides, which would reorder the text around a name.
    private static bool IsReplaced(Rune rune) =>
        Rune.IsControl(rune) || rune.Value is 0x200B or (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069);

    // Joiners and marks are kept in a name, because emoji and several scripts need them, but alone they show nothing.
    private static bool IsVisible(Rune rune) =>
        !Rune.IsWhiteSpace(rune)
        && Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.Format or UnicodeCategory.NonSpacingMark)
        && !(rune.IsBmp && BlankCharacters.Contains((char)rune.Value, StringComparison.Ordinal));
}
