using static Classroom.Grains.ClassCommand;

namespace Classroom.Grains;

/// <summary>What the projector shows, and its link.</summary>
internal static class ProjectorHandlers
{
    public static ClassHandlers AddProjector(this ClassHandlers handlers) => handlers
        .OnChange<Project>((call, project) => call.Class with { Projected = project.SessionId is { } id ? Projectable(call, id) : null })
        .OnChange<HideNames>((call, hide) => call.Class with { NamesAreHidden = hide.Hidden })
        .OnChange<ShowOnProjector>((call, show) =>
            call.Class with { ProjectorLayout = call.Class.ProjectorLayout.With(show.Part, show.Shown) })
        .OnChange<SetProjectorText>((call, set) =>
            call.Class with { ProjectorLayout = call.Class.ProjectorLayout with { TextSize = set.Size } })
        .On<NewProjectorLink>((call, _) => NewLink(call))
        .OnChange<RevokeProjectorLink>((call, _) => call.Class.WithNewAccess() with { ProjectorHash = null });

    // Only its owner may project a private copy.
    private static string Projectable(ClassCall call, string sessionId) =>
        call.Class.RulesFor(sessionId) is { Owner: { } owner } rules && (rules.Kind != SessionKind.Copy || owner.Id == call.Sender.Id)
            ? rules.IsForMarking ? throw new RefusedException("marking-machine") : sessionId
            : throw new RefusedException(RefusedException.NotFound);

    private static Task<CommandResult> NewLink(ClassCall call)
    {
        var (token, hash) = Actor.Issue(ActorKind.Projector, call.State.Id);
        return call.Commit(call.Class.WithNewAccess() with { ProjectorHash = hash }, token);
    }
}
