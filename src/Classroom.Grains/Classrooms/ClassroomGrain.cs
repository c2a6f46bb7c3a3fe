using Ens.Machine;
using Orleans.Concurrency;

namespace Classroom.Grains;

/// <summary>
/// Hosts one classroom. It is reentrant, because its sessions call it while it waits for them.
/// Every change is made between two awaits, so no call sees a change that is half made.
/// </summary>
[Reentrant]
[GrainType("classroom")]
internal sealed partial class ClassroomGrain(
    [PersistentState("classroom")] IPersistentState<StoredClassroom> stored,
    [PersistentState("exercises")] IPersistentState<StoredExercises> storedExercises,
    [PersistentState("sent-programs")] IPersistentState<StoredSentPrograms> storedSentPrograms,
    IStateShredder shredder,
    GrainServices services) : Grain, IClassroomGrain, IClassOfSessions
{
    private static readonly TimeSpan _tick = TimeSpan.FromMilliseconds(500);

    // Renewed at every tick while a due time lies ahead.
    private static readonly TimeSpan _keepActive = TimeSpan.FromMinutes(30);

    private readonly CommandRate _staffRate = new(services.Time, services.Limits.CommandsPerSecond);

    // Each class command is written to disk and may reach the whole class, so students get a lower limit.
    private readonly CommandRate _studentRate = new(services.Time, perSecond: 1, burst: 10);
    private ClassState _state = null!;
    private SeatJoining _joining = null!;
    private AssistantInvitations _invitations = null!;
    private DueTimeWatch _dueTimes = null!;

    private StoredClassroom Class => _state.Class;

    public override Task OnActivateAsync(CancellationToken cancellationToken)
    {
        // An earlier activation may have told sessions of versions that never reached the disk, so ours start above them all.
        var version = Math.Max(stored.State.Version, services.Now.UtcTicks);
        var read = stored.State with { Version = version, Exercises = storedExercises.State };
        stored.State = read.FollowingExams(read, services.Now);
        _state = new(
            this.GetPrimaryKeyString(),
            new(stored, this, services),
            new(storedExercises, this, services),
            new(storedSentPrograms, this, services),
            shredder,
            services);
        _joining = new(_state, services);
        _invitations = new(_state, services);
        _dueTimes = new(_state, services);
        this.RegisterGrainTimer(Tick, new() { DueTime = _tick, Period = _tick, Interleave = true });
        return Task.CompletedTask;
    }

    public override Task OnDeactivateAsync(DeactivationReason reason, CancellationToken cancellationToken)
    {
        _dueTimes.Stop();
        return _state.Commit(Class);
    }

    public Task<CommandResult> Execute(Actor actor, ClassCommand command)
    {
        var declared = command.Declaration();
        var sender = Class.Demand(actor, declared.LeastRole);
        (sender.Role >= Role.Assistant ? _staffRate : _studentRate).Count(sender.Id);
        var call = new ClassCall(_state, actor, sender, declared, services);
        call.DemandAllowed();
        return ClassHandlers.Table.Execute(call, command);
    }

    public Task<Sight<Board>?> Look(Actor actor) => Task.FromResult(
        Class.Identify(actor) is { } person ? new Sight<Board>(_state.ToBoard().SeenBy(person), person, IsStale: false) : null);

    public Task<WatchReply<BoardFrame>> WatchBoard(WatchRequest request, IFeedObserver observer) =>
        Task.FromResult(Watch(_state.Board, request, observer, Role.Projector));

    public Task<WatchReply<WallFrame>> WatchWall(WatchRequest request, IFeedObserver observer) =>
        Task.FromResult(Watch(_state.Wall.Publisher, request, observer, Role.Assistant));

    public Task<Tile[]> ReadRoster(Actor actor)
    {
        Class.Demand(actor, Role.Assistant);
        return Task.FromResult(_state.Wall.View().Tiles.Values.OrderBy(tile => tile.Number).ToArray());
    }

    public Task<RosterEntry[]> ReadList(Actor actor)
    {
        Class.Demand(actor, Role.Assistant);
        return Task.FromResult(Class.Entries());
    }

    public Task<ImportReport> ImportList(Actor actor, ClassList list, bool isPreview) =>
        ListImport.Import(_state, actor, list, isPreview, services.Limits);

    public Task<Exercise> ReadExercise(Actor actor, string exerciseId)
    {
        Class.Demand(actor, Role.Assistant);
        return Task.FromResult(Class.Exercises.Read(exerciseId).Exercise);
    }

    public Task<Board> Create(Actor instructor, string name, MachineSetup setup) =>
        AdministrationHandlers.Create(_state, instructor, name, setup, new(), services);

    public Task<ClassTemplate> ReadTemplate(Actor instructor)
    {
        Class.Demand(instructor, Role.Instructor);
        return Task.FromResult(ClassTemplate.Of(Class));
    }

    public Task<Board> CreateFrom(Actor instructor, string name, ClassTemplate template) =>
        AdministrationHandlers.Create(_state, instructor, name, template.Setup, template.ToClassroom(), services);

    public Task<SeatView> ReadSeat(Actor actor) => Task.FromResult(Class.ViewOfOwnSeat(actor));

    public Task<EntryApplicant> ReadApplicant(Actor actor, string number)
    {
        Class.Demand(actor, Role.Assistant);
        return Task.FromResult(_state.Requests.Applicant(number));
    }

    public Task<Doorplate?> ReadInvitation(Actor invitation) => Task.FromResult(_invitations.Read(invitation));

    public Task<string> AcceptInvitation(Actor staff, Actor invitation) => _invitations.Accept(staff, invitation);

    public Task<Person?[]> Identify(Actor[] actors)
    {
        // A session asks as soon as its own exam starts, which may be before this grain's next tick.
        _state.FollowExams();
        return Task.FromResult(Array.ConvertAll(actors, Class.Identify));
    }

    public Task<SessionRules?> RulesFor(string sessionId) => Task.FromResult(Class.RulesFor(sessionId));

    public Task<VersionedExercise> ExerciseToCheck(string exerciseId)
    {
        var (entry, exercise) = Class.Exercises.Read(exerciseId);
        return Task.FromResult(new VersionedExercise(entry, exercise with { Solution = null }));
    }

    public Task Report(string sessionId, SessionSummary summary)
    {
        _state.Wall.Report(sessionId, summary);
        return Task.CompletedTask;
    }

    private WatchReply<TFrame> Watch<TView, TFrame>(
        Publisher<TView, TFrame> publisher, WatchRequest request, IFeedObserver observer, Role least)
        where TView : IView<TView, TFrame>
        where TFrame : Frame
    {
        Person?[] people = [.. request.Viewers.Select(Class.Identify).Select(person => person?.Role >= least ? person : null)];
        publisher.Admit(request, observer, people);
        return publisher.Reply(request, people);
    }

    private async Task Tick()
    {
        if (_dueTimes.IsWaiting)
        {
            DelayDeactivation(_keepActive);
            _dueTimes.CollectWhatIsDue().Ignore();
        }

        await _state.Tick();
        if (Class.Setup is null && !stored.RecordExists)
        {
            // Anyone can name a class that does not exist; it must not stay in memory.
            DeactivateOnIdle();
        }
    }
}
