using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>Calls into the modules under <c>wwwroot/js</c>. A lost connection does not throw.</summary>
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

    /// <summary>Like <see cref="Call"/>, for a function that returns a value.</summary>
    public static Task<T?> Ask<T>(this IJSRuntime js, string module, string function, params object?[] arguments) => UnlessGone(async () =>
    {
        await using var imported = await js.Import(module);
        return await imported.InvokeAsync<T?>(function, arguments);
    });

    /// <summary>Returns the call's result, or the default value if the page has closed or lost its connection.</summary>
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
