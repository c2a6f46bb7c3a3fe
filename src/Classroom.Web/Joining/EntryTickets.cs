using Microsoft.AspNetCore.Http;

namespace Classroom.Web;

/// <summary>The cookie that ties a "Let me in" request to the browser that made it. Its number alone opens nothing.</summary>
internal static class EntryTickets
{
    private const string Cookie = "ens-entry";

    public static string EntryTicket(this HttpContext http) => http.Request.Cookies[Cookie] ?? "";

    public static void KeepEntryTicket(this HttpContext http, string ticket) => http.Response.Cookies.Append(Cookie, ticket, Options(http));

    public static void ForgetEntryTicket(this HttpContext http) => http.Response.Cookies.Delete(Cookie, Options(http));

    private static CookieOptions Options(HttpContext http) =>
        new() { Path = "/join", HttpOnly = true, Secure = http.Request.IsHttps, SameSite = SameSiteMode.Lax };
}
