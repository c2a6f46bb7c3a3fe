using Classroom.Host.Accounts;
using Classroom.Host.Settings;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Mvc;

namespace Classroom.Host.SignIn;

internal static class SignInEndpoints
{
    private const int MostTokenRequestBytes = 4096;

    public static void MapStaffSignIn(this WebApplication app)
    {
        app.MapPost("/api/v1/tokens", IssueTokenAsync)
            .Produces<StaffToken>()
            .WithSummary("Gives a member of staff a token.")
            .WithMetadata(new RequestSizeLimitAttribute(MostTokenRequestBytes));
        app.MapPost("/sign-out", SignOutAsync);
        if (app.Services.GetRequiredService<Installation>().Oidc.IsEnabled)
        {
            app.MapGet(OidcSignIn.StartPath, OidcSignIn.StartAsync);
            app.MapGet(CampusSignIn.Route, StudentSignIn.StartAsync).ExcludeFromDescription();
        }
    }

    private static async Task<IResult> IssueTokenAsync(
        Credentials credentials, PasswordCheck passwords, StaffTokens tokens, HttpContext context)
    {
        context.Response.Headers.CacheControl = "no-store";
        try
        {
            return Results.Ok(tokens.Issue(await passwords.CheckAsync(credentials.Email, credentials.Password, context.RequestAborted)));
        }
        catch (AccountException refusal)
        {
            return Results.Problem(
                refusal.Message, statusCode: StatusCodes.Status401Unauthorized, extensions: [new("code", "wrong-credentials")]);
        }
    }

    private static async Task<IResult> SignOutAsync(HttpContext context, IAntiforgery antiforgery)
    {
        // With an invalid antiforgery token, go to the account page, which has a new form.
        if (!await antiforgery.IsRequestValidAsync(context))
        {
            return Results.LocalRedirect("/account");
        }

        await context.SignOutAsync(StaffPrincipal.CookieScheme);
        return Results.LocalRedirect("/");
    }

    private sealed record Credentials(string? Email, string? Password);
}
