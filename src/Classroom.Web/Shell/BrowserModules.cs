using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>Calls into the modules under <c>wwwroot/js</c>. A page that has just lost its connection is no error.</summary>
internal static class BrowserModules
{
    public static ValueTask<IJSObjectReference> Import(this IJSRuntime js, string module) =>
        js.InvokeAsync<IJSObjectReference>("import", $"./_content/Classroom.Web/js/{module}");

    /// <summary>For an occasional call; keep the module from <see cref="Import"/> for frequent ones.</summary>
    public static Task Call(this IJSRuntime js, string module, string function, params object?[] arguments) => UnlessGone(async () =>
    {
        await using var imported = await js.Import(module);
        await imported.InvokeVoidAsync(function, arguments);
        return true;
    });

    /// <summary>The same, for a function that answers.</summary>
    public static Task<T?> Ask<T>(this IJSRuntime js, string module, string function, params object?[] arguments) => UnlessGone(async () =>
    {
        await using var imported = await js.Import(module);
        return await imported.InvokeAsync<T?>(function, arguments);
    });

    /// <summary>The browser's answer; none when the page is gone, and with it whatever the call was for.</summary>
    public static async Task<T?> UnlessGone<T>(Func<Task<T?>> call)
    {
        try
        {
            return await call();
        }
        catch (Exception error) when (error is JSDisconnectedException or OperationCanceledException or ObjectDisposedException)
        {
            return default;
        }
    }
}
