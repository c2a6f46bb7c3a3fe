using System.Collections.Immutable;

namespace Classroom.Grains;

/// <summary>The programs kept for students who come later. They are stored apart, so that a raised hand does not rewrite them.</summary>
[StoredFormat(1)]
internal sealed record StoredSentPrograms
{
    /// <summary>The oldest comes first.</summary>
    public IReadOnlyList<StoredSentProgram> Programs { get; init; } = [];
}

/// <param name="Machine">The class's machine when it was sent. It is not handed out while the class has another.</param>
/// <param name="Reached">The sessions that have had it, so that a student who deletes it does not get it again.</param>
/// <param name="Group">Null when it is for the whole class.</param>
internal sealed record StoredSentProgram(
    DateTimeOffset At, SourceFile File, string Machine, ImmutableHashSet<string> Reached, string? Group = null) : IJournalEntry;
