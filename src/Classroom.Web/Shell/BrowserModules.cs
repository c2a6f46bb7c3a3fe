using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>Calls into the modules under <c>wwwroot/js</c>. A page that has just lost its connection is no error.</summary>
internal static class BrowserModules
{
    public static ValueTask<IJSObjectReference> Import(this IJSRuntime js, string module) =>
        js.InvokeAsync<IJSObjectReference>("import", $"./_content/Classroom.Web/js/{module}");

    /// <summary>For an occasional call; keep the module from <see cref="Import"/> for frequent ones.</summary>
    public static async Task Call(this IJSRuntime js, string module, string function, params object?[] arguments)
    {
        try
        {
            await using var imported = await js.Import(module);
            await imported.InvokeVoidAsync(function, arguments);
        }
        catch (Exception error) when (error is JSDisconnectedException or OperationCanceledException)
        {
            // The page is gone, and with it whatever the call was for.
        }
    }
}
