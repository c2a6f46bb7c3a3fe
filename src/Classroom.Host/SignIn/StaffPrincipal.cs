using System.Security.Claims;
using Classroom.Host.Storage;
using Microsoft.AspNetCore.Authentication;

namespace Classroom.Host.SignIn;

/// <summary>What a cookie or an API token says about its holder.</summary>
internal static class StaffPrincipal
{
    public const string CookieScheme = "StaffCookie";
    private const string StampClaim = "stamp";

    public static ClaimsPrincipal ToPrincipal(this Account account)
    {
        List<Claim> claims =
        [
            new(ClaimTypes.NameIdentifier, account.Id),
            new(ClaimTypes.Name, account.DisplayName),
            new(StampClaim, account.SecurityStamp!),
        ];
        if (account.Role >= StaffRole.Instructor)
        {
            claims.Add(new Claim("instructor", "true"));
        }

        return new ClaimsPrincipal(new ClaimsIdentity(claims, "Staff"));
    }

    public static string? AccountId(this ClaimsPrincipal user) => user.FindFirstValue(ClaimTypes.NameIdentifier);

    public static string? Stamp(this ClaimsPrincipal user) => user.FindFirstValue(StampClaim);

    public static Task SignInStaffAsync(this HttpContext context, Account account) =>
        context.SignInAsync(CookieScheme, account.ToPrincipal());

    /// <summary>Where to go after signing in, which is never another site.</summary>
    public static string Destination(string? returnUrl) =>
        returnUrl is "/" or ['/', not ('/' or '\\'), ..] && returnUrl.All(character => character is > ' ' and <= '~')
            ? returnUrl
            : "/classes";
}
