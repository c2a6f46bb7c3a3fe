using static Classroom.Grains.CommandRules;
using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<SetAdmission>("set-admission", Instructor)]
[Command<LetIn>("let-in", Assistant)]
[Command<ResetSeat>("reset-seat", Assistant, WhileArchived)]
[Command<RemovePassword>("remove-password", Assistant, WhileArchived)]
[Command<SetPassword>("set-password", Student)]
[Command<SignOutOthers>("sign-out-others", Student, WhileArchived)]
[Command<SignOut>("sign-out", Student, WhileArchived)]
public abstract partial record ClassCommand
{
    /// <summary>Chooses who can get a seat. Students who have one keep it, with their ways back in.</summary>
    public sealed record SetAdmission(Admission Admission) : ClassCommand;

    /// <summary>
    /// Approves the "Let me in" request that shows this number, for that seat or for a new one. With neither, it is for the one
    /// seat that has the name or id in the request.
    /// </summary>
    public sealed record LetIn(string Number, string? SessionId = null, bool NewSeat = false, bool WithoutPassword = false) : ClassCommand;

    /// <summary>Ends a seat's devices, password, recovery code, outside identities and links. Its work is kept.</summary>
    public sealed record ResetSeat(string SessionId) : ClassCommand;

    /// <summary>Removes a password that a student has forgotten. Their devices keep the seat.</summary>
    public sealed record RemovePassword(string SessionId) : ClassCommand;

    /// <summary>Students only: sets the password of their own seat. If it has one, the current one is needed.</summary>
    public sealed record SetPassword(string Password, string? CurrentPassword = null) : ClassCommand
    {
        // SignalR and Orleans can log a command as text.
        public override string ToString() => nameof(SetPassword);
    }

    /// <summary>Students only: ends every other token of their seat. If it has a password, that is needed.</summary>
    public sealed record SignOutOthers(string? Password = null) : ClassCommand
    {
        public override string ToString() => nameof(SignOutOthers);
    }

    /// <summary>Students only: ends the token that sends it.</summary>
    public sealed record SignOut : ClassCommand;
}
