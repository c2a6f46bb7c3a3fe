using static Classroom.Grains.CommandRules;
using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<InviteAssistant>("invite-assistant", Instructor)]
[Command<RemoveAssistant>("remove-assistant", Instructor, WhileArchived)]
[Command<Configure>("configure", Instructor)]
[Command<Archive>("archive", Instructor, WhileArchived)]
[Command<Delete>("delete", Instructor, WhileArchived)]
public abstract partial record ClassCommand
{
    /// <summary>The value is the token of an invitation for one person.</summary>
    public sealed record InviteAssistant : ForInstructor;

    /// <summary>Ends an assistant's access to this class.</summary>
    public sealed record RemoveAssistant(string PersonId) : ForInstructor;

    /// <summary>Changes the class's settings. A new machine or machine setting restarts every run, and sources are kept.</summary>
    public sealed record Configure(string Name, MachineSetup Setup, bool StudentsMayShare) : ForInstructor;

    /// <summary>Archives the class, or opens it again. An archived class can only be read and downloaded.</summary>
    public sealed record Archive(bool Archived) : ForInstructor;

    /// <summary>Erases the class and all its sessions.</summary>
    public sealed record Delete : ForInstructor;
}
