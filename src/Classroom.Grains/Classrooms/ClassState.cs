namespace Classroom.Grains;

/// <summary>A live classroom. Every change goes through <see cref="Commit"/>, which tells storage, sessions and viewers.</summary>
internal sealed class ClassState
{
    private readonly Document<StoredClassroom> _document;
    private readonly Document<StoredExercises> _exercises;
    private readonly IStateShredder _shredder;
    private readonly GrainServices _services;

    public ClassState(
        string id,
        Document<StoredClassroom> document,
        Document<StoredExercises> exercises,
        Document<StoredSentPrograms> sentPrograms,
        IStateShredder shredder,
        GrainServices services)
    {
        Id = id;
        _document = document;
        _exercises = exercises;
        _shredder = shredder;
        _services = services;
        Sent = new(this, sentPrograms, services);
        Opening = new(this, services);
        Passwords = new(this, services);
        Requests = new(this, services);
        Board = new(ToBoard, services);
        Wall = new(this, services);
        Departures = new(this, services);
    }

    public string Id { get; }

    public StoredClassroom Class => _document.Value;

    public Publisher<Board, BoardFrame> Board { get; }

    public Wall Wall { get; }

    public SentPrograms Sent { get; }

    public Departures Departures { get; }

    public SeatOpening Opening { get; }

    public PasswordGuesses Passwords { get; }

    public EntryRequests Requests { get; }

    public Board ToBoard() => Class.ToBoard(Id) with
    {
        SentPrograms = Sent.Entries,
        WaitingToEnter = Requests.Waiting,
        EntryNotices = Requests.Notices,
    };

    /// <summary>Puts a change in force at once; true when it is also on disk. Sessions are told while it is being written.</summary>
    public async Task<bool> Commit(StoredClassroom changed)
    {
        var before = Class;
        changed = changed.FollowingExams(before, _services.Now);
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
            // The audience subscribes as soon as it sees the board, so the session must learn first that it is projected.
            await _services.CallEach([projected], id => _services.Grains.Session(id).ApplyRules(Class.RulesFor(id)!));
        }

        var telling = TellSessions(before);
        Board.Publish();
        Wall.RosterChanged(before);
        await telling;
        if (changed.Seats != before.Seats)
        {
            await Sent.CatchUp();
        }

        return await saving;
    }

    /// <summary>Puts the start or the end of an exam in force at once. Storage and the sessions are told in the background.</summary>
    public void FollowExams()
    {
        if (Class.IsBehindExams(_services.Now))
        {
            Commit(Class).Ignore();
        }
    }

    public async Task CommitOrRefuse(StoredClassroom changed) => RefusedException.ThrowIf(!await Commit(changed), "not-saved");

    /// <summary>Erases sessions, even those whose stored state cannot be read, and returns the ids of any that are left.</summary>
    public async Task<string[]> EraseSessions(IEnumerable<string> sessionIds)
    {
        var unopened = await _services.CallEach(sessionIds, id => _services.Grains.Session(id).Erase());
        return await _services.CallEach(unopened, _shredder.Shred);
    }

    public async Task<bool> Erase()
    {
        // The other records are erased first: without the classroom, a failed deletion could not be sent again.
        RefusedException.ThrowIf(!await _exercises.Erase() || !await Sent.Erase(), "not-saved");
        var erasing = _document.Erase();
        RecheckViewers();
        return await erasing;
    }

    public async Task Tick()
    {
        FollowExams();
        Board.DropExpired();
        if (Requests.Tick())
        {
            Board.Publish();
        }

        Wall.Tick();
        Departures.Tick();
        if (!_document.IsSaved || !_exercises.IsSaved)
        {
            await Save();
        }

        await Sent.Tick();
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
        var classroom = Class;
        var affected = before.SessionIds()
            .Where(id => classroom.RulesFor(id) is { } rules && rules with { Version = before.Version } != before.RulesFor(id));
        return _services.CallEach(affected, id => _services.Grains.Session(id).ApplyRules(classroom.RulesFor(id)!));
    }
}
