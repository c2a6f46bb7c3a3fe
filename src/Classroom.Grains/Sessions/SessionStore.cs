namespace Classroom.Grains;

/// <summary>A session's five records.</summary>
internal sealed record SessionStore(
    Document<StoredSession> Session,
    Document<StoredLibrary> Library,
    Document<StoredProgram> Program,
    Document<StoredMachine> Machine,
    Document<StoredSubmissions> Submissions)
{
    public SaveState State =>
        Session.IsFailing || Library.IsFailing || Program.IsFailing || Machine.IsFailing || Submissions.IsFailing ? SaveState.NotSaved
        : Session.IsSaved && Library.IsSaved ? SaveState.Saved
        : SaveState.Saving;

    public bool IsSaved => Session.IsSaved && Library.IsSaved && Program.IsSaved && Machine.IsSaved && Submissions.IsSaved;

    public void Update(Func<StoredSession, StoredSession> change) => Session.Value = change(Session.Value);

    public async Task<bool> SaveWork() => await Library.Save() && await Session.Save() && await Submissions.Save();

    public async Task<bool> SaveAll() => await SaveWork() && await Program.Save() && await Machine.Save();

    public async Task<bool> Erase() =>
        await Submissions.Erase() && await Machine.Erase() && await Program.Erase() && await Library.Erase() && await Session.Erase();
}
