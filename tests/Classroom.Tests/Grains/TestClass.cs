using Classroom.Grains;
using Ens.Machine;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Tests.Grains;

/// <summary>A new classroom on a real silo, reached through the same services as the pages use.</summary>
internal sealed class TestClass : IAsyncDisposable
{
    private readonly List<IAsyncDisposable> _viewers = [];

    private TestClass(ClassroomApp app, Actor instructor, Board board) =>
        (App, Instructor, Id, Code) = (app, instructor, board.Id, board.Code!);

    public ClassroomApp App { get; }

    public Actor Instructor { get; }

    public string Id { get; }

    public string Code { get; }

    public Sessions Sessions => App.Services.GetRequiredService<Sessions>();

    public Classrooms Classrooms => App.Services.GetRequiredService<Classrooms>();

    public FrontDoor Door => App.Services.GetRequiredService<FrontDoor>();

    public StaffDesk Desk => App.Services.GetRequiredService<StaffDesk>();

    public static Actor NewStaff(string name) => Actor.Staff(Guid.NewGuid().ToString(), name);

    public static async Task<TestClass> Create(
        ClassroomApp app, string machine = "ens2025", long? stepLimit = null, Actor? instructor = null)
    {
        var setup = MachineSetup.For(MachineCatalogue.Find(machine)!);
        instructor ??= NewStaff("Marta");
        setup = setup with { StepLimit = stepLimit ?? setup.StepLimit };
        var board = await app.Services.GetRequiredService<StaffDesk>().Create(instructor, "Lab", setup);
        return new(app, instructor, board);
    }

    public async Task<Student> Join(string name = "Ana", string? source = null)
    {
        var student = new Student(this, await Door.Join(Code, name, address: Id));
        if (source is not null)
        {
            await student.Do(new SessionCommand.SetSource(source));
        }

        return student;
    }

    /// <summary>Sends a command that must succeed, by default as the instructor.</summary>
    public async Task<string> Do(ClassCommand command, Actor? actor = null) =>
        (await Classrooms.Send(actor ?? Instructor, Id, command)).Succeeded();

    public async Task<string?> Refusal(ClassCommand command, Actor? actor = null) =>
        (await Classrooms.Send(actor ?? Instructor, Id, command)).Refusal?.Code;

    public async Task<Actor> AddAssistant(Actor? account = null)
    {
        account ??= NewStaff("Pablo");
        await Desk.AcceptInvitation(account, await Do(new ClassCommand.InviteAssistant()));
        return account;
    }

    public Viewer<SessionView> Watch(Actor actor, string sessionId) =>
        Keep(new Viewer<SessionView>(cancel => Sessions.Watch(actor, sessionId, cancel)));

    public Viewer<Board> WatchBoard(Actor actor) => Keep(new Viewer<Board>(cancel => Classrooms.WatchBoard(actor, Id, cancel)));

    public Viewer<WallView> WatchWall() => Keep(new Viewer<WallView>(cancel => Classrooms.WatchWall(Instructor, Id, cancel)));

    /// <summary>Takes a grain out of memory, as a restart would, so that its next call reads it from storage.</summary>
    public static Task Evict(IAddressable grain) =>
        grain.AsReference<Orleans.Core.Internal.IGrainManagementExtension>().DeactivateOnIdle().AsTask();

    public async ValueTask DisposeAsync()
    {
        foreach (var viewer in _viewers)
        {
            await viewer.DisposeAsync();
        }
    }

    private Viewer<T> Keep<T>(Viewer<T> viewer)
    {
        _viewers.Add(viewer);
        return viewer;
    }
}

internal sealed record Student(TestClass Class, SeatGrant Seat)
{
    public string Id => Seat.SessionId;

    public Actor Actor => Actor.FromToken(Seat.Token);

    /// <summary>Sends a command that must succeed to this student's session, by default as the student.</summary>
    public async Task<string> Do(SessionCommand command, Actor? actor = null) =>
        (await Class.Sessions.Send(actor ?? Actor, Id, command)).Succeeded();

    public async Task<string?> Refusal(SessionCommand command, Actor? actor = null) =>
        (await Class.Sessions.Send(actor ?? Actor, Id, command)).Refusal?.Code;

    public Viewer<SessionView> Watch(Actor? actor = null) => Class.Watch(actor ?? Actor, Id);

    public async Task<Actor> Invite(Role role, string name = "Guest", int minutes = 60) =>
        Actor.FromToken(await Do(new SessionCommand.Share(role, minutes))).Introduced(name, name);
}

internal static class Results
{
    public static string Succeeded(this CommandResult result)
    {
        Assert.Null(result.Refusal);
        Assert.True(result.Saved);
        return result.Value ?? "";
    }

    public static uint Register(this SessionView view, string name) =>
        view.Machine.Registers[view.Definition.Registers.ToList().FindIndex(register => register.Name == name)];
}
