namespace Classroom.Grains;

/// <summary>A live classroom. Every change goes through <see cref="Commit"/>, which tells storage, sessions and viewers.</summary>
internal sealed class ClassState
{
    private readonly Document<StoredClassroom> _document;
    private readonly Document<StoredExercises> _exercises;
    private readonly GrainServices _services;

    public ClassState(string id, Document<StoredClassroom> document, Document<StoredExercises> exercises, GrainServices services)
    {
        (Id, _document, _exercises, _services) = (id, document, exercises, services);
        Board = new(() => Room.ToBoard(id), services);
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
            return await Save();
        }

        _document.Value = changed with { Version = before.Version + 1 };
        if (!ReferenceEquals(changed.Exercises, before.Exercises))
        {
            _exercises.Value = changed.Exercises;
        }

        if (changed.AccessVersion != before.AccessVersion)
        {
            RecheckViewers();
        }

        var saving = Save();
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
        // The exercises go first, as nothing would lead to them once the classroom is gone.
        RefusedException.ThrowIf(!await _exercises.Erase(), "not-saved");
        var erasing = _document.Erase();
        RecheckViewers();
        return await erasing;
    }

    public async Task Tick()
    {
        Board.DropExpired();
        Wall.Tick();
        if (!_document.IsSaved || !_exercises.IsSaved)
        {
            await Save();
        }
    }

    private async Task<bool> Save() => await _document.Save() && await _exercises.Save();

    private void RecheckViewers()
    {
        Board.RecheckViewers();
        Wall.Publisher.RecheckViewers();
    }

    // A session that misses this asks for its rules within seconds.
    private Task<string[]> TellSessions(StoredClassroom before)
    {
        var room = Room;
        var affected = before.SessionIds()
            .Where(id => room.RulesFor(id) is { } rules && rules with { Version = before.Version } != before.RulesFor(id));
        return _services.CallEach(affected, id => _services.Grains.Session(id).ApplyRules(room.RulesFor(id)!));
    }
}
