using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Classroom.Tests.Harness;

/// <summary>Someone at a browser, with cookies of their own. <see cref="Browsers"/> makes them.</summary>
public sealed class Person : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _errors = [];
    private Func<IPage, Task>? _release;

    internal Person(IPage page, ServerProcess server, Func<IPage, Task> release)
    {
        Page = page;
        Server = server;
        _release = release;
        page.Context.WebError += OnUncaughtError;
        page.Context.Console += OnConsoleMessage;
    }

    /// <summary>Paths such as "/practice" are relative to the server.</summary>
    public IPage Page { get; }

    public ServerProcess Server { get; }

    /// <summary>Uncaught exceptions and console errors, such as a script that the content security policy refused.</summary>
    public IReadOnlyCollection<string> Errors => _errors;

    /// <summary>The element with a data-testid.</summary>
    public ILocator this[string testId] => Page.GetByTestId(testId);

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public async Task SignInAsync(Staff staff)
    {
        await Page.GotoAsync("/sign-in");
        await Page.FillAsync("main [name=email]", staff.Email);
        await Page.FillAsync("main [name=password]", staff.Password);
        await Page.PressAsync("main [name=password]", "Enter");
        await Page.WaitForURLAsync("**/classes");
    }

    /// <summary>Chooses the language of the pages that are opened from now on.</summary>
    public Task SpeakAsync(string language) => Page.Context.AddCookiesAsync(
        [new() { Name = "ens-language", Value = Uri.EscapeDataString($"c={language}|uic={language}"), Url = Server.Url }]);

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref _release, null) is { } release)
        {
            Page.Context.WebError -= OnUncaughtError;
            Page.Context.Console -= OnConsoleMessage;
            await release(Page);
        }
    }

    private void OnUncaughtError(object? sender, IWebError error) => _errors.Enqueue(error.Error);

    private void OnConsoleMessage(object? sender, IConsoleMessage message)
    {
        if (message.Type == "error")
        {
            _errors.Enqueue($"{message.Text} ({message.Location})");
        }
    }
}
