using System.Text.Encodings.Web;
using Classroom.Host.Settings;
using Classroom.Host.Storage;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Options;

namespace Classroom.Host.SignIn;

/// <summary>The answer of POST /api/v1/tokens.</summary>
internal sealed record StaffToken(string Token, DateTimeOffset ExpiresAt);

/// <summary>Bearer tokens for the scripts of staff. Like a cookie, each is an encrypted ticket and is stored nowhere.</summary>
internal sealed class StaffTokens(IDataProtectionProvider protection, Installation installation, TimeProvider time)
{
    public const string Scheme = "StaffToken";

    // Students, guests and projectors send bearer tokens too, which the grains check.
    private const string Prefix = "staff.";

    private readonly TicketDataFormat _format = new(protection.CreateProtector(Scheme));

    /// <summary>The token of staff that a request carries. A browser's WebSocket can send it only in the address.</summary>
    public static string? Find(HttpRequest request)
    {
        var token = request.Headers.Authorization.ToString().Split(' ', 2) is [var kind, var value]
            && kind.Equals("Bearer", StringComparison.OrdinalIgnoreCase) ? value
            : request.Path.StartsWithSegments("/hubs/classroom") ? request.Query["access_token"].ToString()
            : "";
        return token.StartsWith(Prefix, StringComparison.Ordinal) ? token : null;
    }

    public StaffToken Issue(Account account)
    {
        var expires = time.GetUtcNow().AddHours(installation.SignIn.Hours);
        var ticket = new AuthenticationTicket(account.ToPrincipal(), new AuthenticationProperties { ExpiresUtc = expires }, Scheme);
        return new StaffToken(Prefix + _format.Protect(ticket), expires);
    }

    public AuthenticationTicket? Read(string token) =>
        _format.Unprotect(token[Prefix.Length..]) is { } ticket && ticket.Properties.ExpiresUtc > time.GetUtcNow() ? ticket : null;
}

internal sealed class StaffTokenHandler(
    IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory loggers, UrlEncoder encoder,
    StaffTokens tokens, StaffValidity validity)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, loggers, encoder)
{
    protected override async Task<AuthenticateResult> HandleAuthenticateAsync() =>
        StaffTokens.Find(Request) is { } token && tokens.Read(token) is { } ticket && await validity.IsValidAsync(ticket.Principal)
            ? AuthenticateResult.Success(ticket)
            : AuthenticateResult.NoResult();

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        Response.Headers.WWWAuthenticate = "Bearer";
        return base.HandleChallengeAsync(properties);
    }
}
