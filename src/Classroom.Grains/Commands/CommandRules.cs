namespace Classroom.Grains;

/// <summary>
/// What a command needs, and what does not stop it. With no rule, an archived class refuses a command, and a staff pause refuses a
/// session command from anyone but staff. Only <see cref="WhileArchived"/> and <see cref="NotInExam"/> apply to class commands:
/// a pause never refuses one, and each is on disk before its answer.
/// </summary>
[Flags]
public enum CommandRules
{
    None = 0,

    /// <summary>It is accepted while staff have paused the session.</summary>
    WhilePaused = 1 << 0,

    /// <summary>It is accepted in an archived class.</summary>
    WhileArchived = 1 << 1,

    /// <summary>It needs the newest source, so a page first sends what has been typed.</summary>
    NeedsSource = 1 << 2,

    /// <summary>It also waits until a source that is newer than the loaded program has been assembled.</summary>
    NeedsAssembly = NeedsSource | (1 << 3),

    /// <summary>It waits for the assembler even when the loaded program is of the newest source.</summary>
    Reassembles = NeedsAssembly | (1 << 4),

    /// <summary>It is refused with <c>pen-held</c> while someone else holds the pen.</summary>
    NeedsPen = 1 << 5,

    /// <summary>Its change is written to disk before the answer.</summary>
    Durable = 1 << 6,

    /// <summary>It keeps its order among the commands that drive the machine, so it waits for a move along the timeline to end.</summary>
    Drives = 1 << 7,

    /// <summary>It drives the machine, and cancels a move along the timeline instead of waiting for it.</summary>
    Interrupts = Drives | (1 << 8),

    /// <summary>It may change the current line, so the sender's editor scrolls to that line.</summary>
    MovesLine = 1 << 9,

    /// <summary>It does not count towards the limit of commands a second.</summary>
    NotRateLimited = 1 << 10,

    /// <summary>It does not count as the student's activity on the wall.</summary>
    NotActivity = 1 << 11,

    /// <summary>It is refused with <c>exam-running</c> from a student whose exam is running.</summary>
    NotInExam = 1 << 12,

    /// <summary>What every command that changes the source needs.</summary>
    ChangesSource = NeedsSource | NeedsPen | Durable,
}
