using Classroom.Grains;
using Ens.Machine;

namespace Classroom.Host.Demo;

/// <summary>The demo's class. Its students join with the class code as real ones do, and work until the server stops.</summary>
internal sealed class DemoClass(StaffDesk staffClasses, FrontDoor door, Classrooms classrooms, Sessions sessions, TimeProvider time)
    : BackgroundService
{
    private readonly TaskCompletionSource<SimulatedStudent[]> _students = new();

    public async Task<Board> OpenAsync(Actor instructor, int size)
    {
        var board = await staffClasses.Create(instructor, DemoText.ClassName, MachineSetup.For(MachineCatalogue.Default));

        var sheet = await DemoSheet.Add(classrooms, instructor, board.Id, time.GetUtcNow());

        // One at a time, so that their numbers on the wall are those in their names.
        var seats = new SeatGrant[size];
        for (var i = 0; i < size; i++)
        {
            seats[i] = await door.Join(board.Code!, DemoText.Student.With(i + 1), address: "");
        }

        _students.SetResult([.. seats.Select(Simulate)]);
        return board;

        SimulatedStudent Simulate(SeatGrant seat, int index) =>
            new(seat, DemoPart.For(index), sheet.OpeningMoves(index, DemoPart.For(index)), classrooms, sessions, time);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var students = await _students.Task.WaitAsync(stoppingToken);
        await Task.WhenAll(students.Select(student => student.WorkAsync(stoppingToken)));
    }
}
