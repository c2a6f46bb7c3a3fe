namespace Classroom.Grains;

/// <summary>One machine and its source. The key is <c>CLASS-RANDOM</c>, or <c>practice-RANDOM</c>.</summary>
[Alias("session")]
[GrainInterfaceType("session")]
internal interface ISessionGrain : IGrainWithStringKey
{
    [Alias("execute")]
    Task<CommandResult> Execute(Actor actor, SessionCommand command);

    [Alias("watch")]
    Task<WatchReply<SessionFrame>> Watch(WatchRequest request, IFeedObserver observer);

    [Alias("identify")]
    Task<Person?> Identify(Actor actor);

    [Alias("read-programs")]
    Task<SourceFile[]> ReadPrograms(Actor actor);

    [Alias("read-version")]
    Task<SourceFile> ReadVersion(Actor actor, int versionId);

    [Alias("list-submissions")]
    Task<Submission[]> ListSubmissions(Actor actor);

    [Alias("read-submission")]
    Task<SourceFile> ReadSubmission(Actor actor, string exerciseId, int number);

    [Alias("read-marks")]
    Task<StudentMarks> ReadMarks(Actor actor);

    /// <summary>The source and the machine with its history, for a private copy.</summary>
    [Alias("export")]
    Task<SessionCopy> Export(Actor actor);

    // The rest is called by other grains, which have checked who is asking.
    [Alias("import")]
    Task Import(SessionCopy copy);

    [Alias("apply-rules")]
    Task ApplyRules(SessionRules rules);

    [Alias("receive")]
    Task Receive(SourceFile program);

    /// <summary>Adds the program without opening or offering it.</summary>
    [Alias("receive-quietly")]
    Task ReceiveQuietly(SourceFile program);

    /// <summary>Collects the work whose due time has passed, and starts to check it.</summary>
    [Alias("collect")]
    Task Collect();

    /// <inheritdoc cref="SessionMarks.Released"/>
    [Alias("read-released-mark")]
    Task<SheetMark?> ReadReleasedMark(string sheetId);

    [Alias("read-work")]
    Task<SessionWork> ReadWork();

    [Alias("demand-space-for")]
    Task DemandSpaceFor(SessionWork work);

    /// <summary>Closes a session that has left its class, so that the work it returns is final.</summary>
    [Alias("hand-over")]
    Task<SessionWork> HandOver();

    /// <summary>Adds another seat's work, and answers once it is on disk.</summary>
    [Alias("merge")]
    Task Merge(SessionWork work);

    [Alias("summarize")]
    Task<SessionSummary> Summarize();

    [Alias("open-for-practice")]
    Task OpenForPractice(string machineId, string tokenHash);

    /// <summary>Erases a practice session that nobody uses; otherwise says when to ask again.</summary>
    [Alias("expire-if-unused")]
    Task<DateTimeOffset?> ExpireIfUnused();

    [Alias("erase")]
    Task Erase();
}

[Alias("session-copy")]
internal sealed record SessionCopy(SourceFile Source, Marks Marks, StoredProgram Program, StoredMachine Machine);

internal static class SessionLookup
{
    public static ISessionGrain Session(this IGrainFactory grains, string sessionId) =>
        grains.Named<ISessionGrain>("session", "session", sessionId);
}
