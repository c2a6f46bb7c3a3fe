using System.Collections.Immutable;
using static Classroom.Grains.ClassCommand;

namespace Classroom.Grains;

/// <summary>Running a lab: pauses, announcements, sent programs, and the sessions that are not a student's seat.</summary>
internal static class LabHandlers
{
    private const int MostAnnouncements = 5;

    // The same text within this time is a double click or a retry.
    private static readonly TimeSpan _repeatedAnnouncement = TimeSpan.FromSeconds(10);

    public static ClassHandlers AddLab(this ClassHandlers handlers) => handlers
        .OnChange<Pause>((call, pause) => Paused(call.Class, pause.SessionId, new(UserText.Note(pause.Message))))
        .OnChange<Resume>((call, resume) => Resumed(call.Class, resume.SessionId))
        .OnChange<Announce>((call, announce) => Announced(call.Class, UserText.Note(announce.Text), call.Now))
        .OnChange<ClearAnnouncements>((call, _) => call.Class with { Announcements = [] })
        .On<SendProgram>(Send)
        .On<OpenDesk>((call, _) => OpenExtra(call, SessionKind.Desk))
        .On<TakeCopy>(Copy);

    private static StoredClassroom Paused(StoredClassroom classroom, string? sessionId, Hold hold) =>
        sessionId is null ? WithClassHold(classroom, hold) : classroom.WithSeat(sessionId, seat => seat with { Hold = hold });

    private static StoredClassroom Resumed(StoredClassroom classroom, string? sessionId) => sessionId is null
        ? WithClassHold(classroom, hold: null)
        : classroom.WithSeat(sessionId, seat => seat with { Hold = null, IsReleased = true });

    private static StoredClassroom WithClassHold(StoredClassroom classroom, Hold? hold) => classroom with
    {
        Hold = hold,
        Seats = classroom.Seats.ToImmutableDictionary(seat => seat.Key, seat => seat.Value with { Hold = null, IsReleased = false }),
    };

    private static StoredClassroom Announced(StoredClassroom classroom, string text, DateTimeOffset now)
    {
        RefusedException.ThrowIf(text.Length == 0, "text-missing");
        if (classroom.Announcements is [.., var last] && last.Text == text && now - last.At < _repeatedAnnouncement)
        {
            return classroom;
        }

        var all = Journal.Add(classroom.Announcements, now, at => new(at, text));
        return classroom with { Announcements = [.. all.TakeLast(MostAnnouncements)] };
    }

    private static async Task<CommandResult> Send(ClassCall call, SendProgram send)
    {
        var program = new SourceFile(UserText.Name(send.Name), send.Text);
        RefusedException.ThrowIf(call.Services.Limits.ForSource().Check(program.Text));
        var seats = call.Class.Seats.Keys;
        var students = seats.Where(id => call.Class.Member(id) is not null).Intersect(send.SessionIds ?? seats);
        var missed = await call.Services.CallEach(students, id => call.Services.Grains.Session(id).Receive(program));
        var names = string.Join(", ", missed.Select(id => call.Class.Member(id)?.Name));
        RefusedException.ThrowIf(missed.Length > 0, "not-sent-to-all", names);
        return CommandResult.Done;
    }

    private static async Task<CommandResult> Copy(ClassCall call, TakeCopy command)
    {
        RefusedException.ThrowIf(call.Class.RulesFor(command.SessionId) is null, RefusedException.NotFound);
        var copy = await call.Services.Grains.Session(command.SessionId).Export(call.Actor);
        call.DemandAllowed();
        var result = await OpenExtra(call, SessionKind.Copy);
        await call.Services.Grains.Session(result.Value!).Import(copy);
        return result;
    }

    /// <summary>Answers with the id of the sender's one session of that kind, which is added the first time.</summary>
    private static Task<CommandResult> OpenExtra(ClassCall call, SessionKind kind)
    {
        var classroom = call.Class;
        var extra = new StoredExtra(kind, call.Sender.Id);
        if (classroom.Extras.FirstOrDefault(other => other.Value == extra).Key is not { } sessionId)
        {
            sessionId = SessionId.New(call.State.Id);
            classroom = classroom with { Extras = classroom.Extras.Add(sessionId, extra) };
        }

        // A copy is about to get other content, which nobody chose to project.
        var stopsProjecting = kind == SessionKind.Copy && classroom.Projected == sessionId;
        return call.Commit(stopsProjecting ? classroom with { Projected = null } : classroom, sessionId);
    }
}
