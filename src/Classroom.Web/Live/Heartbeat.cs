using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>What a quiet page calls to learn that its connection still works (heartbeat.js).</summary>
public static class Heartbeat
{
    [JSInvokable]
    public static void Ping()
    {
        // The reply is all that the page needs.
    }
}
