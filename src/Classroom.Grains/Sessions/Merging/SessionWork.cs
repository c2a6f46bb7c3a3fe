namespace Classroom.Grains;

/// <summary>What a session gives to the seat that it is merged into.</summary>
/// <param name="Versions">Of every program, oldest first. The open source is among them.</param>
[Alias("session-work")]
internal sealed record SessionWork(
    string SessionId, IReadOnlyList<StoredVersion> Versions, string OpenProgram, IReadOnlyList<StoredSubmission> Submissions)
{
    /// <summary>Reads only the stored records, because a session that has left its class is never opened again.</summary>
    public static SessionWork Of(string sessionId, SessionStore store, DateTimeOffset now)
    {
        var (session, versions) = (store.Session.Value, store.Library.Value.Versions);
        if (session.Source.Length > 0 && versions.LastOrDefault(version => version.Program == session.Name)?.Text != session.Source)
        {
            var at = store.Machine.Value.LastActivity ?? now;
            versions = [.. versions, new(Id: 0, session.Name, at, session.Source, IsRoutine: false)];
        }

        return new(sessionId, versions, session.Name, store.Submissions.Value.All);
    }
}
