using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<RaiseHand>("raise-hand", Student)]
[Command<ClaimHelp>("claim-help", Assistant)]
[Command<TakeOverHelp>("take-over-help", Assistant)]
[Command<ReleaseHelp>("release-help", Assistant)]
[Command<CloseHelp>("close-help", Student)]
[Command<ClearHelp>("clear-help", Assistant)]
public abstract partial record ClassCommand
{
    /// <summary>Joins the help queue, or changes the note and keeps the place. Only students may send it.</summary>
    public sealed record RaiseHand(string? Note = null) : ForEveryone;

    /// <summary>Marks a request as attended by the sender. It is refused when someone else has claimed it.</summary>
    public sealed record ClaimHelp(string SessionId) : ClassCommand;

    /// <summary>Marks a request as attended by the sender, even when someone else has claimed it.</summary>
    public sealed record TakeOverHelp(string SessionId) : ClassCommand;

    /// <summary>Ends the claim on a request, which keeps its place in the queue.</summary>
    public sealed record ReleaseHelp(string SessionId) : ClassCommand;

    /// <summary>Removes a request from the queue. A student may close only their own.</summary>
    public sealed record CloseHelp(string SessionId) : ForEveryone;

    /// <summary>Removes every request from the queue, or only those of a group or of some students.</summary>
    public sealed record ClearHelp(string? Group = null, IReadOnlyList<string>? SessionIds = null) : ClassCommand;
}
