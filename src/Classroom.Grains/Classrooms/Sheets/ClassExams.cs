using System.Collections.Immutable;

namespace Classroom.Grains;

/// <summary>Which students are in an exam, and what follows from that for their seats.</summary>
internal static class ClassExams
{
    public static bool IsInExam(this StoredClassroom classroom, string sessionId, DateTimeOffset now) =>
        classroom.Seats.GetValueOrDefault(sessionId) is { } seat
        && classroom.Exercises.Sheets.Any(sheet => sheet.IsExam && sheet.For(sessionId, seat.Group).IsRunningExam(now));

    /// <summary>True while an exam is running for a student, or would be for one who joined now.</summary>
    public static bool HasRunningExam(this StoredClassroom classroom, DateTimeOffset now) =>
        classroom.Exercises.Sheets.Any(sheet => sheet.IsRunningExam(now)) || StudentsInExam(classroom, now).Count > 0;

    /// <summary>True when an exam has started or ended for someone since <see cref="StoredClassroom.InExam"/> was worked out.</summary>
    public static bool IsBehindExams(this StoredClassroom classroom, DateTimeOffset now) =>
        !classroom.InExam.SetEquals(StudentsInExam(classroom, now));

    /// <summary>Works out again who is in an exam, and notes each of their seats that has moved to another device.</summary>
    public static StoredClassroom FollowingExams(this StoredClassroom classroom, StoredClassroom before, DateTimeOffset now)
    {
        if (classroom.IsBehindExams(now))
        {
            classroom = classroom.WithNewAccess() with { InExam = StudentsInExam(classroom, now) };
        }

        foreach (var sessionId in classroom.InExam)
        {
            var newest = NewestDevice(classroom, sessionId);
            if (before.Seats.GetValueOrDefault(sessionId) is { IsUnclaimed: false } && newest != NewestDevice(before, sessionId))
            {
                classroom = classroom.WithNewAccess().WithSeat(sessionId, seat => seat with { DeviceChangedAt = now });
            }
        }

        return classroom;
    }

    /// <summary>When the seat last moved to another device, if that was during the exam that is running now.</summary>
    public static DateTimeOffset? DeviceChangeInExam(this StoredClassroom classroom, string sessionId) =>
        classroom.InExam.Contains(sessionId)
        && classroom.Seats[sessionId].DeviceChangedAt is { } changedAt
        && classroom.IsInExam(sessionId, changedAt)
            ? changedAt
            : null;

    private static StoredDevice? NewestDevice(StoredClassroom classroom, string sessionId) =>
        classroom.Seats[sessionId].Devices is [.., var newest] ? newest : null;

    private static ImmutableHashSet<string> StudentsInExam(StoredClassroom classroom, DateTimeOffset now) =>
        classroom.Exercises.Sheets.Any(sheet => sheet.IsExam && sheet.DueTimes().Max() > now)
            ? [.. classroom.Seats.Keys.Where(sessionId => classroom.IsInExam(sessionId, now))]
            : [];
}
