using System.Net;
using System.Net.WebSockets;
using Microsoft.AspNetCore.Http;

namespace Classroom.Tests.Security;

[Trait("Area", "Security")]
public sealed class RequestSecurityTests(ClassroomApp app, Browsers shared)
{
    [Theory]
    [InlineData("/")]
    [InlineData("/sign-in")]
    [InlineData("/share/unknown")]
    [InlineData("/no-such-page")]
    public async Task EveryPageAllowsOnlyOurScriptsAndSendsNoReferrer(string path)
    {
        var headers = (await app.Client().GetAsync(path)).Headers;
        var policy = Assert.Single(headers.GetValues("Content-Security-Policy")).Split("; ");
        Assert.Contains("script-src 'self'", policy);
        Assert.Contains("frame-ancestors 'none'", policy);
        Assert.Equal(["no-referrer"], headers.GetValues("Referrer-Policy"));
        Assert.Equal(["nosniff"], headers.GetValues("X-Content-Type-Options"));
    }

    [Theory]
    [InlineData("/_blazor", "own", HttpStatusCode.SwitchingProtocols)]
    [InlineData("/_blazor", "http://elsewhere.example", HttpStatusCode.Forbidden)]
    [InlineData("/hubs/classroom", "own", HttpStatusCode.SwitchingProtocols)]
    [InlineData("/hubs/classroom", null, HttpStatusCode.SwitchingProtocols)]
    [InlineData("/hubs/classroom", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("/hubs/classroom", "null", HttpStatusCode.Forbidden)]
    public async Task OnlyOurPagesAndProgramsOpenWebSockets(string path, string? origin, HttpStatusCode expected)
    {
        var server = await shared.ServerAsync();
        using var client = server.CreateClient();
        using var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true } };
        socket.Options.SetRequestHeader("Authorization", $"Bearer {await client.GetTokenAsync(await server.CreateInstructorAsync())}");
        socket.Options.SetRequestHeader("Origin", origin == "own" ? server.Url : origin);

        await Record.ExceptionAsync(() => socket.ConnectAsync(new Uri($"ws{server.Url["http".Length..]}{path}"), default));

        Assert.Equal(expected, socket.HttpStatusCode);
    }

    [Fact]
    public async Task AnotherSitesPageCannotPost()
    {
        var client = app.Client();
        client.DefaultRequestHeaders.Add("Origin", "http://elsewhere.example");
        Assert.Equal(HttpStatusCode.Forbidden, (await client.TryGetTokenAsync((await app.CreateInstructorAsync()).Credentials)).StatusCode);
    }

    [Theory]
    [InlineData("http://lab.example", false)]
    [InlineData("https://lab.example", true)]
    public async Task CookiesAreSecureExactlyUnderHttps(string address, bool isSecure)
    {
        var client = app.Client();
        client.BaseAddress = new Uri(address);
        var page = await client.GetAsync("/sign-in");
        var signedIn = await client.TrySignInAsync((await app.CreateInstructorAsync()).Credentials);

        Assert.Equal(HttpStatusCode.Found, signedIn.StatusCode);
        Assert.Equal(isSecure, page.Headers.Contains("Strict-Transport-Security"));
        Assert.All(page.Headers.GetValues("Set-Cookie").Concat(signedIn.Headers.GetValues("Set-Cookie")), cookie =>
        {
            var flags = cookie.Split("; ");
            Assert.Equal(isSecure, flags.Contains("secure"));
            Assert.Contains("httponly", flags);
            Assert.Contains("samesite=lax", flags);
        });
    }

    [Fact]
    public async Task ForwardedHeadersCountOnlyFromAConfiguredProxy()
    {
        await using var behindProxy = new ClassroomApp { Settings = { ["Proxy:Trusted"] = "127.0.5.0/24, 127.0.6.1" } };

        Assert.Equal("https 192.0.2.7", await SeenAsAsync(behindProxy, from: "127.0.5.9"));
        Assert.Equal("https 192.0.2.7", await SeenAsAsync(behindProxy, from: "::ffff:127.0.6.1"));
        Assert.Equal("http 127.0.0.1", await SeenAsAsync(behindProxy, from: "127.0.0.1"));
        Assert.Equal("http 127.0.0.1", await SeenAsAsync(app, from: "127.0.0.1"));
    }

    [Fact]
    public async Task SecretsReachNeitherTheFinestLogNorTheDisk()
    {
        await using var server = await ServerProcess.StartNewAsync(
            "--Logging:LogLevel:Microsoft.AspNetCore=Trace", "--Logging:Console:FormatterName=json");
        using var client = server.CreateClient();
        var staff = await client.CreateAccountAsync(server.SetupLink, new Staff("Marta"));
        var (invitation, token) = (await client.InviteAsync(), await client.GetTokenAsync(staff));
        string[] paths =
        [
            invitation, "/share/s3cr3t", "/projector/s3cr3t", "/assist/s3cr3t", "/sign-up?assist=s3cr3t",
            "/sign-in?returnUrl=%2Fassist%2Fs3cr3t", $"/hubs/classroom?access_token={token}",
        ];
        await Task.WhenAll(paths.Select(client.GetAsync));
        await server.StopAsync();

        var log = string.Join('\n', server.Output.Split('\n').Where(line => line.StartsWith('{')));
        var disk = string.Concat(Directory.GetFiles(server.DataFolder).Select(File.ReadAllText));
        Assert.Contains("/share/***", log);
        Assert.Contains(staff.Email, disk);
        foreach (var secret in new[] { server.SetupLink.Split('=')[1], invitation.Split('/')[2], token[10..], staff.Password, "s3cr3t" })
        {
            Assert.DoesNotContain(secret, log);
            Assert.DoesNotContain(secret, disk);
        }
    }

    private static async Task<string> SeenAsAsync(ClassroomApp target, string from)
    {
        _ = target.Services;
        var seen = await target.Server.SendAsync(context =>
        {
            context.Connection.RemoteIpAddress = IPAddress.Parse(from);
            context.Request.Path = new PathString("/healthz");
            context.Request.Headers["X-Forwarded-For"] = "192.0.2.99, 192.0.2.7";
            context.Request.Headers["X-Forwarded-Proto"] = "https";
        });
        return $"{seen.Request.Scheme} {seen.Connection.RemoteIpAddress}";
    }
}
