using Ens.Machine;
using Orleans.Concurrency;

namespace Classroom.Grains;

/// <summary>One class: its people, what it imposes on their sessions, and the wall.</summary>
[Alias("classroom")]
[GrainInterfaceType("classroom")]
internal interface IClassroomGrain : IGrainWithStringKey
{
    Task<Board> Create(Actor instructor, string name, MachineSetup setup);

    Task<CommandResult> Execute(Actor actor, ClassCommand command);

    Task<Sight<Board>?> Look(Actor actor);

    Task<WatchReply<BoardFrame>> WatchBoard(WatchRequest request, IFeedObserver observer);

    Task<WatchReply<WallFrame>> WatchWall(WatchRequest request, IFeedObserver observer);

    Task<Tile[]> ReadRoster(Actor actor);

    Task<Exercise> ReadExercise(Actor actor, string exerciseId);

    Task<Doorplate> Knock(string code);

    Task<SeatGrant> Join(string code, string name);

    Task<SeatGrant> Recover(string code, string recoveryHash);

    Task<Doorplate?> ReadInvitation(Actor invitation);

    Task<string> AcceptInvitation(Actor staff, Actor invitation);

    // The rest is called by the class's sessions.
    Task<Person?[]> Identify(Actor[] actors);

    /// <summary>Null when the class has no such session.</summary>
    Task<SessionRules?> RulesFor(string sessionId);

    /// <summary>With its hidden cases, but not its solution.</summary>
    Task<VersionedExercise> ExerciseToCheck(string exerciseId);

    [OneWay]
    Task Report(string sessionId, SessionSummary summary);
}
