namespace Classroom.Grains;

/// <summary>An ordered list of exercises with its times. Only staff are sent it; a student gets a <see cref="SheetView"/>.</summary>
public sealed record Sheet(string Id, string Title, IReadOnlyList<string> ExerciseIds)
{
    /// <summary>Null when it is open from the moment it is saved.</summary>
    public DateTimeOffset? OpensAt { get; init; }

    /// <summary>The first instant at which work is late; null when it never closes.</summary>
    public DateTimeOffset? DueAt { get; init; }

    /// <summary>True when a check after the due time is accepted and marked as late.</summary>
    public bool AcceptsLate { get; init; }

    /// <summary>True when its students can reach nothing else while it is open for them.</summary>
    public bool IsExam { get; init; }

    /// <summary>When it was made an exam. An exam that was already open, or has no opening time, starts then.</summary>
    public DateTimeOffset? ExamSince { get; init; }

    public IReadOnlyList<OtherTimes> OtherTimes { get; init; } = [];

    /// <summary>True when students may see its marks and comments, and the results of an exam's hidden cases.</summary>
    public bool IsReleased { get; init; }

    /// <summary>The sheet with the times of one student: their own, or else their group's, or else the sheet's.</summary>
    public Sheet For(string? sessionId, string? group)
    {
        if (OtherTimes.Count == 0)
        {
            return this;
        }

        var own = OtherTimes.FirstOrDefault(times => times.IsFor(sessionId, group: null));
        var shared = OtherTimes.FirstOrDefault(times => times.IsFor(sessionId: null, group));
        return this with
        {
            OpensAt = own?.OpensAt ?? shared?.OpensAt ?? OpensAt,
            DueAt = own?.DueAt ?? shared?.DueAt ?? DueAt,
            OtherTimes = [],
        };
    }

    public SheetState StateAt(DateTimeOffset time) =>
        time < OpensAt ? SheetState.NotOpen
        : !IsLateAt(time) ? SheetState.Open
        : AcceptsLate ? SheetState.Late
        : SheetState.Closed;

    /// <summary>Lateness is never stored, so moving a due time also decides again which earlier work was late.</summary>
    public bool IsLateAt(DateTimeOffset time) => time >= DueAt;

    /// <summary>The submissions to one exercise that were made before the due time and, for an exam, after its start.</summary>
    public IEnumerable<Submission> OnTime(IEnumerable<Submission> submissions, string exerciseId) =>
        submissions.Where(submission => submission.ExerciseId == exerciseId && !IsLateAt(submission.At) && !IsBeforeExam(submission.At));

    public bool IsBeforeExam(DateTimeOffset time) => IsExam && time < ExamStart();

    internal DateTimeOffset? ExamStart() => OpensAt > ExamSince ? OpensAt : ExamSince;

    internal bool IsRunningExam(DateTimeOffset time) => IsExam && StateAt(time) == SheetState.Open;

    /// <summary>The due time of the class, and those of groups and students.</summary>
    internal IEnumerable<DateTimeOffset> DueTimes() => OtherTimes.Select(times => times.DueAt).Append(DueAt).OfType<DateTimeOffset>();
}

/// <summary>A sheet's times for one student or for one group. A time that is null stays as it would be without this record.</summary>
public sealed record OtherTimes(
    string? SessionId = null, string? Group = null, DateTimeOffset? OpensAt = null, DateTimeOffset? DueAt = null)
{
    internal bool IsFor(string? sessionId, string? group) =>
        SessionId == sessionId && string.Equals(Group, group, StringComparison.OrdinalIgnoreCase);
}

public enum SheetState
{
    NotOpen,

    Open,

    /// <summary>The due time has passed, and late work is accepted.</summary>
    Late,

    /// <summary>The due time has passed, and a check is refused.</summary>
    Closed,
}
