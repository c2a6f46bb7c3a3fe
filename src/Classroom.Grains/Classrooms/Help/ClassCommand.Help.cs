using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<RaiseHand>("raise-hand", Student)]
[Command<ClaimHelp>("claim-help", Assistant)]
[Command<CloseHelp>("close-help", Student)]
public abstract partial record ClassCommand
{
    /// <summary>Joins the help queue, or changes the note and keeps the place. Only students may send it.</summary>
    public sealed record RaiseHand(string? Note = null) : ForEveryone;

    /// <summary>Marks a request as attended by the sender. It is refused when someone else has claimed it.</summary>
    public sealed record ClaimHelp(string SessionId) : ClassCommand;

    /// <summary>Removes a request from the queue. A student may close only their own.</summary>
    public sealed record CloseHelp(string SessionId) : ForEveryone;
}
