using static Classroom.Grains.CommandRules;
using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<Pause>("pause", Assistant)]
[Command<Resume>("resume", Assistant)]
[Command<Announce>("announce", Assistant)]
[Command<ClearAnnouncements>("clear-announcements", Assistant)]
[Command<SendProgram>("send-program", Assistant)]
[Command<WithdrawPrograms>("withdraw-programs", Assistant)]
[Command<OpenDesk>("open-desk", Assistant)]
[Command<TakeCopy>("take-copy", Student, NotInExam)]
public abstract partial record ClassCommand
{
    /// <summary>Pauses one student, a group or, with neither, the class. It also holds for those who join later.</summary>
    public sealed record Pause(string? SessionId = null, string? Message = null) : ClassCommand
    {
        public string? Group { get; init; }
    }

    /// <summary>Resumes one student or a group, even while all are paused. With neither it ends every pause.</summary>
    public sealed record Resume(string? SessionId = null) : ClassCommand
    {
        public string? Group { get; init; }
    }

    /// <summary>Shows a message to the class, or to one group.</summary>
    public sealed record Announce(string Text) : ClassCommand
    {
        public string? Group { get; init; }
    }

    /// <summary>Removes all announcements, or those made to one group.</summary>
    public sealed record ClearAnnouncements : ClassCommand
    {
        public string? Group { get; init; }
    }

    /// <summary>
    /// Adds a program to the programs of the class, a group or some students. Unless students are named, those who join later also get
    /// it. It is safe to send again.
    /// </summary>
    public sealed record SendProgram(string Name, string Text, IReadOnlyList<string>? SessionIds = null) : ClassCommand
    {
        public string? Group { get; init; }
    }

    /// <summary>Stops giving the sent programs, or those sent to one group, to students who join later.</summary>
    public sealed record WithdrawPrograms(string? Group = null) : ClassCommand;

    /// <summary>The value is the id of the sender's own machine in this class.</summary>
    public sealed record OpenDesk : ClassCommand;

    /// <summary>
    /// Copies a session that the sender may watch. It replaces the sender's last copy and revokes that copy's links. The value is the
    /// copy's id.
    /// </summary>
    public sealed record TakeCopy(string SessionId) : ForEveryone;
}
