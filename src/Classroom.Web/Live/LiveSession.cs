namespace Classroom.Web;

/// <summary>One page's connection to one session: commands go out through <see cref="Send"/>, and views come back.</summary>
public sealed class LiveSession(Sessions sessions, Actor actor, string sessionId, TimeProvider time, bool hidesStudent = false)
    : Live<SessionView>(SessionView.Empty, closed => Masked(sessions.Watch(actor, sessionId, closed), hidesStudent), time)
{
    public bool HidesStudent => hidesStudent;

    private static readonly Message _typingNotSaved = new("typing-not-saved");

    private Task<bool> _flushing = Task.FromResult(true);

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

    /// <summary>True for a student whose exam is running. Staff in the same session are not restricted.</summary>
    internal bool IsInExam => !IsStaff && View.Sheets.RunningExam() is not null;

    internal bool MayOpenFiles => MayManageFiles && !IsInExam;

    /// <summary>How many times this page has moved the machine, so that its editor follows even after scrolling away.</summary>
    internal int Moves { get; private set; }

    /// <summary>Set by the editor: sends what has been typed, and says whether the session took it.</summary>
    internal Func<Task<bool>>? FlushTyping { get; set; }

    /// <summary>The file on its way from the browser, if any.</summary>
    internal Task Upload { get; set; } = Task.CompletedTask;

    /// <summary>The latest call of <see cref="Send"/>.</summary>
    internal Task<CommandResult> LastCommand { get; private set; } = Task.FromResult(CommandResult.Done);

    /// <summary>Waits until the session has the source that the reader sees. When it cannot, shows why and gives false.</summary>
    public async Task<bool> Flush()
    {
        await Upload;
        var isSaved = FlushTyping is null || await FlushTyping();
        ShowRefusal(isSaved ? Refusal : _typingNotSaved);
        return isSaved;
    }

    /// <summary>Sends a command after any pending typing, and keeps its refusal for the page to show.</summary>
    public Task<CommandResult> Send(SessionCommand command) => LastCommand = SendAfterTyping(command);

    /// <summary>For a caller that deals with the refusal itself.</summary>
    public Task<CommandResult> SendQuietly(SessionCommand command) => sessions.Send(actor, sessionId, command);

    /// <summary>Like <see cref="SendQuietly"/>, but never overtakes a command that is still waiting for its source.</summary>
    internal async Task<CommandResult> SendQuietlyInOrder(SessionCommand command)
    {
        await _flushing;
        return await SendQuietly(command);
    }

    private async Task<CommandResult> SendAfterTyping(SessionCommand command)
    {
        var declared = command.Declaration();
        if (declared.Has(CommandRules.NeedsSource))
        {
            _flushing = Flush();
            if (!await _flushing)
            {
                return new(_typingNotSaved);
            }
        }
        else if (declared.Has(CommandRules.Drives))
        {
            // A Pause or a step back must not overtake a Run that is still waiting for its source.
            await _flushing;
        }

        Moves += declared.Has(CommandRules.MovesLine) ? 1 : 0;
        var result = await SendQuietly(command);
        ShowRefusal(result.Refusal);
        return result;
    }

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
        var isAnotherProgram = !IsOpen || next.Program != View.Program || next.Setup.Machine != View.Setup.Machine;
        var isAnotherRun = isAnotherProgram || next.Machine.LastStep == 0;
        if (isAnotherRun)
        {
            Before = next.Machine;
        }
        else if (next.Machine.Step != View.Machine.Step)
        {
            Before = View.Machine;
        }
    }

    private static IAsyncEnumerable<Sight<SessionView>> Masked(IAsyncEnumerable<Sight<SessionView>> sights, bool hidesStudent) =>
        hidesStudent ? sights.Select(new StudentMask().Apply) : sights;
}
