using Ens.Machine;

namespace Classroom.Grains;

/// <summary>One class: its people, what it imposes on their sessions, and the wall.</summary>
[Alias("classroom")]
[GrainInterfaceType("classroom")]
internal interface IClassroomGrain : IGrainWithStringKey
{
    [Alias("create")]
    Task<Board> Create(Actor instructor, string name, MachineSetup setup);

    [Alias("read-template")]
    Task<ClassTemplate> ReadTemplate(Actor instructor);

    [Alias("create-from")]
    Task<Board> CreateFrom(Actor instructor, string name, ClassTemplate template);

    [Alias("execute")]
    Task<CommandResult> Execute(Actor actor, ClassCommand command);

    [Alias("look")]
    Task<Sight<Board>?> Look(Actor actor);

    [Alias("watch-board")]
    Task<WatchReply<BoardFrame>> WatchBoard(WatchRequest request, IFeedObserver observer);

    [Alias("watch-wall")]
    Task<WatchReply<WallFrame>> WatchWall(WatchRequest request, IFeedObserver observer);

    [Alias("read-roster")]
    Task<Tile[]> ReadRoster(Actor actor);

    [Alias("read-list")]
    Task<RosterEntry[]> ReadList(Actor actor);

    [Alias("import-list")]
    Task<ImportReport> ImportList(Actor actor, ClassList list, bool isPreview);

    [Alias("read-exercise")]
    Task<Exercise> ReadExercise(Actor actor, string exerciseId);

    [Alias("read-seat")]
    Task<SeatView> ReadSeat(Actor actor);

    [Alias("read-applicant")]
    Task<EntryApplicant> ReadApplicant(Actor actor, string number);

    [Alias("read-invitation")]
    Task<Doorplate?> ReadInvitation(Actor invitation);

    [Alias("accept-invitation")]
    Task<string> AcceptInvitation(Actor staff, Actor invitation);
}

internal static class ClassroomLookup
{
    public static IClassroomGrain Classroom(this IGrainFactory grains, string classId) =>
        grains.Named<IClassroomGrain>("classroom", "classroom", classId);
}
