using Microsoft.Playwright;

namespace Classroom.Tests.Harness;

/// <summary>The one Chromium and the one server that browser tests share. Each test makes its own people and classroom.</summary>
public sealed class Browsers : IAsyncDisposable
{
    // Without these flags Chromium contacts Google's servers at every start.
    private static readonly string[] Flags =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run",
        "--disable-background-networking", "--disable-component-update", "--disable-sync",
    ];

    private readonly Lazy<Task<ServerProcess>> _server = new(() => ServerProcess.StartNewAsync());
    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> _chromium = new(LaunchAsync);

    /// <summary>The shared server. A test that stops a server, or needs other settings, starts its own.</summary>
    public Task<ServerProcess> ServerAsync() => _server.Value;

    /// <summary>Someone with a new browser profile at 1366 x 768 in English, on the shared server unless given another.</summary>
    public async Task<Person> PersonAsync(ServerProcess? server = null, Action<BrowserNewContextOptions>? configure = null)
    {
        var launching = _chromium.Value;
        server ??= await ServerAsync();
        var options =
            new BrowserNewContextOptions { BaseURL = server.Url, Locale = "en", ViewportSize = new() { Width = 1366, Height = 768 } };
        configure?.Invoke(options);
        var context = await (await launching).Browser.NewContextAsync(options);
        context.SetDefaultTimeout((float)Eventually.Patience.TotalMilliseconds);
        return new Person(await context.NewPageAsync(), server);
    }

    /// <summary>A new instructor, signed in and looking at /classes.</summary>
    public async Task<Person> InstructorAsync(string name = "Marta", ServerProcess? server = null)
    {
        var person = await PersonAsync(server);
        await person.SignInAsync(await person.Server.CreateInstructorAsync(name));
        return person;
    }

    public async ValueTask DisposeAsync()
    {
        if (_chromium is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            var (driver, browser) = await _chromium.Value;
            await browser.DisposeAsync();
            driver.Dispose();
        }

        if (_server is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            await (await _server.Value).DisposeAsync();
        }
    }

    private static async Task<(IPlaywright, IBrowser)> LaunchAsync()
    {
        var path = Programs.Require(Programs.Chromium);
        Assertions.SetDefaultExpectTimeout((float)Eventually.Patience.TotalMilliseconds);
        var driver = await Playwright.CreateAsync();
        return (driver, await driver.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = Flags }));
    }
}
