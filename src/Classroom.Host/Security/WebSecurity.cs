using Classroom.Host.Settings;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Classroom.Host.Security;

/// <summary>The middleware that runs before authentication.</summary>
internal static class WebSecurity
{
    public static void AddWebSecurity(this IServiceCollection services, Installation installation)
    {
        services.AddAntiforgery(antiforgery =>
        {
            antiforgery.Cookie.Name = installation.CookieName("form");
            antiforgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;

            // A Strict cookie is not sent when a link in an e-mail is followed. The new cookie would invalidate the forms in other tabs.
            antiforgery.Cookie.SameSite = SameSiteMode.Lax;
        });
        services.Configure<KestrelServerOptions>(kestrel => kestrel.AddServerHeader = false);
    }

    public static void UseWebSecurity(this WebApplication app)
    {
        UseTrustedProxies(app, app.Services.GetRequiredService<Installation>().Proxy);
        app.UseHsts();
        app.Use(SecurityHeaders.AddAsync);

        // IsWebSocketRequest is false until this middleware has run, and the origin check needs it.
        app.UseWebSockets();
    }

    public static void UseOriginCheck(this WebApplication app) => app.Use(OriginCheck.RefuseOtherSitesAsync);

    private static void UseTrustedProxies(WebApplication app, ProxySettings proxy)
    {
        // With no networks listed, the middleware would trust the headers of every client.
        if (!proxy.Networks.Any())
        {
            return;
        }

        var options = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        foreach (var network in proxy.Networks)
        {
            options.KnownIPNetworks.Add(network);
        }

        app.UseForwardedHeaders(options);
    }
}
