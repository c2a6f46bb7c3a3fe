using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>Stores page state in the browser, so that it survives a reload. Failures are ignored, because this state is optional.</summary>
internal static class BrowserMemory
{
    /// <summary>Changes the address without loading anything.</summary>
    public static Task ShowAddress(this IJSRuntime js, string address) => js.Try("history.replaceState", null, "", address);

    public static Task Remember(this IJSRuntime js, string key, string value) => js.Try("localStorage.setItem", key, value);

    public static Task<string?> Recall(this IJSRuntime js, string key) => js.Try("localStorage.getItem", key);

    /// <summary>Like <see cref="Remember"/>, but only for this browser tab and until it closes.</summary>
    public static Task RememberInTab(this IJSRuntime js, string key, string value) => js.Try("sessionStorage.setItem", key, value);

    public static Task<string?> RecallInTab(this IJSRuntime js, string key) => js.Try("sessionStorage.getItem", key);

    private static async Task<string?> Try(this IJSRuntime js, string function, params object?[] arguments)
    {
        try
        {
            return await js.InvokeAsync<string?>(function, arguments);
        }
        catch (Exception error) when (error is JSException or JSDisconnectedException or OperationCanceledException)
        {
            return null;
        }
    }
}
