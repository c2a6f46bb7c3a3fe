using System.Globalization;
using System.Text;

namespace Classroom.Grains;

/// <summary>Checks the short texts that people type. They are kept as typed, and every page shows them as text.</summary>
public static class UserText
{
    public const int NameLength = 60;
    public const int NoteLength = 500;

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

    internal static string Tidy(string text, int longest) =>
        string.Concat(text.Trim().EnumerateRunes().Take(longest).Select(rune => IsInvisible(rune) ? " " : rune.ToString())).Trim();

    private static string OneLine(string text, int longest)
    {
        RefusedException.ThrowIf(text.AsSpan().Trim().Length > longest, "text-too-long", longest);
        return Tidy(text, longest);
    }

    // Direction overrides would let one name scramble the text around it.
    private static bool IsInvisible(Rune rune) =>
        Rune.IsControl(rune) || rune.Value is 0x200B or (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069);
}
