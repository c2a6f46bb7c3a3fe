namespace Classroom.Web;

/// <summary>Whether one page's chat is open. Its button is in the menu bar and its panel in the side column.</summary>
internal sealed class ChatWindow
{
    public event Action? Toggled;

    public bool IsOpen { get; private set; }

    public void Toggle()
    {
        IsOpen = !IsOpen;
        Toggled?.Invoke();
    }
}
