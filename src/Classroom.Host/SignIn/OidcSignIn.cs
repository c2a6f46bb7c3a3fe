using System.Security.Claims;
using Classroom.Host.Accounts;
using Classroom.Host.Settings;
using Classroom.Host.Storage;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Identity;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Classroom.Host.SignIn;

/// <summary>
/// Signs staff in through the university's provider. Students have identities there too, so an identity alone gives no account: it needs
/// an invitation, the configured claim, or an account that linked it. It is never matched by e-mail address.
/// </summary>
internal static partial class OidcSignIn
{
    public const string StartPath = "/sign-in/oidc";
    public const string Failed = "failed";
    public const string NoAccount = "no-account";
    public const string Refused = "refused";
    public const string Disabled = "disabled";
    private const string Scheme = "Oidc";

    public static void AddOidc(this AuthenticationBuilder authentication, OidcSettings settings) =>
        authentication.AddOpenIdConnect(Scheme, oidc =>
        {
            oidc.SignInScheme = StaffPrincipal.CookieScheme;
            oidc.Authority = settings.Authority;
            oidc.RequireHttpsMetadata = !new Uri(settings.Authority).IsLoopback;
            oidc.ClientId = settings.ClientId;
            oidc.ClientSecret = settings.ClientSecret;
            oidc.ResponseType = OpenIdConnectResponseType.Code;
            oidc.MapInboundClaims = false;
            oidc.GetClaimsFromUserInfoEndpoint = true;
            oidc.RemoteSignOutPath = PathString.Empty;
            foreach (var scope in $"email {settings.Scopes}".Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                oidc.Scope.Add(scope);
            }

            foreach (var claim in new[] { settings.InstructorClaim, settings.StudentIdClaim }.Where(claim => claim.Length > 0))
            {
                oidc.ClaimActions.MapJsonKey(claim, claim);
            }

            // A response by GET lets these cookies be SameSite=Lax. SameSite=None needs HTTPS, which a lab may not have.
            oidc.ResponseMode = OpenIdConnectResponseMode.Query;
            oidc.NonceCookie.SameSite = oidc.CorrelationCookie.SameSite = SameSiteMode.Lax;
            oidc.NonceCookie.SecurePolicy = oidc.CorrelationCookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;

            oidc.Events.OnTicketReceived = context => StudentSignIn.ClassCodeOf(context.Properties) is { } code
                ? StudentSignIn.FinishAsync(context, code, settings)
                : FinishAsync(context, settings);
            oidc.Events.OnRemoteFailure = context =>
            {
                Fail(context.HttpContext, context.Properties, context.Failure);
                context.HandleResponse();
                return Task.CompletedTask;
            };
        });

    /// <summary>With a role and a token it redeems an invitation; with <paramref name="link"/> it adds to the signed-in account.</summary>
    public static Task StartAsync(HttpContext context, string? returnUrl, StaffRole? role, string? token, bool link = false)
    {
        var properties = new AuthenticationProperties { RedirectUri = StaffPrincipal.Destination(returnUrl) };
        properties.SetString(nameof(link), link ? context.User.AccountId() : null);
        if (role is { } wanted && Enum.IsDefined(wanted) && token is not null)
        {
            properties.SetString(nameof(role), wanted.ToString());
            properties.SetString(nameof(token), token);
        }

        return ChallengeAsync(context, properties);
    }

    public static async Task ChallengeAsync(HttpContext context, AuthenticationProperties properties)
    {
        try
        {
            await context.ChallengeAsync(Scheme, properties);
        }
        catch (InvalidOperationException unreachable)
        {
            Fail(context, properties, unreachable);
        }
    }

    private static async Task FinishAsync(TicketReceivedContext context, OidcSettings settings)
    {
        string problem;
        try
        {
            var account = await FindOrCreateAsync(context, settings);
            if (account is { IsDisabled: false })
            {
                context.Principal = account.ToPrincipal();
                context.Properties = new AuthenticationProperties();
                return;
            }

            problem = account is null ? NoAccount : Disabled;
        }
        catch (AccountException)
        {
            problem = Refused;
        }

        ShowProblem(context.HttpContext, problem);
        context.HandleResponse();
    }

    private static async Task<Account?> FindOrCreateAsync(TicketReceivedContext context, OidcSettings settings)
    {
        var (services, person, request) = (context.HttpContext.RequestServices, context.Principal!, context.Properties!);
        var accounts = services.GetRequiredService<StaffAccounts>();
        var subject = person.FindFirst("sub")!;
        var login = new UserLoginInfo(subject.Issuer, subject.Value, settings.Name);
        if (request.GetString("link") is { } id && await accounts.FindAsync(id) is { } linking)
        {
            await accounts.LinkAsync(linking, login);
            return linking;
        }

        if (await accounts.FindByLoginAsync(login) is { } known)
        {
            return known;
        }

        var email = person.FindFirstValue("email");
        var details = new NewAccount(person.FindFirstValue("name") ?? email, email, Password: null, login);
        if (request.GetString("token") is { } token)
        {
            var accountLink = new AccountLink(Enum.Parse<StaffRole>(request.GetString("role")!), token);

            // Creating the account invalidates the link, so the return address must not be the link's page.
            context.ReturnUri = "/classes";
            return await services.GetRequiredService<AccountLinks>().CreateAccountAsync(accountLink, details);
        }

        return settings.InstructorClaim.Length > 0 && person.HasClaim(settings.InstructorClaim, settings.InstructorValue)
            ? await accounts.CreateAsync(details, StaffRole.Instructor)
            : null;
    }

    private static void Fail(HttpContext context, AuthenticationProperties? request, Exception? failure)
    {
        LogFailed(context.RequestServices.GetRequiredService<ILogger<OidcSettings>>(), failure?.GetBaseException().Message);
        if (StudentSignIn.ClassCodeOf(request) is { } code)
        {
            CampusSignIn.Fail(context, code);
        }
        else
        {
            ShowProblem(context, Failed);
        }
    }

    private static void ShowProblem(HttpContext context, string problem) => context.Response.Redirect($"/sign-in?problem={problem}");

    [LoggerMessage(LogLevel.Warning, "Sign-in through OpenID Connect failed: {Reason}")]
    private static partial void LogFailed(ILogger logger, string? reason);
}
