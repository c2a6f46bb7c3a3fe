using static Classroom.Grains.ClassCommand;

namespace Classroom.Grains;

/// <summary>What staff do to one student's entry in the roster.</summary>
internal static class RosterHandlers
{
    public static ClassHandlers AddRoster(this ClassHandlers handlers) => handlers
        .OnChange<SetStudentDetails>((call, details) => WithDetails(call.Class, details))
        .On<MergeSeats>((call, merge) => SeatMerging.Merge(call, merge.SessionId, merge.OtherSessionId))
        .On<EraseStudent>((call, erase) => call.State.Departures.CommitAndFinish(Erased(call.Class, erase.SessionId)));

    private static StoredClassroom Erased(StoredClassroom classroom, string sessionId)
    {
        RefusedException.ThrowIf(!classroom.Seats.ContainsKey(sessionId), RefusedException.NotFound);
        var copies = classroom.Extras.Where(extra => extra.Value.MayHoldWorkOf(sessionId)).Select(extra => extra.Key);

        // A seat that is still being merged into this one holds the same student's work.
        var departures = classroom.Departures.Select(other => other.MergesInto == sessionId ? new(other.SessionId) : other);
        return (classroom with { Departures = [.. departures] }).WithoutExtras([.. copies]).WithoutSeat(sessionId, mergesInto: null);
    }

    private static StoredClassroom WithDetails(StoredClassroom classroom, SetStudentDetails details)
    {
        var id = StudentDetails.Optional(details.StudentId, StudentDetails.IdLength);
        var email = StudentDetails.Optional(details.Email, StudentDetails.EmailLength);
        var others = classroom.Seats.Remove(details.SessionId).Values.ToList();
        var group = StudentDetails.SpeltAsAmong(others, StudentDetails.Optional(details.Group, StudentDetails.GroupLength));
        var changed = classroom.WithSeat(details.SessionId, seat => seat with { StudentId = id, Email = email, Group = group });
        RefusedException.ThrowIf(email is not null && !StudentDetails.IsEmail(email), "bad-email", email ?? "");
        foreach (var other in others)
        {
            RefusedException.ThrowIf(StudentDetails.AreSame(id, other.StudentId), "student-id-taken", other.Name);
            RefusedException.ThrowIf(StudentDetails.AreSame(email, other.Email), "email-taken", other.Name);
        }

        return changed;
    }
}
