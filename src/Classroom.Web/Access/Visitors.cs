using System.Security.Claims;
using Microsoft.AspNetCore.Http;

namespace Classroom.Web;

/// <summary>Reads the identity that a request claims from its sign-in, cookies or token. A grain decides what rights it has.</summary>
internal static class Visitors
{
    private const int Ipv6PrefixBytes = 64 / 8;

    public static Actor AsStaff(this ClaimsPrincipal? user) => user?.FindFirstValue(ClaimTypes.NameIdentifier) is { } accountId
        ? Actor.Staff(accountId, user.Identity?.Name ?? "")
        : Actor.Nobody;

    /// <summary>False for an account that was made only to assist.</summary>
    public static bool MayCreateClasses(this ClaimsPrincipal user) => user.HasClaim("instructor", "true");

    /// <summary>For the API and the hub: one of our tokens if there is one, and otherwise the signed-in account.</summary>
    public static Actor Caller(this HttpContext http, string visitor = "")
    {
        const string Bearer = "Bearer ";
        var header = http.Request.Headers.Authorization.ToString();
        var token = header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
            ? header[Bearer.Length..]
            : (string?)http.Request.Query["access_token"];
        var actor = Actor.FromToken(token);
        return actor == Actor.Nobody ? http.User.AsStaff() : actor.Introduced(http.Request.Query["name"], visitor);
    }

    /// <summary>The key under which wrong codes are counted. One IPv6 computer owns a whole /64, so that counts as one address.</summary>
    public static string Address(this HttpContext http) => http.Connection.RemoteIpAddress switch
    {
        null => "",
        { IsIPv4MappedToIPv6: true } mapped => mapped.MapToIPv4().ToString(),
        { AddressFamily: System.Net.Sockets.AddressFamily.InterNetworkV6 } address =>
            Convert.ToHexString(address.GetAddressBytes().AsSpan(..Ipv6PrefixBytes)),
        var address => address.ToString(),
    };
}
