namespace Ens.Machine;

/// <summary>Finds the word a student probably meant.</summary>
internal static class Spelling
{
    public const int SuggestionsPerAssembly = 50;

    private const int LongestWord = 64;

    /// <summary>The closest candidate within a typo or two, ignoring case; null when none is close.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        if (word.Length > LongestWord)
        {
            return null;
        }

        string? nearest = null;
        var allowed = word.Length <= 4 ? 1 : 2;
        foreach (var candidate in candidates)
        {
            for (var typos = 0; typos <= allowed; typos++)
            {
                if (IsWithin(word, candidate, typos))
                {
                    (nearest, allowed) = (candidate, typos - 1);
                }
            }
        }

        return nearest;
    }

    /// <summary>A typo is a letter added, dropped, changed or swapped with its neighbour.</summary>
    private static bool IsWithin(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int typos)
    {
        if (Math.Abs(a.Length - b.Length) > typos)
        {
            return false;
        }

        while (!a.IsEmpty && !b.IsEmpty && Same(a[0], b[0]))
        {
            a = a[1..];
            b = b[1..];
        }

        if (a.IsEmpty || b.IsEmpty)
        {
            return true;
        }

        var swapped = a.Length > 1 && b.Length > 1 && Same(a[0], b[1]) && Same(a[1], b[0]);
        return typos > 0
            && (IsWithin(a[1..], b[1..], typos - 1)
                || IsWithin(a[1..], b, typos - 1)
                || IsWithin(a, b[1..], typos - 1)
                || (swapped && IsWithin(a[2..], b[2..], typos - 1)));
    }

    private static bool Same(char a, char b) => char.ToUpperInvariant(a) == char.ToUpperInvariant(b);
}
