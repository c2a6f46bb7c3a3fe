namespace Classroom.Grains;

/// <summary>A live session: its source, its machine and its people. It applies commands and publishes a frame after each.</summary>
internal sealed class Session : IDisposable
{
    private readonly SessionStore _store;
    private readonly GrainServices _services;
    private readonly SessionLog _log;
    private readonly SessionMachine _machine;
    private readonly FileControls _files;
    private readonly WorkCollector _collector;
    private readonly SessionExam _exam;
    private readonly ExerciseSharing _exerciseSharing;
    private readonly SummaryReporter _summary;
    private readonly Publisher<SessionView, SessionFrame> _publisher;
    private long _attendedAt;

    public Session(string id, SessionStore store, SessionAccess access, GrainServices services)
    {
        _store = store;
        _services = services;
        Access = access;
        _log = new(services.Time);
        _publisher = new(Capture, services);
        _summary = new(id, access, Summarize, services);
        _machine = new(id, store, access.Rules!.Setup, _log, Changed, services);
        Workspace = new(store, () => _machine.Setup.Definition(), services);
        Controls = new(_machine, Workspace, _log);
        Changes = new(_machine, Workspace, services.Limits);
        _files = new(Workspace, _machine, Controls, _log, services.Limits);
        People = new(store, () => access.Rules?.Owner, services.Time);
        Links = new(id, store, access, _publisher.RecheckViewers, services.Time);
        Sheets = new(id, access, Workspace, services.Time);
        Programs = new(Sheets, Workspace);
        _collector = new(store.Submissions, Sheets, Workspace, access, services.Limits);
        Workspace.Changing += _collector.BeforeTextChanges;
        Submissions = new(id, store.Submissions, access, Sheets, _collector, Changed, services);
        Marking = new(store.Submissions, access, Sheets, Submissions, services.Time);
        Presenter = new(Sheets, Submissions, Marking, Workspace.Library, Changed, services.Time);
        Merging = new(id, store, Workspace, services);
        _exerciseSharing = new(this, services.Time);
        _exam = new(this, _machine, store.Library);
        _attendedAt = services.Time.GetTimestamp();
        RulesChanged(recheckViewers: false);
    }

    /// <summary>How long a practice session is kept if it holds no work, so that unused ones do not fill the limit.</summary>
    public static TimeSpan EmptyPracticeLifetime { get; } = TimeSpan.FromMinutes(30);

    public SessionAccess Access { get; }

    public Workspace Workspace { get; }

    public MachineControls Controls { get; }

    public MachineChanges Changes { get; }

    public SessionPeople People { get; }

    public ShareLinks Links { get; }

    public SessionSubmissions Submissions { get; }

    public SessionSheets Sheets { get; }

    public ExercisePrograms Programs { get; }

    public SheetsPresenter Presenter { get; }

    public SessionMarks Marking { get; }

    public SessionMerging Merging { get; }

    /// <summary>Applies the command's declared rules around its handler.</summary>
    public async Task<CommandResult> Execute(Person sender, SessionCommand command)
    {
        var declared = command.Declaration();
        Access.Demand(sender, declared);

        var pauses = Controls.Pauses;
        var change = await SessionHandlers.Table.Prepare(this, command);
        await Controls.WaitUntilReady(declared);

        // Other commands, new rules or the start of an exam may have come during those awaits.
        FollowExam();
        RefusedException.ThrowIf(declared.Has(CommandRules.Drives) && Controls.Pauses != pauses, "overtaken-by-pause");
        Access.Demand(sender, declared);

        string? value;
        try
        {
            value = Apply(sender, command, declared, change);
        }
        finally
        {
            Changed();
        }

        return new(Value: value, Saved: !declared.Has(CommandRules.Durable) || await SaveWork());
    }

    /// <summary>Changes the source, brings what depends on it up to date, and returns its revision.</summary>
    public string ChangeSource(Action<FileControls> change)
    {
        var nameBefore = Workspace.Name;
        var textBefore = Workspace.Source.Text;
        _collector.Collect(_services.Now);
        change(_files);
        ReadStatement();
        People.FollowEdit(textBefore, Workspace.Source.Text, isSameProgram: nameBefore == Workspace.Name);
        CheckSource().Ignore();
        return Workspace.Source.Revision;
    }

    /// <summary>A setting can change how the source is assembled, so its errors are brought up to date too.</summary>
    public void SetSetting(string name, string value)
    {
        Changes.SetSetting(name, value);
        CheckSource().Ignore();
    }

    /// <summary>Returns the token of the new link.</summary>
    public string Share(Person maker, SessionCommand.Share share)
    {
        var token = Links.Make(maker, share.Role, share.Minutes, share.ShowsExercise);
        ReadStatement();
        return token;
    }

