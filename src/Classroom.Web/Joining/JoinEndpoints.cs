using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Classroom.Web;

/// <summary>What the scripts of the joining pages call. These routes use the browser's cookies, and are not part of the API.</summary>
internal static class JoinEndpoints
{
    public static void MapJoining(this IEndpointRouteBuilder app)
    {
        var routes = app.MapGroup("").ExplainRefusals().ExcludeFromDescription();
        routes.MapGet("/join/{code}/waiting", IsWaiting);
        routes.MapPost("/lab/{classId}/drafts", KeepDraft);
    }

    private static async Task<bool> IsWaiting(string code, FrontDoor door, HttpContext http)
    {
        http.Response.Headers.CacheControl = "no-store";
        return await door.ReadRequest(code, http.EntryTicket(), http.Address()) is { IsApproved: false };
    }

    // The browser deletes its copy on success, so a draft that is not on disk yet counts as a failure.
    private static async Task<IResult> KeepDraft(string classId, SessionCommand.KeepDraft draft, Sessions sessions, HttpContext http)
    {
        var seat = http.ReadSeat(SeatCookies.ForClass(classId));
        var result = await sessions.Send(seat, seat.Id, draft);
        return result is { Refusal: null, Saved: true } ? Results.NoContent() : Refusals.Problem(result.Refusal ?? new("not-saved"));
    }
}
