using System.Collections.Concurrent;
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

    private const int Width = 1366;
    private const int Height = 768;

    private readonly ConcurrentStack<IPage> _idlePages = [];
    private readonly Lazy<Task<ServerProcess>> _server = new(() => ServerProcess.StartNewAsync());
    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> _chromium = new(LaunchAsync);

    /// <summary>The shared server. A test that stops a server, or needs other settings, starts its own.</summary>
    public Task<ServerProcess> ServerAsync() => _server.Value;

    /// <summary>Someone with no cookies or stored data, at 1366 x 768 in English, on the shared server unless given another.</summary>
    /// <remarks>
    /// With no arguments the page is one that earlier tests have used, because a workbench opens in half the time with Monaco cached.
    /// A test that changes its page for good, as <c>AddInitScriptAsync</c> does, passes <paramref name="configure"/> to get a new one.
    /// </remarks>
    public async Task<Person> PersonAsync(ServerProcess? server = null, Action<BrowserNewContextOptions>? configure = null)
    {
        var launching = _chromium.Value;
        var isReusable = server is null && configure is null;
        server ??= await ServerAsync();
        if (isReusable && _idlePages.TryPop(out var idle))
        {
            return new Person(idle, server, KeepForReuseAsync);
        }

        var options =
            new BrowserNewContextOptions { BaseURL = server.Url, Locale = "en", ViewportSize = new() { Width = Width, Height = Height } };
        configure?.Invoke(options);
        var context = await (await launching).Browser.NewContextAsync(options);
        context.SetDefaultTimeout((float)Eventually.Patience.TotalMilliseconds);
        return new Person(await context.NewPageAsync(), server, isReusable ? KeepForReuseAsync : CloseAsync);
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

    private static Task CloseAsync(IPage page) => page.Context.CloseAsync();

    private async Task KeepForReuseAsync(IPage page)
    {
        try
        {
            await Task.WhenAll(page.Context.Pages.Where(other => other != page).ToList().Select(other => other.CloseAsync()));
            await page.UnrouteAllAsync();
            await page.Context.UnrouteAllAsync();
            await page.Context.SetOfflineAsync(offline: false);

            // Leave the page first, because it may write a draft as it unloads. This address has the same origin and no scripts.
            await page.GotoAsync("/healthz");
            await page.EvaluateAsync("() => { localStorage.clear(); sessionStorage.clear(); }");
            await page.Context.ClearCookiesAsync();
            await page.SetViewportSizeAsync(Width, Height);
            await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Light, Media = Media.Null });
            await page.Mouse.MoveAsync(x: 0, y: 0);
            _idlePages.Push(page);
        }
        catch (Exception failure) when (failure is PlaywrightException or TimeoutException)
        {
            // The test has closed the page or left it unusable.
            await CloseAsync(page);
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
