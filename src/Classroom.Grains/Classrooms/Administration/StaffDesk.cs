namespace Classroom.Grains;

/// <summary>What a signed-in account does outside any one classroom. Each method may throw <see cref="RefusedException"/>.</summary>
public sealed class StaffDesk(IServiceProvider provider)
{
    private readonly GrainServices _services = provider.Get<GrainServices>();

    /// <summary>Makes a classroom. The caller has checked that the account may.</summary>
    public Task<Board> Create(Actor instructor, string name, MachineSetup setup)
    {
        var classId = Secret.NewId();
        return _services.Ask(classId, () => _services.Grains.Classroom(classId).Create(instructor, name, setup));
    }

    /// <summary>Makes a classroom with the settings, exercises and sheets of the instructor's own, and none of its people.</summary>
    public async Task<Board> Copy(Actor instructor, string classId, string name, DateShift shift)
    {
        var template = await _services.Ask(classId, () => _services.Grains.Classroom(classId).ReadTemplate(instructor));
        var shifted = template.Shifted(shift, _services.Now);
        var copyId = Secret.NewId();
        return await _services.Ask(copyId, () => _services.Grains.Classroom(copyId).CreateFrom(instructor, name, shifted));
    }

    /// <summary>The classrooms that the account owns or assists in, newest first. One that cannot be opened is left out.</summary>
    public async Task<IReadOnlyList<Sight<Board>>> ListClasses(Actor staff)
    {
        RefusedException.ThrowIf(staff.Kind != ActorKind.Staff, RefusedException.NotAllowed);
        var classIds = await _services.Ask("staff", _services.Grains.Staff(staff.Id).List);
        var boards = new Sight<Board>?[classIds.Length];
        await _services.CallEach(
            classIds, async id => boards[Array.IndexOf(classIds, id)] = await _services.Grains.Classroom(id).Look(staff));
        return [.. boards.OfType<Sight<Board>>().Reverse()];
    }

    public async Task<bool> IsAssistantInvitation(string token) => await ReadInvitation(token) is not null;

    /// <summary>The classroom that an unused, unexpired invitation is for; otherwise null.</summary>
    public async Task<Doorplate?> ReadInvitation(string token) => Actor.FromToken(token) is { Kind: ActorKind.Invitation } invitation
        ? await _services.Ask(invitation.Id, () => _services.Grains.Classroom(invitation.Id).ReadInvitation(invitation))
        : null;

    /// <summary>Makes the account an assistant, uses up the invitation, and returns the classroom's id.</summary>
    public Task<string> AcceptInvitation(Actor staff, string token)
    {
        var invitation = Actor.FromToken(token);
        return _services.Ask(invitation.Id, () => _services.Grains.Classroom(invitation.Id).AcceptInvitation(staff, invitation));
    }
}
