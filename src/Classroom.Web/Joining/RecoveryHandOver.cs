using Microsoft.AspNetCore.Http;

namespace Classroom.Web;

/// <summary>Carries a new recovery code across the redirect into the lab, in a cookie, so that it is in no address or log.</summary>
internal static class RecoveryHandOver
{
    private const string Cookie = "ens-recovery";

    public static void HandOverRecoveryCode(this HttpContext http, string classId, string? code)
    {
        if (code is not null)
        {
            http.Response.Cookies.Append(Cookie, code, Options(http, classId));
        }
    }

    /// <summary>The code, the first time it is asked for.</summary>
    public static string? TakeRecoveryCode(this HttpContext http, string classId)
    {
        if (http.Request.Cookies.TryGetValue(Cookie, out var code))
        {
            http.Response.Cookies.Delete(Cookie, Options(http, classId));
        }

        return code;
    }

    private static CookieOptions Options(HttpContext http, string classId) =>
        new() { Path = ClassLinks.Lab(classId), HttpOnly = true, Secure = http.Request.IsHttps, SameSite = SameSiteMode.Lax };
}
