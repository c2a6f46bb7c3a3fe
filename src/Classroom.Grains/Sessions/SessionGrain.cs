using Orleans.Concurrency;

namespace Classroom.Grains;

/// <summary>
/// Hosts one <see cref="Session"/>. It is reentrant, so waiting for storage or an assembler never delays Pause.
/// Every change to the session happens between two awaits, which puts all commands in one order.
/// </summary>
[Reentrant]
[GrainType("session")]
internal sealed class SessionGrain(
    [PersistentState("session")] IPersistentState<StoredSession> storedSession,
    [PersistentState("library")] IPersistentState<StoredLibrary> storedLibrary,
    [PersistentState("program")] IPersistentState<StoredProgram> storedProgram,
    [PersistentState("machine")] IPersistentState<StoredMachine> storedMachine,
    [PersistentState("submissions")] IPersistentState<StoredSubmissions> storedSubmissions,
    GrainServices services) : Grain, ISessionGrain, IDisposable
{
    private static readonly TimeSpan _tick = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan _rulesLifetime = TimeSpan.FromSeconds(10);

    private SessionStore _store = null!;
    private SessionAccess _access = null!;
    private Session? _session;
    private long _rulesFetchedAt;
    private bool _hasEnded;

    private Session Session => _session ?? throw new RefusedException(RefusedException.NotFound);

    public override async Task OnActivateAsync(CancellationToken cancellationToken)
    {
        // The library is written before the open source that replaces its text, and the program before the run that needs it.
        var (library, program) = (Open(storedLibrary), Open(storedProgram));
        _store = new(Open(storedSession).After(library), library, program, Open(storedMachine).After(program), Open(storedSubmissions));
        _access = new(this.GetPrimaryKeyString(), _store, services);
        await RefreshRules();
        this.RegisterGrainTimer(Tick, new() { DueTime = _tick, Period = _tick, Interleave = true });
    }

    public override async Task OnDeactivateAsync(DeactivationReason reason, CancellationToken cancellationToken)
    {
        Close();
        await _store.SaveAll();
    }

    public async Task<CommandResult> Execute(Actor actor, SessionCommand command)
    {
        var person = await Demand(actor, Role.Projector);
        if (!command.Declaration().Has(CommandRules.NotRateLimited))
        {
            _access.Count(actor, person);
        }

        return await Session.Execute(person, command);
    }

    public async Task<WatchReply<SessionFrame>> Watch(WatchRequest request, IFeedObserver observer)
    {
        _session?.FollowExam();
        while (request.Viewers.Any(_access.IsUnknown))
        {
            await _access.Learn(request.Viewers);
        }

        Person?[] people = [.. request.Viewers.Select(_access.Recognize)];
        return _session?.Watch(request, observer, people) ?? new(people, new(Guid.Empty, Number: 0), Snapshot: null);
    }

    public async Task<Person?> Identify(Actor actor)
    {
        _session?.FollowExam();
        while (_access.IsUnknown(actor))
        {
            await _access.Learn([actor]);
        }

        return _access.Recognize(actor);
    }

    public async Task<SourceFile[]> ReadPrograms(Actor actor)
    {
        var reader = await Demand(actor, Role.Student);
        return Session.Workspace.Programs(withHidden: !_access.IsInExam(reader));
    }

    public async Task<SourceFile> ReadVersion(Actor actor, int versionId)
    {
        var reader = await Demand(actor, Role.Student);
        var version = Session.Workspace.Library.Version(versionId);
        var isOutOfReach = _access.IsInExam(reader) && Session.Workspace.Library.IsHidden(version.Name);
        RefusedException.ThrowIf(isOutOfReach, RefusedException.ExamRunning);
        return version;
    }

    public async Task<Submission[]> ListSubmissions(Actor actor)
    {
        var reader = await Demand(actor, Role.Student);
        return Session.Submissions.List(reader);
    }

    public async Task<SourceFile> ReadSubmission(Actor actor, string exerciseId, int number)
    {
        var reader = await Demand(actor, Role.Student);
        return Session.Submissions.Source(reader, exerciseId, number);
    }

    public async Task<StudentMarks> ReadMarks(Actor actor)
    {
        await Demand(actor, Role.Assistant);
        return Session.Marking.All();
    }

    public Task<SheetMark?> ReadReleasedMark(string sheetId)
    {
        Session.Submissions.CatchUp();
        return Task.FromResult(Session.Marking.Released(sheetId));
    }

    public async Task<SessionCopy> Export(Actor actor)
    {
        var person = await Demand(actor, Role.Classmate);
        _access.Count(actor, person);
        return Session.Export(person);
    }

    public Task Import(SessionCopy copy) => Session.Import(copy);

    public Task ApplyRules(SessionRules rules)
    {
        // Rules that arrive after the session was erased must not create it again.
        if (_session is not null)
        {
            Adopt(rules);
        }

        return Task.CompletedTask;
    }

    public Task Receive(SourceFile program) => Session.Receive(program, isQuiet: false);

    public Task ReceiveQuietly(SourceFile program) => Session.Receive(program, isQuiet: true);

    public Task Collect() => Session.Collect();

    public Task<SessionWork> ReadWork()
    {
        // A text whose due time has passed is collected here, while it is still this session's program for its exercise.
        _session?.Submissions.CatchUp();
        return Task.FromResult(SessionWork.Of(this.GetPrimaryKeyString(), _store, services.Now));
    }

    public Task DemandSpaceFor(SessionWork work)
    {
        Session.Merging.DemandSpaceFor(work);
        return Task.CompletedTask;
    }

    public Task<SessionWork> HandOver()
    {
        var work = ReadWork();
        End();
        return work;
    }

    public Task Merge(SessionWork work) => Session.Merge(work);

    public Task<SessionSummary> Summarize() => Task.FromResult(Session.Summarize());

    public async Task OpenForPractice(string machineId, string tokenHash)
    {
        var setup = MachineSetup.For(Ens.Machine.MachineCatalogue.Find(machineId)!);
        _store.Update(stored => stored with { PracticeTokenHash = tokenHash, Setup = setup });
        RefusedException.ThrowIf(!await _store.SaveWork(), "not-saved");
        await RefreshRules();
    }

    public async Task<DateTimeOffset?> ExpireIfUnused()
    {
        if (_session?.KeepUntil() is { } until && until > services.Now)
        {
            return until;
        }

        await Erase();
        return null;
    }

    public async Task Erase()
    {
        End();
        RefusedException.ThrowIf(!await _store.Erase(), "not-saved");
    }

    public void Dispose() => Close();

    private Document<T> Open<T>(IPersistentState<T> stored)
        where T : class, new() => new(stored, this, services);

    private async ValueTask<Person> Demand(Actor actor, Role least)
    {
        var person = await Identify(actor) ?? throw new RefusedException(RefusedException.NotFound);
        RefusedException.ThrowIf(person.Role < least, RefusedException.NotAllowed);
        return person;
    }

    private async Task RefreshRules()
    {
        _rulesFetchedAt = services.Time.GetTimestamp();
        Adopt(await _access.FetchRules());
    }

    // Rules that were asked for earlier may still arrive, and must not open the session again.
    private void End()
    {
        Adopt(null);
        _hasEnded = true;
    }

    private void Adopt(SessionRules? rules)
    {
        if (_hasEnded || rules?.Version < _access.Rules?.Version)
        {
            return;
        }

        var recheck = _access.Adopt(rules);
        if (rules is null)
        {
            Close();
        }
        else if (_session is null)
        {
            _session = new(this.GetPrimaryKeyString(), _store, _access, services);
            services.Metrics.Sessions.Add(1);
        }
        else
        {
            _session.RulesChanged(recheck);
        }
    }

    private void Close()
    {
        if (_session is not null)
        {
            _session.Dispose();
            _session = null;
            services.Metrics.Sessions.Add(-1);
        }
    }

    private async Task Tick()
    {
        if (_session is null)
        {
            // Anyone can name a session that does not exist; it must not stay in memory.
            DeactivateOnIdle();
            return;
        }

        // The classroom pushes every change. Asking now and then covers a push that was lost when its node failed.
        if (_access.Classroom is not null && services.Time.GetElapsedTime(_rulesFetchedAt) > _rulesLifetime)
        {
            _access.ForgetStrangers();
            RefreshRules().Ignore();
        }

        await (_session?.Tick() ?? Task.CompletedTask);
    }
}
