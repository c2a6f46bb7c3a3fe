using System.Collections.ObjectModel;
using Ens.Machine;

namespace Classroom.Grains;

// A session is several records, because they change at very different rates: typing must not rewrite every earlier
// version, and stepping must not rewrite a 20,000-line program.

/// <summary>The open source, and everything small.</summary>
[StoredFormat(1)]
internal sealed record StoredSession
{
    public string Name { get; init; } = "";

    public string Source { get; init; } = "";

    /// <summary>The revision that the source had when it was opened.</summary>
    public string OpenedAs { get; init; } = SourceText.Blank.Revision;

    /// <summary>When the source got its present text.</summary>
    public DateTimeOffset? WrittenAt { get; init; }

    public Marks Marks { get; init; } = Marks.None;

    /// <summary>The session's own setup; null while it follows its class.</summary>
    public MachineSetup? Setup { get; init; }

    /// <summary>The class's setup when <see cref="Setup"/> was chosen. A change to the class overrides that choice.</summary>
    public MachineSetup? ClassSetup { get; init; }

    public IReadOnlyList<StoredLink> Links { get; init; } = [];

    public IReadOnlyList<ChatLine> Chat { get; init; } = [];

    /// <summary>Only a practice session keeps its owner's token; a classroom keeps its students'.</summary>
    public string? PracticeTokenHash { get; init; }
}

/// <param name="StaffId">The account that made it; null when the session's student did.</param>
internal sealed record StoredLink(string Id, string Hash, Role Role, DateTimeOffset Expires, string? StaffId = null)
{
    /// <summary>The <see cref="SessionRules.LinkGeneration"/> when it was made.</summary>
    public int Generation { get; init; }

    public bool ShowsExercise { get; init; }

    public bool IsInForce(SessionRules? rules, DateTimeOffset now) => Expires > now && Generation == rules?.LinkGeneration;
}

/// <summary>Every program and its earlier versions.</summary>
[StoredFormat(1)]
internal sealed record StoredLibrary
{
    public IReadOnlyList<StoredVersion> Versions { get; init; } = [];

    public int LastVersionId { get; init; }

    public string? Offered { get; init; }

    /// <summary>Which program belongs to which exercise. Each of these programs has a version.</summary>
    public IReadOnlyList<ExerciseProgram> Assignments { get; init; } = [];

    /// <summary>Null until the student's first exam.</summary>
    public StoredExamStart? LastExam { get; init; }

    /// <summary>The session whose programs were last added by a merge, so that repeating that merge adds nothing.</summary>
    public string? LastMerged { get; init; }
}

/// <param name="StarterRevision">The revision of the starter code that the student was given.</param>
internal sealed record ExerciseProgram(string ExerciseId, string Name, string? StarterRevision = null);

/// <param name="IsRoutine">True when kept only because the program was run, so that a later run may replace it.</param>
internal sealed record StoredVersion(int Id, string Program, DateTimeOffset At, string Text, bool IsRoutine)
{
    /// <summary>When the program got this text, which may be long before it was kept.</summary>
    public DateTimeOffset? WrittenAt { get; init; }
}

/// <summary>The loaded program. It is kept assembled, so a correction to an assembler cannot change a run under way.</summary>
[StoredFormat(1)]
internal sealed record StoredProgram
{
    public string LoadId { get; init; } = "";

    public string Machine { get; init; } = "";

    /// <summary>The settings that it was assembled with.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    public LoadedProgram Program { get; init; } = LoadedProgram.None;

    /// <summary>False for another machine, and for a source that <paramref name="setup"/> would assemble differently.</summary>
    public bool Suits(MachineSetup setup) => Machine == setup.Machine
        && (Program.Revision == SourceText.Blank.Revision || (setup.Definition() is var now && now.WithSettings(Settings) == now));
}

/// <summary>The run. It counts only while its <see cref="LoadId"/> is the program's.</summary>
[StoredFormat(1)]
internal sealed record StoredMachine
{
    public string LoadId { get; init; } = "";

    public MachineSetup? Setup { get; init; }

    public int Seed { get; init; }

    /// <summary>The case of an exercise that every run starts with.</summary>
    public StoredCase? Case { get; init; }

    /// <summary>Why this run could not start with its case.</summary>
    public Message? CaseProblem { get; init; }

    public string EarlierConsole { get; init; } = "";

    /// <summary>What <see cref="Debugger.Save"/> wrote.</summary>
    public byte[] Run { get; init; } = [];

    public LineMap Lines { get; init; } = LineMap.Unedited;

    public int? Speed { get; init; }

    public Outcome? Stop { get; init; }

    /// <summary>True when a class pause stopped the run, so that lifting the pause continues it.</summary>
    public bool IsSuspended { get; init; }

    /// <summary>True when what waits, for input or for the pause to end, is a Run. Anything else comes back as one step.</summary>
    public bool IsRun { get; init; }

    public DateTimeOffset? LastActivity { get; init; }
}
