using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<Pause>("pause", Assistant)]
[Command<Resume>("resume", Assistant)]
[Command<Announce>("announce", Assistant)]
[Command<ClearAnnouncements>("clear-announcements", Assistant)]
[Command<SendProgram>("send-program", Assistant)]
[Command<OpenDesk>("open-desk", Assistant)]
[Command<TakeCopy>("take-copy", Student)]
public abstract partial record ClassCommand
{
    /// <summary>Pauses one student. With no session it pauses all of them, including those who join later.</summary>
    public sealed record Pause(string? SessionId = null, string? Message = null) : ClassCommand;

    /// <summary>Ends the pause of one student, even while all are paused. With no session it ends every pause.</summary>
    public sealed record Resume(string? SessionId = null) : ClassCommand;

    /// <summary>Shows a message to the class.</summary>
    public sealed record Announce(string Text) : ClassCommand;

    /// <summary>Removes all announcements.</summary>
    public sealed record ClearAnnouncements : ClassCommand;

    /// <summary>Adds a program to the programs of some students, or of all. It is safe to send again.</summary>
    public sealed record SendProgram(string Name, string Text, IReadOnlyList<string>? SessionIds = null) : ClassCommand;

    /// <summary>The value is the id of the sender's own machine in this class.</summary>
    public sealed record OpenDesk : ClassCommand;

    /// <summary>
    /// Copies a session that the sender may watch. It replaces the sender's last copy and revokes that copy's links. The value is the
    /// copy's id.
    /// </summary>
    public sealed record TakeCopy(string SessionId) : ForEveryone;
}
