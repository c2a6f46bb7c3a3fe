using System.Globalization;
using System.Text;

namespace Classroom.Grains;

/// <summary>Compares what people type with what is stored, ignoring case, accents and spacing.</summary>
public static class NameMatching
{
    /// <summary>The same text for all names that match: <c>José  Pérez</c> and <c>jose perez</c> give <c>JOSEPEREZ</c>.</summary>
    public static string Key(string name)
    {
        // Normalize throws on an unassigned character such as U+FFFE, so those are dropped before it runs.
        var decomposed = Without(name, IsUnassigned).Normalize(NormalizationForm.FormKD);
        return Without(decomposed, IsIgnored).ToUpperInvariant();
    }

    public static bool Matches(string name, string other) => Key(name) == Key(other);

    private static string Without(string text, Func<Rune, bool> isDropped) =>
        string.Concat(text.EnumerateRunes().Where(rune => !isDropped(rune)));

    private static bool IsUnassigned(Rune rune) => Rune.GetUnicodeCategory(rune) == UnicodeCategory.OtherNotAssigned;

    // Only the block of Latin, Greek and Cyrillic accents: in other scripts a mark is a vowel.
    private static bool IsIgnored(Rune rune) =>
        Rune.IsWhiteSpace(rune) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format || rune.Value is >= 0x0300 and <= 0x036F;
}
