namespace Classroom.Grains;

/// <summary>The links that each make one account an assistant of the class.</summary>
internal sealed class AssistantInvitations(ClassState state, GrainServices services)
{
    private const int MostPending = 50;

    private static readonly TimeSpan _lifetime = TimeSpan.FromDays(7);

    public static Task<CommandResult> Issue(ClassCall call)
    {
        var (token, hash) = Actor.Issue(ActorKind.Invitation, call.State.Id);
        var pending = call.Class.Invitations.Where(other => other.Expires > call.Now).Append(new(hash, call.Now + _lifetime));
        return call.Commit(call.Class with { Invitations = [.. pending.TakeLast(MostPending)] }, token);
    }

    public Doorplate? Read(Actor invitation) => Find(invitation) is null ? null : state.Class.Describe(state.Id);

    public async Task<string> Accept(Actor staff, Actor invitation)
    {
        RefusedException.ThrowIf(staff.Kind != ActorKind.Staff, RefusedException.NotAllowed);
        if (state.Class.Identify(staff) is null)
        {
            RefusedException.ThrowIf(Find(invitation) is null, RefusedException.NotFound);
            await services.Grains.Staff(staff.Id).Add(state.Id);

            // Someone else may have used the invitation during the await.
            var used = Find(invitation) ?? throw new RefusedException(RefusedException.NotFound);
            await state.CommitOrRefuse(state.Class.WithNewAccess() with
            {
                Staff = [.. state.Class.Staff, new(staff.Id, staff.Name, Role.Assistant)],
                Invitations = [.. state.Class.Invitations.Where(other => other != used)],
            });
        }

        return state.Id;
    }

    private StoredInvitation? Find(Actor invitation) => state.Class.Invitations
        .FirstOrDefault(stored => stored.Expires > services.Now && invitation.Holds(ActorKind.Invitation, stored.Hash));
}
