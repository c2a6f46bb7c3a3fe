using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<RenameStudent>("rename-student", Assistant)]
[Command<RemoveStudent>("remove-student", Instructor)]
[Command<Readmit>("readmit", Instructor)]
[Command<NewRecoveryCode>("new-recovery-code", Student)]
[Command<LockJoining>("lock-joining", Assistant)]
[Command<ChangeCode>("change-code", Instructor)]
public abstract partial record ClassCommand
{
    /// <summary>Changes a student's name.</summary>
    public sealed record RenameStudent(string SessionId, string Name) : ClassCommand;

    /// <summary>Ends a student's access at once. Their work is kept.</summary>
    public sealed record RemoveStudent(string SessionId) : ForInstructor;

    /// <summary>Gives a removed student access again.</summary>
    public sealed record Readmit(string SessionId) : ForInstructor;

    /// <summary>
    /// Replaces a seat's recovery code. A student may replace only their own, with their password if they have one. The value is the
    /// new code.
    /// </summary>
    public sealed record NewRecoveryCode(string SessionId) : ForEveryone
    {
        public string? Password { get; init; }

        // SignalR and Orleans can log a command as text.
        public override string ToString() => $"{nameof(NewRecoveryCode)} {SessionId}";
    }

    /// <summary>Refuses new students, or admits them again. Those who have opened their seat before still get in.</summary>
    public sealed record LockJoining(bool Locked) : ClassCommand;

    /// <summary>Replaces the class code. The value is the new code.</summary>
    public sealed record ChangeCode : ForInstructor;
}
