using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>A dialog that sends commands. It covers the page, so it shows their refusals itself.</summary>
public abstract class SessionDialog : SessionPanel
{
    [Parameter, EditorRequired]
    public EventCallback OnClose { get; set; }

    protected Message? Refusal { get; set; }

    protected async Task<CommandResult> Send(SessionCommand command)
    {
        var result = await Session.Send(command);
        Session.ShowRefusal(refusal: null);
        Refusal = result.Refusal;
        return result;
    }

    protected async Task SendAndClose(SessionCommand command)
    {
        if (await Send(command) is { Refusal: null })
        {
            await OnClose.InvokeAsync();
        }
    }
}
