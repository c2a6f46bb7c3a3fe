using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>Where a student manages the ways into their seat: its password, its devices and its recovery code.</summary>
public sealed partial class SeatDialog(Classrooms classrooms)
{
    private SeatView? _seat;
    private string _current = "";
    private string _new = "";
    private string? _recoveryCode;
    private Message? _refusal;
    private string? _done;
    private bool _isSending;

    /// <summary>Called when the earlier recovery code has stopped working.</summary>
    [Parameter]
    public EventCallback OnNewCode { get; set; }

    [Parameter, EditorRequired]
    public EventCallback OnClose { get; set; }

    protected override async Task OnInitializedAsync() => _refusal = await Read();

    private Task<Message?> Read() => Attempt.Refusal(async () => _seat = await classrooms.ReadSeat(Class.Actor, Class.Id));

    private async Task SetPassword()
    {
        if (await Send(new ClassCommand.SetPassword(_new, _current), SeatText.PasswordSet) is not null)
        {
            _new = "";
        }
    }

    private async Task SignOutOthers() => await Send(new ClassCommand.SignOutOthers(_current), SeatText.OthersSignedOut);

    private async Task MakeRecoveryCode()
    {
        if (await Send(new ClassCommand.NewRecoveryCode(Class.You.Id) { Password = _current }, done: null) is { } made)
        {
            _recoveryCode = made.Value;
            await OnNewCode.InvokeAsync();
        }
    }

    /// <summary>Null when the command was refused, or was a second click.</summary>
    private async Task<CommandResult?> Send(ClassCommand command, string? done)
    {
        if (_isSending)
        {
            return null;
        }

        _isSending = true;
        var result = await Class.SendQuietly(command);

        // Read again even after a refusal, because another device may have set a password since the dialog opened.
        var unread = await Read();
        _isSending = false;
        _refusal = result.Refusal ?? unread;
        _done = result.Refusal is null ? done : null;
        _current = result.Refusal is null ? "" : _current;
        return result.Refusal is null ? result : null;
    }
}
