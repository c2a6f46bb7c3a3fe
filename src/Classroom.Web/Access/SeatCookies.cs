using Microsoft.AspNetCore.Http;

namespace Classroom.Web;

/// <summary>A browser keeps one seat in each class, and one practice session on each machine.</summary>
internal static class SeatCookies
{
    /// <summary>Set by the browser while "This is a shared computer" is ticked.</summary>
    public const string SharedComputer = "ens-shared";

    private const string SeatPrefix = "ens-seat-";
    private const int PracticeServers = 3;

    private static readonly TimeSpan _lasting = TimeSpan.FromDays(365);

    public static string ForClass(string classId) => SeatPrefix + classId;

    /// <summary>Browsers send cookies whatever the port, so this holds a token for each of the last few servers on one computer.</summary>
    public static string[] PracticeTokens(this HttpContext http, MachineDefinition machine) =>
        [.. (http.Request.Cookies[ForPractice(machine)] ?? "").Split('.', StringSplitOptions.RemoveEmptyEntries).Take(PracticeServers)];

    public static void KeepPractice(this HttpContext http, MachineDefinition machine, string token) =>
        http.Keep(ForPractice(machine), string.Join('.', http.PracticeTokens(machine).Prepend(token).Take(PracticeServers)));

    /// <summary>The actor's id is the session's.</summary>
    public static Actor ReadSeat(this HttpContext http, string cookie) =>
        Actor.FromToken(http.Request.Cookies[cookie]) is { Kind: ActorKind.Seat } seat ? seat : Actor.Nobody;

    /// <summary>The classes in which this browser has had a seat.</summary>
    public static IEnumerable<string> SeatedClasses(this HttpContext http) =>
        http.Request.Cookies.Keys
            .Where(name => name.StartsWith(SeatPrefix, StringComparison.Ordinal))
            .Select(name => name[SeatPrefix.Length..]);

    public static bool IsSharedComputer(this HttpContext http) => http.Request.Cookies.ContainsKey(SharedComputer);

    /// <summary>On a shared computer the cookie has no lifetime, so the browser drops it when it closes.</summary>
    public static void KeepSeat(this HttpContext http, string classId, string token) =>
        http.Keep(ForClass(classId), token, http.IsSharedComputer() ? null : _lasting);

    /// <summary>Shortens a cookie that was set before the computer was marked as shared.</summary>
    public static void ShortenSeatIfShared(this HttpContext http, string classId)
    {
        if (http.IsSharedComputer() && http.Request.Cookies[ForClass(classId)] is { } token)
        {
            http.KeepSeat(classId, token);
        }
    }

    public static void ForgetSeat(this HttpContext http, string classId)
    {
        if (http.SeatedClasses().Contains(classId))
        {
            http.Response.Cookies.Delete(ForClass(classId));
        }
    }

    public static void Keep(this HttpContext http, string cookie, string value) => http.Keep(cookie, value, _lasting);

    // Not Secure on plain HTTP, where a lab's browsers would drop it.
    private static void Keep(this HttpContext http, string cookie, string value, TimeSpan? lifetime) => http.Response.Cookies.Append(
        cookie,
        value,
        new() { HttpOnly = true, Secure = http.Request.IsHttps, SameSite = SameSiteMode.Lax, IsEssential = true, MaxAge = lifetime });

    private static string ForPractice(MachineDefinition machine) => $"ens-practice-{machine.Id}";
}
