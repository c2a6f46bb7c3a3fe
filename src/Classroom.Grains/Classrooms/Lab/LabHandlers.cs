using static Classroom.Grains.ClassCommand;

namespace Classroom.Grains;

/// <summary>Running a lab: pauses, announcements, sent programs, and the sessions that are not a student's seat.</summary>
internal static class LabHandlers
{
    // For the class, and again for each group.
    private const int MostAnnouncements = 5;

    // The same text within this time is a double click or a retry.
    private static readonly TimeSpan _repeatedAnnouncement = TimeSpan.FromSeconds(10);

    public static ClassHandlers AddLab(this ClassHandlers handlers) => handlers
        .OnChange<Pause>((call, pause) => call.Class.WithHold(pause.SessionId, pause.Group, new(UserText.Note(pause.Message))))
        .OnChange<Resume>((call, resume) => call.Class.WithHold(resume.SessionId, resume.Group, hold: null))
        .OnChange<Announce>(Announced)
        .OnChange<ClearAnnouncements>((call, clear) => WithoutAnnouncements(call.Class, call.Class.GroupNamed(clear.Group)))
        .On<SendProgram>(Send)
        .On<WithdrawPrograms>(Withdraw)
        .On<OpenDesk>((call, _) => OpenExtra(call, SessionKind.Desk))
        .On<TakeCopy>(Copy);

    private static StoredClassroom Announced(ClassCall call, Announce announce)
    {
        var classroom = call.Class;
        var text = UserText.Note(announce.Text);
        var group = classroom.GroupNamed(announce.Group);
        RefusedException.ThrowIf(text.Length == 0, "text-missing");
        var sameAudience = classroom.Announcements.Where(earlier => earlier.Group == group).ToList();
        if (sameAudience is [.., var last] && last.Text == text && call.Now - last.At < _repeatedAnnouncement)
        {
            return classroom;
        }

        var all = Journal.Add(classroom.Announcements, call.Now, at => new(at, text) { Group = group });
        return classroom with { Announcements = [.. all.Except(sameAudience.SkipLast(MostAnnouncements - 1))] };
    }

    private static StoredClassroom WithoutAnnouncements(StoredClassroom classroom, string? group) =>
        classroom with { Announcements = group is null ? [] : [.. classroom.Announcements.Where(made => made.Group != group)] };

    private static async Task<CommandResult> Send(ClassCall call, SendProgram send)
    {
        var program = new SourceFile(UserText.Name(send.Name), send.Text);
        RefusedException.ThrowIf(call.Services.Limits.ForSource().Check(program.Text));
        var missed = await call.State.Sent.Send(program, call.Class.GroupNamed(send.Group), send.SessionIds);
        var saved = await call.State.Sent.Save();
        var names = string.Join(", ", missed.Select(id => call.Class.Member(id)?.Name));
        RefusedException.ThrowIf(missed.Length > 0, "not-sent-to-all", names);
        return new(Saved: saved);
    }

    private static async Task<CommandResult> Withdraw(ClassCall call, WithdrawPrograms withdraw)
    {
        call.State.Sent.Withdraw(call.Class.GroupNamed(withdraw.Group));
        return new(Saved: await call.State.Sent.Save());
    }

    private static async Task<CommandResult> Copy(ClassCall call, TakeCopy command)
    {
        RefusedException.ThrowIf(call.Class.RulesFor(command.SessionId) is null, RefusedException.NotFound);
        var copy = await call.Services.Grains.Session(command.SessionId).Export(call.Actor);
        call.DemandAllowed();
        RefusedException.ThrowIf(call.Class.RulesFor(command.SessionId) is null, RefusedException.NotFound);
        var result = await OpenExtra(call, SessionKind.Copy, copiedFrom: command.SessionId);
        await call.Services.Grains.Session(result.Value!).Import(copy);
        return result;
    }

    /// <summary>Answers with the id of the sender's one session of that kind, which is added the first time.</summary>
    private static Task<CommandResult> OpenExtra(ClassCall call, SessionKind kind, string? copiedFrom = null)
    {
        var classroom = call.Class;
        var own = classroom.Extras.Where(extra => extra.Value.OwnerId == call.Sender.Id && !extra.Value.IsForMarking);
        if (own.FirstOrDefault(extra => extra.Value.Kind == kind).Key is not { } sessionId)
        {
            sessionId = SessionId.New(call.State.Id);
            classroom = classroom with { Extras = classroom.Extras.Add(sessionId, new(kind, call.Sender.Id) { CopiedFrom = [] }) };
        }

        if (copiedFrom is not null)
        {
            classroom = classroom with { Extras = classroom.Extras.SetItem(sessionId, FilledFrom(classroom, sessionId, copiedFrom)) };
        }

        // A copy is about to get other content, which nobody chose to project.
        var stopsProjecting = kind == SessionKind.Copy && classroom.Projected == sessionId;
        return call.Commit(stopsProjecting ? classroom with { Projected = null } : classroom, sessionId);
    }

    // A copy of a projected copy holds what that one held.
    private static StoredExtra FilledFrom(StoredClassroom classroom, string copyId, string sourceId)
    {
        var copy = classroom.Extras[copyId];
        var sources = classroom.Extras.GetValueOrDefault(sourceId) is { Kind: SessionKind.Copy } other ? other.CopiedFrom : [sourceId];
        return copy with { CopiedFrom = sources is null ? null : copy.CopiedFrom?.Union(sources) };
    }
}
