using System.Security.Claims;
using Classroom.Grains;
using Classroom.Host.Settings;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;

namespace Classroom.Host.SignIn;

/// <summary>
/// Signs a student in from the join page, through the same provider and redirect address as staff. The class code travels in the
/// encrypted state, and a sign-in that has one ends in a seat: it never reads or makes an account, whatever the person's claims.
/// </summary>
internal static class StudentSignIn
{
    private const string CodeKey = "class-code";

    public static Task StartAsync(HttpContext context, string code)
    {
        // The provider must ask again. On a shared computer, its own session may still be the previous student's.
        var properties = new OpenIdConnectChallengeProperties { Prompt = "login", RedirectUri = "/" };
        properties.SetString(CodeKey, code);
        return OidcSignIn.ChallengeAsync(context, properties);
    }

    /// <summary>Null for a staff sign-in.</summary>
    public static string? ClassCodeOf(AuthenticationProperties? request) => request?.GetString(CodeKey);

    public static async Task FinishAsync(TicketReceivedContext context, string code, OidcSettings settings)
    {
        // This keeps the handler from going on to set the staff cookie.
        context.HandleResponse();
        var person = context.Principal!;
        var subject = person.FindFirst("sub")!;
        var name = person.FindFirstValue("name") ?? $"{person.FindFirstValue("given_name")} {person.FindFirstValue("family_name")}";

        // With several different values, none is used: a wrong one would open somebody else's seat.
        string[] ids = [.. person.FindAll(settings.StudentIdClaim).Select(claim => claim.Value).Distinct()];
        var studentId = settings.StudentIdClaim.Length > 0 && ids is [var only] ? only : null;
        await CampusSignIn.Finish(context.HttpContext, code, new(new OutsideIdentity(subject.Issuer, subject.Value), name, studentId));
    }
}