    public WatchReply<SessionFrame> Watch(WatchRequest request, IFeedObserver observer, IReadOnlyList<Person?> people)
    {
        if (_publisher.Admit(request, observer, people))
        {
            People.SetPresent(_publisher.Viewers);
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

        var rules = Access.Rules!;
        _machine.FollowClass(rules.Setup);
        FollowExam();
        Submissions.CatchUp();
        ReadStatement();
        var isClosed = rules.IsArchived || rules.Owner is null;
        _machine.Runner.SetHold(isClosed ? Hold.Closed : rules.Owner!.Role < Role.Assistant ? rules.Hold : null);
        CheckSource().Ignore();
        Changed();
    }

    public void FollowExam()
    {
        if (_exam.Follow())
        {
            _publisher.RecheckViewers();
            Changed();
        }
    }

    public SessionCopy Export(Person person)
    {
        RefusedException.ThrowIf(Access.Rules!.IsForMarking, "marking-machine");

        // A file's name may contain its author's name, which the audience of a projection must not learn.
        var source = new SourceFile(person.Role >= Role.GuestViewer ? Workspace.Name : Workspace.DefaultName, Workspace.Source.Text);
        return new(source, _store.Session.Value.Marks, _store.Program.Value, _machine.Export());
    }

    public async Task Import(SessionCopy copy)
    {
        // The links and the chat belonged to the copy that this one replaces.
        _store.Update(stored => stored with { Links = [], Chat = [] });
        _publisher.RecheckViewers();
        Workspace.Open(copy.Source);
        _machine.Import(copy);
        CheckSource().Ignore();
        Changed();
        RefusedException.ThrowIf(!await SaveWork(), "not-saved");
    }

    public async Task Receive(SourceFile program, bool isQuiet)
    {
        _files.Receive(program, isQuiet);
        CheckSource().Ignore();
        RefusedException.ThrowIf(!await SaveWork(), "not-saved");
    }

    public Task Collect()
    {
        Submissions.CatchUp();
        return SaveWork();
    }

    public SessionSummary Summarize() => _summary.Summarize(Capture(), _machine, People.IsOwnerPresent) with
    {
        Exercise = Submissions.ProgressOnOpenExercise(),
        Sheets = Presenter.Summary(),
    };

    public async Task Merge(SessionWork work)
    {
        ChangeSource(_ => Merging.Add(work));
        Submissions.CatchUp();
        RefusedException.ThrowIf(!await SaveWork(), "not-saved");
    }

    /// <summary>A practice session lasts while it is open and, if it holds any work, for the limit's days after its last use.</summary>
    public DateTimeOffset? KeepUntil()
    {
        var lifetime = Workspace.Programs() is [] ? EmptyPracticeLifetime : TimeSpan.FromDays(_services.Limits.PracticeDays);
        return _publisher.IsWatched ? _services.Now + EmptyPracticeLifetime : _machine.LastActivity + lifetime;
    }

    public async Task Tick()
    {
        FollowExam();
        if (_publisher.DropExpired())
        {
            People.SetPresent(_publisher.Viewers);
        }

        if (_publisher.IsWatched)
        {
            _attendedAt = _services.Time.GetTimestamp();
        }
        else if (_machine.Runner.IsRunning
            && _services.Time.GetElapsedTime(_attendedAt).TotalSeconds > _services.Limits.UnwatchedRunSeconds)
        {
            _machine.Runner.Pause();
            _log.Warn(new("log.paused-unwatched"));
        }

        Submissions.CatchUp();
        ReadStatement();
        _summary.Report(now: true);
        if (!_store.IsSaved)
        {
            await (_machine.IsDueForSaving ? _store.SaveAll() : _store.SaveWork());
        }

        _publisher.Publish();
    }

    public void Dispose()
    {
        _machine.Runner.Dispose();
        Submissions.Dispose();
        _publisher.RecheckViewers();
    }

    private string? Apply(Person sender, SessionCommand command, CommandAttribute declared, SessionChange change)
    {
        _attendedAt = _services.Time.GetTimestamp();
        if (sender.Id == Access.Rules?.Owner?.Id && !declared.Has(CommandRules.NotActivity))
        {
            _machine.NoteActivity();
        }

        if (declared.Has(CommandRules.NeedsPen))
        {
            People.DemandPen(sender);
        }

        var value = change(this, sender, command);
        if (declared.Has(CommandRules.Drives))
        {
            _machine.MarkUnsaved();
        }

        if (declared.ShownAs != ShownAs.Nothing)
        {
            People.NoteAct(sender, declared.Name);
        }

        return value;
    }

    /// <summary>Brings the errors shown up to date with the source, and loads a program that has just been opened.</summary>
    private async Task CheckSource()
    {
        var assembling = Workspace.Assemble();
        var waited = !assembling.IsCompleted;
        await assembling;
        if (Access.Rules is not null)
        {
            _files.LoadOpened();
            if (waited)
            {
                Changed();
            }
        }
    }

    private void ReadStatement() => Presenter.ReadStatement(isShared: Links.ShowExercise()).Ignore();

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
        Setup = _machine.Setup,
        Source = Workspace.Source,
        Problems = Workspace.Problems,
        Program = _machine.Program,
        Lines = _machine.Lines,
        Run = _machine.RunView(),
        Machine = _machine.Runner.Capture(),
        Marks = _machine.Breakpoints.Marks,
        Log = _log.Entries,
        Standing = Access.Rules is { } rules
            ? new(rules.Kind, rules.Owner?.Name ?? "", rules.Hold, rules.IsProjected, rules.IsArchived, rules.StudentsMayShare)
            {
                IsForMarking = rules.IsForMarking,
                HasOpenExercise = rules.OpenExerciseId is not null,
            }
            : Standing.None,
        File = new(Workspace.Name, _store.State, Workspace.IsEdited),
        Room = People.View,
        Chat = _exam.Shown(_store.Session.Value.Chat),
        Gesture = People.Gesture,
        Library = Workspace.Library.View,
        Links = Links.View(),
        SharedExercise = _exerciseSharing.View(),
        Case = _machine.CaseView,
        Checks = Submissions.View,
        Sheets = Presenter.View,
    };
}
