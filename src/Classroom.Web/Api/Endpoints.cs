using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Classroom.Web;

/// <summary>The HTTP routes that give tokens and ids. Commands and live frames are on the hub.</summary>
internal static class Endpoints
{
    public static RouteGroupBuilder MapSeats(this RouteGroupBuilder api)
    {
        api.MapPost("/join", (JoinRequest join, FrontDoor door, HttpContext http) => door.Join(join.Code, join.Name, http.Address()))
            .WithSummary("Makes a new seat in the class with that code, if the class admits anyone.");
        api.MapPost("/claim", (ClaimRequest claim, FrontDoor door, HttpContext http) =>
                door.Claim(claim.Code, claim.Name, claim.StudentId, http.Address()))
            .WithSummary("Opens the listed seat with that name and student id for the first time.");
        api.MapPost("/open-seat", (OpenSeatRequest open, FrontDoor door, HttpContext http) =>
                door.SignIn(open.Code, open.Name, open.Password, http.Address()))
            .WithSummary("Gives another token for the seat with that password. `name` is the seat's name or its student id.");
        api.MapPost("/recover", (RecoverRequest recover, FrontDoor door, HttpContext http) =>
                door.Recover(recover.Code, recover.RecoveryCode, http.Address()))
            .WithSummary("Gives a new token for the seat with that recovery code. Its earlier tokens stop working.");
        api.MapPost("/practice", (PracticeRequest practice, FrontDoor door) => door.StartPractice(MachineSetup.Find(practice.Machine)))
            .WithSummary("Makes a practice session.");
        return api;
    }

    public static RouteGroupBuilder MapClasses(this RouteGroupBuilder api)
    {
        var classes = api.MapGroup("/classrooms").RefuseStrangers();
        classes.MapGet("", async (StaffDesk desk, HttpContext http) => (await desk.ListClasses(http.Caller())).Select(sight => sight.View))
            .WithSummary("Staff: lists your classes.");
        classes.MapPost("", (NewClassRequest request, StaffDesk desk, HttpContext http) => http.User.MayCreateClasses()
                ? desk.Create(http.Caller(), request.Name, request.Setup())
                : throw new RefusedException(RefusedException.NotAllowed))
            .WithSummary("Instructors: makes a class. Its board has its `id` and `code`.");
        classes.MapPost("/{classId}/copy", (string classId, CopyClassRequest request, StaffDesk desk, HttpContext http) =>
                http.User.MayCreateClasses()
                    ? desk.Copy(http.Caller(), classId, request.Name, new(request.Days, request.TimeZone))
                    : throw new RefusedException(RefusedException.NotAllowed))
            .WithSummary("Its instructor: copies a class without its people, and moves its dates by `days` in `timeZone` or UTC.");
        classes.MapGet("/{classId}/students", (string classId, Classrooms classrooms, HttpContext http) =>
                classrooms.ReadRoster(http.Caller(), classId))
            .WithSummary("Staff: lists the students' tiles, in joining order.");
        return api;
    }

    public static RouteGroupBuilder MapSessions(this RouteGroupBuilder api)
    {
        var session = api.MapGroup("/sessions/{sessionId}").RefuseStrangers();
        session.MapGet("/versions/{versionId:int}", (string sessionId, int versionId, Sessions sessions, HttpContext http) =>
                sessions.ReadVersion(http.Caller(), sessionId, versionId))
            .WithSummary("The owner and staff: reads a version of a program. Its id is in the session's `library`.");
        return api;
    }

    public static RouteGroupBuilder MapMachines(this RouteGroupBuilder api)
    {
        api.MapGet("/machines", () => MachineCatalogue.All.Select(MachineDescription.Of)).WithSummary("Describes each machine.");
        return api;
    }

    internal sealed record JoinRequest(string Code, string Name);

    internal sealed record ClaimRequest(string Code, string Name, string StudentId);

    internal sealed record OpenSeatRequest(string Code, string Name, string Password);

    internal sealed record RecoverRequest(string Code, string RecoveryCode);

    internal sealed record PracticeRequest(string? Machine = null);

    internal sealed record CopyClassRequest(string Name, int Days = 0, string? TimeZone = null);

    internal sealed record NewClassRequest(
        string Name, string? Machine = null, Dictionary<string, string>? Settings = null, long? StepLimit = null)
    {
        public MachineSetup Setup()
        {
            var machine = MachineSetup.Find(Machine);
            return new(machine.Id, Settings ?? [], StepLimit ?? machine.DefaultStepLimit);
        }
    }
}
