using static Classroom.Grains.ClassCommand;

namespace Classroom.Grains;

/// <summary>The help queue.</summary>
internal static class HelpHandlers
{
    public static ClassHandlers AddHelp(this ClassHandlers handlers) => handlers
        .OnChange<RaiseHand>((call, raise) => WithRaisedHand(call, UserText.Note(raise.Note)))
        .OnChange<ClaimHelp>((call, claim) => WithFirstClaim(call, claim.SessionId))
        .OnChange<TakeOverHelp>((call, claim) => call.Class.WithClaim(claim.SessionId, call.Sender))
        .OnChange<ReleaseHelp>((call, release) => call.Class.WithClaim(release.SessionId, helper: null))
        .OnChange<CloseHelp>((call, close) => call.Class.WithoutHelp(call.OwnUnlessStaff(close.SessionId)))
        .OnChange<ClearHelp>((call, clear) => Cleared(call.Class, call.Class.GroupNamed(clear.Group), clear.SessionIds));

    public static StoredClassroom WithoutHelp(this StoredClassroom classroom, string sessionId) =>
        classroom with { Help = [.. classroom.Help.Where(help => help.SessionId != sessionId)] };

    private static StoredClassroom WithRaisedHand(ClassCall call, string note)
    {
        RefusedException.ThrowIf(call.Sender.Role != Role.Student, RefusedException.NotAllowed);
        return call.Class.Help.Any(help => help.SessionId == call.Sender.Id)
            ? call.Class.WithHelp(call.Sender.Id, help => help with { Note = note })
            : call.Class with { Help = [.. call.Class.Help, new(call.Sender.Id, note, call.Now)] };
    }

    private static StoredClassroom WithFirstClaim(ClassCall call, string sessionId) =>
        call.Class.Help.FirstOrDefault(help => help.SessionId == sessionId)?.ClaimedBy is { } other && other.Id != call.Sender.Id
            ? throw new RefusedException("help-claimed", other.Name)
            : call.Class.WithClaim(sessionId, call.Sender);

    private static StoredClassroom WithClaim(this StoredClassroom classroom, string sessionId, Person? helper)
    {
        RefusedException.ThrowIf(classroom.Help.All(help => help.SessionId != sessionId), "help-closed");
        return classroom.WithHelp(sessionId, help => help with { ClaimedBy = helper });
    }

    private static StoredClassroom Cleared(StoredClassroom classroom, string? group, IReadOnlyList<string>? sessionIds)
    {
        return classroom with { Help = [.. classroom.Help.Where(help => !IsCleared(help.SessionId))] };

        bool IsCleared(string id) =>
            (sessionIds is null || sessionIds.Contains(id)) && (group is null || classroom.Seats.GetValueOrDefault(id)?.Group == group);
    }

    private static StoredClassroom WithHelp(this StoredClassroom classroom, string sessionId, Func<StoredHelp, StoredHelp> change) =>
        classroom with { Help = [.. classroom.Help.Select(help => help.SessionId == sessionId ? change(help) : help)] };
}
