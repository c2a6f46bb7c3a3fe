namespace Classroom.Grains;

/// <summary>One machine and its source. The key is <c>CLASS-RANDOM</c>, or <c>practice-RANDOM</c>.</summary>
[Alias("session")]
[GrainInterfaceType("session")]
internal interface ISessionGrain : IGrainWithStringKey
{
    Task<CommandResult> Execute(Actor actor, SessionCommand command);

    Task<WatchReply<SessionFrame>> Watch(WatchRequest request, IFeedObserver observer);

    Task<Person?> Identify(Actor actor);

    Task<SourceFile[]> ReadPrograms(Actor actor);

    Task<SourceFile> ReadVersion(Actor actor, int versionId);

    Task<Submission[]> ListSubmissions(Actor actor);

    Task<SourceFile> ReadSubmission(Actor actor, string exerciseId, int number);

    /// <summary>The source and the machine with its history, for a private copy.</summary>
    Task<SessionCopy> Export(Actor actor);

    // The rest is called by other grains, which have checked who is asking.
    Task Import(SessionCopy copy);

    Task ApplyRules(SessionRules rules);

    Task Receive(SourceFile program);

    Task<SessionSummary> Summarize();

    Task OpenForPractice(string machineId, string tokenHash);

    /// <summary>Erases a practice session that nobody uses; otherwise says when to ask again.</summary>
    Task<DateTimeOffset?> ExpireIfUnused();

    Task Erase();
}

/// <summary>What a classroom imposes on one of its sessions.</summary>
/// <param name="Version">Grows with every change to the classroom, so that a late message cannot undo a newer one.</param>
/// <param name="AccessVersion">Grows when anyone loses or changes their standing.</param>
/// <param name="Owner">Null once the owner has been removed from the class.</param>
internal sealed record SessionRules(
    long Version,
    long AccessVersion,
    SessionKind Kind,
    Person? Owner,
    MachineSetup Setup,
    Hold? Hold,
    bool IsProjected,
    bool StudentsMayShare,
    bool IsArchived,
    IReadOnlyList<Person> Staff,
    IReadOnlyList<ExerciseEntry> Exercises,
    string? OpenExerciseId = null);

internal sealed record SessionCopy(SourceFile Source, Marks Marks, StoredProgram Program, StoredMachine Machine);
