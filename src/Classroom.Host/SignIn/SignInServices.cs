using Classroom.Host.Accounts;
using Classroom.Host.Settings;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.SignalR;

namespace Classroom.Host.SignIn;

internal static class SignInServices
{
    private const string TokenOrCookie = "Staff";

    public static void AddStaffSignIn(this IServiceCollection services, Installation installation)
    {
        var authentication = services.AddAuthentication(TokenOrCookie)
            .AddPolicyScheme(TokenOrCookie, displayName: null, policy => policy.ForwardDefaultSelector = context =>
                StaffTokens.Find(context.Request) is null ? StaffPrincipal.CookieScheme : StaffTokens.Scheme)
            .AddScheme<AuthenticationSchemeOptions, StaffTokenHandler>(StaffTokens.Scheme, configureOptions: null)
            .AddCookie(StaffPrincipal.CookieScheme, cookie => ConfigureCookie(cookie, installation));
        if (installation.Oidc.IsEnabled)
        {
            authentication.AddOidc(installation.Oidc);
            services.AddSingleton(new CampusSignIn(installation.Oidc.Name));
        }

        services.AddAuthorization();
        services.AddSingleton<StaffTokens>();
        services.AddSingleton<StaffValidity>();
        services.AddSingleton<StaffHubFilter>();
        services.AddScoped<PasswordCheck>();
        services.AddScoped<AccountLinks>();
        services.AddScoped<AuthenticationStateProvider, StaffAuthenticationStateProvider>();
        services.Configure<HubOptions>(hubs => hubs.AddFilter<StaffHubFilter>());
    }

    private static void ConfigureCookie(CookieAuthenticationOptions cookie, Installation installation)
    {
        cookie.Cookie.Name = installation.CookieName("staff");
        cookie.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        cookie.ExpireTimeSpan = TimeSpan.FromHours(installation.SignIn.Hours);
        cookie.LoginPath = "/sign-in";
        cookie.ReturnUrlParameter = "returnUrl";
        cookie.ForwardForbid = StaffTokens.Scheme;
        cookie.Events.OnRedirectToLogin = context =>
        {
            if (context.Request.Path.StartsWithSegments("/api") || context.Request.Path.StartsWithSegments("/hubs"))
            {
                return context.HttpContext.ChallengeAsync(StaffTokens.Scheme);
            }

            context.Response.Redirect(context.RedirectUri);
            return Task.CompletedTask;
        };

        // The cookie is not deleted: that response could arrive after another one that has just set a new, valid cookie.
        cookie.Events.OnValidatePrincipal = async context =>
        {
            if (!await context.HttpContext.RequestServices.GetRequiredService<StaffValidity>().IsValidAsync(context.Principal!))
            {
                context.RejectPrincipal();
            }
        };
    }
}
