using Classroom.Grains;
using Classroom.Host.Storage;
using Classroom.Tests.Grains;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Tests.Seats;

/// <summary>A server whose clock the tests set and whose storage they can break. Its tests run one at a time.</summary>
public sealed class SeatServer : IAsyncDisposable
{
    public SeatServer() => App = new() { ReplaceServices = Clock.GiveToGrains, Settings = { ["Logging:LogLevel:Default"] = "Critical" } };

    public StoppedClock Clock { get; } = new();

    public ClassroomApp App { get; }

    public ValueTask DisposeAsync() => App.DisposeAsync();

    internal async Task WhileStorageFails(Func<Task> action)
    {
        await using var db = App.Services.GetRequiredService<Database>().Open();
        await db.Database.ExecuteSqlRawAsync("CREATE TRIGGER fails BEFORE UPDATE ON GrainStates BEGIN SELECT RAISE(ABORT, 'full'); END");
        try
        {
            await action();
        }
        finally
        {
            await db.Database.ExecuteSqlRawAsync("DROP TRIGGER fails");
        }
    }
}

[CollectionDefinition]
public sealed class OnSeatServer : ICollectionFixture<SeatServer>;

internal static class Doors
{
    public const string Password = "correct horse";

    public static async Task<string> Refusal(this Task request) =>
        (await Assert.ThrowsAsync<RefusedException>(() => request)).Reason.Code;

    public static Task<Student> SignIn(this TestClass lab, string nameOrId, string password = Password) =>
        lab.Seated(lab.Door.SignIn(lab.Code, nameOrId, password, address: lab.Id));

    public static Task<Student> Claim(this TestClass lab, string name, string studentId) =>
        lab.Seated(lab.Door.Claim(lab.Code, name, studentId, address: lab.Id));

    public static Task<Student> Recover(this TestClass lab, string? recoveryCode) =>
        lab.Seated(lab.Door.Recover(lab.Code, recoveryCode!, address: lab.Id));

    public static Task<Student> Collect(this TestClass lab, string ticket) => lab.Seated(lab.Door.Collect(lab.Code, ticket, lab.Id));

    public static Task<Student> FromCampus(this TestClass lab, string subject, string? id = null, string issuer = "campus") =>
        lab.Seated(lab.Door.EnterFromOutside(lab.Code, new(new(issuer, subject), "José Pérez", id), address: lab.Id));

    public static async Task<(string Ticket, string Number)> Ask(this TestClass lab, string nameOrId)
    {
        var ticket = await lab.Door.AskToEnter(lab.Code, nameOrId, address: lab.Id);
        return (ticket, (await lab.Door.ReadRequest(lab.Code, ticket, address: lab.Id))!.Number);
    }

    public static async Task<Student> WithPassword(this Task<Student> joining, string password = Password)
    {
        var student = await joining;
        await student.Class.Do(new ClassCommand.SetPassword(password), student.Actor);
        return student;
    }

    /// <summary>True when this device's token opens its session.</summary>
    public static async Task<bool> IsIn(this Student device) => await device.Class.Sessions.Identify(device.Actor, device.Id) is not null;

    public static Task<Tile[]> Roster(this TestClass lab) => lab.Classrooms.ReadRoster(lab.Instructor, lab.Id);

    private static async Task<Student> Seated(this TestClass lab, Task<SeatGrant> grant) => new(lab, await grant);
}
