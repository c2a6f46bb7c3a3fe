using static Classroom.Grains.CommandRules;
using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<Project>("project", Assistant)]
[Command<HideNames>("hide-names", Assistant)]
[Command<ShowOnProjector>("show-on-projector", Assistant)]
[Command<SetProjectorText>("set-projector-text", Assistant)]
[Command<NewProjectorLink>("new-projector-link", Assistant)]
[Command<RevokeProjectorLink>("revoke-projector-link", Assistant, WhileArchived)]
public abstract partial record ClassCommand
{
    /// <summary>Shows a session on the projector and to the class. With no session it stops projecting.</summary>
    public sealed record Project(string? SessionId = null) : ClassCommand;

    /// <summary>Hides or shows students' names on the wall and the projector.</summary>
    public sealed record HideNames(bool Hidden) : ClassCommand;

    /// <summary>Shows or hides one part of the machine on the projector.</summary>
    public sealed record ShowOnProjector(ProjectorPart Part, bool Shown) : ClassCommand;

    /// <summary>Sets the size of the projector's text.</summary>
    public sealed record SetProjectorText(ProjectorTextSize Size) : ClassCommand;

    /// <summary>Replaces the class's projector link. The value is the new link's token.</summary>
    public sealed record NewProjectorLink : ClassCommand;

    /// <summary>Ends the projector link.</summary>
    public sealed record RevokeProjectorLink : ClassCommand;
}
