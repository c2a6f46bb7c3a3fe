using System.Globalization;
using Ens.Machine;
using Orleans.Concurrency;
using static Classroom.Grains.ClassCommand;

namespace Classroom.Grains;

/// <summary>
/// The door to one classroom. It is reentrant, because its sessions call it while it waits for them;
/// every change is made between two awaits, so none sees another half done.
/// </summary>
[Reentrant]
[GrainType("classroom")]
internal sealed class ClassroomGrain(
    [PersistentState("classroom")] IPersistentState<StoredClassroom> stored,
    [PersistentState("exercises")] IPersistentState<StoredExercises> storedExercises,
    IStateShredder shredder,
    GrainServices services) : Grain, IClassroomGrain
{
    private static readonly TimeSpan _tick = TimeSpan.FromMilliseconds(500);

    private readonly CommandRate _staffRate = new(services.Time, services.Limits.CommandsPerSecond);

    // Each of these is written to disk and shown to the whole class, and no student has reason to send many.
    private readonly CommandRate _studentRate = new(services.Time, perSecond: 1, burst: 10);
    private ClassState _state = null!;
    private Admissions _admissions = null!;

    private StoredClassroom Room => _state.Room;

    public override Task OnActivateAsync(CancellationToken cancellationToken)
    {
        // An earlier activation may have told sessions of versions that never reached the disk, so ours start above them all.
        var version = Math.Max(stored.State.Version, services.Now.UtcTicks);
        stored.State = stored.State with { Version = version, Exercises = storedExercises.State };
        _state = new(this.GetPrimaryKeyString(), new(stored, this, services), new(storedExercises, this, services), services);
        _admissions = new(_state, services);
        this.RegisterGrainTimer(Tick, new() { DueTime = _tick, Period = _tick, Interleave = true });
        return Task.CompletedTask;
    }

    public override Task OnDeactivateAsync(DeactivationReason reason, CancellationToken cancellationToken) => _state.Commit(Room);

    public async Task<CommandResult> Execute(Actor actor, ClassCommand command)
    {
        var person = Demand(actor, command.Needs);
        (person.Role >= Role.Assistant ? _staffRate : _studentRate).Count(person.Id);
        var worksWhenArchived = command is Archive or Delete or RemoveAssistant or RevokeProjectorLink;
        RefusedException.ThrowIf(Room.IsArchived && !worksWhenArchived, "class-archived");
        return command switch
        {
            SendProgram send => await Send(send),
            SaveExercise save => await Save(save),
            TakeCopy copy => await Copy(actor, copy),
            ChangeCode => await ReplaceCode(),
            Delete => await EraseAll(),
            _ => await Apply(person, command),
        };
    }

    public Task<Sight<Board>?> Look(Actor actor) => Task.FromResult(
        Room.Identify(actor) is { } person ? new Sight<Board>(Room.ToBoard(_state.Id).SeenBy(person), person, false) : null);

    public Task<WatchReply<BoardFrame>> WatchBoard(WatchRequest request, IFeedObserver observer) =>
        Task.FromResult(Watch(_state.Board, request, observer, Role.Projector));

    public Task<WatchReply<WallFrame>> WatchWall(WatchRequest request, IFeedObserver observer) =>
        Task.FromResult(Watch(_state.Wall.Publisher, request, observer, Role.Assistant));

    public Task<Tile[]> ReadRoster(Actor actor)
    {
        Demand(actor, Role.Assistant);
        return Task.FromResult(_state.Wall.View().Tiles.Values.OrderBy(tile => tile.Number).ToArray());
    }

    public Task<Exercise> ReadExercise(Actor actor, string exerciseId)
    {
        Demand(actor, Role.Assistant);
        return Task.FromResult(Room.Exercises.Read(exerciseId).Exercise);
    }

    public Task<Board> Create(Actor instructor, string name, MachineSetup setup) => _admissions.Create(instructor, name, setup);

    public Task<Doorplate> Knock(string code) => Task.FromResult(_admissions.Knock(code));

    public Task<SeatGrant> Join(string code, string name) => _admissions.Join(code, name);

    public Task<SeatGrant> Recover(string code, string recoveryHash) => _admissions.Recover(code, recoveryHash);

    public Task<Doorplate?> ReadInvitation(Actor invitation) => Task.FromResult(_admissions.ReadInvitation(invitation));

    public Task<string> AcceptInvitation(Actor staff, Actor invitation) => _admissions.AcceptInvitation(staff, invitation);

    public Task<Person?[]> Identify(Actor[] actors) => Task.FromResult(Array.ConvertAll(actors, Room.Identify));

    public Task<SessionRules?> RulesFor(string sessionId) => Task.FromResult(Room.RulesFor(sessionId));

    public Task<VersionedExercise> ExerciseToCheck(string exerciseId)
    {
        var (entry, exercise) = Room.Exercises.Read(exerciseId);
        return Task.FromResult(new VersionedExercise(entry, exercise with { Solution = null }));
    }

    public Task Report(string sessionId, SessionSummary summary)
    {
        _state.Wall.Report(sessionId, summary);
        return Task.CompletedTask;
    }

    private Person Demand(Actor actor, Role least)
    {
        var person = Room.Identify(actor) ?? throw new RefusedException(RefusedException.NotFound);
        RefusedException.ThrowIf(person.Role < least, RefusedException.NotAllowed);
        return person;
    }

    private WatchReply<TFrame> Watch<TView, TFrame>(
        Publisher<TView, TFrame> publisher, WatchRequest request, IFeedObserver observer, Role least)
        where TView : IView<TView, TFrame>
        where TFrame : Frame
    {
        Person?[] people = [.. request.Viewers.Select(Room.Identify).Select(person => person?.Role >= least ? person : null)];
        publisher.Admit(request, observer, people);
        return publisher.Reply(request, people);
    }

    private async Task<CommandResult> Apply(Person person, ClassCommand command)
    {
        var (changed, value) = Room.Apply(_state.Id, person, command, services);
        return new(Value: value, Saved: await _state.Commit(changed));
    }

    private async Task<CommandResult> Send(SendProgram send)
    {
        var program = new SourceFile(UserText.Name(send.Name), send.Text);
        RefusedException.ThrowIf(services.Limits.ForSource().Check(program.Text));
        var students = Room.Seats.Keys.Where(id => Room.Member(id) is not null).Intersect(send.SessionIds ?? Room.Seats.Keys);
        var missed = await services.CallEach(students, id => services.Grains.Session(id).Receive(program));
        RefusedException.ThrowIf(missed.Length > 0, "not-sent-to-all", string.Join(", ", missed.Select(id => Room.Member(id)?.Name)));
        return CommandResult.Done;
    }

    private async Task<CommandResult> Save(SaveExercise save)
    {
        var (exercise, diagnostics) = await services.Examiner.Read(save.Text);
        if (exercise is null)
        {
            var mistake = diagnostics.First(diagnostic => diagnostic.Severity == Severity.Error);
            return new(mistake.Message, mistake.Line.ToString(CultureInfo.InvariantCulture));
        }

        // The class may have been archived or deleted meanwhile.
        RefusedException.ThrowIf(Room.Setup is null || Room.IsArchived, "class-archived");
        var id = save.ExerciseId is null ? Secret.NewId() : Room.Exercises.Entry(save.ExerciseId).Id;
        var exercises = Room.Exercises.With(id, exercise, services.Limits).ClosedUnlessFor(Room.Setup!.Definition());
        return new(Value: id, Saved: await _state.Commit(Room with { Exercises = exercises }));
    }

    private async Task<CommandResult> Copy(Actor actor, TakeCopy command)
    {
        RefusedException.ThrowIf(Room.RulesFor(command.SessionId) is null, RefusedException.NotFound);
        var copy = await services.Grains.Session(command.SessionId).Export(actor);
        var result = await Apply(Demand(actor, command.Needs), command);
        await services.Grains.Session(result.Value!).Import(copy);
        return result;
    }

    private async Task<CommandResult> ReplaceCode()
    {
        var code = await _admissions.ClaimCode();
        var old = Room.Code;
        var saved = await _state.Commit(Room with { Code = code });
        if (saved)
        {
            await services.Grains.ClassCode(old).Release(_state.Id);
        }

        return new(Value: code, Saved: saved);
    }

    /// <summary>The classroom goes last, so that a deletion cut short can be sent again.</summary>
    private async Task<CommandResult> EraseAll()
    {
        await _state.Commit(Room with { IsArchived = true });
        var room = Room;
        var unopened = await services.CallEach(room.SessionIds(), id => services.Grains.Session(id).Erase());
        var left = await services.CallEach(unopened, shredder.Shred);
        RefusedException.ThrowIf(left.Length > 0, "not-all-deleted", left.Length);
        await services.Grains.ClassCode(room.Code).Release(_state.Id);
        var erased = await _state.Erase();
        await services.CallEach(room.Staff.Select(staff => staff.Id), id => services.Grains.Staff(id).Remove(_state.Id));
        return new(Saved: erased);
    }

    private async Task Tick()
    {
        await _state.Tick();
        if (Room.Setup is null && !stored.RecordExists)
        {
            // Anyone can name a class that does not exist; it must not stay in memory.
            DeactivateOnIdle();
        }
    }
}
