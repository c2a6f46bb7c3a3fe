using static Classroom.Grains.SessionCommand;

namespace Classroom.Grains;

/// <summary>A live session: its source, its machine and its people. A command comes in here, and a frame goes out.</summary>
internal sealed class Session : IDisposable
{
    private readonly SessionStore _store;
    private readonly SessionAccess _access;
    private readonly GrainServices _services;
    private readonly SessionLog _log;
    private readonly Bench _bench;
    private readonly MachineControls _controls;
    private readonly FileDesk _files;
    private readonly Room _room;
    private readonly SummaryReporter _summary;
    private readonly Publisher<SessionView, SessionFrame> _publisher;
    private long _attendedAt;

    public Session(string id, SessionStore store, SessionAccess access, GrainServices services)
    {
        (_store, _access, _services) = (store, access, services);
        _log = new(services.Time);
        _publisher = new(Capture, services);
        _summary = new(id, access, Summarize, services);
        _bench = new(id, store, access.Rules!.Setup, _log, Changed, services);
        Workspace = new(store, () => _bench.Setup.Definition(), services);
        _controls = new(_bench, Workspace, _log, services);
        _files = new(Workspace, _bench, _controls, _log, services);
        _room = new(id, store, () => access.Rules?.Owner, services);
        Coursework = new(id, store.Submissions, access, Changed, services);
        _attendedAt = services.Time.GetTimestamp();
        RulesChanged(recheckViewers: false);
    }

    public Workspace Workspace { get; }

    public Coursework Coursework { get; }

    public async Task<CommandResult> Execute(Person person, SessionCommand command)
    {
        _access.Demand(person, command);
        if (command is OpenStarter or DebugCase)
        {
            command = await Coursework.Complete(command);
            _access.Demand(person, command);
        }

        if (command is MachineCommand waiting && _controls.Prepare(waiting) is { IsCompletedSuccessfully: false } preparing)
        {
            var pauses = _controls.Pauses;
            await preparing;
            RefusedException.ThrowIf(_controls.Pauses != pauses, "overtaken-by-pause");
            _access.Demand(person, command);
        }

        string? value;
        try
        {
            value = Apply(person, command);
        }
        finally
        {
            Changed();
        }

        return command is SourceCommand or Check or Share or RevokeLink ? new(Value: value, Saved: await SaveWork()) : CommandResult.Done;
    }

    public WatchReply<SessionFrame> Watch(WatchRequest request, IFeedObserver observer, IReadOnlyList<Person?> people)
    {
        if (_publisher.Admit(request, observer, people))
        {
            _room.Seat(_publisher.Viewers);
            _summary.Report();
        }

        return _publisher.Reply(request, people);
    }

    public void RulesChanged(bool recheckViewers)
    {
        if (recheckViewers)
        {
            _publisher.RecheckViewers();
        }

        var rules = _access.Rules!;
        _bench.FollowClass(rules.Setup);
        Coursework.CatchUp();
        var isClosed = rules.IsArchived || rules.Owner is null;
        _bench.Runner.SetHold(isClosed ? Hold.Closed : rules.Owner!.Role < Role.Assistant ? rules.Hold : null);
        CheckSource().Ignore();
        Changed();
    }

    public SessionCopy Export(Person person)
    {
        // A file's name may be its author's, which an audience is not told.
        var source = new SourceFile(person.Role >= Role.GuestViewer ? Workspace.Name : Workspace.DefaultName, Workspace.Source.Text);
        return new(source, _store.Session.Value.Marks, _store.Program.Value, _bench.Export());
    }

    public async Task Import(SessionCopy copy)
    {
        // Whoever was invited to the last copy was not invited to this one.
        _store.Update(stored => stored with { Links = [], Chat = [] });
        _publisher.RecheckViewers();
        Workspace.Open(copy.Source);
        _bench.Import(copy);
        CheckSource().Ignore();
        Changed();
        RefusedException.ThrowIf(!await SaveWork(), "not-saved");
    }

    public async Task Receive(SourceFile program)
    {
        _files.Receive(program);
        CheckSource().Ignore();
        RefusedException.ThrowIf(!await SaveWork(), "not-saved");
    }

