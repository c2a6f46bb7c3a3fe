using static Classroom.Grains.CommandRules;
using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<Project>("project", Assistant)]
[Command<HideNames>("hide-names", Assistant)]
[Command<NewProjectorLink>("new-projector-link", Assistant)]
[Command<RevokeProjectorLink>("revoke-projector-link", Assistant, WhileArchived)]
public abstract partial record ClassCommand
{
    /// <summary>Shows a session on the projector and to the class. With no session it stops projecting.</summary>
    public sealed record Project(string? SessionId = null) : ClassCommand;

    /// <summary>Hides or shows students' names on the wall and the projector.</summary>
    public sealed record HideNames(bool Hidden) : ClassCommand;

    /// <summary>Replaces the class's projector link. The value is the new link's token.</summary>
    public sealed record NewProjectorLink : ClassCommand;

    /// <summary>Ends the projector link.</summary>
    public sealed record RevokeProjectorLink : ClassCommand;
}
