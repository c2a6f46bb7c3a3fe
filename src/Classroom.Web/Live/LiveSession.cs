namespace Classroom.Web;

/// <summary>One page's connection to one session: commands go out through <see cref="Send"/>, and views come back.</summary>
public sealed class LiveSession(Sessions sessions, Actor actor, string sessionId, TimeProvider time)
    : Live<SessionView>(SessionView.Empty, closed => sessions.Watch(actor, sessionId, closed), time)
{
    public Actor Actor => actor;

    public string SessionId => sessionId;

    /// <summary>The machine before its last change, for marking what changed and showing the old values.</summary>
    public MachineState Before { get; private set; } = SessionView.Empty.Machine;

    /// <summary>Why the last command was refused, until the next one is sent.</summary>
    public Message? Refusal { get; private set; }

    public bool IsStaff => You.Role >= Role.Assistant;

    /// <summary>Whether to offer the machine's controls. The grain checks again.</summary>
    public bool MayDrive => You.Role >= Role.GuestStepper && !View.Standing.IsReadOnly && (View.Standing.Hold is null || IsStaff);

    public bool MayAlter => MayDrive && You.Role >= Role.GuestEditor;

    public bool MayType => You.Role >= Role.GuestEditor && !View.Standing.IsReadOnly && (View.Room.Pen ?? You.Id) == You.Id;

    public bool MayManageFiles => MayType && You.Role >= Role.Student;

    /// <summary>Sends a command, and keeps its refusal for the page to show.</summary>
    public async Task<CommandResult> Send(SessionCommand command)
    {
        var result = await SendQuietly(command);
        ShowRefusal(result.Refusal);
        return result;
    }

    /// <summary>For a caller that deals with the refusal itself.</summary>
    public Task<CommandResult> SendQuietly(SessionCommand command) => sessions.Send(actor, sessionId, command);

    public void ShowRefusal(Message? refusal)
    {
        if (!ReferenceEquals(refusal, Refusal))
        {
            Refusal = refusal;
            RaiseChanged();
        }
    }

    protected override void OnView(SessionView next)
    {
        var isAnotherRun = !IsOpen || next.Program != View.Program || next.Setup.Machine != View.Setup.Machine || next.Machine.LastStep == 0;
        if (isAnotherRun)
        {
            Before = next.Machine;
        }
        else if (next.Machine.Step != View.Machine.Step)
        {
            Before = View.Machine;
        }
    }
}
