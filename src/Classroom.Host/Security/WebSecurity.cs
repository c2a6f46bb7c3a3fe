using Classroom.Host.Settings;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Classroom.Host.Security;

/// <summary>What every request passes through before anything looks at who sent it.</summary>
internal static class WebSecurity
{
    public static void AddWebSecurity(this IServiceCollection services, Installation installation)
    {
        services.AddAntiforgery(antiforgery =>
        {
            antiforgery.Cookie.Name = installation.CookieName("form");
            antiforgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;

            // A strict cookie is not sent on arriving from an e-mail, and its replacement would void the forms in other tabs.
            antiforgery.Cookie.SameSite = SameSiteMode.Lax;
        });
        services.Configure<KestrelServerOptions>(kestrel => kestrel.AddServerHeader = false);
    }

    public static void UseWebSecurity(this WebApplication app)
    {
        UseTrustedProxies(app, app.Services.GetRequiredService<Installation>().Proxy);
        app.UseHsts();
        app.Use(SecurityHeaders.AddAsync);

        // Until this has run, a request does not know that it is a WebSocket.
        app.UseWebSockets();
        app.Use(OriginCheck.RefuseOtherSitesAsync);
    }

    private static void UseTrustedProxies(WebApplication app, ProxySettings proxy)
    {
        // With no networks listed, the middleware would believe everyone.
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
