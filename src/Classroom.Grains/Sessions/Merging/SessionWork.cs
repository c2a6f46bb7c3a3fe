namespace Classroom.Grains;

/// <summary>A session's programs and submissions, as a merge reads them.</summary>
/// <param name="Versions">Of every program, oldest first. The open source is among them.</param>
[Alias("session-work")]
internal sealed record SessionWork(
    string SessionId,
    IReadOnlyList<StoredVersion> Versions,
    IReadOnlyList<ExerciseProgram> Assignments,
    string OpenProgram,
    IReadOnlyList<StoredSubmission> Submissions)
{
    public IReadOnlyList<StoredFeedback> Feedback { get; init; } = [];

    /// <summary>Reads only the stored records, because a session that has left its class is never opened again.</summary>
    public static SessionWork Of(string sessionId, SessionStore store, DateTimeOffset now)
    {
        var (session, library) = (store.Session.Value, store.Library.Value);
        var versions = library.Versions;
        if (session.Source.Length > 0 && versions.LastOrDefault(version => version.Program == session.Name)?.Text != session.Source)
        {
            var at = session.WrittenAt ?? store.Machine.Value.LastActivity ?? now;
            versions = [.. versions, new(Id: 0, session.Name, at, session.Source, IsRoutine: false) { WrittenAt = at }];
        }

        return new(sessionId, versions, library.Assignments, session.Name, store.Submissions.Value.All)
        {
            Feedback = store.Submissions.Value.Feedback,
        };
    }
}