    public SessionSummary Summarize() => _summary.Summarize(Capture(), _bench, _room.IsOwnerPresent);

    /// <summary>A practice session lasts while it is open and, if it holds any work, for the limit's days after its last use.</summary>
    public DateTimeOffset? KeepUntil() => _publisher.IsWatched
        ? _services.Now + PracticeGrain.Trial
        : _bench.LastActivity + (Workspace.Programs() is [] ? PracticeGrain.Trial : TimeSpan.FromDays(_services.Limits.PracticeDays));

    public async Task Tick()
    {
        if (_publisher.DropExpired())
        {
            _room.Seat(_publisher.Viewers);
        }

        if (_publisher.IsWatched)
        {
            _attendedAt = _services.Time.GetTimestamp();
        }
        else if (_bench.Runner.IsRunning && _services.Time.GetElapsedTime(_attendedAt).TotalSeconds > _services.Limits.UnwatchedRunSeconds)
        {
            _bench.Runner.Pause();
            _log.Warn(new("log.paused-unwatched"));
        }

        Coursework.CatchUp();
        _summary.Report(now: true);
        if (!_store.IsSaved)
        {
            await (_bench.IsDueForSaving ? _store.SaveAll() : _store.SaveWork());
        }

        _publisher.Publish();
    }

    public void Dispose()
    {
        _bench.Runner.Dispose();
        Coursework.Dispose();
        _publisher.RecheckViewers();
    }

    private string? Apply(Person person, SessionCommand command)
    {
        _attendedAt = _services.Time.GetTimestamp();
        if (person.Id == _access.Rules?.Owner?.Id && command is not MoveCursor)
        {
            _bench.NoteActivity();
        }

        switch (command)
        {
            case Check:
                return Coursework.Submit(SourceFile.NameAsSource(Workspace.Name), Workspace.Source);
            case MachineCommand machine:
                _controls.Apply(machine);
                _room.NoteAct(person, machine);
                return null;
            case SourceCommand source:
                _room.DemandPen(person);
                var (name, text) = (Workspace.Name, Workspace.Source.Text);
                _files.Apply(source);
                _room.FollowEdit(text, Workspace.Source.Text, isSameProgram: name == Workspace.Name);
                CheckSource().Ignore();
                return Workspace.Source.Revision;
            case RoomCommand room:
                var value = _room.Apply(person, room);
                if (room is RevokeLink)
                {
                    _publisher.RecheckViewers();
                }

                return value;
            default:
                throw new RefusedException(RefusedException.NotAllowed);
        }
    }

    /// <summary>Brings the errors shown up to date with the source, and loads a program that has just been opened.</summary>
    private async Task CheckSource()
    {
        var assembling = Workspace.Assemble();
        var waited = !assembling.IsCompleted;
        await assembling;
        if (_access.Rules is not null)
        {
            _files.LoadOpened();
            if (waited)
            {
                Changed();
            }
        }
    }

    private async Task<bool> SaveWork()
    {
        var saved = await _store.SaveWork();
        Changed();
        return saved;
    }

    private void Changed()
    {
        _publisher.Publish();
        _summary.Report();
    }

    private SessionView Capture() => new()
    {
        Setup = _bench.Setup,
        Source = Workspace.Source,
        Problems = Workspace.Problems,
        Program = _bench.Program,
        Lines = _bench.Lines,
        Run = _bench.Runner.View(),
        Machine = _bench.Runner.Capture(),
        Marks = _bench.Breakpoints.Marks,
        Log = _log.Entries,
        Standing = _access.Rules is { } rules
            ? new(rules.Kind, rules.Owner?.Name ?? "", rules.Hold, rules.IsProjected, rules.IsArchived, rules.StudentsMayShare)
            : Standing.None,
        File = new(Workspace.Name, _store.State, Workspace.IsEdited),
        Room = _room.View,
        Chat = _store.Session.Value.Chat,
        Gesture = _room.Gesture,
        Library = Workspace.Library.View,
        Links = _room.Links(),
        Case = _bench.CaseView,
        Checks = Coursework.View,
    };
}
