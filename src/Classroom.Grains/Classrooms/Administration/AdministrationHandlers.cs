using static Classroom.Grains.ClassCommand;

namespace Classroom.Grains;

/// <summary>A class's creation, settings, staff, archiving and deletion.</summary>
internal static class AdministrationHandlers
{
    public static ClassHandlers AddAdministration(this ClassHandlers handlers) => handlers
        .On<InviteAssistant>((call, _) => AssistantInvitations.Issue(call))
        .OnChange<RemoveAssistant>((call, remove) => WithoutAssistant(call.Class, remove.PersonId).AfterDeparture())
        .OnChange<Configure>(Configured)
        .OnChange<Archive>((call, archive) => archive.Archived
            ? call.Class with { IsArchived = true, Projected = null, Help = [] }
            : call.Class with { IsArchived = false })
        .On<Delete>((call, _) => Erase(call.State, call.Services));

    public static async Task<Board> Create(
        ClassState state, Actor instructor, string name, MachineSetup setup, StoredClassroom start, GrainServices services)
    {
        RefusedException.ThrowIf(instructor.Kind != ActorKind.Staff || state.Class.Setup is not null, RefusedException.NotAllowed);
        var classroom = start with
        {
            Name = UserText.Name(name),
            Setup = setup.Checked(services.Limits),
            Staff = [new(instructor.Id, instructor.Name, Role.Instructor)],
        };
        await services.Grains.Staff(instructor.Id).Add(state.Id);
        await state.CommitOrRefuse(classroom with { Code = await services.Grains.ClaimClassCode(state.Id) });
        return state.Class.ToBoard(state.Id);
    }

    private static StoredClassroom Configured(ClassCall call, Configure configure) => call.Class with
    {
        Name = UserText.Name(configure.Name),
        Setup = configure.Setup.Checked(call.Services.Limits),
        StudentsMayShare = configure.StudentsMayShare,
        Exercises = call.Class.Exercises.ClosedUnlessFor(configure.Setup.Definition()),
    };

    private static StoredClassroom WithoutAssistant(StoredClassroom classroom, string personId) => classroom with
    {
        Staff = [.. classroom.Staff.Where(staff => staff.Id != personId || staff.Role == Role.Instructor)],
        Help = [.. classroom.Help.Select(help => help.ClaimedBy?.Id == personId ? help with { ClaimedBy = null } : help)],
    };

    /// <summary>The classroom's own record is erased last, so that an interrupted deletion can be sent again.</summary>
    private static async Task<CommandResult> Erase(ClassState state, GrainServices services)
    {
        await state.Commit(state.Class with { IsArchived = true });
        var classroom = state.Class;
        var left = await state.EraseSessions(classroom.SessionIds());
        RefusedException.ThrowIf(left.Length > 0, "not-all-deleted", left.Length);
        await services.Grains.ClassCode(classroom.Code).Release(state.Id);
        var erased = await state.Erase();
        await services.CallEach(classroom.Staff.Select(staff => staff.Id), id => services.Grains.Staff(id).Remove(state.Id));
        return new(Saved: erased);
    }
}
