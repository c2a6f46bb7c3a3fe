using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Classroom.Tests.Harness;

/// <summary>Someone at a browser, with cookies of their own. <see cref="Browsers"/> makes them.</summary>
public sealed class Person : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _errors = [];

    internal Person(IPage page, ServerProcess server)
    {
        Page = page;
        Server = server;
        page.Context.WebError += (_, error) => _errors.Enqueue(error.Error);
        page.Context.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                _errors.Enqueue($"{message.Text} ({message.Location})");
            }
        };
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

    public ValueTask DisposeAsync() => Page.Context.DisposeAsync();
}
