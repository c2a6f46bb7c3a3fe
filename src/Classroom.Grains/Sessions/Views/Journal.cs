using Ens.Machine;

namespace Classroom.Grains;

/// <summary>An entry of a list that only grows at its end.</summary>
internal interface IJournalEntry
{
    /// <summary>When it was added. No two entries of one list have the same time, so it also serves as an id.</summary>
    DateTimeOffset At { get; }
}

/// <param name="Line">The source line it is about, if any.</param>
public sealed record LogEntry(DateTimeOffset At, LogSeverity Severity, Message Message, int? Line = null) : IJournalEntry;

public enum LogSeverity
{
    Info,
    Warning,
    Error,
}

public sealed record ChatLine(DateTimeOffset At, Person From, string Text) : IJournalEntry;

/// <summary>The log and the chat: each keeps its last entries, and a frame carries only the new ones.</summary>
internal static class Journal
{
    private const int Capacity = 100;

    public static IReadOnlyList<T> Add<T>(IReadOnlyList<T> entries, DateTimeOffset now, Func<DateTimeOffset, T> make)
        where T : IJournalEntry => Extend(entries, [make(entries is [.., var last] && last.At >= now ? last.At.AddTicks(1) : now)]);

    public static IReadOnlyList<T>? Added<T>(IReadOnlyList<T> entries, IReadOnlyList<T> earlier)
        where T : IJournalEntry
    {
        var seen = earlier is [.., var last] ? last.At : DateTimeOffset.MinValue;
        return entries is [.., var newest] && newest.At > seen ? After(entries, seen) : null;
    }

    public static IReadOnlyList<T> Extend<T>(IReadOnlyList<T> entries, IReadOnlyList<T>? added) =>
        added is null ? entries : [.. entries.Concat(added).TakeLast(Capacity)];

    // Apart from Added, so that its closure is not allocated for the many frames that add nothing.
    private static T[] After<T>(IReadOnlyList<T> entries, DateTimeOffset seen)
        where T : IJournalEntry => [.. entries.Where(entry => entry.At > seen)];
}
