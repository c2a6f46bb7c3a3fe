using static Classroom.Grains.ClassCommand;

namespace Classroom.Grains;

/// <summary>The help queue.</summary>
internal static class HelpHandlers
{
    public static ClassHandlers AddHelp(this ClassHandlers handlers) => handlers
        .OnChange<RaiseHand>((call, raise) => WithRaisedHand(call, UserText.Note(raise.Note)))
        .OnChange<ClaimHelp>((call, claim) => WithClaim(call, claim.SessionId))
        .OnChange<CloseHelp>((call, close) => call.Class.WithoutHelp(call.OwnUnlessStaff(close.SessionId)));

    public static StoredClassroom WithoutHelp(this StoredClassroom classroom, string sessionId) =>
        classroom with { Help = [.. classroom.Help.Where(help => help.SessionId != sessionId)] };

    private static StoredClassroom WithRaisedHand(ClassCall call, string note)
    {
        RefusedException.ThrowIf(call.Sender.Role != Role.Student, RefusedException.NotAllowed);
        return call.Class.Help.Any(help => help.SessionId == call.Sender.Id)
            ? call.Class.WithHelp(call.Sender.Id, help => help with { Note = note })
            : call.Class with { Help = [.. call.Class.Help, new(call.Sender.Id, note, call.Now)] };
    }

    private static StoredClassroom WithClaim(ClassCall call, string sessionId)
    {
        var request = call.Class.Help.FirstOrDefault(help => help.SessionId == sessionId) ?? throw new RefusedException("help-closed");
        return request.ClaimedBy is { } other && other.Id != call.Sender.Id
            ? throw new RefusedException("help-claimed", other.Name)
            : call.Class.WithHelp(sessionId, help => help with { ClaimedBy = call.Sender });
    }

    private static StoredClassroom WithHelp(this StoredClassroom classroom, string sessionId, Func<StoredHelp, StoredHelp> change) =>
        classroom with { Help = [.. classroom.Help.Select(help => help.SessionId == sessionId ? change(help) : help)] };
}
