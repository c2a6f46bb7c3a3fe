namespace Classroom.Web;

/// <summary>Whether one page's chat is open. Its button is in the menu bar and its panel in the side column.</summary>
internal sealed class ChatWindow
{
    public event Action? Toggled;

    public bool IsOpen { get; private set; }

    /// <summary>Where a browser tab keeps the message that its viewer has typed and not sent.</summary>
    public static string UnsentKey(LiveSession session) => $"ens.chat-unsent.{session.SessionId}.{session.You.Id}";

    public void Toggle()
    {
        IsOpen = !IsOpen;
        Toggled?.Invoke();
    }
}
