using Ens.Machine;

namespace Classroom.Grains;

/// <summary>A restart keeps the end of the console, and adds a line of dashes under it.</summary>
internal static class EarlierRuns
{
    private const int KeptCharacters = 8_192;
    private const string Dashes = "-----";
    private const string Separator = Dashes + "\n";

    /// <summary>What the next run's console starts with.</summary>
    public static string ConsoleAfter(ConsoleText console)
    {
        var kept = console.Tail(KeptCharacters);
        var isSeparated = kept.Length == 0 || kept.EndsWith(Separator, StringComparison.Ordinal);
        return isSeparated ? kept : kept + (kept[^1] is '\n' or '\r' ? "" : "\n") + Separator;
    }

    /// <summary>The end of the console. Until this run has written something, it is the earlier output without the dashes.</summary>
    /// <param name="earlier">What this run's console started with.</param>
    public static string LastOutput(ConsoleText console, ReadOnlySpan<char> earlier, int characters)
    {
        var tail = console.Tail(characters);
        var ownLength = (int)Math.Clamp(console.End - earlier.Length, 0, tail.Length);
        if (ownLength == tail.Length || !tail.AsSpan(tail.Length - ownLength).IsWhiteSpace())
        {
            return tail;
        }

        while (earlier.TrimEnd() is var text && text[(text.LastIndexOfAny('\n', '\r') + 1)..] is Dashes)
        {
            earlier = text[..^Dashes.Length];
        }

        var end = earlier[Math.Max(earlier.Length - characters, 0)..];
        return new(end is [var first, ..] && char.IsLowSurrogate(first) ? end[1..] : end);
    }
}
