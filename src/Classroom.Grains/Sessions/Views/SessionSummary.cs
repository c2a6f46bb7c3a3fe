using Ens.Machine;

namespace Classroom.Grains;

/// <summary>What a session reports to its classroom. A tile of the wall shows only this.</summary>
[Alias("session-summary")]
public sealed record SessionSummary
{
    public static SessionSummary Unknown { get; } = new();

    /// <summary>True while the student has a page or a stream open on it.</summary>
    public bool IsPresent { get; init; }

    /// <summary>Since when <see cref="IsPresent"/> has been true.</summary>
    public DateTimeOffset? PresentSince { get; init; }

    public RunState State { get; init; }

    public Outcome? Stop { get; init; }

    public long Step { get; init; }

    /// <summary>The line of the first error or of the cause, or else the current line.</summary>
    public int? Line { get; init; }

    /// <summary>A few shortened lines around <see cref="Line"/>, joined by LF, starting at <see cref="ExcerptStart"/>.</summary>
    public string Excerpt { get; init; } = "";

    public int ExcerptStart { get; init; } = 1;

    public int Errors { get; init; }

    /// <summary>The first error, or the fault.</summary>
    public Message? Trouble { get; init; }

    /// <summary>Why the run faulted or reached its step limit; null while the source has errors.</summary>
    public Cause? Cause { get; init; }

    /// <summary>Since when the source has had errors without a break.</summary>
    public DateTimeOffset? FailingSince { get; init; }

    /// <summary>Runs that faulted since one last halted.</summary>
    public int Faults { get; init; }

    /// <summary>The end of the console, without the line of dashes that a restart adds.</summary>
    public string Output { get; init; } = "";

    /// <summary>The student's last command, to the second; null before the first.</summary>
    public DateTimeOffset? LastActivity { get; init; }

    /// <summary>Null until they first submit to the open exercise.</summary>
    public ExerciseProgress? Exercise { get; init; }

    /// <summary>Null until a sheet has opened for the student.</summary>
    public SheetsSummary? Sheets { get; init; }

    /// <summary>True when the session's stored data could not be opened, or its node could not be reached.</summary>
    public bool IsUnavailable { get; init; }

    /// <summary>What the wall groups students by: the kind of cause if one is known, and otherwise <see cref="Trouble"/>.</summary>
    public Message? KindOfTrouble() => Cause?.Summary() ?? Trouble;
}
