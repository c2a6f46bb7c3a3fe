namespace Classroom.Grains;

/// <summary>A live classroom. Every change goes through <see cref="Commit"/>, which tells storage, sessions and viewers.</summary>
internal sealed class ClassState
{
    private readonly Document<StoredClassroom> _document;
    private readonly GrainServices _services;

    public ClassState(string id, Document<StoredClassroom> document, GrainServices services)
    {
        (Id, _document, _services) = (id, document, services);
        Board = new(() => Room.ToBoard(id), services.Time);
        Wall = new(this, services);
    }

    public string Id { get; }

    public StoredClassroom Room => _document.Value;

    public Publisher<Board, BoardFrame> Board { get; }

    public Wall Wall { get; }

    /// <summary>Puts a change in force at once; true when it is also on disk. Sessions are told meanwhile, not after.</summary>
    public async Task<bool> Commit(StoredClassroom changed)
    {
        var before = Room;
        if (ReferenceEquals(changed, before))
        {
            return await _document.Save();
        }

        _document.Value = changed with { Version = before.Version + 1 };
        if (changed.AccessVersion != before.AccessVersion)
        {
            RecheckViewers();
        }

        var saving = _document.Save();
        if (changed.Projected is { } projected && projected != before.Projected)
        {
            // The audience comes as soon as it sees the board, and the session must know by then to let it in.
            await _services.CallEach([projected], id => _services.Grains.Session(id).ApplyRules(Room.RulesFor(id)!));
        }

        var telling = TellSessions(before);
        Board.Publish();
        Wall.RosterChanged(before);
        await telling;
        return await saving;
    }

    public async Task<bool> Erase()
    {
        var erasing = _document.Erase();
        RecheckViewers();
        return await erasing;
    }

    public async Task Tick()
    {
        Board.DropExpired();
        Wall.Tick();
        if (!_document.IsSaved)
        {
            await _document.Save();
        }
    }

    private void RecheckViewers()
    {
        Board.RecheckViewers();
        Wall.Publisher.RecheckViewers();
    }

    // A session that misses this asks for its rules within seconds.
    private Task<string[]> TellSessions(StoredClassroom before)
    {
        var room = Room;
        var affected = before.SessionIds().Where(id => room.RulesFor(id) is { } rules && rules with { Version = before.Version } != before.RulesFor(id));
        return _services.CallEach(affected, id => _services.Grains.Session(id).ApplyRules(room.RulesFor(id)!));
    }
}
