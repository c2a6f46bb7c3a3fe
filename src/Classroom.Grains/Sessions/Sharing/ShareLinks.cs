namespace Classroom.Grains;

/// <summary>A session's share links.</summary>
/// <param name="revoked">Called after a link has ended, so that its guests stop receiving frames.</param>
internal sealed class ShareLinks(string sessionId, SessionStore store, SessionAccess access, Action revoked, TimeProvider time)
{
    private const int MostLinks = 20;
    private const int LongestMinutes = 30 * 24 * 60;

    private IEnumerable<StoredLink> InForce => store.Session.Value.Links.Where(link => link.IsInForce(access.Rules, time.GetUtcNow()));

    public IReadOnlyList<ShareLinkView> View() => store.Session.Value.Links.Count == 0
        ? []
        : [.. InForce.Select(link => new ShareLinkView(link.Id, link.Role, link.Expires) { ShowsExercise = link.ShowsExercise })];

    /// <summary>True when one of them shows the exercise.</summary>
    public bool ShowExercise() => store.Session.Value.Links.Count > 0 && InForce.Any(link => link.ShowsExercise);

    /// <summary>Returns the token of the new link.</summary>
    public string Make(Person maker, Role role, int minutes, bool showsExercise)
    {
        var isStaff = maker.Role >= Role.Assistant;
        RefusedException.ThrowIf(!isStaff && !access.Rules!.StudentsMayShare, "sharing-off");
        RefusedException.ThrowIf(access.Rules!.IsForMarking, "marking-machine");
        RefusedException.ThrowIf(role is < Role.GuestViewer or > Role.GuestEditor, "bad-link-role");
        RefusedException.ThrowIf(showsExercise && (isStaff || access.Rules!.Kind != SessionKind.Seat), "exercise-link-not-own");
        CommandArguments.InRange(minutes, 1, LongestMinutes);
        RefusedException.ThrowIf(InForce.Count() >= MostLinks, "too-many-links", MostLinks);
        var (token, hash) = Actor.Issue(ActorKind.Guest, sessionId);
        var link = new StoredLink(Secret.NewId(), hash, role, time.GetUtcNow().AddMinutes(minutes), StaffId: isStaff ? maker.Id : null)
        {
            Generation = access.Rules!.LinkGeneration,
            ShowsExercise = showsExercise,
        };
        store.Update(stored => stored with { Links = [.. InForce, link] });
        return token;
    }

    public void Revoke(string linkId)
    {
        store.Update(stored => stored with { Links = [.. InForce.Where(link => link.Id != linkId)] });
        revoked();
    }
}
