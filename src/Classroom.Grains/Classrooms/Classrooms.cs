namespace Classroom.Grains;

/// <summary>How pages and the hub reach a classroom. Rights are checked in the grain, not here.</summary>
public sealed class Classrooms(IServiceProvider provider)
{
    private readonly GrainServices _services = provider.Get<GrainServices>();
    private readonly NodeFeeds _feeds = provider.Get<NodeFeeds>();

    /// <summary>Never throws: whatever goes wrong is the result's refusal.</summary>
    public Task<CommandResult> Send(Actor actor, string classId, ClassCommand command) =>
        _services.Command(classId, () => _services.Grains.Classroom(classId).Execute(actor, command));

    /// <summary>The board as it is now; null for someone who is not of this class.</summary>
    public Task<Sight<Board>?> Look(Actor actor, string classId) =>
        _services.Ask(classId, () => _services.Grains.Classroom(classId).Look(actor));

    /// <inheritdoc cref="NodeFeeds.Watch"/>
    public IAsyncEnumerable<Sight<Board>> WatchBoard(Actor actor, string classId, CancellationToken cancel) =>
        _feeds.Watch<Board, BoardFrame>(
            actor, classId, (request, observer) => _services.Grains.Classroom(classId).WatchBoard(request, observer), cancel);

    /// <inheritdoc cref="NodeFeeds.Watch"/>
    public IAsyncEnumerable<Sight<WallView>> WatchWall(Actor actor, string classId, CancellationToken cancel) =>
        _feeds.Watch<WallView, WallFrame>(
            actor, classId, (request, observer) => _services.Grains.Classroom(classId).WatchWall(request, observer), cancel);

    /// <summary>The ways into the actor's own seat. For students.</summary>
    public Task<SeatView> ReadSeat(Actor actor, string classId) =>
        _services.Ask(classId, () => _services.Grains.Classroom(classId).ReadSeat(actor));

    /// <summary>Who is asking to be let in with this number. For staff.</summary>
    public Task<EntryApplicant> ReadApplicant(Actor actor, string classId, string number) =>
        _services.Ask(classId, () => _services.Grains.Classroom(classId).ReadApplicant(actor, number));

    /// <summary>Every student who ever joined, removed ones too, in joining order. For staff.</summary>
    public Task<Tile[]> ReadRoster(Actor actor, string classId) =>
        _services.Ask(classId, () => _services.Grains.Classroom(classId).ReadRoster(actor));

    /// <inheritdoc cref="ListImport.Entries"/>
    public Task<RosterEntry[]> ReadList(Actor actor, string classId) =>
        _services.Ask(classId, () => _services.Grains.Classroom(classId).ReadList(actor));

    /// <summary>Adds and updates the seats of a list, or with <paramref name="isPreview"/> only says what that would do.</summary>
    public Task<ImportReport> ImportList(Actor actor, string classId, ClassList list, bool isPreview) =>
        _services.Ask(classId, () => _services.Grains.Classroom(classId).ImportList(actor, list, isPreview));
}
