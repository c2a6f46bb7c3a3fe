using Classroom.Grains;
using Ens.Machine;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Host.Demo;

/// <summary>Performs a <see cref="DemoPart"/> on a real session, with only a student's token.</summary>
/// <param name="openingMoves">Their work on the sheet, which ends with the part's program open.</param>
internal sealed class SimulatedStudent(
    SeatGrant seat, DemoPart part, IEnumerable<SessionCommand> openingMoves, Classrooms classrooms, Sessions sessions, TimeProvider time)
{
    private readonly Actor _actor = Actor.FromToken(seat.Token);
    private volatile SessionView _view = SessionView.Empty;
    private int _runs;

    public async Task WorkAsync(CancellationToken stop)
    {
        foreach (var move in openingMoves)
        {
            await Send(move);
        }

        await Send(new SetSpeed(part.Speed));
        if (part.Question is not null)
        {
            await classrooms.Send(_actor, seat.ClassId!, new ClassCommand.RaiseHand(part.Question));
        }

        var looking = LookAsync(stop);
        while (!looking.IsCompleted)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(Random.Shared.Next(minValue: 700, maxValue: 2_000)), time, stop);
            if (NextMove(_view) is { } move)
            {
                await Send(move);
            }
        }

        await looking;
    }

    // If another person is in the session, they may have paused the run, so it is not resumed.
    private SessionCommand? NextMove(SessionView view) => view.Run switch
    {
        _ when view.Standing.Hold is not null => null,
        { State: RunState.NeedsInput, Wanted: var wanted } => new Input(Answer(wanted)),
        _ when _runs >= part.Runs => null,
        { State: RunState.Ready } => new Run(),
        { State: RunState.Halted or RunState.Faulted } => new Reset(),
        { State: RunState.Paused } when view.Room.People.Count == 1 => new Run(),
        _ => null,
    };

    private static string Answer(InputKind? wanted) => wanted == InputKind.Number ? $"{Random.Shared.Next(3, 8)}" : "racecar";

    private async Task Send(SessionCommand command)
    {
        var result = await sessions.Send(_actor, seat.SessionId, command);
        _runs += command is Run && result.Refusal is null ? 1 : 0;
    }

    /// <summary>The open feed also makes the wall show the student as present.</summary>
    private async Task LookAsync(CancellationToken stop)
    {
        try
        {
            await foreach (var sight in sessions.Watch(_actor, seat.SessionId, stop))
            {
                _view = sight.View;
            }
        }
        catch (RefusedException)
        {
            // The instructor has removed them, or deleted the class.
        }
    }
}
