using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Classroom.Web;

/// <summary>The HTTP API: just enough to get a token and an id. Everything live is on the hub.</summary>
internal static class Endpoints
{
    public static RouteGroupBuilder MapSeats(this RouteGroupBuilder api)
    {
        api.MapPost("/join", (JoinRequest join, FrontDoor door, HttpContext http) => door.Join(join.Code, join.Name, http.Address()));
        api.MapPost("/recover", (RecoverRequest recover, FrontDoor door, HttpContext http) =>
            door.Recover(recover.Code, recover.RecoveryCode, http.Address()));
        api.MapPost("/practice", (PracticeRequest practice, FrontDoor door) => door.StartPractice(MachineSetup.Find(practice.Machine)));
        return api;
    }

    public static RouteGroupBuilder MapClasses(this RouteGroupBuilder api)
    {
        var classes = api.MapGroup("/classrooms").RefuseStrangers();
        classes.MapGet("", async (StaffDesk desk, HttpContext http) => (await desk.ListClasses(http.Caller())).Select(sight => sight.View));
        classes.MapPost("", (NewClassRequest request, StaffDesk desk, HttpContext http) => http.User.MayCreateClasses()
            ? desk.Create(http.Caller(), request.Name, request.Setup())
            : throw new RefusedException(RefusedException.NotAllowed));
        classes.MapGet("/{classId}/students", (string classId, Classrooms classrooms, HttpContext http) =>
            classrooms.ReadRoster(http.Caller(), classId));
        return api;
    }

    public static RouteGroupBuilder MapMachines(this RouteGroupBuilder api)
    {
        api.MapGet("/machines", () => MachineCatalogue.All.Select(machine => new
        {
            machine.Id,
            machine.Name,
            machine.Memory,
            machine.Registers,
            machine.Flags,
            machine.Devices,
            Settings = machine.Settings
                .Where(setting => !setting.HeadlessOnly)
                .Select(setting => new { setting.Name, setting.Default, setting.Choices }),
            machine.DefaultStepLimit,
        }));
        return api;
    }

    internal sealed record JoinRequest(string Code, string Name);

    internal sealed record RecoverRequest(string Code, string RecoveryCode);

    internal sealed record PracticeRequest(string? Machine = null);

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
